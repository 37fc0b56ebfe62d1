#include "core/leaver/radial_kernel.h"

/* γ_k = k (k + B0)(k² + p k + q), where p = C4 - 3 and q = 2 - C4 - C1. */
/*@ requires range: prec >= 2;
    requires valid: \valid(B0) && \valid(p) && \valid(q) && \valid_read(C + (0 .. 4));
    requires apart: \separated(B0, p, q, C + (0 .. 4));
    assigns *B0, *p, *q;
    ensures B0: VAL(B0) == \old(B0(Constants(C)));
    ensures p: VAL(p) == \old(RadialP(Constants(C)));
    ensures q: VAL(q) == \old(RadialQ(Constants(C))); */
static void
gamma_factors(acb_t B0, acb_t p, acb_t q, acb_srcptr C, slong prec)
{
    kb_heun_B0(B0, C, prec);
    acb_sub_si(p, C + 4, 3, prec);
    acb_add(q, C + 4, C + 1, prec);
    acb_neg(q, q);
    acb_add_si(q, q, 2, prec);
}

void
_kb_radial_recurrence(acb_ptr recurrence, acb_srcptr C, const acb_t A, slong prec)
{
    acb_ptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;
    acb_t B0, p, q;

    acb_init(B0);
    acb_init(p);
    acb_init(q);
    acb_add(beta + 0, C + 0, C + 1, prec);
    acb_sub(beta + 0, beta + 0, A, prec);
    kb_heun_G(p, C, prec);
    acb_neg(p, p);
    acb_add_si(beta + 1, p, 2, prec);
    acb_set_si(beta + 2, -2);

    gamma_factors(B0, p, q, C, prec);
    acb_zero(gamma + 0);
    acb_mul(gamma + 1, B0, q, prec);
    acb_mul(gamma + 2, B0, p, prec);
    acb_add(gamma + 2, gamma + 2, q, prec);
    acb_add(gamma + 3, B0, p, prec);
    acb_set_si(gamma + 4, 1);
    acb_clear(B0);
    acb_clear(p);
    acb_clear(q);
}

void
_kb_radial_recurrence_slope(acb_ptr slope, acb_srcptr C, acb_srcptr dC, slong prec)
{
    acb_ptr beta = slope + KB_BETA, gamma = slope + KB_GAMMA;
    acb_t B0, p, q, dB0, dq;

    acb_init(B0);
    acb_init(p);
    acb_init(q);
    acb_init(dB0);
    acb_init(dq);
    acb_add(beta + 0, dC + 0, dC + 1, prec);
    kb_heun_G(p, dC, prec);
    acb_neg(beta + 1, p);
    acb_zero(beta + 2);

    gamma_factors(B0, p, q, C, prec);
    acb_add(dB0, dC + 2, dC + 3, prec);
    acb_add(dB0, dB0, dC + 4, prec);
    acb_add(dq, dC + 4, dC + 1, prec);
    acb_neg(dq, dq);
    acb_zero(gamma + 0);
    acb_mul(gamma + 1, dB0, q, prec);
    acb_addmul(gamma + 1, B0, dq, prec);
    acb_mul(gamma + 2, dB0, p, prec);
    acb_addmul(gamma + 2, B0, dC + 4, prec);
    acb_add(gamma + 2, gamma + 2, dq, prec);
    acb_add(gamma + 3, dB0, dC + 4, prec);
    acb_zero(gamma + 4);
    acb_clear(B0);
    acb_clear(p);
    acb_clear(q);
    acb_clear(dB0);
    acb_clear(dq);
}
