#include "search/strand.h"

#include <math.h>

/* Tracks that come back stay much nearer to the axis than this. */
#define FARTHEST 0.3

/* The error of a node, with a wide margin. */
#define NODE_ERROR 1e-6

/* An arc shorter than this is not searched for a dip across the axis. */
#define SHORTEST_ARC 3e-4

static void
begin_piece(kb_strand *strand, double a)
{
    strand->pieces = flint_realloc(strand->pieces, sizeof(kb_piece) * (strand->count + 1));
    strand->pieces[strand->count++] = (kb_piece){a, INFINITY};
}

static int
current_side(const kb_strand *strand)
{
    return strand->count > 0 && isinf(strand->pieces[strand->count - 1].to) ? 1 : -1;
}

void
kb_strand_init(kb_strand *strand, slong s, slong m, const kb_point *start, int inside)
{
    *strand = (kb_strand){.scanned = 1, .settled = *start};
    kb_path_init(&strand->path, s, m, start);
    if (inside)
        begin_piece(strand, start->a);
}

void
kb_strand_clear(kb_strand *strand)
{
    kb_path_clear(&strand->path);
    flint_free(strand->pieces);
}

int
kb_side_of_axis(const kb_point *point, double error)
{
    double re = creal(point->omega), doubt = 16 * error + 1e-12;

    return (re > doubt) - (re < -doubt);
}

kb_status
kb_strand_extend(double *reach, kb_strand *strand, double a, kb_context *ctx)
{
    kb_path *path = &strand->path;
    kb_status status = KB_OK;

    while (status == KB_OK)
    {
        const kb_point *last = path->nodes + path->length - 1;

        *reach = last->a;
        if (last->a >= a || creal(last->omega) < -FARTHEST || !kb_path_extend(path))
            break;
        status = kb_poll(ctx);
    }
    return status;
}

/* Solves at a spin that the path has passed, and returns the side. */
static int
probe(kb_point *point, kb_strand *strand, double a)
{
    double error;

    *point = (kb_point){.a = a, .delta = sqrt((1 - a) * (1 + a))};
    if (kb_path_guess(point, &error, &strand->path, NULL) != KB_OK)
        return 0;
    return kb_side_of_axis(point, error);
}

/* Takes in the next point, and bisects for the crossing if it has changed sides. */
static void
visit(kb_strand *strand, const kb_point *point, int side)
{
    double low = strand->settled.a, high = point->a;
    kb_point middle;

    if (side == 0)
        return;
    strand->settled = *point;
    if (side == current_side(strand))
        return;
    while (high - low > KB_CROSSING_ACCURACY)
        *(probe(&middle, strand, (low + high) / 2) == side ? &high : &low) = (low + high) / 2;
    if (side > 0)
        begin_piece(strand, high);
    else
        strand->pieces[strand->count - 1].to = low;
}

/* Visits enough points strictly between two that no dip across the axis is likely to be missed. */
static void
visit_between(kb_strand *strand, const kb_point *left, const kb_point *right)
{
    double arc = cabs(right->omega - left->omega);
    double clearance = fmin(fabs(creal(left->omega)), fabs(creal(right->omega)));
    kb_point middle;
    int side;

    if (arc < SHORTEST_ARC || clearance > arc / 4 || right->a - left->a < KB_CROSSING_ACCURACY)
        return;
    side = probe(&middle, strand, (left->a + right->a) / 2);
    visit_between(strand, left, &middle);
    visit(strand, &middle, side);
    visit_between(strand, &middle, right);
}

kb_status
kb_strand_scan(double *reach, kb_strand *strand, double a, kb_context *ctx)
{
    kb_status status = kb_strand_extend(reach, strand, a, ctx);
    const kb_point *nodes = strand->path.nodes;

    while (status == KB_OK && strand->scanned < strand->path.length &&
           nodes[strand->scanned - 1].a < a)
    {
        kb_point node = nodes[strand->scanned];
        int side = kb_side_of_axis(&node, NODE_ERROR);

        visit_between(strand, nodes + strand->scanned - 1, &node);
        if (side == 0)
            side = probe(&node, strand, node.a);
        visit(strand, &node, side);
        strand->scanned++;
        status = kb_poll(ctx);
    }
    return status;
}
