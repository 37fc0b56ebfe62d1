/* The monic orthogonal polynomials P_q, as the paper builds them (spec/basis.md). Two arrays hold
   a row of width numbers for each q < width - 1: P[q width + k] is the coefficient of ξ^k in P_q,
   for k <= q, and overlap[q width + k] = ⟨P_q, ξ^k⟩, for k >= q. */
#ifndef KB_BASIS_GRAM_SCHMIDT_H
#define KB_BASIS_GRAM_SCHMIDT_H

#include "ball/ball.h"

/* Row q from those before it: P_q = ξ^q - Σ_(j<q) ⟨P_j, ξ^q⟩ / ⟨P_j, ξ^j⟩ P_j.
   It reads m[2q .. q+width-1]. */
void kb_gram_schmidt_row(acb_ptr P, acb_ptr overlap, acb_srcptr m, slong width, slong q,
                         slong prec);

/* a[q] = ⟨P_q, ξ P_q⟩ / ⟨P_q, P_q⟩ and b[q], from the rows up to q. */
void kb_gram_schmidt_recursion(acb_ptr a, acb_ptr b, acb_srcptr P, acb_srcptr overlap, slong width,
                               slong q, slong prec);

#endif
