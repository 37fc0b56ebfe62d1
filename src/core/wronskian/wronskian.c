#include "core/wronskian/wronskian.h"

#include <math.h>

#include "core/wronskian/ode.h"
#include "core/wronskian/outgoing.h"

static int
is_within_limits(const kb_wronskian_route *route)
{
    if (!kb_ode_can_aim(route->bits) || route->len < 1 || route->len > KB_MAX_CORNERS)
        return 0;
    for (slong i = 0; i < route->len; i++)
    {
        double size = hypot(route->u[i].re, route->u[i].im);

        if (!(KB_NEAREST_CORNER <= size && size <= KB_FARTHEST_CORNER))
            return 0;
    }
    return 1;
}

kb_status
kb_check_route(const kb_wronskian_route *route, kb_context *ctx)
{
    if (!is_within_limits(route))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's route is past its limits");
    return KB_OK;
}

/* The sign of Im ξ at a corner. */
static int
side(const kb_wronskian_route *route, slong i)
{
    return (route->u[i].im < 0) - (route->u[i].im > 0);
}

/* Whether the polygon ends on the sheet's side, and keeps off the horizon solution's cut u <= 0:
   each edge lies in the upper, the lower or the right half-plane. */
static int
stays_on_sheet(const kb_wronskian_route *route, kb_sheet sheet)
{
    for (slong i = 1; i < route->len; i++)
        if (side(route, i - 1) * side(route, i) <= 0 &&
            !(route->u[i - 1].re > 0 && route->u[i].re > 0))
            return 0;
    return sheet != 0 && side(route, route->len - 1) == (int) sheet;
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

static kb_status
follow_route(acb_t res, acb_srcptr C, const acb_t A, const kb_wronskian_route *route,
             kb_context *ctx)
{
    slong len = route->len, bits = route->bits, prec = kb_ode_precision(bits);
    acb_ptr path = _acb_vec_init(len), inner = _acb_vec_init(5), outer = inner + 2, u = inner + 4;
    kb_status status;

    /* This leaves u at the last corner. */
    for (slong i = 0; i < len; i++)
    {
        acb_set_d_d(u, route->u[i].re, route->u[i].im);
        acb_one(path + i);
        acb_sub(path + i, path + i, u, ARF_PREC_EXACT);
    }
    if (kb_outgoing_series(outer, C, A, u, bits, prec))
        status = horizon_solution(inner, C, A, path, len, bits, ctx);
    else
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the series at infinity has no bound on its remainder: C2, which for Kerr "
                         "is 4iω√(1-a²), is too near 0 or the edge of the sheet");
    if (status == KB_OK)
    {
        acb_mul(inner, inner, outer + 1, prec);
        acb_submul(inner, inner + 1, outer, prec);
        abel_factor(outer, C, path + len - 1, u, prec);
        acb_mul(res, inner, outer, prec);
        if (!acb_is_finite(res))
            status = kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian has no finite enclosure");
    }
    _acb_vec_clear(path, len);
    _acb_vec_clear(inner, 5);
    return status;
}

kb_status
kb_heun_wronskian(acb_t res, acb_srcptr C, const acb_t A, kb_sheet sheet,
                  const kb_wronskian_route *route, kb_context *ctx)
{
    if (kb_check_route(route, ctx) != KB_OK)
        return KB_UNCERTIFIED;
    if (!stays_on_sheet(route, sheet))
        return kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's route leaves the sheet");
    return follow_route(res, C, A, route, ctx);
}
