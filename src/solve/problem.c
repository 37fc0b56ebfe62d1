#include "solve/problem.h"

#include "core/ball/sizes.h"
#include "core/kerr/constants.h"

#define FIRST_DIGITS 30

void
kb_problem_init(kb_problem_t problem)
{
    *problem = (kb_problem_struct){.kind = KB_PROBLEM_CONSTANTS};
    for (slong i = 0; i < KB_CONSTANTS; i++)
        kb_exact_init(problem->constants + i);
    fmpq_init(problem->a);
    kb_exact_init(problem->omega);
    kb_mode_init(problem->mode);
}

void
kb_problem_clear(kb_problem_t problem)
{
    for (slong i = 0; i < KB_CONSTANTS; i++)
        kb_exact_clear(problem->constants + i);
    fmpq_clear(problem->a);
    kb_exact_clear(problem->omega);
    kb_mode_clear(problem->mode);
}

static kb_status
check_modulus(const kb_exact_t z, slong limit, const char *name, kb_context *ctx)
{
    fmpq_t square;
    int small;

    fmpq_init(square);
    fmpq_mul(square, z->re, z->re);
    fmpq_addmul(square, z->im, z->im);
    small = fmpq_cmp_ui(square, limit * limit) <= 0;
    fmpq_clear(square);
    return small ? KB_OK
                 : kb_fail(ctx, KB_BAD_INPUT, "%s is past the limit of %ld in modulus", name,
                           (long) limit);
}

kb_status
kb_problem_set_constants(kb_problem_t problem, const kb_exact_struct *constants, kb_context *ctx)
{
    for (slong i = 0; i < KB_CONSTANTS; i++)
        if (check_modulus(constants + i, KB_MAX_CONSTANT, "a constant", ctx) != KB_OK)
            return KB_BAD_INPUT;
    problem->kind = KB_PROBLEM_CONSTANTS;
    for (slong i = 0; i < KB_CONSTANTS; i++)
        kb_exact_set(problem->constants + i, constants + i);
    return KB_OK;
}

kb_status
kb_problem_set_frequency(kb_problem_t problem, slong s, slong m, const fmpq_t a,
                         const kb_exact_t omega, kb_context *ctx)
{
    if (kb_check_harmonic(s, KB_MAX_L, m, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK ||
        check_modulus(omega, KB_MAX_FREQUENCY, "the frequency", ctx) != KB_OK)
        return KB_BAD_INPUT;
    problem->kind = KB_PROBLEM_FREQUENCY;
    problem->id = (kb_mode_id){.s = s, .m = m};
    fmpq_set(problem->a, a);
    kb_exact_set(problem->omega, omega);
    return KB_OK;
}

kb_status
kb_problem_set_mode(kb_problem_t problem, const kb_mode_id *id, const fmpq_t a,
                    const kb_exact_t guess, kb_context *ctx)
{
    kb_status status;
    acb_t omega;

    acb_init(omega);
    if (guess == NULL)
        status = kb_mode(problem->mode, id, a, FIRST_DIGITS, KB_METHOD_AUTO, ctx);
    else
    {
        kb_exact_get_acb(omega, guess, 128);
        status = kb_mode_near(problem->mode, id->s, id->l, id->m, a, omega, FIRST_DIGITS,
                              KB_METHOD_AUTO, ctx);
    }
    acb_clear(omega);
    if (status != KB_OK)
        return status;
    problem->kind = KB_PROBLEM_MODE;
    problem->id = *id;
    problem->mode_digits = FIRST_DIGITS;
    fmpq_set(problem->a, a);
    return KB_OK;
}

kb_status
kb_problem_omega(acb_t res, kb_problem_t problem, slong prec, kb_context *ctx)
{
    slong digits = prec * 30103 / 100000;

    if (problem->kind == KB_PROBLEM_CONSTANTS)
        return kb_fail(ctx, KB_BAD_INPUT, "an operator given by its constants has no frequency");
    if (problem->kind == KB_PROBLEM_FREQUENCY)
    {
        kb_exact_get_acb(res, problem->omega, prec);
        return KB_OK;
    }
    if (digits > problem->mode_digits)
    {
        kb_status status =
            kb_mode_tighten(problem->mode, problem->id.s, problem->id.m, problem->a, digits, ctx);

        if (status != KB_OK)
            return status;
        problem->mode_digits = digits;
    }
    acb_set_round(res, problem->mode->omega, prec);
    return KB_OK;
}

kb_status
kb_problem_constants(acb_ptr C, kb_problem_t problem, slong prec, kb_context *ctx)
{
    kb_status status = kb_check_precision(prec, ctx);
    acb_t a, omega;

    if (status != KB_OK)
        return status;
    if (problem->kind == KB_PROBLEM_CONSTANTS)
    {
        for (slong i = 0; i < KB_CONSTANTS; i++)
            kb_exact_get_acb(C + i, problem->constants + i, prec);
        return KB_OK;
    }
    acb_init(a);
    acb_init(omega);
    acb_set_fmpq(a, problem->a, prec);
    status = kb_problem_omega(omega, problem, prec, ctx);
    if (status == KB_OK)
        kb_kerr_constants(C, problem->id.s, problem->id.m, a, omega, prec);
    acb_clear(a);
    acb_clear(omega);
    return status;
}

static kb_status
problem_constants(acb_ptr C, slong prec, void *data, kb_context *ctx)
{
    return kb_problem_constants(C, data, prec, ctx);
}

kb_operator
kb_problem_operator(kb_problem_t problem)
{
    return (kb_operator){problem_constants, problem};
}
