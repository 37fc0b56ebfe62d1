#include "solve/spectrum.h"

#include "core/ball/decimal.h"
#include "solve/attempt.h"
#include "solve/tridiagonal.h"
#include "solve/tridiagonal_near.h"

#define MAX_GRAM_SCHMIDT_SIZE 300

/* Eigenvalues are ordered by their enclosures, so these are never coarse. */
#define LEAST_BITS 64

/* What to compute; outputs that are not wanted are NULL. */
typedef struct
{
    kb_basis_struct *basis;
    kb_route route;
    slong digits;
    acb_ptr values;
    acb_mat_struct *rows; /* polynomials or eigenvectors */
    acb_srcptr target;    /* if one eigenvalue is wanted */
    int is_nearest;
} spectrum_job;

kb_status
kb_check_size(slong size, kb_route route, kb_context *ctx)
{
    int limit = route == KB_ROUTE_GRAM_SCHMIDT ? MAX_GRAM_SCHMIDT_SIZE : KB_MAX_SIZE;

    if (size >= 1 && size <= limit)
        return KB_OK;
    return kb_fail(ctx, KB_BAD_INPUT, "the size must be from 1 to %d%s", limit,
                   limit < KB_MAX_SIZE ? " by Gram-Schmidt" : "");
}

kb_status
kb_require_basis_digits(const kb_basis_t basis, slong digits, kb_context *ctx)
{
    slong size = basis->size;
    acb_srcptr vectors[] = {basis->moments,  basis->moments + size, basis->a,       basis->b,
                            basis->diagonal, basis->off_diagonal,   basis->squares, basis->leading};
    kb_status status = kb_require_digits(basis->C, KB_CONSTANTS, digits, ctx);

    for (size_t i = 0; i < sizeof vectors / sizeof vectors[0] && status == KB_OK; i++)
        status = kb_require_digits(vectors[i], size, digits, ctx);
    return status;
}

slong
kb_eigenpair_loss(kb_route route, slong size)
{
    return kb_route_loss(route, size) + 3 * KB_MINOR_LOSS * size;
}

kb_status
kb_basis_eigenpairs(acb_ptr values, acb_mat_t vectors, kb_basis_t basis, acb_srcptr C,
                    kb_route route, slong prec, kb_context *ctx)
{
    kb_status status = kb_basis_compute(basis, C, route, prec, ctx);
    slong bits = FLINT_MAX(FLINT_BITS, prec - kb_eigenpair_loss(route, basis->size));

    if (status != KB_OK)
        return status;
    return kb_tridiagonal_eigenpairs(values, vectors, basis->diagonal, basis->off_diagonal,
                                     basis->size, KB_BY_MODULUS, bits, prec, ctx);
}

static kb_status
attempt_basis(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const spectrum_job *job = data;
    kb_status status = kb_basis_compute(job->basis, C, job->route, prec, ctx);

    if (status == KB_OK)
        status = kb_require_basis_digits(job->basis, job->digits, ctx);
    if (status != KB_OK || job->rows == NULL)
        return status;
    kb_basis_polynomials(job->rows, job->basis, prec);
    return kb_require_matrix_digits(job->rows, job->digits, ctx);
}

static kb_status
attempt_eigenvalues(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const spectrum_job *job = data;
    kb_basis_struct *basis = job->basis;
    slong bits = FLINT_MAX(LEAST_BITS, kb_digits_to_bits(job->digits));
    kb_status status = kb_basis_compute_matrix(basis, C, job->route, prec, ctx);

    if (status == KB_OK)
        status = kb_require_digits(basis->diagonal, basis->size, job->digits, ctx);
    if (status == KB_OK && job->is_nearest)
        status = kb_tridiagonal_eigenvalue_nearest(job->values, basis->diagonal, basis->squares,
                                                   basis->size, job->target, bits, prec, ctx);
    else if (status == KB_OK && job->target != NULL)
        status = kb_tridiagonal_eigenvalue_near(job->values, basis->diagonal, basis->squares,
                                                basis->size, job->target, bits, prec, ctx);
    else if (status == KB_OK)
        status = kb_tridiagonal_eigenvalues(job->values, basis->diagonal, basis->squares,
                                            basis->size, bits, prec, ctx);
    if (status != KB_OK)
        return status;
    return kb_require_digits(job->values, job->target != NULL ? 1 : basis->size, job->digits, ctx);
}

static kb_status
attempt_eigenpairs(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const spectrum_job *job = data;
    kb_status status =
        kb_basis_eigenpairs(job->values, job->rows, job->basis, C, job->route, prec, ctx);

    if (status == KB_OK)
        status = kb_require_basis_digits(job->basis, job->digits, ctx);
    if (status == KB_OK)
        status = kb_require_digits(job->values, job->basis->size, job->digits, ctx);
    return status == KB_OK ? kb_require_matrix_digits(job->rows, job->digits, ctx) : status;
}

static kb_status
run(kb_attempt attempt, spectrum_job *job, const kb_operator *op, kb_context *ctx)
{
    slong size = job->basis->size, loss;

    if (kb_check_size(size, job->route, ctx) != KB_OK)
        return KB_BAD_INPUT;
    loss = attempt == attempt_eigenpairs ? kb_eigenpair_loss(job->route, size)
                                         : kb_route_loss(job->route, size) + KB_MINOR_LOSS * size;
    return kb_attempt_digits(attempt, job, op, job->digits, loss, ctx);
}

static kb_status
run_eigenvalues(spectrum_job job, const kb_operator *op, slong size, kb_context *ctx)
{
    kb_status status = kb_check_size(size, job.route, ctx);
    kb_basis_t basis;

    if (status != KB_OK)
        return status;
    kb_basis_init(basis, size);
    job.basis = basis;
    status = run(attempt_eigenvalues, &job, op, ctx);
    kb_basis_clear(basis);
    return status;
}

kb_status
kb_natural_basis(kb_basis_t basis, acb_mat_t polynomials, const kb_operator *op, kb_route route,
                 slong digits, kb_context *ctx)
{
    spectrum_job job = {.basis = basis, .route = route, .digits = digits, .rows = polynomials};

    return run(attempt_basis, &job, op, ctx);
}

kb_status
kb_matrix_eigenvalues(acb_ptr res, const kb_operator *op, slong size, kb_route route, slong digits,
                      kb_context *ctx)
{
    return run_eigenvalues((spectrum_job){.route = route, .digits = digits, .values = res}, op,
                           size, ctx);
}

kb_status
kb_matrix_eigenpairs(acb_ptr values, acb_mat_t vectors, kb_basis_t basis, const kb_operator *op,
                     kb_route route, slong digits, kb_context *ctx)
{
    spectrum_job job = {
        .basis = basis, .route = route, .digits = digits, .values = values, .rows = vectors};

    return run(attempt_eigenpairs, &job, op, ctx);
}

static kb_status
run_one(acb_t res, const kb_operator *op, slong size, const acb_t target, int is_nearest,
        slong digits, kb_context *ctx)
{
    acb_t copy; /* res may be target */
    spectrum_job job = {.digits = digits, .values = res, .target = copy, .is_nearest = is_nearest};
    kb_status status;

    acb_init(copy);
    acb_set(copy, target);
    status = run_eigenvalues(job, op, size, ctx);
    acb_clear(copy);
    return status;
}

kb_status
kb_matrix_eigenvalue_nearest(acb_t res, const kb_operator *op, slong size, const acb_t A,
                             slong digits, kb_context *ctx)
{
    return run_one(res, op, size, A, 1, digits, ctx);
}

kb_status
kb_matrix_eigenvalue_near(acb_t res, const kb_operator *op, slong size, const acb_t guess,
                          slong digits, kb_context *ctx)
{
    return run_one(res, op, size, guess, 0, digits, ctx);
}

void
kb_candidate_init(kb_candidate *candidate)
{
    candidate->match = KB_MATCH_UNCHECKED;
    acb_init(candidate->matrix);
    acb_init(candidate->exact);
    mag_init(candidate->error);
}

void
kb_candidate_clear(kb_candidate *candidate)
{
    acb_clear(candidate->matrix);
    acb_clear(candidate->exact);
    mag_clear(candidate->error);
}

kb_status
kb_judge_candidate(kb_candidate *candidate, const kb_operator *op, const fmpq_t distance,
                   slong digits, kb_context *ctx)
{
    kb_status status = kb_operator_match(&candidate->match, candidate->exact, op, candidate->matrix,
                                         distance, digits, ctx);
    acb_t difference;

    acb_init(difference);
    mag_inf(candidate->error);
    if (status == KB_OK && candidate->match == KB_MATCH_CONVERGED)
    {
        acb_sub(difference, candidate->matrix, candidate->exact, LEAST_BITS);
        acb_get_mag(candidate->error, difference);
    }
    acb_clear(difference);
    return status;
}
