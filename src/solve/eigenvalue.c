#include "solve/eigenvalue.h"

#include "ball/decimal.h"
#include "leaver/exclusion.h"
#include "search/system.h"

#define EXCLUSION_EFFORTS 6

const char *
kb_match_name(kb_match match)
{
    static const char *const names[] = {"unchecked", "converged", "truncation", "undecided"};

    return names[match];
}

static slong
believed_bits(const acb_t guess)
{
    return acb_is_exact(guess) ? 24 : FLINT_MAX(4, FLINT_MIN(acb_rel_one_accuracy_bits(guess), 40));
}

static kb_status
no_fraction(const kb_radial_system *data, kb_context *ctx)
{
    if (data->status != KB_OK)
        return data->status;
    return kb_fail(ctx, KB_UNCERTIFIED, "%s",
                   creal(data->survey.rough.Y[0]) > 0
                       ? "Leaver's fraction would need too many terms"
                       : "C2 is real and not negative (Re ω = 0), so no solution of the recurrence "
                         "decays, and Leaver's fraction does not converge");
}

kb_status
kb_operator_eigenvalue(acb_t res, const kb_operator *op, const acb_t guess, slong digits,
                       kb_context *ctx)
{
    kb_radial_system data;
    kb_system system;
    kb_status status;

    if (!kb_radial_system_set(&system, &data, op, guess, ctx))
        return no_fraction(&data, ctx);
    status = kb_root_refine(res, NULL, &system, guess, believed_bits(guess),
                            kb_digits_to_bits(digits), ctx);
    return data.status != KB_OK ? data.status : status;
}

kb_status
kb_angular_eigenvalue(acb_t res, slong s, slong m, const acb_t c, const acb_t guess, slong digits,
                      kb_context *ctx)
{
    kb_angular_system data;
    kb_system system;

    if (!kb_angular_system_set(&system, &data, s, m, c, guess))
        return kb_fail(ctx, KB_UNCERTIFIED, "the angular fraction would need too many terms");
    return kb_root_refine(res, NULL, &system, guess, believed_bits(guess),
                          kb_digits_to_bits(digits), ctx);
}

/* Each effort has longer models, more of them, and more precision than the last. */
static int
excludes(kb_radial_system *data, const acb_t candidate, const arb_t distance, slong effort)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    slong head = (data->survey.inversion + 8) << effort;
    kb_plan plan;
    mag_t radius;
    int empty = kb_survey_plan(&plan, &data->survey, 12 + 12 * effort * effort);

    mag_init(radius);
    arb_get_mag(radius, distance);
    if (empty && data->status == KB_OK)
        data->status = data->op->constants(C, plan.prec, data->op->data, data->ctx);
    empty = empty && data->status == KB_OK &&
            kb_radial_excludes(C, candidate, radius, head, 2 + effort * (effort + 1), &plan);
    _acb_vec_clear(C, KB_CONSTANTS);
    mag_clear(radius);
    return empty;
}

/* Whether Newton's first step is short enough to be worth following. */
static int
looks_close(const kb_survey *survey, double distance)
{
    slong depth = kb_survey_rough_depth(survey, 30);
    double h = 1e-6 * (1 + kb_rough_size(survey->rough.beta[0]));
    double complex F = kb_rough_fraction(NULL, &survey->rough, survey->inversion, depth);
    kb_rough moved = survey->rough;

    moved.beta[0] += h;
    return cabs(F) * h <
           2 * distance * cabs(kb_rough_fraction(NULL, &moved, survey->inversion, depth) - F);
}

static kb_match
compare_root(acb_t res, kb_radial_system *data, const acb_t candidate, const arb_t distance,
             slong digits)
{
    slong prec = kb_digits_to_bits(digits) + 64;
    kb_status status = kb_operator_eigenvalue(res, data->op, candidate, digits, data->ctx);
    int close;
    acb_t shift;
    arb_t gap;

    if (status != KB_OK && status != KB_UNCERTIFIED)
        data->status = status;
    acb_init(shift);
    arb_init(gap);
    acb_sub(shift, res, candidate, prec);
    acb_abs(gap, shift, prec);
    close = status == KB_OK && arb_le(gap, distance);
    acb_clear(shift);
    arb_clear(gap);
    return close ? KB_MATCH_CONVERGED : KB_MATCH_UNDECIDED;
}

kb_status
kb_operator_match(kb_match *match, acb_t res, const kb_operator *op, const acb_t candidate,
                  const fmpq_t distance, slong digits, kb_context *ctx)
{
    kb_radial_system data;
    kb_system system;
    slong root_turn;
    arb_t limit;

    *match = KB_MATCH_UNDECIDED;
    if (!kb_radial_system_set(&system, &data, op, candidate, ctx))
    {
        no_fraction(&data, ctx);
        return data.status;
    }
    arb_init(limit);
    arb_set_fmpq(limit, distance, kb_digits_to_bits(digits) + 64);
    root_turn = looks_close(&data.survey, fmpq_get_d(distance)) ? 0 : 3;
    for (slong effort = 0;
         effort < EXCLUSION_EFFORTS && *match == KB_MATCH_UNDECIDED && data.status == KB_OK;
         effort++)
    {
        if (effort == root_turn)
            *match = compare_root(res, &data, candidate, limit, digits);
        if (*match == KB_MATCH_UNDECIDED && excludes(&data, candidate, limit, effort))
            *match = KB_MATCH_TRUNCATION;
        if (data.status == KB_OK)
            data.status = kb_poll(ctx);
    }
    if (*match == KB_MATCH_UNDECIDED && data.status == KB_OK)
        kb_fail(ctx, KB_UNCERTIFIED,
                "no eigenvalue was found within the distance, and the fraction "
                "could not be bounded away from zero there");
    arb_clear(limit);
    return data.status;
}
