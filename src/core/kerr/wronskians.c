#include "core/kerr/wronskians.h"

#include <math.h>

#include "core/kerr/constants.h"
#include "core/wronskian/ode.h"

/* Covers what the constants lose near |a| = 1, and their size. */
#define CONSTANT_GUARD_BITS 64

/* For constants of order 1, radii of 2^-REACH_BITS are well within first order. */
#define REACH_BITS 20

kb_status
kb_radial_wronskian(acb_t res, slong s, slong m, const acb_t a, const acb_t omega, const acb_t A,
                    kb_sheet sheet, slong bits, kb_context *ctx)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    kb_status status;

    kb_kerr_constants(C, s, m, a, omega, kb_ode_precision(bits) + CONSTANT_GUARD_BITS);
    status = kb_heun_wronskian(res, C, A, sheet, bits, ctx);
    _acb_vec_clear(C, KB_CONSTANTS);
    return status;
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

static kb_status
enclose_both(acb_ptr value, acb_srcptr box, slong bits, const void *data, kb_context *ctx)
{
    const kb_wronskian_equations *eq = data;
    slong prec = kb_ode_precision(bits) + CONSTANT_GUARD_BITS;
    kb_status status;
    acb_t a;

    acb_init(a);
    acb_set_fmpq(a, eq->a, prec);
    status = kb_radial_wronskian(value, eq->s, eq->m, a, box, box + 1, eq->sheet, bits, ctx);
    acb_mul(a, a, box, prec);
    if (status == KB_OK)
        status = kb_angular_wronskian(value + 1, eq->s, eq->m, a, box + 1, bits, ctx);
    acb_clear(a);
    return status;
}

kb_map
kb_wronskian_map(const kb_wronskian_equations *equations, const acb_t omega, kb_context *ctx)
{
    double a = fmpq_get_d(equations->a), size, rate;
    mag_t t;

    /* How fast the logarithm of the radial Wronskian changes with ω. */
    mag_init(t);
    acb_get_mag(t, omega);
    size = fmin(fmax(mag_get_d(t), 1e-12), 1e12);
    rate = 1 / sqrt(fmax(1 - a * a, 1e-30)) + size + 1 / size;
    mag_clear(t);
    return (kb_map){.enclose = enclose_both,
                    .data = equations,
                    .reach = {REACH_BITS + ilogb(rate), REACH_BITS},
                    .loss =
                        10 + (slong) fmin(8 * size, 1000), /* a first estimate, from measurements */
                    .ctx = ctx};
}
