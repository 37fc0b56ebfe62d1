#include "core/kerr/wronskians.h"

#include "core/kerr/constants.h"
#include "core/wronskian/ode.h"

/* Covers what the constants lose near |a| = 1, and their size. */
#define CONSTANT_GUARD_BITS 64

static slong
constants_precision(slong bits)
{
    return kb_ode_precision(bits) + CONSTANT_GUARD_BITS;
}

void
kb_wronskian_constants(acb_ptr C, const kb_wronskian_equations *equations, const acb_t omega,
                       slong bits)
{
    acb_t a;

    acb_init(a);
    acb_set_fmpq(a, equations->a, constants_precision(bits));
    kb_kerr_constants(C, equations->s, equations->m, a, omega, constants_precision(bits));
    acb_clear(a);
}

/* The equation for g(x), where S = exp(cx) (1 + x)^k1 (1 - x)^k2 g and x = cos θ. */
static void
set_spheroidal(kb_ode_t ode, slong s, slong m, const acb_t c, const acb_t A, slong prec)
{
    slong south = FLINT_ABS(m - s), north = FLINT_ABS(m + s), k = (south + north) / 2;
    acb_ptr P0 = ode->P[0], P1 = ode->P[1], P2 = ode->P[2];

    acb_set_si(P2, -1);
    acb_one(P2 + 2);

    acb_mul_2exp_si(P1 + 2, c, 1);
    acb_set_si(P1 + 1, 2 * (k + 1));
    acb_add_si(P1, P1 + 2, south - north, prec);
    acb_neg(P1, P1);

    acb_mul_si(P0 + 1, c, 2 * (k + s + 1), prec);
    acb_add_si(P0, c, south - north, prec);
    acb_mul(P0, P0, c, prec);
    acb_add(P0, P0, A, prec);
    acb_sub_si(P0, P0, k * (k + 1) - s * (s + 1), prec);
    acb_neg(P0, P0);
}

kb_status
kb_angular_wronskian(acb_t res, slong s, slong m, const acb_t c, const acb_t A, slong bits,
                     kb_context *ctx)
{
    acb_ptr south = _acb_vec_init(5), north = south + 2, equator = south + 4;
    slong prec = kb_ode_precision(bits);
    kb_status status;
    kb_ode_t ode;

    kb_ode_init(ode);
    set_spheroidal(ode, s, m, c, A, prec);
    status = kb_ode_regular(south, ode, -1, equator, bits, ctx);
    if (status == KB_OK)
        status = kb_ode_regular(north, ode, 1, equator, bits, ctx);
    acb_mul(res, south, north + 1, prec);
    acb_submul(res, south + 1, north, prec);
    kb_ode_clear(ode);
    _acb_vec_clear(south, 5);
    return status;
}

kb_status
kb_wronskians(acb_ptr value, const kb_wronskian_equations *equations, acb_srcptr box,
              const kb_wronskian_route *route, kb_context *ctx)
{
    kb_status status = kb_check_route(route, ctx);
    acb_ptr C, c;

    if (status != KB_OK)
        return status;
    C = _acb_vec_init(KB_CONSTANTS + 1);
    c = C + KB_CONSTANTS;
    kb_wronskian_constants(C, equations, box, route->bits);
    status = kb_heun_wronskian(value, C, box + 1, equations->sheet, route, ctx);
    acb_set_fmpq(c, equations->a, constants_precision(route->bits));
    acb_mul(c, c, box, constants_precision(route->bits));
    if (status == KB_OK)
        status = kb_angular_wronskian(value + 1, equations->s, equations->m, c, box + 1,
                                      route->bits, ctx);
    _acb_vec_clear(C, KB_CONSTANTS + 1);
    return status;
}

kb_status
kb_check_wronskian_plan(const kb_wronskian_plan *plan, kb_context *ctx)
{
    if (!kb_polydiscs_are_valid(&plan->discs))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's polydiscs are past their limits");
    if (kb_check_route(&plan->cover, ctx) != KB_OK || kb_check_route(&plan->value, ctx) != KB_OK)
        return KB_UNCERTIFIED;
    return kb_check_route(&plan->steps, ctx);
}

static kb_status
enclose_jacobian(acb_ptr jacobian, const kb_wronskian_equations *equations, acb_srcptr centre,
                 acb_srcptr value, const kb_wronskian_plan *plan, kb_context *ctx)
{
    acb_ptr probes = _acb_vec_init(KB_PROBE_SIZE), probed = _acb_vec_init(KB_PROBE_SIZE);
    slong prec = constants_precision(plan->steps.bits);
    kb_status status = KB_OK;

    kb_cauchy_probes(probes, centre, &plan->discs, prec);
    for (slong i = 0; i < KB_PROBE_SIZE && status == KB_OK; i += 2)
        status = kb_wronskians(probed + i, equations, probes + i,
                               i == KB_PROBE_COVER ? &plan->cover : &plan->steps, ctx);
    if (status == KB_OK)
        kb_cauchy_jacobian(jacobian, value, probed, &plan->discs, prec);
    _acb_vec_clear(probes, KB_PROBE_SIZE);
    _acb_vec_clear(probed, KB_PROBE_SIZE);
    return status;
}

kb_status
kb_wronskian_jet(acb_ptr value, acb_ptr jacobian, const kb_wronskian_equations *equations,
                 acb_srcptr centre, const kb_wronskian_plan *plan, kb_context *ctx)
{
    kb_status status = kb_check_wronskian_plan(plan, ctx);

    _acb_vec_indeterminate(jacobian, 4);
    if (status == KB_OK)
        status = kb_wronskians(value, equations, centre, &plan->value, ctx);
    if (status == KB_OK)
        return enclose_jacobian(jacobian, equations, centre, value, plan, ctx);
    _acb_vec_indeterminate(value, 2);
    return status;
}
