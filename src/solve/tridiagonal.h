/* Eigenvalues of a complex tridiagonal matrix, with d, e, off and n as in core/jacobi/eigen.h. Every
   result holds for every matrix in the balls. No output may alias an input.

   Each function works at prec bits or fewer, and stops at radii of 2^-bits max(1, |centre|) or when
   they no longer shrink; bits = prec asks for the tightest. KB_BAD_INPUT unless 1 <= n <= 100000 and
   2 <= prec <= 2^20. KB_UNCERTIFIED if the balls are too wide to tell the eigenvalues apart. */
#ifndef KB_SOLVE_TRIDIAGONAL_H
#define KB_SOLVE_TRIDIAGONAL_H

#include "core/ball/status.h"
#include "core/jacobi/eigen.h"

/* n disjoint balls, each with one simple eigenvalue, by growing modulus, in O(n²) operations. */
kb_status kb_tridiagonal_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong bits,
                                     slong prec, kb_context *ctx);

/* The eigenvalue nearest to target. It is proved to be simple, and nearer to each point of that ball
   than any other; a tie is KB_UNCERTIFIED. If it is much the nearest, this takes O(n) operations. */
kb_status kb_tridiagonal_eigenvalue_nearest(acb_t res, acb_srcptr d, acb_srcptr e, slong n,
                                            const acb_t target, slong bits, slong prec,
                                            kb_context *ctx);

/* All eigenvalues, with eigenvector k in row k of the n × n matrix vectors. It aims at bits for the
   vectors, which are as from kb_tridiagonal_eigenvector. */
kb_status kb_tridiagonal_eigenpairs(acb_ptr values, acb_mat_t vectors, acb_srcptr d, acb_srcptr off,
                                    slong n, kb_order order, slong bits, slong prec,
                                    kb_context *ctx);

#endif
