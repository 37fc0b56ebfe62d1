/* The steps from proved eigenvalues λ_pk to the Heun basis, its dual and the representations
   (spec/heun-polynomials.md). m holds the moments of the operator C. */
#ifndef KB_BASIS_HEUN_STEPS_H
#define KB_BASIS_HEUN_STEPS_H

#include "core/basis/basis.h"
#include "core/basis/heun_basis.h"
#include "core/basis/representation.h"

/* Sets the polynomials from heun->lambda. Reads 2 order + 1 moments. KB_UNCERTIFIED if a norm may
   vanish. */
kb_status kb_heun_basis_from_eigenvalues(kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m,
                                         slong prec, kb_context *ctx);

/* The natural basis of L^(p), for 0 <= p < size - 1, whose matrix splits after row p. */
kb_status kb_terminating_basis(kb_basis_t basis, acb_srcptr C, slong p, kb_route route, slong prec,
                               kb_context *ctx);

/* The paper's direct construction: row p of polynomials, weights and auxiliary, from the rows before
   it and the Heun basis of order p. KB_UNCERTIFIED if the change of basis may be singular. */
kb_status kb_representation_construct(kb_representation_t res, const kb_heun_basis_t heun,
                                      acb_srcptr m, slong prec, kb_context *ctx);

/* All those rows at once, from the natural basis and the Heun basis of the single order. */
void kb_representation_project(kb_representation_t res, const kb_basis_t basis,
                               const kb_heun_basis_t heun, acb_srcptr m, slong prec);

/* The other matrices, from those rows. */
void kb_representation_assemble(kb_representation_t res, acb_srcptr C, acb_srcptr m, slong prec);

/* Gives each u_q the sign that it has in a basis of the same operator and size. The two can differ
   where a norm is too near the cut of the square root for one of them. Returns 0 if in doubt. */
int kb_representation_orient(kb_representation_t res, const kb_basis_t basis);

#endif
