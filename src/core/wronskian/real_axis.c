/* Three stretches: the series at 0, Taylor steps, and the far field. Where they meet is a heuristic
   choice; each proves its own bound. */
#include "core/wronskian/real_axis.h"

#include <math.h>

#include "core/heun/far_field.h"
#include "core/wronskian/ode.h"

#define SERIES_REACH 0.125
#define NEAREST_FAR_FIELD 4.0

/* The solution, and the last point at which it was found. */
typedef struct
{
    acb_srcptr C, A;
    kb_ode_t ode;
    acb_t gamma; /* Γ(B0 + 1) */
    acb_ptr path, value;
    slong bits;
} walk;

static double
midpoint(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

static void
horizon_index(acb_t res, acb_srcptr C, slong prec)
{
    kb_heun_up(res, C, 0, prec);
}

static void
walk_init(walk *w, acb_srcptr C, const acb_t A, slong bits)
{
    slong prec = kb_ode_precision(bits);

    *w = (walk){.C = C, .A = A, .path = _acb_vec_init(2), .value = _acb_vec_init(2), .bits = bits};
    kb_ode_init(w->ode);
    kb_ode_set_heun(w->ode, C, A, prec);
    acb_init(w->gamma);
    horizon_index(w->gamma, C, prec);
    acb_gamma(w->gamma, w->gamma, prec);
}

static void
walk_clear(walk *w)
{
    kb_ode_clear(w->ode);
    acb_clear(w->gamma);
    _acb_vec_clear(w->path, 2);
    _acb_vec_clear(w->value, 2);
}

/* Sets the value at path[0] from the series at 0. */
static kb_status
sum_series(walk *w, kb_context *ctx)
{
    slong prec = kb_ode_precision(w->bits);
    kb_status status;

    if (acb_is_zero(w->path))
    {
        kb_heun_mid(w->value + 1, w->C, 0, prec);
        acb_sub(w->value + 1, w->A, w->value + 1, prec);
        horizon_index(w->value, w->C, prec);
        acb_div(w->value + 1, w->value + 1, w->value, prec);
        acb_one(w->value);
        return KB_OK;
    }
    status = kb_ode_regular(w->value, w->ode, 0, w->path, w->bits, ctx);
    _acb_vec_scalar_mul(w->value, w->value, 2, w->gamma, prec);
    return status;
}

static kb_status
take_steps(walk *w, const arb_t xi, kb_context *ctx)
{
    acb_ptr start = _acb_vec_init(2);
    kb_status status;
    acb_mat_t step;

    acb_mat_init(step, 2, 2);
    acb_set_arb(w->path + 1, xi);
    status = kb_ode_transport(step, w->ode, w->path, 2, w->bits, ctx);
    _acb_vec_set(start, w->value, 2);
    for (slong i = 0; i < 2; i++)
        acb_dot(w->value + i, NULL, 0, acb_mat_entry(step, i, 0), 1, start, 1, 2,
                kb_ode_precision(w->bits));
    acb_swap(w->path, w->path + 1);
    acb_mat_clear(step);
    _acb_vec_clear(start, 2);
    return status;
}

static kb_status
walk_to(walk *w, const arb_t xi, kb_context *ctx)
{
    kb_status status = kb_poll(ctx);

    if (status != KB_OK)
        return status;
    if (midpoint(xi) <= SERIES_REACH)
    {
        acb_set_arb(w->path, xi);
        return sum_series(w, ctx);
    }
    if (midpoint(acb_realref(w->path)) < SERIES_REACH || !arb_lt(acb_realref(w->path), xi))
    {
        acb_set_d(w->path, SERIES_REACH);
        status = sum_series(w, ctx);
    }
    return status == KB_OK ? take_steps(w, xi, ctx) : status;
}

static void
complement(arb_t res, const arb_t x)
{
    arb_sub_ui(res, x, 1, ARF_PREC_EXACT);
    arb_neg(res, res);
}

/* Finds a far field that is good to about 2^-bits and starts well before the least u.
   Sets u0 to zero if there is none. */
static void
find_far_field(arb_t u0, mag_t eta, kb_far_field *far, const acb_t A, double least_u, slong bits,
               slong prec)
{
    double rate = hypot(midpoint(acb_realref(far->C + 2)), midpoint(acb_imagref(far->C + 2)));
    double u = fmin(1 / NEAREST_FAR_FIELD, rate / (0.75 * bits));

    while (u > 2 * least_u)
    {
        arb_set_d(u0, u);
        kb_far_field_prepare(eta, far, A, bits + 8, prec);
        if (mag_cmp_2exp_si(eta, 16 - bits) < 0)
            return;
        u *= 0.7;
    }
    arb_zero(u0);
}

/* The least 1 - ξ, as a positive double. */
static double
least_distance(arb_srcptr xi, slong len)
{
    double least = 1;
    arb_t u;

    arb_init(u);
    for (slong i = 0; i < len; i++)
    {
        complement(u, xi + i);
        least = fmin(least, fmax(midpoint(u), 1e-300));
    }
    arb_clear(u);
    return least;
}

kb_status
kb_heun_solution(acb_ptr res, acb_srcptr C, const acb_t A, int is_eigenvalue, arb_srcptr xi,
                 slong len, slong bits, slong far_bits, kb_context *ctx)
{
    slong prec = kb_ode_precision(bits), capacity = far_bits + 16;
    kb_status status = KB_OK;
    arb_t u0, u, border;
    kb_far_field far = {C, u0, _acb_vec_init(2 * capacity), capacity, {0, 0}};
    mag_t eta;
    walk w;

    arb_init(u0);
    arb_init(u);
    arb_init(border);
    mag_init(eta);
    walk_init(&w, C, A, bits);
    find_far_field(u0, eta, &far, A, least_distance(xi, len), far_bits, prec);
    complement(border, u0);
    for (slong i = 0; i < len && status == KB_OK; i++)
        if (!arb_gt(xi + i, border))
        {
            status = walk_to(&w, xi + i, ctx);
            _acb_vec_set(res + 2 * i, w.value, 2);
        }
    if (status == KB_OK && !arb_is_zero(u0))
        status = walk_to(&w, border, ctx);
    for (slong i = 0; i < len && status == KB_OK; i++)
        if (arb_gt(xi + i, border))
        {
            complement(u, xi + i);
            kb_far_field_carry(res + 2 * i, &far, eta, w.value, u, is_eigenvalue, prec);
            status = kb_poll(ctx);
        }
    walk_clear(&w);
    _acb_vec_clear(far.terms, 2 * capacity);
    arb_clear(u0);
    arb_clear(u);
    arb_clear(border);
    mag_clear(eta);
    return status;
}
