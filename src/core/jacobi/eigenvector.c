/* At a simple eigenvalue the adjugate of z - T is p'(z) v vᵀ, and its entries are products of
   minors. That needs no division by the off-diagonal, which may vanish. */
#include "core/jacobi/characteristic.h"
#include "core/jacobi/eigen.h"

/* A ball on the cut must be this accurate before it counts as lying on it. */
#define NARROW_BITS 50

void
kb_signed_sqrt(acb_t res, const acb_t x, slong prec)
{
    if (arb_is_negative(acb_realref(x)) && arb_contains_zero(acb_imagref(x)) &&
        acb_rel_accuracy_bits(x) >= NARROW_BITS)
    {
        acb_neg(res, x);
        acb_sqrt(res, res, prec);
        acb_mul_onei(res, res);
    }
    else
        acb_sqrt(res, x, prec);
}

/* The index of the largest entry; of entries that nearly tie, the first. */
static slong
largest_index(acb_srcptr z, slong len)
{
    slong largest = 0;
    mag_t size, record;

    mag_init(size);
    mag_init(record);
    for (slong k = 0; k < len; k++)
    {
        acb_get_mag_lower(size, z + k);
        if (mag_cmp(size, record) > 0)
        {
            largest = k;
            mag_mul_2exp_si(record, size, -20);
            mag_add(record, record, size);
        }
    }
    mag_clear(size);
    mag_clear(record);
    return largest;
}

/* Fills res on one side of the peak: direction is -1 with the leading minors, and 1 with the
   trailing ones, shifted so that minors[k] belongs to row k. */
static void
spread(acb_ptr res, acb_srcptr minors, acb_srcptr off, slong n, slong peak, slong direction,
       slong prec)
{
    acb_t factor;

    acb_init(factor);
    acb_div(factor, res + peak, minors + peak, prec);
    for (slong k = peak + direction; k >= 0 && k < n; k += direction)
    {
        acb_mul(factor, factor, off + k - (direction > 0), prec);
        acb_mul(res + k, factor, minors + k, prec);
    }
    acb_clear(factor);
}

void
kb_tridiagonal_eigenvector(acb_ptr res, acb_srcptr d, acb_srcptr off, slong n, const acb_t value,
                           slong prec)
{
    acb_ptr leading, trailing;
    acb_t slope;
    slong peak;

    if (n < 1)
        return;
    leading = _acb_vec_init(n + 1);
    trailing = _acb_vec_init(n + 1);
    acb_init(slope);
    for (slong k = 0; k < n - 1; k++)
        acb_sqr(res + k, off + k, prec);
    kb_leading_minors(leading, d, res, n, value, prec);
    kb_trailing_minors(trailing, d, res, n, value, prec);
    for (slong k = 0; k < n; k++)
    {
        acb_mul(res + k, leading + k, trailing + k + 1, prec);
        acb_add(slope, slope, res + k, prec);
    }
    peak = largest_index(res, n);
    acb_div(res + peak, res + peak, slope, prec);
    kb_signed_sqrt(res + peak, res + peak, prec);
    spread(res, leading, off, n, peak, -1, prec);
    spread(res, trailing + 1, off, n, peak, 1, prec);
    acb_clear(slope);
    _acb_vec_clear(leading, n + 1);
    _acb_vec_clear(trailing, n + 1);
}

void
kb_tridiagonal_condition(arb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t value,
                         slong prec)
{
    acb_ptr off, v;

    arb_indeterminate(res);
    if (n < 1)
        return;
    off = _acb_vec_init(2 * n);
    v = off + n;
    /* The signs of the roots change only those of v. */
    for (slong k = 0; k < n - 1; k++)
        kb_signed_sqrt(off + k, e + k, prec);
    kb_tridiagonal_eigenvector(v, d, off, n, value, prec);
    arb_zero(res);
    for (slong k = 0; k < n; k++)
    {
        arb_addmul(res, acb_realref(v + k), acb_realref(v + k), prec);
        arb_addmul(res, acb_imagref(v + k), acb_imagref(v + k), prec);
    }
    _acb_vec_clear(off, 2 * n);
}
