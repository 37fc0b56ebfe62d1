#include "solve/count.h"

#include <math.h>
#include <stdlib.h>

#include "core/ball/decimal.h"
#include "solve/locate.h"
#include "core/census/winding.h"

void
kb_census_clear(kb_census *census)
{
    for (slong i = 0; i < census->count; i++)
        kb_mode_clear(census->modes[i].mode);
    flint_free(census->modes);
    *census = (kb_census){0};
}

static int
is_within_limit(const fmpq_t x)
{
    return fmpq_cmp_si(x, -KB_MAX_CORNER) >= 0 && fmpq_cmp_si(x, KB_MAX_CORNER) <= 0;
}

static kb_status
check_box(const kb_box *box, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_exact_t point;

    if (!is_within_limit(box->low->re) || !is_within_limit(box->low->im) ||
        !is_within_limit(box->high->re) || !is_within_limit(box->high->im))
        return kb_fail(ctx, KB_BAD_INPUT, "the box is past the limit of %d in Re ω or Im ω",
                       KB_MAX_CORNER);
    kb_exact_init(point);
    if (kb_box_contains(box, point))
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the box contains ω = 0, a branch point of the radial equation; keep it "
                         "clear of there, for instance by Im ω <= -0.01 or Re ω >= 0.01");
    kb_box_corner(point, box, 1);
    if (fmin(kb_exact_distance(box->low, point), kb_exact_distance(point, box->high)) < KB_MIN_SIDE)
        status = kb_fail(ctx, KB_BAD_INPUT,
                         "the corners of the box must be opposite: their real parts, and their "
                         "imaginary parts, must differ by at least %g",
                         KB_MIN_SIDE);
    kb_exact_clear(point);
    return status;
}

/* Moves the modes of part to the end of res, as their mirror images if mirror. */
static void
take_modes(kb_census *res, kb_census *part, int mirror)
{
    for (slong i = 0; i < part->count; i++)
    {
        kb_counted_mode *entry = part->modes + i;

        if (mirror)
        {
            arb_neg(acb_realref(entry->mode->omega), acb_realref(entry->mode->omega));
            acb_conj(entry->mode->A, entry->mode->A);
            entry->id.m = -entry->id.m;
            entry->id.mirror = 1;
        }
        res->modes = flint_realloc(res->modes, (res->count + 1) * sizeof *entry);
        res->modes[res->count++] = *entry;
    }
    part->count = 0;
}

/* The part of the box with Re ω >= 0, or if mirror, the other part. */
static kb_status
count_side(kb_census *res, kb_pencil pencil, slong l, const kb_box *whole, int mirror, slong digits,
           kb_context *ctx)
{
    kb_branch branch = {.pencil = {pencil.s, mirror ? -pencil.m : pencil.m, pencil.a}};
    kb_status status = KB_OK;
    kb_census part = {0};
    slong count = 0;
    kb_box box;

    kb_box_init(&box, whole->low, whole->high);
    if (mirror)
        kb_box_mirror(&box);
    if (fmpq_sgn(box.low->re) < 0)
        fmpq_zero(box.low->re);
    if (fmpq_sgn(box.high->re) > 0)
    {
        status = kb_branch_cover(&branch, l, &box, ctx);
        if (status == KB_OK)
            status = kb_winding_number(&count, &branch, &box, ctx);
        if (status == KB_OK)
            status = kb_locate_modes(&part, &branch, l, &box, count, digits, ctx);
    }
    take_modes(res, &part, mirror);
    kb_census_clear(&part);
    kb_branch_clear(&branch);
    kb_box_clear(&box);
    return status;
}

static int
by_damping(const void *left, const void *right)
{
    const kb_counted_mode *x = left, *y = right;

    if (arb_overlaps(acb_imagref(x->mode->omega), acb_imagref(y->mode->omega)))
        return x->id.mirror - y->id.mirror;
    return arf_cmp(arb_midref(acb_imagref(y->mode->omega)),
                   arb_midref(acb_imagref(x->mode->omega)));
}

kb_status
kb_count(kb_census *res, slong s, slong l, slong m, const fmpq_t a, const kb_exact_t corner,
         const kb_exact_t opposite, slong digits, kb_context *ctx)
{
    kb_status status;
    kb_box box;

    kb_census_clear(res);
    if (kb_check_harmonic(s, l, m, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (digits < 1 || digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "the digits must be from 1 to %d", KB_MAX_DIGITS);
    kb_box_init(&box, corner, opposite);
    status = check_box(&box, ctx);
    for (int mirror = 0; mirror < 2 && status == KB_OK; mirror++)
        status = count_side(res, (kb_pencil){s, m, a}, l, &box, mirror, digits, ctx);
    if (status != KB_OK)
        kb_census_clear(res);
    if (res->count > 1)
        qsort(res->modes, res->count, sizeof *res->modes, by_damping);
    kb_box_clear(&box);
    return status;
}
