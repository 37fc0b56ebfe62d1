#include "core/kerr/points.h"

#include "core/ball/exact.h"
#include "core/kerr/teukolsky.h"

static kb_status
check_xi(const fmpq_t xi, kb_context *ctx)
{
    kb_status status = KB_OK;
    fmpq_t limit;

    fmpq_init(limit);
    kb_power_of_ten(limit, -KB_MAX_XI_NINES);
    fmpq_add(limit, limit, xi);
    if (fmpq_sgn(xi) < 0 || fmpq_cmp_ui(xi, 1) >= 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "each point must satisfy 0 <= ξ < 1");
    else if (fmpq_cmp_ui(limit, 1) > 0)
        status =
            kb_fail(ctx, KB_BAD_INPUT, "a point is past the limit ξ <= 1 - 1e-%d", KB_MAX_XI_NINES);
    fmpq_clear(limit);
    return status;
}

static kb_status
check_radius(const fmpq_t r, const fmpq_t a, kb_context *ctx)
{
    kb_status status = KB_OK;
    fmpq_t Delta;

    fmpq_init(Delta);
    fmpq_sub_si(Delta, r, 2);
    fmpq_mul(Delta, Delta, r);
    fmpq_addmul(Delta, a, a);
    if (fmpq_cmp_ui(r, 1) <= 0 || fmpq_sgn(Delta) <= 0)
        status = kb_fail(ctx, KB_BAD_INPUT,
                         "each radius must lie outside the horizon, r > 1 + sqrt(1 - a²)");
    else if (fmpq_cmp_ui(r, KB_MAX_RADIUS) > 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "a radius is past the limit of %d", KB_MAX_RADIUS);
    fmpq_clear(Delta);
    return status;
}

kb_status
kb_check_radial_points(const kb_radial_points *points, kb_context *ctx)
{
    kb_status status = points->len > 0 ? KB_OK : kb_fail(ctx, KB_BAD_INPUT, "there are no points");

    for (slong i = 0; i < points->len && status == KB_OK; i++)
        status = points->a == NULL ? check_xi(points->values + i, ctx)
                                   : check_radius(points->values + i, points->a, ctx);
    return status;
}

/* Point i and the spin, with room for what cancels near an end. Returns their precision. */
static slong
get_point(arb_t x, arb_t a, const kb_radial_points *points, slong i, slong prec)
{
    prec += 2 * (slong) fmpq_height_bits(points->values + i);
    if (points->a != NULL)
    {
        prec += 2 * (slong) fmpq_height_bits(points->a);
        arb_set_fmpq(a, points->a, prec);
    }
    arb_set_fmpq(x, points->values + i, prec);
    return prec;
}

void
kb_radial_points_xi(arb_ptr xi, const kb_radial_points *points, slong prec)
{
    arb_t a;

    arb_init(a);
    for (slong i = 0; i < points->len; i++)
    {
        slong point_prec = get_point(xi + i, a, points, i, prec);

        if (points->a != NULL)
            kb_kerr_xi(xi + i, a, xi + i, point_prec);
    }
    arb_clear(a);
}

void
kb_teukolsky_at_points(acb_ptr R, acb_srcptr f, slong s, slong m, const acb_t omega,
                       const kb_radial_points *points, slong prec)
{
    arb_t a, r;

    arb_init(a);
    arb_init(r);
    for (slong i = 0; i < points->len; i++)
    {
        slong point_prec = get_point(r, a, points, i, prec);

        kb_teukolsky_from_heun(R + 2 * i, f + 2 * i, s, m, a, omega, r, point_prec);
    }
    arb_clear(a);
    arb_clear(r);
}
