#include "core/kerr/constants.h"

void
kb_kerr_delta(acb_t res, const acb_t a, slong prec)
{
    acb_mul(res, a, a, prec);
    acb_neg(res, res);
    acb_add_si(res, res, 1, prec);
    acb_sqrt(res, res, prec);
}

/* In terms of z = iω and Y = iX = (iam - 2z)/δ, every coefficient is real. */
/*@ requires range: prec >= 2;
    requires valid: \valid(iam) && \valid(z) && \valid(Y);
    requires input: \valid_read(a) && \valid_read(omega) && \valid_read(delta);
    requires apart: \separated(iam, z, Y, delta) && \separated(iam, omega);
    assigns *iam, *z, *Y;
    ensures iam: VAL(iam) == \old(Iam(m, VAL(a)));
    ensures z: VAL(z) == \old(times_i(VAL(omega)));
    ensures Y: VAL(Y) == KerrY(VAL(iam), VAL(z), \old(VAL(delta))); */
static void
imaginary_units(acb_t iam, acb_t z, acb_t Y, slong m, const acb_t a, const acb_t omega,
                const acb_t delta, slong prec)
{
    acb_mul_si(iam, a, m, prec);
    acb_mul_onei(iam, iam);
    acb_mul_onei(z, omega);
    acb_mul_si(Y, z, 2, prec);
    acb_sub(Y, iam, Y, prec);
    acb_div(Y, Y, delta, prec);
}

/* res = 2(iam + δ - 2s - 1) - factor z (δ + 1)(δ + 7): C0/z if factor is 1, dC0/dz if it is 2. */
/*@ requires range: Small(s) && prec >= 2;
    requires valid: \valid(res) && \valid_read(iam) && \valid_read(z) && \valid_read(delta);
    requires apart: \separated(res, iam, z, delta);
    assigns *res;
    ensures value: VAL(res) == \old(ConstantTerm(factor, s, VAL(iam), VAL(z), VAL(delta))); */
static void
constant_term(acb_t res, slong factor, slong s, const acb_t iam, const acb_t z, const acb_t delta,
              slong prec)
{
    acb_t t;

    acb_init(t);
    acb_add_si(t, delta, 1, prec);
    acb_add_si(res, delta, 7, prec);
    acb_mul(t, t, res, prec);
    acb_mul(t, t, z, prec);
    acb_mul_si(t, t, factor, prec);
    acb_add(res, iam, delta, prec);
    acb_sub_si(res, res, 2 * s + 1, prec);
    acb_mul_si(res, res, 2, prec);
    acb_sub(res, res, t, prec);
    acb_clear(t);
}

void
kb_kerr_constants(acb_ptr C, slong s, slong m, const acb_t a, const acb_t omega, slong prec)
{
    acb_t delta, iam, z, Y, t;

    acb_init(delta);
    acb_init(iam);
    acb_init(z);
    acb_init(Y);
    acb_init(t);
    kb_kerr_delta(delta, a, prec);
    imaginary_units(iam, z, Y, m, a, omega, delta, prec);

    constant_term(t, 1, s, iam, z, delta, prec);
    acb_mul(C + 0, t, z, prec);

    /* C1 = (4z - 1)(Y - 2z + s + 1), which is -p⁺p⁻ */
    acb_mul_si(t, z, 2, prec);
    acb_sub(t, Y, t, prec);
    acb_add_si(C + 1, t, s + 1, prec);
    acb_mul_si(t, z, 4, prec);
    acb_sub_si(t, t, 1, prec);
    acb_mul(C + 1, t, C + 1, prec);

    /* C2 = 4zδ and C3 = 4z(1 - δ) - 2(s + 1) */
    acb_mul_si(t, z, 4, prec);
    acb_mul(C + 2, t, delta, prec);
    acb_sub_si(C + 3, delta, 1, prec);
    acb_mul(C + 3, t, C + 3, prec);
    acb_add_si(C + 3, C + 3, 2 * (s + 1), prec);
    acb_neg(C + 3, C + 3);

    /* C4 = Y - 6z + s + 3 */
    acb_mul_si(t, z, 6, prec);
    acb_sub(t, Y, t, prec);
    acb_add_si(C + 4, t, s + 3, prec);

    acb_clear(delta);
    acb_clear(iam);
    acb_clear(z);
    acb_clear(Y);
    acb_clear(t);
}

void
kb_kerr_constants_slope(acb_ptr dC, slong s, slong m, const acb_t a, const acb_t omega, slong prec)
{
    acb_t delta, iam, z, Y, dY, t, u;

    acb_init(delta);
    acb_init(iam);
    acb_init(z);
    acb_init(Y);
    acb_init(dY);
    acb_init(t);
    acb_init(u);
    kb_kerr_delta(delta, a, prec);
    imaginary_units(iam, z, Y, m, a, omega, delta, prec);
    acb_set_si(dY, -2);
    acb_div(dY, dY, delta, prec);

    /* Each is i times the derivative with respect to z. */
    constant_term(t, 2, s, iam, z, delta, prec);
    acb_mul_onei(dC + 0, t);

    /* 4(Y - 4z) - dY + 4z dY + 4s + 6 */
    acb_mul_si(t, z, 4, prec);
    acb_sub(u, Y, t, prec);
    acb_mul_si(u, u, 4, prec);
    acb_sub_si(t, t, 1, prec);
    acb_mul(t, t, dY, prec);
    acb_add(t, u, t, prec);
    acb_add_si(t, t, 4 * s + 6, prec);
    acb_mul_onei(dC + 1, t);

    acb_mul_si(t, delta, 4, prec);
    acb_mul_onei(dC + 2, t);
    acb_sub_si(t, t, 4, prec);
    acb_neg(t, t);
    acb_mul_onei(dC + 3, t);
    acb_sub_si(t, dY, 6, prec);
    acb_mul_onei(dC + 4, t);

    acb_clear(delta);
    acb_clear(iam);
    acb_clear(z);
    acb_clear(Y);
    acb_clear(dY);
    acb_clear(t);
    acb_clear(u);
}
