#include "core/kerr/spherical.h"

void
kb_spherical_G(arb_t res, slong s, slong l, slong m, slong prec)
{
    if (l == kb_lowest_l(s, m))
    {
        arb_zero(res);
        return;
    }
    arb_set_si(res, l * l - m * m);
    arb_mul_si(res, res, l * l - s * s, prec);
    arb_div_si(res, res, 4 * l * l - 1, prec);
    arb_sqrt(res, res, prec);
    arb_div_si(res, res, l, prec);
}

void
kb_spherical_H(arb_t res, slong s, slong l, slong m, slong prec)
{
    arb_set_si(res, -m * s);
    if (l > 0)
        arb_div_si(res, res, l * (l + 1), prec);
}

/* ± sqrt((2l+1)/4π binomial(2l, |m+s|)) sin(θ/2)^|m+s| cos(θ/2)^|m-s| */
static void
lowest_harmonic(arb_t res, slong s, slong m, const arb_t theta, slong prec)
{
    slong l = kb_lowest_l(s, m);
    arb_t sine, cosine;

    arb_init(sine);
    arb_init(cosine);
    arb_bin_uiui(res, 2 * l, FLINT_ABS(m + s), prec);
    arb_mul_si(res, res, 2 * l + 1, prec);
    arb_const_pi(sine, prec);
    arb_div(res, res, sine, prec);
    arb_sqrt(res, res, prec);
    arb_div_si(res, res, FLINT_MAX(m, -s) % 2 == 0 ? 2 : -2, prec);

    arb_mul_2exp_si(sine, theta, -1);
    arb_sin_cos(sine, cosine, sine, prec);
    arb_pow_ui(sine, sine, FLINT_ABS(m + s), prec);
    arb_pow_ui(cosine, cosine, FLINT_ABS(m - s), prec);
    arb_mul(res, res, sine, prec);
    arb_mul(res, res, cosine, prec);
    arb_clear(sine);
    arb_clear(cosine);
}

void
kb_spherical_sum(acb_t res, slong s, slong m, acb_srcptr coefficients, slong len, const arb_t theta,
                 slong prec)
{
    arb_t x, Y, previous, G, next;

    arb_init(x);
    arb_init(Y);
    arb_init(previous);
    arb_init(G);
    arb_init(next);
    arb_cos(x, theta, prec);
    lowest_harmonic(Y, s, m, theta, prec);
    acb_zero(res);
    for (slong i = 0, l = kb_lowest_l(s, m); i < len; i++, l++)
    {
        acb_addmul_arb(res, coefficients + i, Y, prec);
        kb_spherical_H(next, s, l, m, prec);
        arb_sub(next, x, next, prec);
        arb_mul(next, next, Y, prec);
        arb_submul(next, G, previous, prec);
        kb_spherical_G(G, s, l + 1, m, prec);
        arb_swap(previous, Y);
        arb_div(Y, next, G, prec);
    }
    arb_clear(x);
    arb_clear(Y);
    arb_clear(previous);
    arb_clear(G);
    arb_clear(next);
}
