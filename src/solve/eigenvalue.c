#include "solve/eigenvalue.h"

#include "ball/decimal.h"
#include "leaver/radial.h"
#include "search/system.h"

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

/* Whether the fraction is proved to have no zero within distance of the candidate. */
static int
excludes(const kb_system *system, const acb_t candidate, const arb_t distance)
{
    acb_t box, value;
    int empty;

    acb_init(box);
    acb_init(value);
    acb_set(box, candidate);
    acb_add_error_arb(box, distance);
    empty = system->value(value, box, 16, system->data) && !acb_contains_zero(value);
    acb_clear(box);
    acb_clear(value);
    return empty;
}

kb_status
kb_operator_match(kb_match *match, acb_t res, const kb_operator *op, const acb_t candidate,
                  const fmpq_t distance, slong digits, kb_context *ctx)
{
    slong prec = kb_digits_to_bits(digits) + 64;
    kb_status status = KB_OK;
    kb_radial_system data;
    kb_system system;
    arb_t limit, gap;
    acb_t shift;

    *match = KB_MATCH_UNDECIDED;
    if (!kb_radial_system_set(&system, &data, op, candidate, ctx))
    {
        no_fraction(&data, ctx);
        return data.status;
    }
    arb_init(limit);
    arb_init(gap);
    acb_init(shift);
    arb_set_fmpq(limit, distance, prec);
    if (excludes(&system, candidate, limit))
        *match = KB_MATCH_TRUNCATION;
    else
    {
        status = kb_operator_eigenvalue(res, op, candidate, digits, ctx);
        acb_sub(shift, res, candidate, prec);
        acb_abs(gap, shift, prec);
        if (status == KB_OK && arb_le(gap, limit))
            *match = KB_MATCH_CONVERGED;
    }
    arb_clear(limit);
    arb_clear(gap);
    acb_clear(shift);
    return status == KB_UNCERTIFIED ? KB_OK : status;
}
