#include "core/kerr/wronskian_zero.h"

#include "core/ball/root_test.h"
#include "core/heun/resonance.h"
#include "core/kerr/label.h"
#include "core/wronskian/ode.h"

static kb_status
check_problem(const kb_wronskian_equations *equations, kb_context *ctx)
{
    if (kb_check_harmonic(equations->s, KB_MAX_L, equations->m, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_check_spin(equations->a, ctx);
}

static int
is_within_limit(const acb_t z, slong exponent)
{
    int within;
    mag_t size;

    mag_init(size);
    acb_get_mag(size, z);
    within = acb_is_finite(z) && mag_cmp_2exp_si(size, exponent) <= 0;
    mag_clear(size);
    return within;
}

static kb_status
check_witness(const kb_root_box *box, const kb_wronskian_plan *plan, kb_context *ctx)
{
    if (!kb_root_box_is_valid(box, 2) || !is_within_limit(box->centre, KB_MAX_OMEGA_EXPONENT) ||
        !is_within_limit(box->centre + 1, KB_MAX_A_EXPONENT))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's box is past its limits");
    if (kb_check_wronskian_plan(plan, ctx) != KB_OK)
        return KB_UNCERTIFIED;
    if (!kb_polydiscs_reach(&plan->discs, box->radius))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's polydiscs do not cover the box");
    return KB_OK;
}

/* Past the axis the modes are the other sheet's zeros, of which the root test says nothing. So the
   radius of uniqueness stops there. Returns 0 if the root is too wide for the radius that is left. */
static int
keep_off_axis(mag_t unique, const acb_t omega)
{
    int above = arb_is_positive(acb_imagref(omega)), alone;
    mag_t room, t;

    mag_init(room);
    mag_init(t);
    arf_get_mag_lower(room, arb_midref(above ? acb_imagref(omega) : acb_realref(omega)));
    kb_ball_radius(t, omega);
    mag_mul_2exp_si(t, t, 3);
    alone = mag_cmp(t, room) < 0;
    if (alone)
        mag_min(unique, unique, room);
    mag_clear(room);
    mag_clear(t);
    return alone;
}

static int
is_resonant(const kb_wronskian_equations *equations, const acb_t omega, slong bits)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    int resonant;

    kb_wronskian_constants(C, equations, omega, bits);
    resonant = kb_heun_is_resonant(C, kb_ode_precision(bits));
    _acb_vec_clear(C, KB_CONSTANTS);
    return resonant;
}

kb_zero_kind
kb_classify_zero(mag_t unique, const kb_wronskian_equations *equations, const acb_t omega,
                 slong bits)
{
    const arb_struct *re = acb_realref(omega);

    if (!arb_is_positive(acb_imagref(omega)))
    {
        if (arb_contains_zero(re))
            return KB_ZERO_ON_AXIS;
        if (arb_is_positive(re) != (equations->sheet == KB_SHEET_RIGHT))
            return KB_ZERO_UNPHYSICAL;
    }
    if (is_resonant(equations, omega, bits))
        return KB_ZERO_RESONANT;
    return keep_off_axis(unique, omega) ? KB_ZERO_MODE : KB_ZERO_NEAR_AXIS;
}

kb_status
kb_check_wronskian_zero(kb_root_proof *proof, mag_ptr unique, kb_zero_kind *kind,
                        const kb_wronskian_equations *equations, const kb_root_box *box,
                        const kb_wronskian_plan *plan, kb_context *ctx)
{
    kb_status status = check_problem(equations, ctx);

    if (status == KB_OK)
        status = check_witness(box, plan, ctx);
    if (status == KB_OK)
        status = kb_wronskian_jet(proof->value, proof->jacobian, equations, box->centre, plan, ctx);
    if (status != KB_OK)
        return status;
    if (!kb_root_prove(proof, box, 2) || !kb_root_is_alone(unique, proof->root, box, 2))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskians fail the root test on the box");
    *kind = kb_classify_zero(unique, equations, proof->root, plan->value.bits);
    return KB_OK;
}
