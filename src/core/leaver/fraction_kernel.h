/* The continued fraction of a three-term recurrence with polynomial coefficients,

       up_k c_(k+1) + β_k c_k + low_k c_(k-1) = 0,      γ_k = up_(k-1) low_k,

   inverted n times (spec/fractions.md):

       F = β_n + z_n + w_n,    z_0 = 0,    z_k = -γ_k / (β_(k-1) + z_(k-1)),
                                           w_(k-1) = -γ_k / (β_k + w_k). */
#ifndef KB_LEAVER_FRACTION_KERNEL_H
#define KB_LEAVER_FRACTION_KERNEL_H

#include "core/ball/disc.h"

/* A recurrence is a vector: the coefficients of β, then those of γ, from the constant term up. */
#define KB_BETA 0
#define KB_BETA_LENGTH 3
#define KB_GAMMA 3
#define KB_GAMMA_LENGTH 5
#define KB_RECURRENCE 8

/* pivot = β_i + w, then w = -γ_k / pivot. */
/*@ requires range: i >= 0 && k >= 0 && prec >= 2;
    requires valid: \valid(w) && \valid(pivot) && \valid_read(recurrence + (0 .. 7));
    requires apart: \separated(w, pivot, recurrence + (0 .. 7));
    assigns *w, *pivot;
    ensures pivot: VAL(pivot) == \old(Pivot(Coefficients(recurrence), i, VAL(w)));
    ensures level: VAL(w) == \old(Level(Coefficients(recurrence), i, k, VAL(w)));
    ensures regular: BOUNDED(w) ==> \old(BOUNDED(w)) && VAL(pivot) != num(0); */
void _kb_fraction_step(kb_disc_t w, kb_disc_t pivot, kb_disc_srcptr recurrence, slong i, slong k,
                       slong prec);

/* The derivative of that step, from its results and the derivative of the recurrence:
   dw = -(γ'_k + w (β'_i + dw)) / pivot. */
/*@ requires range: i >= 0 && k >= 0 && prec >= 2;
    requires valid: \valid(dw) && \valid_read(w) && \valid_read(pivot);
    requires input: \valid_read(slope + (0 .. 7));
    requires apart: \separated(dw, w, pivot, slope + (0 .. 7));
    assigns *dw;
    ensures slope: VAL(dw) == \old(QuotientRule(Coefficients(slope), i, k, VAL(w), VAL(pivot), VAL(dw))); */
void _kb_fraction_slope_step(kb_disc_t dw, const kb_disc_t w, const kb_disc_t pivot,
                             kb_disc_srcptr slope, slong i, slong k, slong prec);

/* A jet is a value followed by its derivatives in 0, 1 or 2 directions, the slopes.
   On entry w is the jet of w_depth; on return it is the jet of F. z is workspace of the same
   length, 1 + slopes, and recurrence holds as many recurrences. 0 <= n <= depth. */
/*@ requires range: 0 <= slopes <= 2 && 0 <= n <= depth && Small(n) && prec >= 2;
    requires valid: \valid(w + (0 .. slopes)) && \valid(z + (0 .. slopes));
    requires input: \valid_read(recurrence + (0 .. 8 * slopes + 7));
    requires apart:
      \separated(w + (0 .. slopes), z + (0 .. slopes), recurrence + (0 .. 8 * slopes + 7));
    assigns w[0 .. slopes], z[0 .. slopes];
    ensures value: VAL(w) == \old(Fraction(Coefficients(recurrence), VAL(w), depth, n));
    ensures slopes: \forall integer d; 1 <= d <= slopes ==> VAL(w + d) == \old(FractionSlope(
      Coefficients(recurrence), Coefficients(recurrence + 8 * d), VAL(w), VAL(w + d), depth, n));
    ensures regular: BOUNDED(w) ==> \old(Descends(Coefficients(recurrence), VAL(w), depth, depth - n)
                                         && Ascends(Coefficients(recurrence), n)); */
void _kb_fraction(kb_disc_ptr w, kb_disc_ptr z, kb_disc_srcptr recurrence, slong slopes, slong n,
                  slong depth, slong prec);

#endif
