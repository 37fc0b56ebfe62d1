#include "core/kerr/spheroidal_vector.h"

/* coupling >= the norm of the block between the rows kept and the others.
   gain >= coupling times the norm of the inverse of M - A on the others; it may be infinite. */
static void
tail_bounds(mag_t coupling, mag_t gain, const kb_spheroidal_cut *cut, const acb_t A)
{
    slong s = FLINT_ABS(cut->s), first_cut = kb_lowest_l(cut->s, cut->m) + cut->size;
    mag_t x;

    mag_init(x);
    acb_get_mag(x, cut->c);
    mag_add_ui(coupling, x, 2 * s);
    mag_mul(coupling, coupling, x);
    acb_get_mag(x, A);
    mag_add(x, x, coupling);
    mag_add_ui(x, x, s * (s + 1));
    mag_set_ui_lower(gain, first_cut * (first_cut + 1));
    mag_sub_lower(gain, gain, x);
    mag_div(gain, coupling, gain);
    mag_clear(x);
}

/* The index in a band of entry (i, j), for |i - j| <= 2. */
static slong
entry(slong i, slong j)
{
    return KB_BAND * FLINT_MAX(i, j) + FLINT_ABS(i - j);
}

/* Moves the pivot's column to the right-hand side v, and makes its row say v[pivot] = 1. */
static void
pin_pivot(acb_ptr v, acb_ptr work, slong pivot, slong size)
{
    _acb_vec_zero(v, size);
    for (slong i = FLINT_MAX(0, pivot - 2); i <= pivot + 2; i++)
    {
        acb_neg(v + i, work + entry(i, pivot));
        acb_zero(work + entry(i, pivot));
    }
    acb_one(v + pivot);
    acb_one(work + entry(pivot, pivot));
}

int
kb_spheroidal_vector(acb_ptr v, mag_t tail, acb_t F, acb_ptr work, const kb_spheroidal_cut *cut,
                     const acb_t A, slong prec)
{
    slong last = cut->size - 1, pivot = cut->pivot;
    mag_t gain, x;
    int exists;

    mag_init(gain);
    mag_init(x);
    tail_bounds(x, gain, cut, A);
    exists = mag_is_finite(gain);

    /* The rows that are cut off act on the last two through their Schur complement. */
    kb_band_shift(work, cut->band, A, cut->size, prec);
    mag_mul(x, x, gain);
    acb_add_error_mag(work + entry(last, last), x);
    acb_add_error_mag(work + entry(last, last - 1), x);
    acb_add_error_mag(work + entry(last - 1, last - 1), x);

    pin_pivot(v, work, pivot, cut->size);
    for (slong i = last; i >= 0 && exists; i--)
    {
        exists = !acb_contains_zero(work + entry(i, i));
        kb_band_eliminate(work, v, i, prec);
    }
    kb_band_substitute(v, work, cut->size, prec);

    acb_get_mag(tail, v + last);
    acb_get_mag(x, v + last - 1);
    mag_add(tail, tail, x);
    mag_mul(tail, tail, gain);

    acb_neg(F, A);
    for (slong i = FLINT_MAX(0, pivot - 2); i <= pivot + 2; i++)
        acb_addmul(F, cut->band + entry(i, pivot), v + i, prec);
    mag_clear(gain);
    mag_clear(x);
    return exists;
}

void
kb_spheroidal_slope(acb_t res, acb_srcptr v, const mag_t tail, slong size, slong prec)
{
    mag_t square;

    mag_init(square);
    mag_mul(square, tail, tail);
    acb_zero(res);
    for (slong i = 0; i < size; i++)
        acb_submul(res, v + i, v + i, prec);
    acb_add_error_mag(res, square);
    mag_clear(square);
}

void
kb_spheroidal_normalise(acb_ptr v, mag_t tail, slong size, slong row, slong prec)
{
    acb_t scale;
    arb_t norm;
    mag_t x;

    acb_init(scale);
    arb_init(norm);
    mag_init(x);
    mag_mul(arb_radref(norm), tail, tail);
    for (slong i = 0; i < size; i++)
    {
        arb_addmul(norm, acb_realref(v + i), acb_realref(v + i), prec);
        arb_addmul(norm, acb_imagref(v + i), acb_imagref(v + i), prec);
    }
    arb_rsqrt(norm, norm, prec);
    arb_get_mag(x, norm);
    mag_mul(tail, tail, x);

    acb_conj(scale, v + row);
    acb_mul_arb(scale, scale, norm, prec);
    acb_abs(norm, v + row, prec);
    acb_div_arb(scale, scale, norm, prec);
    for (slong i = 0; i < size; i++)
        acb_mul(v + i, v + i, scale, prec);
    arb_zero(acb_imagref(v + row));
    acb_clear(scale);
    arb_clear(norm);
    mag_clear(x);
}
