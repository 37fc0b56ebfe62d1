/* Polynomial/non-polynomial duality. In the natural basis the matrix of L^(p) = D - μ_p ξ splits
   after row p, because its alpha_p vanishes (spec/heun-polynomials.md). */
#ifndef KB_SOLVE_DUALITY_H
#define KB_SOLVE_DUALITY_H

#include "core/basis/basis.h"
#include "solve/operator.h"

/* The eigenpairs of one block; eigenvector k is row k, and covers only the block's own rows. */
typedef struct
{
    slong size;
    acb_ptr values;
    acb_mat_t vectors;
} kb_block;

typedef struct
{
    slong order;
    kb_basis_t basis;        /* of L^(p); off_diagonal[order] is exactly zero */
    kb_block polynomial;     /* rows 0..order: the λ_pk, by growing imaginary part */
    kb_block non_polynomial; /* the other rows, by growing modulus; these depend on the size */
} kb_duality_struct;
typedef kb_duality_struct kb_duality_t[1];

/* L^(order) of another operator. */
typedef struct
{
    const kb_operator *parent;
    slong order;
} kb_terminating;

/* A view of it, valid while source and its parent are. */
kb_operator kb_terminating_operator(kb_terminating *source);

/* 0 <= order < size - 1 */
void kb_duality_init(kb_duality_t duality, slong order, slong size);
void kb_duality_clear(kb_duality_t duality);

kb_status kb_solve_duality(kb_duality_t duality, const kb_operator *op, kb_route route,
                           slong digits, kb_context *ctx);

#endif
