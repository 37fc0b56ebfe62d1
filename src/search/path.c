#include "search/path.h"

#include <math.h>

#define NODE_BITS 26
#define FIRST_STEP 0.002
#define LONGEST_STEP 0.08
#define SHORTEST_STEP 1e-14
/* Some minutes, in the units of kb_corrector_cost. */
#define MAX_WORK 6e8

/* Nodes in one interpolating polynomial. */
#define STENCIL 4

/* Modes are smooth in this angle, also at a = 1. */
static double
angle(const kb_point *p)
{
    return atan2(p->a, p->delta);
}

static void
append(kb_path *path, const kb_point *node)
{
    if (path->length == path->room)
    {
        path->room = 2 * path->room + 32;
        path->nodes = flint_realloc(path->nodes, sizeof(kb_point) * path->room);
    }
    path->nodes[path->length++] = *node;
    if (path->work > MAX_WORK ||
        !kb_corrector_set(&path->corrector, path->s, path->m, node, NODE_BITS))
        path->step = 0;
}

void
kb_path_init(kb_path *path, slong s, slong m, const kb_point *start)
{
    *path = (kb_path){.s = s, .m = m, .step = FIRST_STEP / (1 + cabs(start->omega))};
    append(path, start);
}

void
kb_path_clear(kb_path *path)
{
    flint_free(path->nodes);
}

/* Lagrange's polynomial through the nodes before end. */
static void
interpolate(kb_point *p, const kb_path *path, slong end)
{
    slong count = FLINT_MIN(end, STENCIL);
    const kb_point *nodes = path->nodes + end - count;
    double x = angle(p), at[STENCIL];

    for (slong i = 0; i < count; i++)
        at[i] = angle(nodes + i);
    p->omega = p->A = 0;
    for (slong i = 0; i < count; i++)
    {
        double weight = 1;

        for (slong j = 0; j < count; j++)
            weight *= j == i ? 1 : (x - at[j]) / (at[i] - at[j]);
        p->omega += weight * nodes[i].omega;
        p->A += weight * nodes[i].A;
    }
}

/* How much of what is allowed a step to the point uses up; above 1 it may have changed modes.
   A good prediction is not enough, since two tracks that nearly meet swap along straight lines.
   But the Jacobian is proportional to the distance to the other mode, so it must change slowly. */
static double
strain(kb_point *p, const kb_path *path)
{
    const kb_point *last = path->nodes + path->length - 1;
    kb_corrector corrector = path->corrector;
    double complex predicted, turn;
    double miss;

    interpolate(p, path, path->length);
    predicted = p->omega;
    if (kb_correct(p, &corrector, 0.2, 1e-6 * p->delta) < 0)
        return INFINITY;
    turn = kb_corrector_determinant(&corrector) / kb_corrector_determinant(&path->corrector);
    miss = cabs(p->omega - predicted) / (0.01 * last->delta);
    return fmax(cabs(clog(turn)) / 0.45, cbrt(miss));
}

int
kb_path_extend(kb_path *path)
{
    while (path->step > 0)
    {
        const kb_point *last = path->nodes + path->length - 1;
        double step = fmin(path->step, 0.3 * last->delta), to = angle(last) + step;
        kb_point next = {.a = sin(to), .delta = cos(to)};
        double used = strain(&next, path);

        path->work += kb_corrector_cost(&path->corrector);
        path->step = fmin(LONGEST_STEP, step * fmax(0.3, fmin(2, 0.75 / used)));
        if (path->step < SHORTEST_STEP)
            path->step = 0;
        if (used <= 1)
        {
            append(path, &next);
            return 1;
        }
    }
    return 0;
}

static slong
first_node_past(const kb_path *path, const kb_point *p)
{
    slong low = 0, high = path->length;

    while (low < high)
    {
        slong middle = (low + high) / 2;

        if (path->nodes[middle].a >= p->a)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

kb_status
kb_path_guess(kb_point *point, double *error, kb_path *path, kb_context *ctx)
{
    kb_corrector corrector;

    while (path->nodes[path->length - 1].a < point->a)
    {
        const kb_point last = path->nodes[path->length - 1];

        if (kb_poll(ctx) != KB_OK)
            return KB_INTERRUPTED;
        if (!kb_path_extend(path))
            return kb_fail(ctx, KB_UNCERTIFIED, "the search %s at |a| = %.9g, near %.6g%+.6gi",
                           path->work > MAX_WORK ? "reached its limit of work" : "lost the mode",
                           last.a, creal(last.omega), cimag(last.omega));
    }
    interpolate(point, path, first_node_past(path, point) + 1);
    *error = kb_corrector_set(&corrector, path->s, path->m, point, 48)
                 ? kb_correct(point, &corrector, 0.3, 1e-13)
                 : -1;
    return *error >= 0 ? KB_OK
                       : kb_fail(ctx, KB_UNCERTIFIED, "the search did not converge at this spin");
}
