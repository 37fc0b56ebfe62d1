/* The natural basis u_0, ..., u_(size-1) of an operator, and the operator's matrix in it
   (spec/basis.md). As in the paper, u_q = Q / sqrt⟨Q, Q⟩ with Q = P_q / P_q(1), so ⟨u_p, u_q⟩ = δ_pq
   and Re u_q(1) >= 0. The root is kb_signed_sqrt. */
#ifndef KB_BASIS_BASIS_H
#define KB_BASIS_BASIS_H

#include "core/basis/recursion.h"

typedef struct
{
    slong size;
    kb_route route;       /* the one taken; never KB_ROUTE_AUTO */
    acb_ptr C;            /* the operator */
    acb_ptr moments;      /* 2 size */
    acb_ptr a, b;         /* size each */
    acb_ptr diagonal;     /* size: ⟨u_q, L u_q⟩ */
    acb_ptr squares;      /* size - 1: the squares of the next, which have no branch */
    acb_ptr off_diagonal; /* size - 1: ⟨u_q, L u_(q+1)⟩ */
    acb_ptr leading;      /* size: u_q = leading[q] P_q */
} kb_basis_struct;
typedef kb_basis_struct kb_basis_t[1];

/* Unless 1 <= size <= 100000, the basis is empty and computing it is KB_BAD_INPUT. */
void kb_basis_init(kb_basis_t basis, slong size);
void kb_basis_clear(kb_basis_t basis);

/* Sets every field. The balls are about kb_route_loss bits wider than C and prec.
   KB_UNCERTIFIED, with the cause, at a singularity or if prec is too low to rule one out. */
kb_status kb_basis_compute(kb_basis_t basis, acb_srcptr C, kb_route route, slong prec,
                           kb_context *ctx);

/* Only what eigenvalues need: a, b, diagonal and squares. */
kb_status kb_basis_compute_matrix(kb_basis_t basis, acb_srcptr C, kb_route route, slong prec,
                                  kb_context *ctx);

/* Row q of res, a size × size matrix, receives the coefficients of u_q from the constant up. */
void kb_basis_polynomials(acb_mat_t res, const kb_basis_t basis, slong prec);

/* res[q] = u_q(x), for q < size. */
void kb_basis_values(acb_ptr res, const kb_basis_t basis, const acb_t x, slong prec);

/* The size coefficients of Σ vector[q] u_q, from the constant up. */
void kb_basis_expand(acb_ptr res, const kb_basis_t basis, acb_srcptr vector, slong prec);

#endif
