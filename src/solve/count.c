#include "solve/count.h"

#include <stdlib.h>

#include "core/ball/decimal.h"
#include "solve/locate.h"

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

static int
is_too_short(const fmpq_t low, const fmpq_t high)
{
    double side;
    fmpq_t t;

    fmpq_init(t);
    fmpq_sub(t, high, low);
    side = fmpq_get_d(t);
    fmpq_clear(t);
    return side < KB_MIN_SIDE;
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
    if (is_too_short(box->low->re, box->high->re) || is_too_short(box->low->im, box->high->im))
        status = kb_fail(ctx, KB_BAD_INPUT,
                         "the corners of the box must be opposite: their real parts, and their "
                         "imaginary parts, must differ by at least %g",
                         KB_MIN_SIDE);
    kb_exact_clear(point);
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
        if (kb_box_has_side(&box, mirror))
        {
            kb_roster roster;

            kb_roster_init(&roster, s, l, m, a, &box, mirror);
            status = kb_locate_modes(res, &roster, digits, ctx);
            kb_roster_clear(&roster);
        }
    if (status != KB_OK)
        kb_census_clear(res);
    if (res->count > 1)
        qsort(res->modes, res->count, sizeof *res->modes, by_damping);
    kb_box_clear(&box);
    return status;
}
