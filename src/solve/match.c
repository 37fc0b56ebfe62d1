/* Tells the operator's eigenvalues from those that truncation makes (spec/fractions.md). */
#include "solve/eigenvalue.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/kerr/eigenvalues.h"
#include "solve/operator_prover.h"

#define MAX_BITS 2048
#define MAX_MATCH_DIGITS 200

/* Bits to spare between the fraction and its error. */
#define CLEARANCE 6

const char *
kb_match_name(kb_match match)
{
    static const char *const names[] = {"unchecked", "converged", "truncation", "undecided"};

    return names[match];
}

slong
kb_digits_to_match(slong digits, const fmpq_t distance)
{
    slong places = (slong) fmpz_sizeinbase(fmpq_denref(distance), 10) -
                   (slong) fmpz_sizeinbase(fmpq_numref(distance), 10);

    return FLINT_MAX(digits, FLINT_MIN(places + 6, MAX_MATCH_DIGITS));
}

/* The fraction is tiny where eigenvalues are ill-conditioned. Returns the bits that it takes to
   tell it from zero on the rim of the disc, or 0. */
static slong
resolving_bits(kb_operator_prover *p, const acb_t candidate, const fmpq_t distance)
{
    slong found = 0;
    acb_t rim, F;
    kb_plan plan;
    mag_t error;

    acb_init(rim);
    acb_init(F);
    mag_init(error);
    acb_set_fmpq(rim, distance, MAG_BITS);
    acb_add(rim, rim, candidate, ARF_PREC_EXACT);
    acb_get_mid(rim, rim);
    for (slong bits = 24; bits <= MAX_BITS && found == 0; bits += bits / 2)
        if (kb_survey_plan(&plan, &p->survey, bits + 3) && kb_plan_is_valid(&plan) &&
            kb_operator_prover_enclose(p, plan.prec) &&
            kb_radial_fraction(F, error, p->C, rim, &plan) && acb_rel_accuracy_bits(F) > 2)
            found = CLEARANCE + FLINT_MAX(0, -ilogb(kb_rough_size(kb_rough_number(F)) + 1e-300));
    acb_clear(rim);
    acb_clear(F);
    mag_clear(error);
    return found;
}

static int
excludes(kb_operator_prover *p, const acb_t candidate, const fmpq_t distance)
{
    slong bits = resolving_bits(p, candidate, distance), len;
    kb_exclusion verdict = KB_BLURRED;
    kb_plan plan;

    for (slong effort = 2; effort <= 8 && bits > 0 && verdict == KB_BLURRED; effort += effort / 2)
    {
        if (!kb_propose_exclusion(&len, &plan, &p->survey, fmpq_get_d(distance), bits, effort) ||
            !kb_plan_is_valid(&plan) || !kb_operator_prover_enclose(p, plan.prec))
            break;
        verdict = kb_radial_eigenvalue_exclude(p->C, candidate, distance, len, &plan);
    }
    return verdict == KB_EXCLUDED;
}

kb_status
kb_operator_match(kb_match *match, acb_t res, const kb_operator *op, const acb_t candidate,
                  const fmpq_t distance, slong digits, kb_context *ctx)
{
    slong needed = kb_digits_to_match(digits, distance), prec = kb_digits_to_bits(needed) + 64;
    kb_operator_prover prover;
    kb_status status = kb_operator_prover_init(&prover, op, candidate, ctx);

    *match = KB_MATCH_UNDECIDED;
    if (status == KB_OK && excludes(&prover, candidate, distance))
        *match = KB_MATCH_TRUNCATION;
    else if (status == KB_OK && prover.status == KB_OK)
    {
        status = kb_operator_eigenvalue(res, op, candidate, needed, ctx);
        if (status == KB_OK && kb_balls_are_close(res, candidate, distance, prec))
            *match = KB_MATCH_CONVERGED;
        else if (status == KB_OK)
            kb_fail(ctx, KB_UNCERTIFIED,
                    "the nearest eigenvalue found is not proved to be within the "
                    "distance, nor is the disc proved empty");
    }
    kb_operator_prover_clear(&prover);
    return prover.status != KB_OK ? prover.status : status == KB_UNCERTIFIED ? KB_OK : status;
}
