/* Binds the templates to complex doubles (core/ball/arithmetic.h). Precisions are ignored. */
#include <float.h>
#include <math.h>

#include "core/ball/arithmetic.h"
#include "search/rough.h"

#define NUM(name) kb_double_##name
#define num_init(x, like) kb_double_zero(x)
#define FORMULA static inline __attribute__((always_inline))

typedef double complex kb_double_t[1], *kb_double_ptr;
typedef const double complex *kb_double_srcptr;

static inline double
kb_double_norm(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* C's operators guard against infinities, at several times the cost. */
static inline double complex
kb_double_times(double complex x, double complex y)
{
    return CMPLX(creal(x) * creal(y) - cimag(x) * cimag(y),
                 creal(x) * cimag(y) + cimag(x) * creal(y));
}

/* A sweep goes on past a pivot that is exactly zero. */
static inline double complex
kb_double_over(double complex x, double complex y)
{
    double norm = kb_double_norm(y);

    return norm == 0 ? 0 : kb_double_times(x, conj(y)) * (1 / norm);
}

static inline double complex
kb_double_turn(double complex z)
{
    return CMPLX(-cimag(z), creal(z));
}

/* Both parts in one register, which halves the work of the two loops that cost most. */
typedef double kb_double_parts __attribute__((vector_size(2 * sizeof(double))));

static inline kb_double_parts
kb_double_split(double complex z)
{
    return (kb_double_parts){creal(z), cimag(z)};
}

static inline double complex
kb_double_horner(kb_double_srcptr coefficients, slong len, double k)
{
    kb_double_parts sum = kb_double_split(coefficients[len - 1]);

#pragma GCC unroll 4
    for (slong j = len - 2; j >= 0; j--)
        sum = sum * k + kb_double_split(coefficients[j]);
    return CMPLX(sum[0], sum[1]);
}

static inline double complex
kb_double_dot_reals(kb_double_srcptr x, slong step, const double *c, slong len)
{
    kb_double_parts sum = {0, 0};

    for (slong i = 0; i < len; i++)
        sum += kb_double_split(x[i * step]) * c[i];
    return CMPLX(sum[0], sum[1]);
}

static inline void
kb_double_dot(kb_double_t res, const kb_double_t initial, int subtract, kb_double_srcptr x,
              slong x_step, kb_double_srcptr y, slong y_step, slong len, slong prec)
{
    kb_double_parts straight = {0, 0}, turned = {0, 0};
    double complex sum;

    (void) prec;
    for (slong i = 0; i < len; i++)
    {
        straight += kb_double_split(x[i * x_step]) * creal(y[i * y_step]);
        turned += kb_double_split(x[i * x_step]) * cimag(y[i * y_step]);
    }
    sum = CMPLX(straight[0] - turned[1], straight[1] + turned[0]);
    *res = (initial == NULL ? 0 : *initial) + (subtract ? -sum : sum);
}

#define KB_DOUBLE_SET(res, value, prec) ((void) (prec), *(res) = (value))

#define kb_double_clear(x) ((void) (x))
#define kb_double_zero(res) (*(res) = 0)
#define kb_double_set(res, x) (*(res) = *(x))
#define kb_double_set_si(res, n) (*(res) = (double) (n))
#define kb_double_neg(res, x) (*(res) = -*(x))
#define kb_double_mul_onei(res, x) (*(res) = kb_double_turn(*(x)))
#define kb_double_mul_2exp_si(res, x, e) (*(res) = *(x) *ldexp(1, e))
#define kb_double_add(res, x, y, prec) KB_DOUBLE_SET(res, *(x) + *(y), prec)
#define kb_double_add_si(res, x, n, prec) KB_DOUBLE_SET(res, *(x) + (double) (n), prec)
#define kb_double_sub(res, x, y, prec) KB_DOUBLE_SET(res, *(x) - *(y), prec)
#define kb_double_sub_si(res, x, n, prec) KB_DOUBLE_SET(res, *(x) - (double) (n), prec)
#define kb_double_mul(res, x, y, prec) KB_DOUBLE_SET(res, kb_double_times(*(x), *(y)), prec)
#define kb_double_mul_si(res, x, n, prec) KB_DOUBLE_SET(res, *(x) * (double) (n), prec)
#define kb_double_div(res, x, y, prec) KB_DOUBLE_SET(res, kb_double_over(*(x), *(y)), prec)
#define kb_double_inv(res, x, prec) KB_DOUBLE_SET(res, kb_double_over(1, *(x)), prec)
#define kb_double_sqrt(res, x, prec) KB_DOUBLE_SET(res, csqrt(*(x)), prec)
#define kb_double_polynomial(res, c, len, k, prec)                                                 \
    KB_DOUBLE_SET(res, kb_double_horner(c, len, k), prec)

/* The scalars of the tail's series are real. */
typedef double kb_scalar_t[1], *kb_scalar_ptr;

#define SCALAR(name) kb_scalar_##name
#define scalar_init(x) ((void) (x))
#define kb_scalar_clear(x) ((void) (x))
#define kb_scalar_set_si kb_double_set_si
#define kb_scalar_mul_si kb_double_mul_si
#define kb_scalar_div_si(res, x, n, prec) KB_DOUBLE_SET(res, *(x) * (1 / (double) (n)), prec)
#define kb_scalar_rsqrt(res, x, prec) KB_DOUBLE_SET(res, 1 / sqrt(*(x)), prec)
#define num_mul_scalar(res, x, c, prec) KB_DOUBLE_SET(res, *(x) * *(c), prec)
#define num_dot_scalars(res, x, step, c, len, prec)                                                \
    KB_DOUBLE_SET(res, kb_double_dot_reals(x, step, c, len), prec)
