/* The true radial function and its expansion in the natural basis, side by side. */
#ifndef KB_SOLVE_COMPARISON_H
#define KB_SOLVE_COMPARISON_H

#include "solve/eigenvalue.h"
#include "solve/expansion.h"

typedef struct
{
    const kb_radial_points *points;
    int has_function, has_expansion;
    kb_match match; /* of matrix_A with A; unchecked unless A was found from matrix_A */
    acb_t A, matrix_A;
    acb_ptr f, R;                       /* as from kb_radial_function; R is NULL without radii */
    acb_ptr expansion, residual, error; /* as from kb_expansion, and |expansion - f| */
} kb_comparison_struct;
typedef kb_comparison_struct kb_comparison_t[1];

/* The points must be valid, and outlive the comparison. */
void kb_comparison_init(kb_comparison_t res, const kb_radial_points *points);
void kb_comparison_clear(kb_comparison_t res);

/* The true function, and for size > 0 the expansion whose eigenvalue is found from its A. */
kb_status kb_compare_from_operator(kb_comparison_t res, kb_problem_t problem,
                                   const kb_separation *separation, slong size, slong digits,
                                   kb_context *ctx);

/* The expansion whose eigenvalue is found from guess, and the true function if the operator has an
   eigenvalue within distance of that one. If it provably has none, the status is still KB_OK. */
kb_status kb_compare_from_matrix(kb_comparison_t res, kb_problem_t problem, const acb_t guess,
                                 slong size, const fmpq_t distance, slong digits, kb_context *ctx);

#endif
