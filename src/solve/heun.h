/* The paper's constructions with confluent Heun polynomials, to the digits asked for. */
#ifndef KB_SOLVE_HEUN_H
#define KB_SOLVE_HEUN_H

#include "core/heun/pseudo_order.h"
#include "solve/heun_basis.h"
#include "solve/operator.h"

/* Limits on the order or size, for work that grows with its second, third and fourth power. */
#define KB_MAX_ORDER 1000
#define KB_MAX_HEUN_BASIS_ORDER 300
#define KB_MAX_MULTI_ORDER_SIZE 100

/* p⁺ and p⁻, as in kb_pseudo_orders. The digits apply to their values. */
kb_status kb_solve_pseudo_orders(kb_pseudo_order orders[2], const kb_operator *op, slong digits,
                                 kb_context *ctx);

/* The order + 1 numbers λ_pk, the estimates C0 + C1 + λ_pk of eigenvalues, and alpha_p, which
   vanishes when the estimates are exact. */
kb_status kb_solve_heun_eigenvalues(acb_ptr lambda, acb_ptr estimates, acb_t alpha,
                                    const kb_operator *op, slong order, slong digits,
                                    kb_context *ctx);

/* The basis of the order that heun was initialised with, and the operator's matrix in it. */
kb_status kb_solve_heun_basis(kb_heun_basis_t heun, acb_mat_t matrix, const kb_operator *op,
                              slong digits, kb_context *ctx);

/* As kb_polynomial_noise, for 2 <= bits <= KB_MAX_NOISE_BITS. */
#define KB_MAX_NOISE_BITS 1024
kb_status kb_solve_polynomial_noise(acb_ptr noise, acb_ptr weights, const kb_operator *op,
                                    slong order, slong bits, slong digits, kb_context *ctx);

/* Where to put the results of the last three functions. A group that is not wanted is NULL. */
typedef struct
{
    slong order, noise_bits;
    acb_ptr lambda, estimates, alpha;
    kb_heun_basis_struct *heun; /* of that order; the next two groups need it */
    acb_mat_struct *matrix;
    acb_ptr noise, weights;
} kb_heun_results;

/* All at once, so that an index k means the same λ_pk throughout. Separate calls may order two λ_pk
   differently, if one of them cannot tell their imaginary parts apart. */
kb_status kb_solve_heun(const kb_heun_results *res, const kb_operator *op, slong digits,
                        kb_context *ctx);

/* KB_BAD_INPUT unless a representation of this size and order exists and is within the limits. */
kb_status kb_check_representation(slong size, slong order, kb_context *ctx);
kb_status kb_solve_representation(kb_representation_t res, const kb_operator *op, slong digits,
                                  kb_context *ctx);

#endif
