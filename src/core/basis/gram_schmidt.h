/* The monic orthogonal polynomials P_q, as the paper builds them (spec/basis.md). Two arrays hold
   a row of width numbers for each q < width - 1: P[q width + k] is the coefficient of ξ^k in P_q,
   for k <= q, and overlap[q width + k] = ⟨P_q, ξ^k⟩, for k >= q. */
#ifndef KB_BASIS_GRAM_SCHMIDT_H
#define KB_BASIS_GRAM_SCHMIDT_H

#include "core/ball/ball.h"

/* Row q from those before it: P_q = ξ^q - Σ_(j<q) ⟨P_j, ξ^q⟩ / ⟨P_j, ξ^j⟩ P_j.
   It reads m[2q .. q+width-1]. */
/*@ requires range: 0 <= q < width && Small(width) && prec >= 2;
    requires valid: \valid(P + (0 .. q * width + q)) && \valid(overlap + (0 .. q * width + width - 1));
    requires input: \valid_read(m + (0 .. q + width - 1));
    requires apart: \separated(P + (0 .. q * width + q), overlap + (0 .. q * width + width - 1),
                               m + (0 .. q + width - 1));
    assigns P[q * width .. q * width + q], overlap[q * width + q .. q * width + width - 1];
    ensures polynomial: \forall integer k; 0 <= k <= q ==>
      VAL(P + q * width + k) == \old(Residue(P, overlap, width, q, k, q));
    ensures overlaps: \forall integer k; q <= k < width ==>
      VAL(overlap + q * width + k) == \old(ResidueOverlap(overlap, m, width, q, k, q)); */
void kb_gram_schmidt_row(acb_ptr P, acb_ptr overlap, acb_srcptr m, slong width, slong q,
                         slong prec);

/* a[q] = ⟨P_q, ξ P_q⟩ / ⟨P_q, P_q⟩ and b[q], from the rows up to q. */
/*@ requires range: 0 <= q < width - 1 && Small(width) && prec >= 2;
    requires valid: \valid(a + q) && \valid(b + q) && \valid_read(P + (0 .. q * width + q));
    requires input: \valid_read(overlap + (0 .. q * width + q + 1));
    requires apart:
      \separated(a + q, b + q, P + (0 .. q * width + q), overlap + (0 .. q * width + q + 1));
    assigns a[q], b[q];
    ensures a: VAL(a + q) == \old(RecursionA(P, overlap, width, q));
    ensures b: VAL(b + q) == \old(RecursionB(overlap, width, q)); */
void kb_gram_schmidt_recursion(acb_ptr a, acb_ptr b, acb_srcptr P, acb_srcptr overlap, slong width,
                               slong q, slong prec);

#endif
