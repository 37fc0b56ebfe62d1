/* Three stretches: the series at 0, Taylor steps, and the far field. Each proves its own bound,
   wherever they meet. */
#include "core/wronskian/real_axis.h"

#include "core/heun/far_field.h"
#include "core/heun/resonance.h"
#include "core/wronskian/ode.h"

#define SERIES_REACH 0.125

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

/* The points that lie past the border, from the solution there. */
static kb_status
cross_far_field(acb_ptr res, walk *w, int is_eigenvalue, arb_srcptr xi, slong len,
                const arb_t border, const kb_stretches *witness, kb_context *ctx)
{
    slong prec = kb_ode_precision(w->bits);
    kb_status status = walk_to(w, border, ctx);
    kb_far_field far;
    arb_t u;

    arb_init(u);
    kb_far_field_init(&far, w->C, w->A, witness->u0, witness->far_bits, prec);
    if (status == KB_OK && !mag_is_finite(far.eta))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the far field has no bound on its remainder");
    for (slong i = 0; i < len && status == KB_OK; i++)
        if (arb_gt(xi + i, border))
        {
            complement(u, xi + i);
            kb_far_field_carry(res + 2 * i, &far, w->value, u, is_eigenvalue, prec);
            status = kb_poll(ctx);
        }
    kb_far_field_clear(&far);
    arb_clear(u);
    return status;
}

static int
is_in_interval(arb_srcptr xi, slong len)
{
    int inside = 1;
    arb_t one;

    arb_init(one);
    arb_one(one);
    for (slong i = 0; i < len; i++)
        inside &= arb_lt(xi + i, one) && !arb_is_negative(xi + i);
    arb_clear(one);
    return inside;
}

static kb_status
check_hypotheses(acb_srcptr C, arb_srcptr xi, slong len, const kb_stretches *witness,
                 kb_context *ctx)
{
    if (!kb_ode_can_aim(witness->bits) || !kb_ode_can_aim(witness->far_bits) ||
        (witness->bits > 0 && witness->far_bits > KB_MAX_FAR_FIELD_BITS / witness->bits) ||
        !(witness->u0 >= 0 && witness->u0 <= 0.5))
        return kb_fail(ctx, KB_UNCERTIFIED, "the witness of the function is past its limits");
    if (!is_in_interval(xi, len))
        return kb_fail(ctx, KB_UNCERTIFIED, "a point is not proved to lie in 0 <= ξ < 1");
    if (kb_heun_is_resonant(C, kb_ode_precision(witness->bits)))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "C2 + C3 + C4 is zero or a negative integer, or too near one to tell: "
                       "the exponents at the horizon are resonant, and f(0) = 1 fixes no solution");
    return KB_OK;
}

kb_status
kb_heun_solution(acb_ptr res, acb_srcptr C, const acb_t A, int is_eigenvalue, arb_srcptr xi,
                 slong len, const kb_stretches *witness, kb_context *ctx)
{
    kb_status status = check_hypotheses(C, xi, len, witness, ctx);
    int needs_far_field = 0;
    arb_t border;
    walk w;

    if (status != KB_OK)
        return status;
    walk_init(&w, C, A, witness->bits);
    arb_init(border);
    arb_set_d(border, witness->u0);
    complement(border, border);
    for (slong i = 0; i < len && status == KB_OK; i++)
        if (arb_gt(xi + i, border))
            needs_far_field = 1;
        else
        {
            status = walk_to(&w, xi + i, ctx);
            _acb_vec_set(res + 2 * i, w.value, 2);
        }
    if (status == KB_OK && needs_far_field)
        status = cross_far_field(res, &w, is_eigenvalue, xi, len, border, witness, ctx);
    walk_clear(&w);
    arb_clear(border);
    return status;
}

void
kb_heun_solution_error(acb_ptr res, acb_srcptr approximation, acb_srcptr solution, slong len,
                       slong prec)
{
    for (slong i = 0; i < len; i++)
    {
        acb_sub(res + i, approximation + i, solution + 2 * i, prec);
        acb_abs(acb_realref(res + i), res + i, prec);
        arb_zero(acb_imagref(res + i));
    }
}
