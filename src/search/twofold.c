#include "search/twofold.h"

#include <math.h>

/* The number high + low. */
typedef struct
{
    double complex high, low;
} twofold;

/* Knuth's exact sum, in both parts at once. */
static inline twofold
exact_sum(double complex x, double complex y)
{
    double complex sum = x + y, shift = sum - x;

    return (twofold){sum, (x - (sum - shift)) + (y - shift)};
}

static inline twofold
add(twofold x, twofold y)
{
    twofold sum = exact_sum(x.high, y.high);

    return (twofold){sum.high, sum.low + x.low + y.low};
}

static inline twofold
scale(twofold x, double k)
{
    double complex high = x.high * k;

    return (twofold){
        high, CMPLX(fma(creal(x.high), k, -creal(high)), fma(cimag(x.high), k, -cimag(high))) +
                  x.low * k};
}

/* -x/y, from a first quotient and its exact residual. */
static inline twofold
minus_quotient(twofold x, twofold y)
{
    double complex inverse, q;
    twofold turned, residual;

    y = exact_sum(y.high, y.low);
    turned = (twofold){CMPLX(-cimag(y.high), creal(y.high)), CMPLX(-cimag(y.low), creal(y.low))};
    inverse = conj(y.high) * (1 / (creal(y.high) * creal(y.high) + cimag(y.high) * cimag(y.high)));
    q = -x.high * inverse;
    residual = add(x, add(scale(y, creal(q)), scale(turned, cimag(q))));
    return (twofold){q, -(residual.high + residual.low) * inverse};
}

static inline twofold
polynomial(const twofold *coefficients, int len, double k)
{
    twofold sum = coefficients[len - 1];

    for (int j = len - 2; j >= 0; j--)
        sum = add(scale(sum, k), coefficients[j]);
    return sum;
}

static twofold
step(const twofold *recurrence, twofold w, slong i, slong k)
{
    return minus_quotient(polynomial(recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k),
                          add(polynomial(recurrence + KB_BETA, KB_BETA_LENGTH, i), w));
}

static twofold
split(const acb_t z)
{
    twofold parts = {kb_rough_number(z), 0};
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
    twofold coefficients[KB_RECURRENCE], w = {tail, 0}, z = {0, 0};

    for (int i = 0; i < KB_RECURRENCE; i++)
        coefficients[i] = split(recurrence + i);
    for (slong k = depth; k > inversion; k--)
        w = step(coefficients, w, k, k);
    for (slong k = 1; k <= inversion; k++)
        z = step(coefficients, z, k - 1, k);
    w = add(add(w, z), polynomial(coefficients + KB_BETA, KB_BETA_LENGTH, inversion));
    return w.high + w.low;
}
