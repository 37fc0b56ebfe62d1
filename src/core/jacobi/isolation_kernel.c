#include "core/jacobi/isolation.h"

void
kb_weierstrass_correction(acb_t res, const acb_t value, acb_srcptr z, slong n, slong i, slong prec)
{
    acb_t product, difference;

    acb_init(product);
    acb_init(difference);
    acb_one(product);
    /*@ loop invariant range: 0 <= j <= n;
        loop invariant product: VAL(product) == Differences{Pre}(z, i, j);
        loop assigns j, product[0], difference[0];
        loop variant n - j; */
    for (slong j = 0; j < n; j++)
        if (j != i)
        {
            acb_sub(difference, z + i, z + j, prec);
            acb_mul(product, product, difference, prec);
        }
    acb_div(res, value, product, prec);
    acb_clear(product);
    acb_clear(difference);
}

/* A lower bound on the distance from y to the disc about x. */
/*@ requires valid: \valid(res) && \valid_read(y) && \valid_read(x) && \valid_read(radius);
    requires apart: \separated(res, radius);
    assigns *res;
    ensures finite: FINITE(res);
    ensures below: MAG(res) == 0 || MAG(res) <= \old(ABS(sub(VAL(x), VAL(y))) - MAG(radius)); */
static void
distance_to_disc(mag_t res, const acb_t y, const acb_t x, const mag_t radius)
{
    acb_t difference;

    acb_init(difference);
    acb_sub(difference, x, y, MAG_BITS);
    acb_get_mag_lower(res, difference);
    mag_sub_lower(res, res, radius);
    acb_clear(difference);
}

int
kb_disc_is_isolated(mag_t error, acb_srcptr z, mag_srcptr size, slong n, slong i)
{
    mag_t radius, gap, term, pull;
    int isolated;

    mag_init(radius);
    mag_init(gap);
    mag_init(term);
    mag_init(pull);
    mag_mul_2exp_si(radius, size + i, 1);

    /* pull bounds Σ_(j≠i) |W_j / (x - z_j)| on the disc, and is infinite if a gap is zero.
       Below 1/2 it also makes each gap exceed the radius of the other disc. */
    /*@ loop invariant range: 0 <= j <= n;
        loop invariant gaps: FINITE(pull) ==>
          \forall integer k; 0 <= k < j && k != i ==> Gap{Pre}(z, size, i, k) > 0;
        loop invariant pull: FINITE(pull) ==> MAG(pull) >= Pull{Pre}(z, size, i, j);
        loop assigns j, gap[0], term[0], pull[0];
        loop variant n - j; */
    for (slong j = 0; j < n; j++)
        if (j != i)
        {
            distance_to_disc(gap, z + j, z + i, radius);
            mag_div(term, size + j, gap);
            mag_add(pull, pull, term);
        }
    isolated = mag_is_finite(radius) && mag_cmp_2exp_si(pull, -1) < 0;
    mag_mul(error, radius, pull);
    mag_clear(radius);
    mag_clear(gap);
    mag_clear(term);
    mag_clear(pull);
    return isolated;
}
