/* Cuts a polygon into Taylor steps. The cuts are heuristic: each step proves its own bound. */
#include <math.h>

#include "core/wronskian/ode.h"

/* The largest share of P_2 that its Taylor terms may make up over one step. Below 1/√2, the radii
   of rectangular balls shrink along the series. */
#define MAX_REACH 0.66

/* Enough for 2^LEVELS > KB_MAX_TAYLOR_STEPS factors. */
#define LEVELS 18

/* A product of matrices, taken as a balanced tree: a running product would overestimate its radius
   by a constant factor at every step. Bit i of count says whether block[i] is in use. */
typedef struct
{
    acb_mat_t block[LEVELS];
    slong count;
} product;

/* Multiplies by factor on the left, and overwrites it. */
static void
product_push(product *p, acb_mat_t factor, slong prec)
{
    slong level = 0;

    for (; (p->count >> level) & 1; level++)
        acb_mat_mul(factor, factor, p->block[level], prec);
    acb_mat_swap(p->block[level], factor);
    p->count++;
}

static void
product_get(acb_mat_t res, const product *p, slong prec)
{
    acb_mat_one(res);
    for (slong level = 0; level < LEVELS; level++)
        if ((p->count >> level) & 1)
            acb_mat_mul(res, res, p->block[level], prec);
}

/* size[i][j] is the size of the coefficient of t^j in the equation for x = from + t span, divided
   by that of P_2(from). */
static void
scaled_sizes(double size[3][4], const kb_ode_t ode, const acb_t from, const acb_t span, slong prec)
{
    kb_ode_t local;
    mag_t lead, length, t, power;

    kb_ode_init(local);
    mag_init(lead);
    mag_init(length);
    mag_init(t);
    mag_init(power);
    kb_ode_shift(local, ode, from, prec);
    acb_get_mag_lower(lead, &local->P[2][0]);
    acb_get_mag(length, span);
    for (slong i = 0; i < 3; i++)
        for (slong j = 0; j < i + 2; j++)
        {
            acb_get_mag(t, &local->P[i][j]);
            mag_pow_ui(power, length, j + 2 - i);
            mag_mul(t, t, power);
            mag_div(t, t, lead);
            size[i][j] = mag_get_d(t);
        }
    kb_ode_clear(local);
    mag_clear(lead);
    mag_clear(length);
    mag_clear(t);
    mag_clear(power);
}

/* Into how many parts to cut span, for the first to be one step; 0 if there is no such number. */
static double
count_parts(const kb_ode_t ode, const acb_t from, const acb_t span, slong bits)
{
    double size[3][4], parts = 1;

    scaled_sizes(size, ode, from, span, kb_ode_precision(bits));
    while (parts < 1e100)
    {
        double t = 1 / parts;
        double reach = t * (size[2][1] + t * (size[2][2] + t * size[2][3]));
        double growth = t * (size[1][0] + t * (size[1][1] + t * size[1][2]) +
                             sqrt(size[0][0] + t * size[0][1]));

        if (reach <= MAX_REACH && growth <= kb_ode_step_growth(bits))
            return parts;
        parts = ceil(1.1 * parts);
    }
    return 0;
}

/* Takes the next step off left, the share of span still to go, and puts its end in next. The
   arithmetic is exact, so that no step strays from the polygon. Returns 0 if there is no step. */
static int
next_point(acb_t next, arb_t left, const kb_ode_t ode, const acb_t here, const acb_t to,
           const acb_t span, slong bits)
{
    double parts;
    arb_t share;

    acb_mul_arb(next, span, left, MAG_BITS);
    parts = count_parts(ode, here, next, bits);
    if (parts == 0)
        return 0;
    arb_init(share);
    arb_set_d(share, parts);
    arb_div(share, left, share, MAG_BITS);
    arb_get_mid_arb(share, share);
    arb_sub(left, left, parts == 1 ? left : share, ARF_PREC_EXACT);
    acb_mul_arb(next, span, left, ARF_PREC_EXACT);
    acb_sub(next, to, next, ARF_PREC_EXACT);
    arb_clear(share);
    return 1;
}

static kb_status
push_segment(product *p, const kb_ode_t ode, const acb_t from, const acb_t to, slong bits,
             kb_context *ctx)
{
    acb_ptr here = _acb_vec_init(3), next = here + 1, span = here + 2;
    kb_status status = KB_OK;
    acb_mat_t step;
    arb_t left;

    acb_mat_init(step, 2, 2);
    arb_init(left);
    acb_set(here, from);
    acb_sub(span, to, from, ARF_PREC_EXACT);
    arb_set_si(left, !acb_is_zero(span));
    while (status == KB_OK && !arb_is_zero(left))
    {
        if (p->count >= KB_MAX_TAYLOR_STEPS || !next_point(next, left, ode, here, to, span, bits))
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "the path meets a singular point, or needs over %d Taylor steps",
                             KB_MAX_TAYLOR_STEPS);
        if (status == KB_OK)
            status = kb_poll(ctx);
        if (status == KB_OK)
            status = kb_ode_step(step, ode, here, next, bits, ctx);
        if (status == KB_OK)
            product_push(p, step, kb_ode_precision(bits));
        acb_swap(here, next);
    }
    _acb_vec_clear(here, 3);
    acb_mat_clear(step);
    arb_clear(left);
    return status;
}

kb_status
kb_ode_transport(acb_mat_t res, const kb_ode_t ode, acb_srcptr path, slong len, slong bits,
                 kb_context *ctx)
{
    kb_status status = KB_OK;
    product p = {.count = 0};

    for (slong level = 0; level < LEVELS; level++)
        acb_mat_init(p.block[level], 2, 2);
    for (slong i = 1; i < len && status == KB_OK; i++)
        status = push_segment(&p, ode, path + i - 1, path + i, bits, ctx);
    product_get(res, &p, kb_ode_precision(bits));
    for (slong level = 0; level < LEVELS; level++)
        acb_mat_clear(p.block[level]);
    return status;
}
