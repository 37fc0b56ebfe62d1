#include "budget/fractions.h"

#include "core/ball/decimal.h"
#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"
#include "core/leaver/radial.h"
#include "core/leaver/tail.h"
#include "search/system.h"

/* With this much more precision than planned, a radius is all truncation. */
#define EXTRA_BITS 192
#define MAX_EXTRA_BITS 4096
#define DEPTH_TRIES 64

void
kb_fraction_budget_init(kb_fraction_budget_t res)
{
    for (kb_fraction_error *f = res->fraction; f < res->fraction + KB_FRACTIONS; f++)
    {
        mag_init(f->tail_error);
        mag_init(f->value_error);
        mag_init(f->omega_error);
    }
    acb_init(res->condition);
}

void
kb_fraction_budget_clear(kb_fraction_budget_t res)
{
    for (kb_fraction_error *f = res->fraction; f < res->fraction + KB_FRACTIONS; f++)
    {
        mag_clear(f->tail_error);
        mag_clear(f->value_error);
        mag_clear(f->omega_error);
    }
    acb_clear(res->condition);
}

/* x = (ω, A, a) */
static kb_status
get_mode(acb_ptr x, kb_problem_t problem, slong prec, kb_context *ctx)
{
    kb_status status = kb_problem_omega(x, problem, prec, ctx);

    acb_set_round(x + 1, problem->mode->A, prec);
    acb_set_fmpq(x + 2, problem->a, prec);
    return status;
}

/* The fraction's true value at the mode is zero, so the whole ball F is error. */
static int
measure_radial(kb_fraction_error *f, const kb_mode_id *id, acb_srcptr x, slong prec)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), F = C + KB_CONSTANTS;
    kb_plan plan = f->plan;
    int bounded;

    plan.prec = prec;
    kb_kerr_constants(C, id->s, id->m, x + 2, x, prec);
    bounded = kb_radial_tail(F, f->tail_error, &f->plan.depth, C, x + 1, &plan) &&
              kb_radial_fraction(F, C, x + 1, &plan);
    acb_get_mag(f->value_error, F);
    _acb_vec_clear(C, KB_CONSTANTS + 1);
    return bounded;
}

static int
measure_angular(kb_fraction_error *f, const kb_mode_id *id, acb_srcptr x, slong prec)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE + 2), c = recurrence + KB_RECURRENCE;
    acb_ptr F = c + 1;
    int bounded = 0;
    kb_plan plan;

    acb_mul(c, x + 2, x, prec);
    _kb_angular_recurrence(recurrence, id->s, id->m, c, x + 1, prec);
    for (int i = 0; i < DEPTH_TRIES && !bounded; i++)
    {
        bounded = kb_angular_tail_bound(f->tail_error, recurrence, f->plan.depth);
        f->plan.depth += bounded ? 0 : f->plan.depth / 4 + 1;
    }
    plan = f->plan;
    plan.prec = prec;
    bounded = bounded && kb_angular_fraction(F, id->s, id->m, c, x + 1, &plan);
    acb_get_mag(f->value_error, F);
    _acb_vec_clear(recurrence, KB_RECURRENCE + 2);
    return bounded;
}

/* J holds ∂F/∂ω and ∂F/∂A, for the radial fraction and then the angular one. */
static void
use_jacobian(kb_fraction_budget_t res, acb_srcptr J, slong prec)
{
    acb_t determinant, t;

    acb_init(determinant);
    acb_init(t);
    acb_mul(determinant, J + 0, J + 3, prec);
    acb_submul(determinant, J + 1, J + 2, prec);
    for (slong i = 0; i < KB_FRACTIONS; i++)
    {
        kb_fraction_error *f = res->fraction + i;

        acb_div(t, J + 3 - 2 * i, determinant, prec);
        acb_get_mag(f->omega_error, t);
        mag_mul(f->omega_error, f->omega_error, f->value_error);
    }
    acb_mul(t, t, J + 3, prec);
    acb_zero(res->condition);
    acb_abs(acb_realref(res->condition), t, prec);
    acb_clear(determinant);
    acb_clear(t);
}

static kb_status
measure_tails(kb_fraction_budget_t res, acb_ptr x, const kb_mode_system *data, kb_problem_t problem,
              slong bits, kb_context *ctx)
{
    kb_fraction_error *radial = res->fraction + KB_RADIAL_FRACTION;
    kb_fraction_error *angular = res->fraction + KB_ANGULAR_FRACTION;
    kb_status status;
    slong prec;

    if (!kb_survey_plan(&radial->plan, &data->radial, bits) ||
        !kb_survey_plan(&angular->plan, &data->angular, bits))
        return kb_fail(ctx, KB_UNCERTIFIED, "Leaver's fractions would need too many terms");
    prec = FLINT_MAX(radial->plan.prec, angular->plan.prec) + EXTRA_BITS;
    status = get_mode(x, problem, prec, ctx);
    if (status == KB_OK && !(measure_radial(radial, &problem->id, x, prec) &&
                             measure_angular(angular, &problem->id, x, prec)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the tail of a fraction has no bound at this mode");
    return status;
}

static kb_status
measure_sensitivity(kb_fraction_budget_t res, acb_ptr x, const kb_system *system,
                    kb_problem_t problem, slong digits, kb_context *ctx)
{
    kb_status status = KB_OK;
    acb_ptr J = _acb_vec_init(4);

    acb_indeterminate(res->condition);
    for (slong extra = 32; status == KB_OK && !kb_ball_has_digits(res->condition, digits);
         extra *= 2)
    {
        slong bits = kb_digits_to_bits(digits) + extra;

        status =
            extra <= MAX_EXTRA_BITS
                ? get_mode(x, problem, bits + extra, ctx)
                : kb_fail(ctx, KB_UNCERTIFIED, "the fractions' Jacobian has no tight enclosure");
        if (status == KB_OK && system->jacobian(J, x, bits, system->data))
            use_jacobian(res, J, bits);
    }
    _acb_vec_clear(J, 4);
    return status;
}

kb_status
kb_fraction_budget(kb_fraction_budget_t res, kb_problem_t problem, slong digits, kb_context *ctx)
{
    kb_mode_system data;
    kb_system system;
    kb_status status;
    acb_ptr x;

    if (problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    x = _acb_vec_init(3);
    status = get_mode(x, problem, 64, ctx);
    if (status == KB_OK &&
        !kb_mode_system_set(&system, &data, problem->id.s, problem->id.m, problem->a, x))
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "Leaver's fraction does not converge on or near the imaginary axis");
    if (status == KB_OK)
        status = measure_tails(res, x, &data, problem, kb_digits_to_bits(digits) + 4, ctx);
    if (status == KB_OK)
        status = measure_sensitivity(res, x, &system, problem, digits, ctx);
    _acb_vec_clear(x, 3);
    return status;
}
