#include "solve/radial.h"

#include "core/ball/decimal.h"
#include "core/heun/resonance.h"
#include "core/kerr/teukolsky.h"
#include "core/wronskian/ode.h"
#include "search/stretches.h"
#include "solve/eigenvalue.h"
#include "solve/harmonic.h"

#define FIRST_EXTRA_BITS 64
#define MAX_EXTRA_BITS 4096

/* A resonance that this many extra bits do not rule out is taken to be real. */
#define RESONANCE_BITS 384

static kb_status
spheroidal_eigenvalue(acb_t A, const kb_problem_t problem, slong l, slong digits, kb_context *ctx)
{
    kb_harmonic_t harmonic;
    kb_status status;
    kb_exact_t c;

    kb_harmonic_init(harmonic);
    kb_exact_init(c);
    fmpq_mul(c->re, problem->omega->re, problem->a);
    fmpq_mul(c->im, problem->omega->im, problem->a);
    status = kb_harmonic(harmonic, problem->id.s, l, problem->id.m, c, digits, ctx);
    acb_swap(A, harmonic->A);
    kb_harmonic_clear(harmonic);
    kb_exact_clear(c);
    return status;
}

/* The problem's constants must have been found to prec bits just before. */
static kb_status
separation_constant(acb_t A, kb_problem_t problem, const kb_separation *separation, slong prec,
                    kb_context *ctx)
{
    kb_operator op = kb_problem_operator(problem);
    slong digits = prec * 30103 / 100000;
    kb_status status = KB_OK;

    if (separation->kind == KB_A_OF_MODE)
        acb_set(A, problem->mode->A);
    else if (separation->kind == KB_A_EXACT)
        kb_exact_get_acb(A, separation->exact, prec);
    else if (separation->kind == KB_A_SPHEROIDAL)
        status = spheroidal_eigenvalue(A, problem, separation->l, digits, ctx);
    else
    {
        status = kb_operator_eigenvalue(A, &op, separation->near, digits, ctx);
        if (status == KB_OK && !acb_overlaps(A, separation->near))
            status = kb_fail(ctx, KB_UNCERTIFIED, "found no eigenvalue in the ball given");
    }
    return status;
}

static kb_status
teukolsky_values(acb_ptr R, acb_srcptr f, kb_problem_t problem, const kb_radial_points *points,
                 slong prec, kb_context *ctx)
{
    kb_status status;
    acb_t omega;

    acb_init(omega);
    status = kb_problem_omega(omega, problem, prec, ctx);
    if (status == KB_OK)
        kb_teukolsky_at_points(R, f, problem->id.s, problem->id.m, omega, points, prec);
    acb_clear(omega);
    return status;
}

/* Enclosures that may be wide. */
static kb_status
attempt(acb_t A, acb_ptr f, kb_problem_t problem, const kb_separation *separation,
        const kb_radial_points *points, slong goal, slong extra, kb_context *ctx)
{
    int is_eigenvalue = separation->kind == KB_A_OF_MODE || separation->kind == KB_A_EIGENVALUE;
    slong prec = kb_ode_precision(goal + extra);
    kb_operator op = kb_problem_operator(problem);
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    arb_ptr xi = _arb_vec_init(points->len);
    kb_status status = op.constants(C, prec, op.data, ctx);

    kb_radial_points_xi(xi, points, prec);
    if (status == KB_OK)
        status = separation_constant(A, problem, separation, goal + extra, ctx);
    if (status == KB_OK && extra < RESONANCE_BITS && kb_heun_is_resonant(C, prec))
        _acb_vec_indeterminate(f, 2 * points->len);
    else if (status == KB_OK)
    {
        kb_stretches stretches =
            kb_find_stretches(C, A, xi, points->len, goal + extra, goal + extra / 4);

        status = kb_heun_solution(f, C, A, is_eigenvalue, xi, points->len, &stretches, ctx);
    }
    _acb_vec_clear(C, KB_CONSTANTS);
    _arb_vec_clear(xi, points->len);
    return status;
}

static kb_status
check_request(int wants_R, const kb_problem_t problem, const kb_separation *separation,
              const kb_radial_points *points, slong digits, kb_context *ctx)
{
    if (digits < 1 || digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "digits must be from 1 to %d", KB_MAX_DIGITS);
    if (separation->kind == KB_A_OF_MODE && problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    if (separation->kind == KB_A_SPHEROIDAL && problem->kind != KB_PROBLEM_FREQUENCY)
        return kb_fail(ctx, KB_BAD_INPUT, "an angular eigenvalue needs a spin and a frequency");
    if (wants_R && (problem->kind == KB_PROBLEM_CONSTANTS || points->a == NULL ||
                    !fmpq_equal(points->a, problem->a)))
        return kb_fail(ctx, KB_BAD_INPUT, "R needs a black hole, and radii at its spin");
    return kb_check_radial_points(points, ctx);
}

/* How many more bits the widest ball needs; 0 if all have the digits. */
static slong
shortfall(acb_srcptr z, slong len, slong digits)
{
    slong missing = 0, goal = kb_digits_to_bits(digits);

    for (slong i = 0; i < len; i++)
        if (!kb_ball_has_digits(z + i, digits))
        {
            slong good = acb_rel_one_accuracy_bits(z + i);

            missing = FLINT_MAX(missing, good > 0 ? FLINT_MAX(goal - good, 1) : goal);
        }
    return missing;
}

kb_status
kb_radial_function(acb_t A, acb_ptr f, acb_ptr R, kb_problem_t problem,
                   const kb_separation *separation, const kb_radial_points *points, slong digits,
                   kb_context *ctx)
{
    kb_status status = check_request(R != NULL, problem, separation, points, digits, ctx);
    slong len = 2 * points->len, extra = FIRST_EXTRA_BITS;

    while (status == KB_OK)
    {
        slong goal = kb_digits_to_bits(digits), missing;

        status = attempt(A, f, problem, separation, points, goal, extra, ctx);
        if (status == KB_OK && R != NULL)
            status = teukolsky_values(R, f, problem, points, goal + extra, ctx);
        missing = FLINT_MAX(shortfall(f, len, digits), shortfall(R, R != NULL ? len : 0, digits));
        if (status != KB_OK || (missing == 0 && kb_ball_has_digits(A, digits)))
            break;
        if (extra >= 2 * goal + MAX_EXTRA_BITS)
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "more than %ld bits cancel in the radial function", (long) extra);
        extra += FLINT_MAX(extra / 2, missing + missing / 2) + FIRST_EXTRA_BITS;
    }
    return status;
}
