#include "core/kerr/angular_kernel.h"

/*@ requires range: -2000000000 <= x <= 2000000000;
    assigns \nothing;
    ensures value: \result == Magnitude(x); */
static slong
magnitude(slong x)
{
    return x < 0 ? -x : x;
}

/*@ requires range: Small(s) && Small(m);
    assigns \nothing;
    ensures value: \result == LowestDegree(s, m);
    ensures range: 0 <= \result <= 1000000000 && 0 <= \result + s; */
static slong
lowest_degree(slong s, slong m)
{
    return magnitude(s) > magnitude(m) ? magnitude(s) : magnitude(m);
}

/* gamma = leading k (k + d)(k + e) */
/*@ requires range: 0 <= d <= 2000000000 && 0 <= e <= 2000000000 && prec >= 2;
    requires valid: \valid(gamma + (0 .. 4)) && \valid_read(leading);
    requires apart: \separated(gamma + (0 .. 4), leading);
    assigns gamma[0 .. 4];
    ensures cubic: \forall integer i; 0 <= i < 5 ==>
      VAL(gamma + i) == Cubic(\old(VAL(leading)), d, e, i); */
static void
set_gamma(acb_ptr gamma, const acb_t leading, slong d, slong e, slong prec)
{
    acb_zero(gamma + 0);
    acb_mul_si(gamma + 1, leading, d * e, prec);
    acb_mul_si(gamma + 2, leading, d + e, prec);
    acb_set(gamma + 3, leading);
    acb_zero(gamma + 4);
}

void
_kb_angular_recurrence(acb_ptr recurrence, slong s, slong m, const acb_t c, const acb_t A,
                       slong prec)
{
    slong j = lowest_degree(s, m), d = magnitude(m - s);
    acb_ptr beta = recurrence + KB_BETA;
    acb_t t;

    acb_init(t);
    acb_add_si(t, c, 2 * (d + s + 1), prec);
    acb_mul(t, c, t, prec);
    acb_add(t, t, A, prec);
    acb_neg(t, t);
    acb_add_si(beta + 0, t, j * (j + 1) - s * (s + 1), prec);
    acb_mul_si(t, c, -4, prec);
    acb_add_si(beta + 1, t, 2 * j + 1, prec);
    acb_set_si(beta + 2, 1);
    set_gamma(recurrence + KB_GAMMA, t, d, j + s, prec);
    acb_clear(t);
}

void
_kb_angular_recurrence_slope(acb_ptr slope, slong s, slong m, const acb_t c, slong prec)
{
    slong j = lowest_degree(s, m), d = magnitude(m - s);
    acb_ptr beta = slope + KB_BETA;
    acb_t t;

    acb_init(t);
    acb_add_si(t, c, d + s + 1, prec);
    acb_mul_si(beta + 0, t, -2, prec);
    acb_set_si(beta + 1, -4);
    acb_zero(beta + 2);
    acb_set_si(t, -4);
    set_gamma(slope + KB_GAMMA, t, d, j + s, prec);
    acb_clear(t);
}
