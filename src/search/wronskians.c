#include "search/wronskians.h"

#include <math.h>

#include "core/wronskian/ode.h"
#include "search/rough.h"
#include "search/route.h"

#define GUARD_BITS 8

/* Enclosures that lose more bits than this to cancellation are given up. */
#define MAX_LOST_BITS 4096

/* For constants of order 1, radii of 2^-REACH_BITS are well within first order. */
#define REACH_BITS 20

static kb_wronskian_survey
first_estimate(const kb_wronskian_equations *equations, const acb_t omega)
{
    double a = fmpq_get_d(equations->a);
    double size = fmin(fmax(cabs(kb_rough_number(omega)), 1e-12), 1e12);
    /* How fast the logarithm of the radial Wronskian changes with ω. */
    double rate = 1 / sqrt(fmax(1 - a * a, 1e-30)) + size + 1 / size;

    return (kb_wronskian_survey){.equations = equations,
                                 .reach = {REACH_BITS + ilogb(rate), REACH_BITS},
                                 .loss = 10 + (slong) fmin(8 * size, 1000)};
}

static void
find_route(kb_wronskian_route *res, const kb_wronskian_survey *survey, acb_srcptr box, slong bits)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);

    if (kb_ode_can_aim(bits))
        kb_wronskian_constants(C, survey->equations, box, bits);
    kb_find_route(res, C, box + 1, survey->equations->sheet, bits);
    _acb_vec_clear(C, KB_CONSTANTS);
}

static slong
value_aim(const kb_wronskian_survey *survey, slong bits)
{
    return bits + survey->loss + GUARD_BITS;
}

slong
kb_wronskian_box_bits(const kb_wronskian_survey *survey, slong bits)
{
    return FLINT_MAX(survey->reach[0], survey->reach[1]) + value_aim(survey, bits);
}

/* An e with x <= 2^e; very negative for 0. */
static slong
exponent_above(const mag_t x)
{
    if (mag_cmp_2exp_si(x, -(WORD(1) << 24)) < 0)
        return -(WORD(1) << 24);
    return mag_cmp_2exp_si(x, WORD(1) << 24) > 0 ? WORD(1) << 24 : fmpz_get_si(MAG_EXPREF(x));
}

static kb_polydiscs
choose_polydiscs(const kb_wronskian_survey *survey, mag_srcptr radius, slong bits)
{
    kb_polydiscs discs = {.scale = -value_aim(survey, bits)};

    for (slong i = 0; i < 2; i++)
    {
        discs.outer[i] = FLINT_MAX(-survey->reach[i], exponent_above(radius + i) + 2);
        discs.scale = FLINT_MAX(discs.scale, exponent_above(radius + i) - discs.outer[i]);
    }
    return discs;
}

void
kb_plan_wronskians(kb_wronskian_plan *res, const kb_wronskian_survey *survey,
                   const kb_root_box *box, kb_aims aims)
{
    kb_polydiscs discs = choose_polydiscs(survey, box->radius, aims.jacobian);
    slong outer_bits = -FLINT_MIN(discs.outer[0], discs.outer[1]);
    acb_ptr probes = _acb_vec_init(KB_PROBE_SIZE);

    *res = (kb_wronskian_plan){.discs = discs};
    if (kb_polydiscs_are_valid(&discs))
    {
        kb_cauchy_probes(probes, box->centre, &discs, MAG_BITS);
        find_route(&res->cover, survey, probes + KB_PROBE_COVER, outer_bits + GUARD_BITS);
        find_route(&res->steps, survey, box->centre, outer_bits - 2 * discs.scale);
    }
    /* The value is also one end of each difference quotient. */
    if (value_aim(survey, aims.value) > res->steps.bits)
        find_route(&res->value, survey, box->centre, value_aim(survey, aims.value));
    else
        res->value = res->steps;
    _acb_vec_clear(probes, KB_PROBE_SIZE);
}

void
kb_plan_exact_zero(kb_root_box *box, kb_wronskian_plan *plan, const kb_wronskian_survey *survey,
                   acb_srcptr zero, slong bits)
{
    slong box_bits = kb_wronskian_box_bits(survey, bits);

    box->prec = box_bits + bits + GUARD_BITS;
    for (slong i = 0; i < 2; i++)
    {
        acb_set(box->centre + i, zero + i);
        mag_set_ui_2exp_si(box->radius + i, 1, -box_bits);
    }
    kb_plan_wronskians(plan, survey, box, (kb_aims){box->prec, bits});
}

/* The loss that the radii of this Jacobian show, or -1 if a whole row might be zero. */
static slong
measure_loss(acb_srcptr jacobian, const kb_polydiscs *discs)
{
    mag_ptr size = _mag_vec_init(3), error = size + 1, t = size + 2;
    slong loss = 0;

    for (slong k = 0; k < 2 && loss >= 0; k++)
    {
        mag_zero(size);
        mag_zero(error);
        for (slong i = 0; i < 2; i++)
        {
            acb_get_mag_lower(t, jacobian + 2 * k + i);
            mag_mul_2exp_si(t, t, discs->outer[i]);
            mag_max(size, size, t);
            mag_mul_2exp_si(t, arb_radref(acb_realref(jacobian + 2 * k + i)), discs->outer[i]);
            mag_max(error, error, t);
        }
        /* Cauchy's estimate brings a factor of 12 and the scale. */
        mag_div_ui(error, error, 12);
        mag_div(t, error, size);
        loss = mag_is_zero(size) ? -1 : FLINT_MAX(loss, exponent_above(t) - discs->scale);
    }
    _mag_vec_clear(size, 3);
    return loss;
}

kb_status
kb_survey_wronskians(kb_wronskian_survey *res, const kb_wronskian_equations *equations,
                     acb_srcptr guess, kb_context *ctx)
{
    acb_ptr value = _acb_vec_init(6), jacobian = value + 2;
    kb_status status = KB_OK;
    kb_root_box point;

    *res = first_estimate(equations, guess);
    kb_root_box_init(&point);
    for (slong i = 0; i < 2; i++)
        acb_get_mid(point.centre + i, guess + i);
    while (status == KB_OK)
    {
        slong assumed = res->loss, loss;
        kb_wronskian_plan plan;

        kb_plan_wronskians(&plan, res, &point, (kb_aims){0, 0});
        status = kb_wronskian_jet(value, jacobian, equations, point.centre, &plan, ctx);
        if (status != KB_OK)
            break;
        loss = measure_loss(jacobian, &plan.discs);
        res->loss = loss >= 0 ? loss : 2 * assumed + 32;
        if (loss >= 0 && loss <= assumed + GUARD_BITS / 2)
            break;
        if (res->loss > MAX_LOST_BITS)
            status =
                kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian loses over %ld bits", (long) assumed);
    }
    kb_root_box_clear(&point);
    _acb_vec_clear(value, 6);
    return status;
}
