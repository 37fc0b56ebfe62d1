#include "search/twofold.h"

#include "search/double_double.h"

static inline kb_wide
scale(kb_wide x, double k)
{
    kb_wide product = kb_wide_scaled(k, creal(x.high), cimag(x.high));

    return (kb_wide){product.high, product.low + x.low * k};
}

static inline kb_wide
polynomial(const kb_wide *coefficients, int len, double k)
{
    kb_wide sum = coefficients[len - 1];

    for (int j = len - 2; j >= 0; j--)
        sum = kb_wide_add(scale(sum, k), coefficients[j]);
    return sum;
}

static kb_wide
step(const kb_wide *recurrence, kb_wide w, slong i, slong k)
{
    return kb_wide_div(scale(polynomial(recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k), -1),
                       kb_wide_add(polynomial(recurrence + KB_BETA, KB_BETA_LENGTH, i), w));
}

static kb_wide
split(const acb_t z)
{
    kb_wide parts = {kb_rough_number(z), 0};
    acb_t rest;

    acb_init(rest);
    kb_rough_get_acb(rest, parts.high);
    acb_sub(rest, z, rest, 64);
    parts.low = kb_rough_number(rest);
    acb_clear(rest);
    return parts;
}

double complex
kb_twofold_fraction(acb_srcptr recurrence, double complex tail, slong inversion, slong depth)
{
    kb_wide coefficients[KB_RECURRENCE], w = {tail, 0}, z = {0, 0};

    for (int i = 0; i < KB_RECURRENCE; i++)
        coefficients[i] = split(recurrence + i);
    for (slong k = depth; k > inversion; k--)
        w = step(coefficients, w, k, k);
    for (slong k = 1; k <= inversion; k++)
        z = step(coefficients, z, k - 1, k);
    w = kb_wide_add(kb_wide_add(w, z),
                    polynomial(coefficients + KB_BETA, KB_BETA_LENGTH, inversion));
    return w.high + w.low;
}
