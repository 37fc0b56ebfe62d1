/* Binds the fraction's template to double-doubles (core/ball/arithmetic.h). Precisions are
   ignored. */
#include "core/ball/arithmetic.h"
#include "search/double_double.h"

#define NUM(name) kb_pair_##name
#define num_init(x, like) kb_pair_zero(x)
#define FORMULA static inline

typedef kb_wide kb_pair_t[1], *kb_pair_ptr;
typedef const kb_wide *kb_pair_srcptr;

static inline kb_wide
kb_pair_horner(kb_pair_srcptr coefficients, int len, double k)
{
    kb_wide sum = coefficients[len - 1];

    for (int j = len - 2; j >= 0; j--)
    {
        kb_wide product = kb_wide_scaled(k, creal(sum.high), cimag(sum.high));

        sum = kb_wide_add((kb_wide){product.high, product.low + sum.low * k}, coefficients[j]);
    }
    return sum;
}

#define KB_PAIR_SET(res, value, prec) ((void) (prec), *(res) = (value))

#define kb_pair_clear(x) ((void) (x))
#define kb_pair_zero(res) (*(res) = (kb_wide){0, 0})
#define kb_pair_neg(res, x) (*(res) = (kb_wide){-(x)->high, -(x)->low})
#define kb_pair_add(res, x, y, prec) KB_PAIR_SET(res, kb_wide_add(*(x), *(y)), prec)
#define kb_pair_div(res, x, y, prec) KB_PAIR_SET(res, kb_wide_div(*(x), *(y)), prec)
#define kb_pair_polynomial(res, c, len, k, prec) KB_PAIR_SET(res, kb_pair_horner(c, len, k), prec)
