/* Complex numbers of about 106 bits, as sums of two doubles. For guesses only: nothing here bounds
   its rounding. */
#ifndef KB_SEARCH_DOUBLE_DOUBLE_H
#define KB_SEARCH_DOUBLE_DOUBLE_H

#include <complex.h>
#include <math.h>

typedef struct
{
    double complex high, low;
} kb_wide;

/* x + y with no rounding, by Knuth's two-sum on both parts at once. */
static inline kb_wide
kb_wide_sum(double complex x, double complex y)
{
    double complex sum = x + y, part = sum - x;

    return (kb_wide){sum, (x - (sum - part)) + (y - part)};
}

static inline kb_wide
kb_wide_add(kb_wide x, kb_wide y)
{
    kb_wide sum = kb_wide_sum(x.high, y.high);

    return kb_wide_sum(sum.high, sum.low + (x.low + y.low));
}

static inline kb_wide
kb_wide_sub(kb_wide x, kb_wide y)
{
    return kb_wide_add(x, (kb_wide){-y.high, -y.low});
}

/* x (re + i im) with no rounding. */
static inline kb_wide
kb_wide_scaled(double x, double re, double im)
{
    return (kb_wide){x * re + x * im * I, fma(x, re, -(x * re)) + fma(x, im, -(x * im)) * I};
}

static inline kb_wide
kb_wide_mul(kb_wide x, kb_wide y)
{
    kb_wide first = kb_wide_scaled(creal(x.high), creal(y.high), cimag(y.high));

    first.low += x.high * y.low + x.low * y.high;
    return kb_wide_add(first, kb_wide_scaled(cimag(x.high), -cimag(y.high), creal(y.high)));
}

static inline kb_wide
kb_wide_div(kb_wide x, kb_wide y)
{
    double complex inverse = 1 / y.high, quotient = x.high * inverse;

    return kb_wide_sum(quotient,
                       kb_wide_sub(x, kb_wide_mul((kb_wide){quotient, 0}, y)).high * inverse);
}

#endif
