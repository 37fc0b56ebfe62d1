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
    acb_ptr leading = _acb_vec_init(n + 1), trailing = _acb_vec_init(n + 1);
    acb_t slope;
    slong peak;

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

kb_status
kb_tridiagonal_eigenpairs(acb_ptr values, acb_mat_t vectors, acb_srcptr d, acb_srcptr off, slong n,
                          kb_order order, slong bits, slong prec, kb_context *ctx)
{
    slong working = FLINT_MIN(prec, bits + 2 * KB_MINOR_LOSS * n);
    acb_ptr diagonal = _acb_vec_init(n), beside = _acb_vec_init(n);
    kb_status status;

    for (slong k = 0; k < n - 1; k++)
        acb_sqr(beside + k, off + k, prec);
    status = kb_tridiagonal_eigenvalues(values, d, beside, n, working, prec, ctx);
    kb_sort_balls(values, n, order);
    _acb_vec_set_round(diagonal, d, n, working);
    _acb_vec_set_round(beside, off, n - 1, working);
    for (slong k = 0; k < n && status == KB_OK; k++)
    {
        kb_tridiagonal_eigenvector(acb_mat_entry(vectors, k, 0), diagonal, beside, n, values + k,
                                   working);
        status = kb_poll(ctx);
    }
    _acb_vec_clear(diagonal, n);
    _acb_vec_clear(beside, n);
    return status;
}
