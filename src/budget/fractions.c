#include "budget/fractions.h"

#include "core/ball/decimal.h"
#include "solve/mode_prover.h"

/* With this much more precision than planned, a radius is all truncation. */
#define EXTRA_BITS 192
#define MAX_EXTRA_BITS 4096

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
evaluate(kb_fraction_error *f, int which, const kb_mode_id *id, acb_srcptr x, slong prec)
{
    kb_plan plan = f->plan;
    int bounded;
    acb_t F;

    plan.prec = prec;
    mag_zero(f->tail_error);
    if (!kb_plan_is_valid(&plan))
        return 0;
    acb_init(F);
    acb_mul(F, x + 2, x, prec);
    bounded = which == KB_RADIAL_FRACTION
                  ? kb_teukolsky_fraction(F, f->tail_error, id->s, id->m, x + 2, x, x + 1, &plan)
                  : kb_angular_fraction(F, f->tail_error, id->s, id->m, F, x + 1, &plan);
    acb_get_mag(f->value_error, F);
    acb_clear(F);
    return bounded;
}

static int
measure(kb_fraction_error *f, int which, const kb_mode_id *id, acb_srcptr x, slong prec)
{
    for (slong tries = 0; !evaluate(f, which, id, x, prec);)
        if (!mag_is_inf(f->tail_error) || !kb_deepen_plan(&f->plan, &tries))
            return 0;
    return 1;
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
measure_tails(kb_fraction_budget_t res, acb_ptr x, const kb_mode_survey *survey,
              kb_problem_t problem, slong bits, kb_context *ctx)
{
    kb_fraction_error *radial = res->fraction + KB_RADIAL_FRACTION;
    kb_fraction_error *angular = res->fraction + KB_ANGULAR_FRACTION;
    kb_status status;
    slong prec;

    if (!kb_survey_plan(&radial->plan, &survey->radial, bits) ||
        !kb_survey_plan(&angular->plan, &survey->angular, bits) ||
        !kb_plan_is_valid(&radial->plan) || !kb_plan_is_valid(&angular->plan))
        return kb_fail(ctx, KB_UNCERTIFIED, "Leaver's fractions would need too many terms");
    prec = FLINT_MAX(radial->plan.prec, angular->plan.prec) + EXTRA_BITS;
    status = get_mode(x, problem, prec, ctx);
    if (status == KB_OK && !(measure(radial, KB_RADIAL_FRACTION, &problem->id, x, prec) &&
                             measure(angular, KB_ANGULAR_FRACTION, &problem->id, x, prec)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the tail of a fraction has no bound at this mode");
    return status;
}

/* The inversions decide which functions F are, so the Jacobian must have those of the tails. */
static kb_mode_verdict
judge(kb_mode_proof *proof, kb_mode_witness *w, const kb_fraction_budget_t res, acb_srcptr x,
      const kb_problem_t problem)
{
    for (slong i = 0; i < KB_FRACTIONS; i++)
    {
        kb_fraction_witness *f = i == KB_RADIAL_FRACTION ? &w->radial : &w->angular;

        f->value.inversion = f->jet.inversion = res->fraction[i].plan.inversion;
        acb_get_mid(w->box.centre + i, x + i);
        kb_ball_radius(w->box.radius + i, x + i);
    }
    return kb_mode_prove(proof, problem->id.s, problem->id.m, problem->a, w);
}

/* The Jacobian over a box that holds the balls x. */
static int
enclose_jacobian(kb_mode_proof *proof, const kb_fraction_budget_t res, const kb_mode_survey *survey,
                 acb_srcptr x, const kb_problem_t problem, slong bits)
{
    kb_mode_verdict verdict = KB_MODE_NO_JACOBIAN;
    kb_mode_witness w;
    slong tries = 0;

    kb_mode_witness_init(&w);
    w.box.prec = bits;
    acb_get_mid(w.box.centre, x);
    for (int again = kb_propose_mode(&w.radial, &w.angular, survey, &w.box, (kb_aims){0, bits});
         again;)
    {
        verdict = judge(proof, &w, res, x, problem);
        again = verdict == KB_MODE_NO_JACOBIAN && (kb_deepen(&w.radial, proof->radial, &tries) ||
                                                   kb_deepen(&w.angular, proof->angular, &tries));
    }
    kb_mode_witness_clear(&w);
    return verdict == KB_MODE_NO_VALUE || verdict == KB_MODE_NO_CONTRACTION ||
           verdict == KB_MODE_PROVED;
}

static kb_status
measure_sensitivity(kb_fraction_budget_t res, acb_ptr x, const kb_mode_survey *survey,
                    kb_problem_t problem, slong digits, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_mode_proof proof;

    kb_mode_proof_init(&proof);
    acb_indeterminate(res->condition);
    for (slong extra = 32; status == KB_OK && !kb_ball_has_digits(res->condition, digits);
         extra *= 2)
    {
        slong bits = kb_digits_to_bits(digits) + extra;

        status =
            extra <= MAX_EXTRA_BITS
                ? get_mode(x, problem, bits + extra, ctx)
                : kb_fail(ctx, KB_UNCERTIFIED, "the fractions' Jacobian has no tight enclosure");
        if (status == KB_OK && enclose_jacobian(&proof, res, survey, x, problem, bits))
            use_jacobian(res, proof.test.jacobian, bits);
    }
    kb_mode_proof_clear(&proof);
    return status;
}

static kb_status
measure_at(kb_fraction_budget_t res, acb_ptr x, kb_problem_t problem, slong digits, kb_context *ctx)
{
    kb_mode_survey survey;
    kb_status status = kb_survey_mode(&survey, problem->id.s, problem->id.m, problem->a, x, ctx);

    if (status == KB_OK)
        status = measure_tails(res, x, &survey, problem, kb_digits_to_bits(digits) + 4, ctx);
    return status == KB_OK ? measure_sensitivity(res, x, &survey, problem, digits, ctx) : status;
}

kb_status
kb_fraction_budget(kb_fraction_budget_t res, kb_problem_t problem, slong digits, kb_context *ctx)
{
    kb_status status;
    acb_ptr x;

    if (problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    x = _acb_vec_init(3);
    status = get_mode(x, problem, 64, ctx);
    if (status == KB_OK)
        status = measure_at(res, x, problem, digits, ctx);
    _acb_vec_clear(x, 3);
    return status;
}
