/* The operator in the natural basis, from the a and b of kb_recursion (spec/basis.md). It is
   tridiagonal, and d and e go to kb_tridiagonal_eigenvalues. With size < 1 nothing is written. No
   output may alias an input. */
#ifndef KB_BASIS_MATRIX_H
#define KB_BASIS_MATRIX_H

#include "core/heun/operator.h"

/* d[q] = mid_q + alpha_q a_q + (2q - 2 + C4)(a_0 + ... + a_(q-1)), for q < size. */
/*@ requires range: Small(size) && prec >= 2;
    requires valid: \valid(d + (0 .. size - 1));
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(a + (0 .. size - 1));
    requires apart: \separated(d + (0 .. size - 1), \union(C + (0 .. 4), a + (0 .. size - 1)));
    assigns d[0 .. size - 1];
    ensures entries: \forall integer q; 0 <= q < size ==> VAL(d + q) == \old(Diagonal(C, a, q)); */
void kb_matrix_diagonal(acb_ptr d, acb_srcptr C, acb_srcptr a, slong size, slong prec);

/* e[q] = alpha_q² b_(q+1), the square of the entry (q, q+1), for q < size - 1. */
/*@ requires range: Small(size) && prec >= 2;
    requires valid: \valid(e + (0 .. size - 2));
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(b + (0 .. size - 1));
    requires apart: \separated(e + (0 .. size - 2), \union(C + (0 .. 4), b + (0 .. size - 1)));
    assigns e[0 .. size - 2];
    ensures entries: \forall integer q; 0 <= q < size - 1 ==>
      VAL(e + q) == \old(OffDiagonalSquare(C, b, q)); */
void kb_matrix_squares(acb_ptr e, acb_srcptr C, acb_srcptr b, slong size, slong prec);

#endif
