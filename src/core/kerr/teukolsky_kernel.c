#include "core/kerr/teukolsky.h"

/* δ, r - r₊ and r - r₋ */
static void
horizon_distances(arb_t delta, arb_t outer, arb_t inner, const arb_t a, const arb_t r, slong prec)
{
    arb_one(delta);
    arb_submul(delta, a, a, prec);
    arb_sqrt(delta, delta, prec);
    arb_sub_ui(outer, r, 1, prec);
    arb_add(inner, outer, delta, prec);
    arb_sub(outer, outer, delta, prec);
}

void
kb_kerr_xi(arb_t res, const arb_t a, const arb_t r, slong prec)
{
    arb_t delta, outer, inner;

    arb_init(delta);
    arb_init(outer);
    arb_init(inner);
    horizon_distances(delta, outer, inner, a, r, prec);
    arb_div(res, outer, inner, prec);
    arb_clear(delta);
    arb_clear(outer);
    arb_clear(inner);
}

/* Multiplies a prefactor by distance^exponent, in its logarithm and the derivative of that. */
static void
add_power(acb_t logarithm, acb_t rate, const arb_t distance, const acb_t exponent, slong prec)
{
    arb_t x;

    arb_init(x);
    arb_log(x, distance, prec);
    acb_addmul_arb(logarithm, exponent, x, prec);
    arb_inv(x, distance, prec);
    acb_addmul_arb(rate, exponent, x, prec);
    arb_clear(x);
}

/* -s - iσ, where σ = ω + (ω - am/2)/δ */
static void
outer_exponent(acb_t res, slong s, slong m, const arb_t a, const arb_t delta, const acb_t omega,
               slong prec)
{
    acb_mul_2exp_si(res, omega, 1);
    arb_submul_si(acb_realref(res), a, m, prec);
    acb_div_arb(res, res, delta, prec);
    acb_mul_2exp_si(res, res, -1);
    acb_add(res, res, omega, prec);
    acb_div_onei(res, res);
    acb_sub_si(res, res, s, prec);
}

void
kb_teukolsky_from_heun(acb_ptr res, acb_srcptr f, slong s, slong m, const arb_t a,
                       const acb_t omega, const arb_t r, slong prec)
{
    acb_t factor, rate, exponent;
    arb_t delta, outer, inner;

    acb_init(factor);
    acb_init(rate);
    acb_init(exponent);
    arb_init(delta);
    arb_init(outer);
    arb_init(inner);
    horizon_distances(delta, outer, inner, a, r, prec);
    acb_mul_onei(rate, omega);
    acb_mul_arb(factor, rate, r, prec);
    outer_exponent(exponent, s, m, a, delta, omega, prec);
    add_power(factor, rate, outer, exponent, prec);

    /* The two exponents add up to 2iω - 1 - 2s. */
    acb_mul_onei(res, omega);
    acb_mul_2exp_si(res, res, 1);
    acb_sub(exponent, res, exponent, prec);
    acb_sub_si(exponent, exponent, 1 + 2 * s, prec);
    add_power(factor, rate, inner, exponent, prec);
    acb_exp(factor, factor, prec);

    /* dξ/dr = 2δ/(r - r₋)² */
    arb_sqr(inner, inner, prec);
    arb_div(delta, delta, inner, prec);
    arb_mul_2exp_si(delta, delta, 1);
    acb_mul_arb(res + 1, f + 1, delta, prec);
    acb_addmul(res + 1, rate, f, prec);
    acb_mul(res + 1, res + 1, factor, prec);
    acb_mul(res, f, factor, prec);
    acb_clear(factor);
    acb_clear(rate);
    acb_clear(exponent);
    arb_clear(delta);
    arb_clear(outer);
    arb_clear(inner);
}
