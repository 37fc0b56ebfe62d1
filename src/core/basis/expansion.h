/* The paper's radial function f_N = Σ v_q u_q, from an eigenvector v of the matrix in a basis of
   size N, and its residual. Polynomials are coefficients from the constant up. */
#ifndef KB_BASIS_EXPANSION_H
#define KB_BASIS_EXPANSION_H

#include "core/basis/basis.h"

/* A must hold a simple eigenvalue of the matrix. Sets the N coefficients of f_N, scaled to
   f_N(0) = 1, and the N + 1 of (L - A) f_N. KB_UNCERTIFIED if f_N(0) may vanish. */
kb_status kb_expansion_polynomials(acb_ptr f, acb_ptr defect, const kb_basis_t basis, const acb_t A,
                                   slong prec, kb_context *ctx);

/* f_N(ξ), and the real |(L - A) f_N| / |f_N| there. */
void kb_expansion_sample(acb_t value, acb_t residual, acb_srcptr f, acb_srcptr defect, slong size,
                         const arb_t xi, slong prec);

#endif
