/* Eigenvectors of a complex symmetric tridiagonal matrix T of size n >= 1, with diagonal d[0..n-1]
   and off-diagonal off[0..n-2] (spec/tridiagonal.md). Eigenvalues depend only on the squares
   e[k] = off[k]². For a matrix that is not symmetric, e[k] = T[k,k+1] T[k+1,k].
   Every result holds for every matrix in the balls. No output may alias an input. */
#ifndef KB_JACOBI_EIGEN_H
#define KB_JACOBI_EIGEN_H

#include "core/ball/ball.h"

typedef enum
{
    KB_BY_MODULUS,
    KB_BY_IMAGINARY_PART
} kb_order;

/* The eigenvector of a simple eigenvalue that lies in value, with Σ res[k]² = 1 (no conjugation).
   Its largest entry is kb_signed_sqrt of that entry's square. It is wider than value by up to
   KB_MINOR_LOSS bits a row. If n < 1 nothing is written. */
void kb_tridiagonal_eigenvector(acb_ptr res, acb_srcptr d, acb_srcptr off, slong n,
                                const acb_t value, slong prec);

/* Σ |v_k|² for that eigenvector v: to first order, the most that the eigenvalue moves under a change
   of the matrix of norm 1. If n < 1 it is indeterminate. */
void kb_tridiagonal_condition(arb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t value,
                              slong prec);

/* What the recurrence of the minors typically loses in balls, in bits a row. */
#define KB_MINOR_LOSS 2

/* A square root of x: the principal one, unless a narrow x meets the negative real axis. Then it is
   the root near the positive imaginary axis, as if x were on the axis. */
void kb_signed_sqrt(acb_t res, const acb_t x, slong prec);

#endif
