/* The steps to and from the eigenvalues of the Heun polynomials, which the library keeps to itself
   (spec/heun-polynomials.md). No output may alias C. */
#ifndef KB_HEUN_POLYNOMIAL_STEPS_H
#define KB_HEUN_POLYNOMIAL_STEPS_H

#include "core/heun/polynomials.h"
#include "core/heun/pseudo_order.h"

/* The tridiagonal matrix of L^(p) on the powers up to ξ^p, whose eigenvalues are the λ_pk: its
   diagonal d[0..p], and the products e[0..p-1] of opposite entries. */
void kb_heun_matrix(acb_ptr d, acb_ptr e, acb_srcptr C, slong p, slong prec);

/* C0 + C1 + λ_pk, which is an eigenvalue of the operator if alpha_p = 0. res must not alias lambda. */
void kb_heun_estimate(acb_t res, acb_srcptr C, const acb_t lambda, slong prec);

/* Sets the other members from value. KB_BAD_INPUT if that is past 2^60. */
kb_status kb_pseudo_order_measure(kb_pseudo_order *order, slong prec, kb_context *ctx);

#endif
