#include "solve/winding.h"

#include <math.h>

#include "search/tube.h"
#include "search/walk.h"
#include "solve/chain.h"

/* The limit on the sum of the depths of a contour's fractions. */
#define MAX_WORK 10000000

static kb_status
fill_or_halve(kb_branch *branch, kb_context *ctx)
{
    const kb_box *gap = &branch->gaps[branch->open - 1].box;
    const kb_tube *known = kb_branch_neighbour(branch);
    double complex omega;
    kb_tube tube;
    int filled;

    if (known == NULL)
        return kb_fail(ctx, KB_UNCERTIFIED, "the search lost the angular branch l at aω = 0");
    kb_tube_init(&tube);
    filled = kb_tube_find_beside(&tube, known, gap->low, gap->high, 0) > 0 &&
             kb_branch_fill(branch, &tube);
    kb_tube_clear(&tube);
    if (filled)
        return KB_OK;
    if (branch->length >= KB_MAX_TUBES)
        return kb_fail(ctx, KB_UNCERTIFIED, "the angular eigenvalue needs over %d patches",
                       KB_MAX_TUBES);
    if (kb_sees_branch_point(&omega, branch) || !kb_branch_halve(branch))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the box is not free of branch points, as far as can be told: the angular "
                       "eigenvalue meets another near |Re ω| = %.3f, Im ω = %.3f, where l loses "
                       "its meaning; choose a box without that point",
                       creal(omega), cimag(omega));
    return kb_poll(ctx);
}

kb_status
kb_branch_cover(kb_branch *branch, kb_context *ctx)
{
    kb_status status;
    acb_t guess;

    acb_init(guess);
    kb_branch_origin(guess, branch);
    status = kb_chain_cover(&branch->ray, guess, 0, ctx);
    while (status == KB_OK && branch->open > 0)
        status = fill_or_halve(branch, ctx);
    acb_clear(guess);
    return status;
}

/* Offers the core the piece between these points, and adds its depth to the work. */
static kb_status
try_piece(kb_contour *contour, kb_walk *walk, kb_piece_witness *piece, const kb_exact_t from,
          const kb_exact_t to, slong *work, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_exact_t middle;
    double growth;
    kb_tube tube;
    mag_t error;

    kb_exact_init(middle);
    kb_tube_init(&tube);
    mag_init(error);
    kb_exact_middle(middle, from, to);
    growth = kb_tube_find_beside(&tube, kb_branch_find(contour->branch, middle), from, to,
                                 kb_walk_tube_bits(walk));
    if (!(growth > 0))
        kb_walk_shrink(walk);
    else if (!kb_walk_plan(piece, walk, &tube))
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the fraction would need over %d terms; the box comes too close to ω = 0, "
                         "or lies too far out, or the spin is too near 1",
                         KB_MAX_WALK_DEPTH);
    else
    {
        int accepted = kb_contour_append(error, contour, &tube, piece);

        kb_walk_adapt(walk, piece, &tube, error, accepted ? growth : 0);
        *work += piece->plan.depth;
    }
    kb_exact_clear(middle);
    kb_tube_clear(&tube);
    mag_clear(error);
    return status;
}

static kb_status
check_progress(const kb_walk *walk, const kb_exact_t point, slong work, kb_context *ctx)
{
    double complex omega = kb_exact_get_rough(point);

    kb_progress(ctx, (long) (1000 * fmin(1, walk->walked / walk->perimeter)), 1000);
    if (kb_walk_is_stuck(walk))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "a mode seems to lie on %s, at |Re ω| = %.12g, Im ω = %.12g; choose a box "
                       "that keeps clear of that point",
                       creal(omega) == 0 ? "the imaginary axis" : "the boundary of the box",
                       creal(omega), cimag(omega));
    if (work > MAX_WORK)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the boundary needs over %d steps of the fraction; choose a smaller box",
                       MAX_WORK);
    return kb_poll(ctx);
}

kb_status
kb_contour_close(kb_contour *contour, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_piece_witness piece;
    kb_exact_t from, to;
    slong work = 0;
    kb_walk walk;

    fmpq_init(piece.end);
    kb_exact_init(from);
    kb_exact_init(to);
    kb_walk_init(&walk, &contour->box);
    while (status == KB_OK && !kb_contour_is_closed(contour))
    {
        int edges = contour->edges;

        kb_walk_next(&piece, &walk, contour);
        status = kb_segment_piece(from, to, &contour->edge, piece.end)
                     ? try_piece(contour, &walk, &piece, from, to, &work, ctx)
                     : kb_fail(ctx, KB_UNCERTIFIED, "the search left the boundary of the box");
        if (status == KB_OK && contour->edges == edges)
            status = check_progress(&walk, from, work, ctx);
    }
    fmpq_clear(piece.end);
    kb_exact_clear(from);
    kb_exact_clear(to);
    return status;
}
