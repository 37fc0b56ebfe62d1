/* Chebyshev's algorithm on the mixed moments σ_(q,k) = ⟨P_q, ξ^k⟩ (spec/basis.md). */
#ifndef KB_BASIS_CHEBYSHEV_H
#define KB_BASIS_CHEBYSHEV_H

#include "core/ball/ball.h"

/* For 1 <= q <= len/2 - 1. On entry last[k] = σ_(q-1,k) and row[k] = σ_(q-2,k), or 0 if q = 1.
   Sets row[k] = σ_(q,k) for q <= k < len - q, and then a[q] and b[q]. */
/*@ requires range: q >= 1 && 2 * q + 2 <= len && prec >= 2;
    requires valid: \valid(a + (0 .. q)) && \valid(b + (0 .. q)) && \valid(row + (0 .. len - 1));
    requires input: \valid_read(last + (0 .. len - 1));
    requires apart:
      \separated(a + (0 .. q), b + (0 .. q), row + (0 .. len - 1), last + (0 .. len - 1));
    assigns a[q], b[q], row[q .. len - q - 1];
    ensures row: \forall integer k; q <= k < len - q ==>
      VAL(row + k) == \old(MixedMoment(last, row, VAL(a + q - 1), VAL(b + q - 1), k));
    ensures a: VAL(a + q) ==
      sub(div(VAL(row + q + 1), VAL(row + q)), div(VAL(last + q), VAL(last + q - 1)));
    ensures b: VAL(b + q) == div(VAL(row + q), VAL(last + q - 1)); */
void kb_chebyshev_row(acb_ptr a, acb_ptr b, acb_ptr row, acb_srcptr last, slong len, slong q,
                      slong prec);

#endif
