#include "solve/comparison.h"

#include "core/ball/decimal.h"
#include "core/wronskian/real_axis.h"

static slong
storage(const kb_radial_points *points)
{
    return (points->a != NULL ? 7 : 5) * points->len;
}

void
kb_comparison_init(kb_comparison_t res, const kb_radial_points *points)
{
    *res = (kb_comparison_struct){.points = points, .f = _acb_vec_init(storage(points))};
    acb_init(res->A);
    acb_init(res->matrix_A);
    res->expansion = res->f + 2 * points->len;
    res->residual = res->expansion + points->len;
    res->error = res->residual + points->len;
    res->R = points->a != NULL ? res->error + points->len : NULL;
}

void
kb_comparison_clear(kb_comparison_t res)
{
    acb_clear(res->A);
    acb_clear(res->matrix_A);
    _acb_vec_clear(res->f, storage(res->points));
}

/* The error is a difference, so both sides need digits past it. */
static slong
working_digits(slong digits, slong size)
{
    return size > 0 && digits > 0 ? FLINT_MAX(digits, kb_expansion_digits(size)) : digits;
}

static kb_status
add_function(kb_comparison_t res, kb_problem_t problem, const kb_separation *separation,
             slong digits, kb_context *ctx)
{
    kb_status status =
        kb_radial_function(res->A, res->f, res->R, problem, separation, res->points, digits, ctx);

    res->has_function = status == KB_OK;
    return status;
}

static kb_status
add_expansion(kb_comparison_t res, kb_problem_t problem, const acb_t guess, slong size,
              slong digits, kb_context *ctx)
{
    kb_operator op = kb_problem_operator(problem);
    kb_status status = kb_expansion_nearest(res->matrix_A, res->expansion, res->residual, &op, size,
                                            guess, res->points, digits, ctx);

    res->has_expansion = status == KB_OK;
    return status;
}

/* Returns 0 if an error lacks its digits, as it can where f is large. */
static int
set_errors(kb_comparison_t res, slong digits)
{
    kb_heun_solution_error(res->error, res->expansion, res->f, res->points->len,
                           kb_digits_to_bits(digits) + 16);
    return kb_vec_has_digits(res->error, res->points->len, digits);
}

/* Both sides are in place. Raises their digits until the errors have theirs. matrix_A stays the
   nearest to target, which is res->A or itself. */
static kb_status
add_errors(kb_comparison_t res, kb_problem_t problem, const kb_separation *separation,
           const acb_t target, slong size, slong digits, kb_context *ctx)
{
    slong working = working_digits(digits, size);
    kb_status status = KB_OK;

    while (status == KB_OK && !set_errors(res, digits))
    {
        if (working == KB_MAX_DIGITS)
            return kb_fail(ctx, KB_UNCERTIFIED, "the error of the expansion needs over %d digits",
                           KB_MAX_DIGITS);
        working = FLINT_MIN(working + 8 + working / 4, KB_MAX_DIGITS);
        status = add_function(res, problem, separation, working, ctx);
        if (status == KB_OK)
            status = add_expansion(res, problem, target, size, working, ctx);
    }
    return status;
}

kb_status
kb_compare_from_operator(kb_comparison_t res, kb_problem_t problem, const kb_separation *separation,
                         slong size, slong digits, kb_context *ctx)
{
    slong working = working_digits(digits, size);
    kb_status status = add_function(res, problem, separation, working, ctx);

    if (status != KB_OK || size == 0)
        return status;
    status = add_expansion(res, problem, res->A, size, working, ctx);
    return status == KB_OK ? add_errors(res, problem, separation, res->A, size, digits, ctx)
                           : status;
}

kb_status
kb_compare_from_matrix(kb_comparison_t res, kb_problem_t problem, const acb_t guess, slong size,
                       const fmpq_t distance, slong digits, kb_context *ctx)
{
    slong working = working_digits(digits, size);
    kb_operator op = kb_problem_operator(problem);
    kb_status status = add_expansion(res, problem, guess, size, working, ctx);
    acb_t near;
    kb_separation separation = {.kind = KB_A_EIGENVALUE, .near = near};

    acb_init(near);
    if (status == KB_OK)
        status = kb_operator_match(&res->match, near, &op, res->matrix_A, distance, digits, ctx);
    if (status == KB_OK && res->match == KB_MATCH_UNDECIDED)
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "it is undecided whether the operator has an eigenvalue near the "
                         "matrix's: %s",
                         ctx != NULL ? ctx->reason : "");
    if (status == KB_OK && res->match == KB_MATCH_CONVERGED)
        status = add_function(res, problem, &separation, working, ctx);
    if (status == KB_OK && res->has_function)
        status = add_errors(res, problem, &separation, res->matrix_A, size, digits, ctx);
    acb_clear(near);
    return status;
}
