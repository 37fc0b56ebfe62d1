/* Chebyshev's algorithm on the mixed moments σ_(q,k) = ⟨P_q, ξ^k⟩ (spec/basis.md). */
#ifndef KB_BASIS_CHEBYSHEV_H
#define KB_BASIS_CHEBYSHEV_H

#include "ball/ball.h"

/* For 1 <= q <= len/2 - 1. On entry last[k] = σ_(q-1,k) and row[k] = σ_(q-2,k), or 0 if q = 1.
   Sets row[k] = σ_(q,k) for q <= k < len - q, and then a[q] and b[q]. */
void kb_chebyshev_row(acb_ptr a, acb_ptr b, acb_ptr row, acb_srcptr last, slong len, slong q,
                      slong prec);

#endif
