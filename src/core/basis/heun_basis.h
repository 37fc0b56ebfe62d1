/* The confluent Heun polynomials of one order as an orthonormal basis (spec/heun-polynomials.md).
   A set of polynomials is a matrix with the coefficients of one in each row, from the constant up. */
#ifndef KB_BASIS_HEUN_BASIS_H
#define KB_BASIS_HEUN_BASIS_H

#include "core/heun/polynomials.h"

/* res[i, j] = ⟨F_i, G_j⟩. With m + 1 for the moments m it is ⟨F_i, ξ G_j⟩. */
void kb_product_matrix(acb_mat_t res, const acb_mat_t F, const acb_mat_t G, acb_srcptr m,
                       slong prec);

/* Divides f by kb_signed_sqrt of ⟨f, f⟩, and sets divisor to that root. Returns 0 if it may be 0. */
int kb_normalise(acb_ptr f, acb_t divisor, slong len, acb_srcptr m, slong prec);

typedef struct
{
    slong order;
    acb_ptr lambda;        /* order + 1, by growing imaginary part */
    acb_mat_t polynomials; /* y_pk, scaled from y(0) = 1 by kb_normalise */
} kb_heun_basis_struct;
typedef kb_heun_basis_struct kb_heun_basis_t[1];

void kb_heun_basis_init(kb_heun_basis_t heun, slong order);
void kb_heun_basis_clear(kb_heun_basis_t heun);

/* About how many bits the functions here lose. */
slong kb_heun_basis_loss(slong order);

/* res[j, k] = ⟨y_pj, L y_pk⟩ = (C0 + C1 + λ_pk) δ_jk + alpha_p ⟨y_pj, ξ y_pk⟩.
   Reads 2 order + 2 moments. */
void kb_heun_basis_operator(acb_mat_t res, const kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m,
                            slong prec);

/* The paper's example of polynomial noise, 1 = Σ weights[k] y_pk with weights[k] = ⟨y_pk, 1⟩.
   noise receives the order + 1 coefficients of the error in that sum once the midpoint of each
   weight is rounded to the given bits. */
void kb_polynomial_noise(acb_ptr noise, acb_ptr weights, const kb_heun_basis_t heun, acb_srcptr m,
                         slong bits, slong prec);

#endif
