/* The natural polynomials in terms of confluent Heun polynomials, and the operator's matrix as the
   paper assembles it from them, L = L0 + L1 + L2 (spec/heun-polynomials.md). */
#ifndef KB_BASIS_REPRESENTATION_H
#define KB_BASIS_REPRESENTATION_H

#include "core/heun/operator.h"

/* In place of a single order: each u_q in the Heun polynomials of its own order. */
#define KB_MULTI_ORDER (-1)

/* Below, p is the single order, or q in the multi-order representation. */
typedef struct
{
    slong size, order;
    acb_mat_t polynomials; /* row q: u_q, from the constant up */
    acb_mat_t weights;     /* row q: ⟨y_pk, u_q⟩, the paper's c_qk or d_pqk */
    acb_mat_t auxiliary;   /* row q: v_q = Σ_k weights[q, k] λ_pk y_pk */
    acb_mat_t gram;        /* ⟨u_j, u_q⟩ */
    acb_mat_t xi;          /* ⟨u_j, ξ u_q⟩ */
    acb_mat_t L0;          /* (C0 + C1) δ_jq */
    acb_mat_t L1;          /* ⟨u_j, v_q⟩ */
    acb_mat_t L2;          /* alpha_p ⟨u_j, ξ u_q⟩ */
    acb_mat_t L;
} kb_representation_struct;
typedef kb_representation_struct kb_representation_t[1];

/* order is KB_MULTI_ORDER, or at least size - 1. */
void kb_representation_init(kb_representation_t res, slong size, slong order);
void kb_representation_clear(kb_representation_t res);

#endif
