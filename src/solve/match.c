/* Tells the operator's eigenvalues from those that truncation makes (spec/fractions.md). */
#include "solve/eigenvalue.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/leaver/fraction_model.h"
#include "search/system.h"

#define MAX_BITS 2048
#define MAX_MODEL_LENGTH 64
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
resolving_bits(const kb_system *system, acb_srcptr line)
{
    slong found = 0;
    acb_t rim, F;

    acb_init(rim);
    acb_init(F);
    acb_add(rim, line, line + 1, ARF_PREC_EXACT);
    for (slong bits = 24; bits <= MAX_BITS && found == 0; bits += bits / 2)
        if (system->value(F, rim, bits, system->data) && acb_rel_accuracy_bits(F) > 2)
            found = CLEARANCE + FLINT_MAX(0, -ilogb(kb_rough_size(kb_rough_number(F)) + 1e-300));
    acb_clear(rim);
    acb_clear(F);
    return found;
}

typedef enum
{
    DISC_IS_EMPTY,      /* proved */
    DISC_MAY_HAVE_ROOT, /* the model is tight, so more effort will not empty it */
    DISC_IS_BLURRED
} disc_state;

static disc_state
examine(acb_srcptr constants, acb_srcptr line, slong len, const kb_plan *plan)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS + 2, len), A = C + KB_CONSTANTS, F = A + 1;
    disc_state state = DISC_IS_BLURRED;
    mag_t size;

    mag_init(size);
    kb_model_set_terms(A, line, 2);
    for (slong i = 0; i < KB_CONSTANTS; i++)
        kb_model_set_terms(C + i, constants + i, 1);
    if (kb_radial_fraction_model(F, C, A, plan))
    {
        acb_get_mag(size, F->terms + 1);
        mag_mul_2exp_si(size, size, -CLEARANCE + 2);
        if (mag_cmp(&F->error, size) < 0)
            state = DISC_MAY_HAVE_ROOT;
        kb_model_get_mag_lower(size, F);
        if (!mag_is_zero(size))
            state = DISC_IS_EMPTY;
    }
    kb_model_vec_clear(C, KB_CONSTANTS + 2);
    mag_clear(size);
    return state;
}

/* The disc line[0] + line[1] ε holds every point within distance of the candidate. */
static void
set_line(acb_ptr line, const acb_t candidate, const arb_t distance)
{
    mag_t radius, own;

    mag_init(radius);
    mag_init(own);
    arb_get_mag(radius, distance);
    kb_ball_radius(own, candidate);
    mag_add(radius, radius, own);
    acb_get_mid(line, candidate);
    arf_set_mag(arb_midref(acb_realref(line + 1)), radius);
    mag_clear(radius);
    mag_clear(own);
}

static int
excludes(const kb_system *system, const acb_t candidate, const arb_t distance)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 2), line = C + KB_CONSTANTS;
    kb_radial_system *data = system->data;
    disc_state state = DISC_IS_BLURRED;
    double gain; /* bits for each term of the model */
    kb_plan plan;
    slong bits;

    set_line(line, candidate, distance);
    bits = resolving_bits(system, line);
    gain = fmax(1, 2 - log2(creal(kb_rough_number(line + 1)) + 1e-300));
    for (slong effort = 2; effort <= 8 && bits > 0 && state == DISC_IS_BLURRED;
         effort += effort / 2)
    {
        slong aim = bits * effort / 2, len = 1 + (slong) ceil(aim / gain);

        if (!kb_survey_plan(&plan, &data->survey, aim) ||
            !kb_radial_system_constants(C, data, plan.prec))
            break;
        plan.depth = plan.depth * effort / 2;
        state = examine(C, line, FLINT_MIN(len, MAX_MODEL_LENGTH), &plan);
    }
    _acb_vec_clear(C, KB_CONSTANTS + 2);
    return state == DISC_IS_EMPTY;
}

static int
is_within(const acb_t x, const acb_t y, const arb_t distance, slong prec)
{
    acb_t shift;
    arb_t gap;
    int close;

    acb_init(shift);
    arb_init(gap);
    acb_sub(shift, x, y, prec);
    acb_abs(gap, shift, prec);
    close = arb_le(gap, distance);
    acb_clear(shift);
    arb_clear(gap);
    return close;
}

kb_status
kb_operator_match(kb_match *match, acb_t res, const kb_operator *op, const acb_t candidate,
                  const fmpq_t distance, slong digits, kb_context *ctx)
{
    slong needed = kb_digits_to_match(digits, distance), prec = kb_digits_to_bits(needed) + 64;
    kb_radial_system data;
    kb_system system;
    kb_status status = kb_radial_system_set(&system, &data, op, candidate, ctx);
    arb_t limit;

    *match = KB_MATCH_UNDECIDED;
    arb_init(limit);
    arb_set_fmpq(limit, distance, prec);
    if (status == KB_OK && excludes(&system, candidate, limit))
        *match = KB_MATCH_TRUNCATION;
    else if (status == KB_OK && data.status == KB_OK)
    {
        status = kb_operator_eigenvalue(res, op, candidate, needed, ctx);
        if (status == KB_OK && is_within(res, candidate, limit, prec))
            *match = KB_MATCH_CONVERGED;
        else if (status == KB_OK)
            kb_fail(ctx, KB_UNCERTIFIED,
                    "the nearest eigenvalue found is not proved to be within the "
                    "distance, nor is the disc proved empty");
    }
    arb_clear(limit);
    return data.status != KB_OK ? data.status : status == KB_UNCERTIFIED ? KB_OK : status;
}
