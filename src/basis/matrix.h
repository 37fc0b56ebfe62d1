/* The operator in the natural basis, from the recursion (spec/basis.md). */
#ifndef KB_BASIS_MATRIX_H
#define KB_BASIS_MATRIX_H

#include "heun/operator.h"

/* d[q] = mid_q + alpha_q a_q + (2q - 2 + C4)(a_0 + ... + a_(q-1)), for q < size. */
void kb_matrix_diagonal(acb_ptr d, acb_srcptr C, acb_srcptr a, slong size, slong prec);

/* e[q] = alpha_q² b_(q+1), the square of the entry (q, q+1), for q < size - 1. */
void kb_matrix_squares(acb_ptr e, acb_srcptr C, acb_srcptr b, slong size, slong prec);

#endif
