/* Witnesses for the eigenvalues of a tridiagonal matrix, with no guarantee. d, e and n are as in
   core/jacobi/eigen.h. */
#ifndef KB_SEARCH_TRIDIAGONAL_H
#define KB_SEARCH_TRIDIAGONAL_H

#include "core/ball/status.h"
#include "core/jacobi/one_eigenvalue.h"

/* At this precision or below, the guesses are made in pairs of hardware doubles. */
#define KB_HARDWARE_BITS 106

/* n exact points, by the shifted LR iteration in O(n²). Returns 0 if it was interrupted. */
int kb_guess_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong prec,
                         kb_context *ctx);

/* One eigenvalue to the given bits, by Newton's method from target at up to prec bits. If it is to be
   the nearest, the disc reaches past target, and slow progress ends the search. Returns 0 if it
   found none. */
int kb_guess_eigenvalue(kb_tridiagonal_witness *res, acb_srcptr d, acb_srcptr e, slong n,
                        const acb_t target, int is_nearest, slong bits, slong prec);

#endif
