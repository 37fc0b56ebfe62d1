#include "core/wronskian/wronskian.h"

#include "core/wronskian/ode.h"
#include "core/wronskian/outgoing.h"
#include "search/route.h"

static int
is_on_side(const acb_t z, int side)
{
    return side > 0 ? arb_is_positive(acb_imagref(z)) : arb_is_negative(acb_imagref(z));
}

/* Whether the polygon ends on the sheet's side, and keeps off the horizon solution's cut ξ >= 1. */
static int
is_admissible(acb_srcptr path, slong len, kb_sheet sheet)
{
    int admissible = is_on_side(path + len - 1, sheet);
    arb_t one;

    arb_init(one);
    arb_one(one);
    for (acb_srcptr p = path; p + 1 < path + len; p++)
        admissible &= (is_on_side(p, 1) && is_on_side(p + 1, 1)) ||
                      (is_on_side(p, -1) && is_on_side(p + 1, -1)) ||
                      (arb_lt(acb_realref(p), one) && arb_lt(acb_realref(p + 1), one));
    arb_clear(one);
    return admissible;
}

/* ξ^(B0+1) u^(-C2-C3) exp(C2 ξ/u), with each constant used once so that its radius counts once. */
static void
abel_factor(acb_t res, acb_srcptr C, const acb_t xi, const acb_t u, slong prec)
{
    acb_ptr weights = _acb_vec_init(3);

    acb_log(weights + 2, xi, prec);
    acb_log(weights + 1, u, prec);
    acb_sub(weights + 1, weights + 2, weights + 1, prec);
    acb_div(weights, xi, u, prec);
    acb_add(weights, weights, weights + 1, prec);
    acb_dot(res, NULL, 0, C + 2, 1, weights, 1, 3, prec);
    acb_exp(res, res, prec);
    _acb_vec_clear(weights, 3);
}

/* (f, f') of the horizon solution at the end of the path. */
static kb_status
horizon_solution(acb_ptr res, acb_srcptr C, const acb_t A, acb_srcptr path, slong len, slong bits,
                 kb_context *ctx)
{
    slong prec = kb_ode_precision(bits);
    acb_ptr start = _acb_vec_init(2);
    acb_mat_t transport;
    kb_status status;
    kb_ode_t ode;

    kb_ode_init(ode);
    acb_mat_init(transport, 2, 2);
    kb_ode_set_heun(ode, C, A, prec);
    status = kb_ode_regular(start, ode, 0, path, bits, ctx);
    if (status == KB_OK)
        status = kb_ode_transport(transport, ode, path, len, bits, ctx);
    for (slong i = 0; i < 2; i++)
        acb_dot(res + i, NULL, 0, acb_mat_entry(transport, i, 0), 1, start, 1, 2, prec);
    kb_ode_clear(ode);
    acb_mat_clear(transport);
    _acb_vec_clear(start, 2);
    return status;
}

/* Chooses u, and encloses (f, f') of the outgoing solution at ξ = 1 - u. */
static kb_status
outgoing_solution(acb_ptr res, acb_t u, acb_srcptr C, const acb_t A, kb_sheet sheet, slong bits,
                  kb_context *ctx)
{
    for (slong attempt = 0; kb_route_end(u, C, sheet, bits, attempt); attempt++)
        if (kb_outgoing_series(res, C, A, u, bits, kb_ode_precision(bits)))
            return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "the series at infinity has no bound on its remainder: C2, which for Kerr is "
                   "4iω√(1-a²), is too near 0 or the edge of the sheet");
}

kb_status
kb_heun_wronskian(acb_t res, acb_srcptr C, const acb_t A, kb_sheet sheet, slong bits,
                  kb_context *ctx)
{
    acb_ptr path = _acb_vec_init(KB_MAX_CORNERS), inner = _acb_vec_init(4), outer = inner + 2;
    slong prec = kb_ode_precision(bits), len = 0;
    kb_status status;
    acb_t u;

    acb_init(u);
    status = outgoing_solution(outer, u, C, A, sheet, bits, ctx);
    if (status == KB_OK)
    {
        len = kb_route(path, C, A, u, bits);
        if (!is_admissible(path, len, sheet))
            status = kb_fail(ctx, KB_UNCERTIFIED, "found no path that stays on the sheet");
    }
    if (status == KB_OK)
        status = horizon_solution(inner, C, A, path, len, bits, ctx);
    if (status == KB_OK)
    {
        acb_mul(inner, inner, outer + 1, prec);
        acb_submul(inner, inner + 1, outer, prec);
        abel_factor(outer, C, path + len - 1, u, prec);
        acb_mul(res, inner, outer, prec);
        if (!acb_is_finite(res))
            status = kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian has no finite enclosure");
    }
    acb_clear(u);
    _acb_vec_clear(path, KB_MAX_CORNERS);
    _acb_vec_clear(inner, 4);
    return status;
}
