/* The formal solution of the radial fraction at large k (spec/radial-tail.md). With t = k^(-1/2),

       w_(k-1) = g_k - y_(k-1),    y_k ≈ k^(3/2) Y(t),    y_(k-1) ≈ k^(3/2) (Y + S)(t). */
#ifndef KB_LEAVER_TAIL_SERIES_H
#define KB_LEAVER_TAIL_SERIES_H

#include "core/leaver/fraction.h"

#define KB_G_LENGTH 3
#define KB_DELTA_LENGTH 4

/* Where the parts of a series of this order start, in its vector. */
#define KB_TAIL_G 0                              /* g_k / k², in powers of t² */
#define KB_TAIL_DELTA 3                          /* (g_k² - γ_k) / k³, in powers of t² */
#define KB_TAIL_Y 7                              /* order terms, and a zero */
#define KB_TAIL_S(order) (8 + (order))           /* order + 1 terms */
#define KB_TAIL_SHIFTED(order) (9 + 2 * (order)) /* Y + S */
#define KB_TAIL_LENGTH(order) (10 + 3 * (order))

/* A series, and the workspace that follows it. */
#define KB_TAIL_WORK(order) (21 + 7 * (order))

#ifdef __FRAMAC__
#include "tail-series.acsl"
#endif

/* Fills the series of a radial recurrence whose operator has the constant C2, and sets w to
   g_(K+1) - K^(3/2) Y(K^(-1/2)), which approximates w_K at K = depth. w, recurrence and C2 are
   jets, as in fraction_kernel.h. */
/*@ requires range: 0 <= slopes <= 2 && 3 <= order <= KB_MAX_TAIL_ORDER && 2 <= depth <= KB_MAX_DEPTH &&
      2 <= prec <= KB_MAX_WITNESS_BITS;
    requires valid: \valid(w + (0 .. slopes)) && \valid(series + (0 .. KB_TAIL_WORK(order) - 1));
    requires input: \valid_read(recurrence + (0 .. 8 * slopes + 7)) && \valid_read(C2 + (0 .. slopes));
    requires apart: \separated(w + (0 .. slopes), series + (0 .. KB_TAIL_WORK(order) - 1),
      \union(recurrence + (0 .. 8 * slopes + 7), C2 + (0 .. slopes)));
    assigns w[0 .. slopes], series[0 .. KB_TAIL_WORK(order) - 1];
    ensures head: Head(series) == \old(TailHead(Coefficients(recurrence), VAL(C2)));
    ensures series: IsTailSeries(series, order);
    ensures value: VAL(w) == TailValue(Head(series), order, depth);
    ensures slopes: \forall integer d; 1 <= d <= slopes ==> VAL(w + d) == TailSlope(Head(series),
      \old(Coefficients(recurrence + 8 * d)), \old(VAL(C2 + d)), order, depth); */
void _kb_tail_series(acb_ptr w, acb_ptr series, acb_srcptr recurrence, acb_srcptr C2, slong slopes,
                     slong order, slong depth, slong prec);

#endif
