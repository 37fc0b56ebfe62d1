#include "budget/truncation.h"

#include "core/ball/decimal.h"
#include "solve/attempt.h"
#include "solve/expansion.h"
#include "solve/spectrum.h"
#include "solve/tridiagonal.h"

#define FIRST_SIZES 16

/* Digits by which errors are known past the accuracy that they are compared with. */
#define COMPARISON_DIGITS 12

void
kb_truncation_init(kb_truncation_t res)
{
    acb_init(res->eigenvalue);
    acb_init(res->error);
    acb_init(res->condition);
}

void
kb_truncation_clear(kb_truncation_t res)
{
    acb_clear(res->eigenvalue);
    acb_clear(res->error);
    acb_clear(res->condition);
}

typedef struct
{
    kb_problem_struct *problem;
    kb_basis_t basis;
    const slong *sizes;
    slong len, digits, extra_bits;
    acb_ptr errors;
    kb_truncation_struct *last; /* if not NULL, receives everything about the last size */
} truncation_job;

/* The matrix of each size is the corner of the largest. */
static kb_status
measure_size(truncation_job *job, slong i, slong prec, kb_context *ctx)
{
    slong size = job->sizes[i], digits = FLINT_MAX(job->digits, kb_expansion_digits(size));
    slong bits = job->last != NULL ? prec : kb_digits_to_bits(digits) + job->extra_bits;
    acb_srcptr A = job->problem->mode->A;
    acb_ptr error = job->errors + i;
    kb_status status = kb_tridiagonal_eigenvalue_nearest(
        error, job->basis->diagonal, job->basis->squares, size, A, bits, prec, ctx);

    if (status == KB_OK && job->last != NULL)
    {
        acb_set(job->last->eigenvalue, error);
        acb_zero(job->last->condition);
        kb_tridiagonal_condition(acb_realref(job->last->condition), job->basis->diagonal,
                                 job->basis->squares, size, error, prec);
        status = kb_require_digits(job->last->condition, 1, job->digits, ctx);
    }
    acb_sub(error, error, A, prec);
    acb_abs(acb_realref(error), error, prec);
    arb_zero(acb_imagref(error));
    return status == KB_OK ? kb_require_digits(error, 1, digits, ctx) : status;
}

static kb_status
attempt(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    truncation_job *job = data;
    kb_status status = kb_basis_compute_matrix(job->basis, C, KB_ROUTE_AUTO, prec, ctx);

    job->extra_bits = 2 * job->extra_bits + 32;
    for (slong i = 0; i < job->len && status == KB_OK; i++)
    {
        status = measure_size(job, i, prec, ctx);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    return status;
}

static kb_status
run(truncation_job *job, kb_context *ctx)
{
    kb_operator op = kb_problem_operator(job->problem);
    slong largest = 1, loss;
    kb_status status;

    if (job->problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    for (slong i = 0; i < job->len; i++)
    {
        if (kb_check_size(job->sizes[i], KB_ROUTE_AUTO, ctx) != KB_OK)
            return KB_BAD_INPUT;
        largest = FLINT_MAX(largest, job->sizes[i]);
    }
    loss = kb_route_loss(KB_ROUTE_AUTO, largest) + KB_MINOR_LOSS * largest +
           kb_digits_to_bits(kb_expansion_digits(largest));
    kb_basis_init(job->basis, largest);
    status = kb_attempt_digits(attempt, job, &op, job->digits, loss, ctx);
    kb_basis_clear(job->basis);
    return status;
}

kb_status
kb_truncation(kb_truncation_t res, kb_problem_t problem, slong size, slong digits, kb_context *ctx)
{
    return run(&(truncation_job){.problem = problem,
                                 .sizes = &size,
                                 .len = 1,
                                 .digits = digits,
                                 .errors = res->error,
                                 .last = res},
               ctx);
}

kb_status
kb_truncation_errors(acb_ptr errors, kb_problem_t problem, const slong *sizes, slong len,
                     slong digits, kb_context *ctx)
{
    return run(
        &(truncation_job){
            .problem = problem, .sizes = sizes, .len = len, .digits = digits, .errors = errors},
        ctx);
}

/* Sets *size to the first of first, ..., last that is good enough, if any is. */
static kb_status
scan(slong *size, kb_problem_t problem, slong first, slong last, const arb_t accuracy,
     kb_context *ctx)
{
    slong len = last - first + 1, *sizes = flint_malloc(len * sizeof(slong));
    slong digits = FLINT_MAX(0, -arf_abs_bound_lt_2exp_si(arb_midref(accuracy))) * 30103 / 100000;
    acb_ptr errors = _acb_vec_init(len);
    kb_status status;

    for (slong i = 0; i < len; i++)
        sizes[i] = first + i;
    status = kb_truncation_errors(errors, problem, sizes, len, digits + COMPARISON_DIGITS, ctx);
    for (slong i = len - 1; i >= 0 && status == KB_OK; i--)
        if (arb_lt(acb_realref(errors + i), accuracy))
            *size = sizes[i];
    _acb_vec_clear(errors, len);
    flint_free(sizes);
    return status;
}

kb_status
kb_least_size(slong *size, kb_problem_t problem, const fmpq_t accuracy, kb_context *ctx)
{
    kb_status status = KB_OK;
    arb_t allowed;

    if (fmpq_sgn(accuracy) <= 0)
        return kb_fail(ctx, KB_BAD_INPUT, "the accuracy must be positive");
    arb_init(allowed);
    arb_set_fmpq(allowed, accuracy, 64);
    *size = 0;
    for (slong done = 0; *size == 0 && status == KB_OK;)
    {
        slong last = FLINT_MIN(done + done / 2 + FIRST_SIZES, KB_MAX_SIZE);

        status = done < KB_MAX_SIZE ? scan(size, problem, done + 1, last, allowed, ctx)
                                    : kb_fail(ctx, KB_UNCERTIFIED,
                                              "no size up to %d reaches the accuracy", KB_MAX_SIZE);
        done = last;
    }
    arb_clear(allowed);
    return status;
}
