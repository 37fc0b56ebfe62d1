/* The constructions with confluent Heun polynomials, at one precision. solve/heun.h has them to a
   number of digits. */
#ifndef KB_SOLVE_HEUN_BASIS_H
#define KB_SOLVE_HEUN_BASIS_H

#include "core/basis/heun_basis.h"
#include "core/basis/representation.h"

/* λ_p0, ..., λ_pp by growing imaginary part. The rest is as in kb_tridiagonal_eigenvalues. */
kb_status kb_heun_eigenvalues(acb_ptr lambda, acb_srcptr C, slong p, slong bits, slong prec,
                              kb_context *ctx);

/* Reads 2 order + 1 moments. KB_UNCERTIFIED if two λ may coincide, or a norm may vanish. */
kb_status kb_heun_basis_compute(kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m, slong prec,
                                kb_context *ctx);

/* The single-order representation takes u_q from the recursion. The multi-order one builds them by
   the paper's direct construction, and is KB_UNCERTIFIED if a change of basis may be singular. */
kb_status kb_representation_compute(kb_representation_t res, acb_srcptr C, slong prec,
                                    kb_context *ctx);

#endif
