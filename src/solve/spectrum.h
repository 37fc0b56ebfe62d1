/* The natural basis and the spectrum of the operator's matrix in it, to the digits asked for.
   All but kb_judge_candidate are statements about the size × size matrix, not the operator. */
#ifndef KB_SOLVE_SPECTRUM_H
#define KB_SOLVE_SPECTRUM_H

#include "core/basis/basis.h"
#include "solve/eigenvalue.h"

#define KB_MAX_SIZE 1000

/* KB_BAD_INPUT unless the size is within the route's limit. */
kb_status kb_check_size(slong size, kb_route route, kb_context *ctx);

/* kb_require_digits on every field. */
kb_status kb_require_basis_digits(const kb_basis_t basis, slong digits, kb_context *ctx);

/* kb_basis_compute, then the matrix's eigenvalues by growing modulus, with eigenvector k in row k
   of vectors. They are about kb_eigenpair_loss bits wider than C and prec. */
kb_status kb_basis_eigenpairs(acb_ptr values, acb_mat_t vectors, kb_basis_t basis, acb_srcptr C,
                              kb_route route, slong prec, kb_context *ctx);
slong kb_eigenpair_loss(kb_route route, slong size);

/* Fills a basis of the size that it was initialised with. Its balls are often far tighter than
   asked. If polynomials is not NULL, it is set as by kb_basis_polynomials. */
kb_status kb_natural_basis(kb_basis_t basis, acb_mat_t polynomials, const kb_operator *op,
                           kb_route route, slong digits, kb_context *ctx);

/* All eigenvalues, each isolated, by growing modulus. */
kb_status kb_matrix_eigenvalues(acb_ptr res, const kb_operator *op, slong size, kb_route route,
                                slong digits, kb_context *ctx);

/* The same with the basis, which gives the size, and with eigenvector k in row k of vectors,
   normalised as by kb_tridiagonal_eigenvector. */
kb_status kb_matrix_eigenpairs(acb_ptr values, acb_mat_t vectors, kb_basis_t basis,
                               const kb_operator *op, kb_route route, slong digits,
                               kb_context *ctx);

/* A_N: the eigenvalue nearest to A, as from kb_tridiagonal_eigenvalue_nearest. */
kb_status kb_matrix_eigenvalue_nearest(acb_t res, const kb_operator *op, slong size, const acb_t A,
                                       slong digits, kb_context *ctx);

/* Some eigenvalue, as a rule the one that Newton's method reaches from guess. Which one is not
   proved, so this is for searches. */
kb_status kb_matrix_eigenvalue_near(acb_t res, const kb_operator *op, slong size, const acb_t guess,
                                    slong digits, kb_context *ctx);

/* An eigenvalue of the matrix, as a candidate for one of the operator. */
typedef struct
{
    acb_t matrix;
    kb_match match;
    acb_t exact; /* if converged: the operator's eigenvalue */
    mag_t error; /* if converged: a bound on its distance from the matrix's */
} kb_candidate;

void kb_candidate_init(kb_candidate *candidate);
void kb_candidate_clear(kb_candidate *candidate);

/* Sets the other fields from matrix, by kb_operator_match. */
kb_status kb_judge_candidate(kb_candidate *candidate, const kb_operator *op, const fmpq_t distance,
                             slong digits, kb_context *ctx);

#endif
