#include "core/wronskian/ode.h"

#include <math.h>

#include "core/ball/limits.h"
#include "core/wronskian/series.h"

/* Everything that summing up to two solutions needs. */
typedef struct
{
    kb_recurrence rec;
    acb_ptr states, work;
    acb_t step;
} expansion;

#define ROW (KB_SERIES_DEPTH + 1)
#define EXPANSION_SIZE (3 * ROW + 2 * KB_SERIES_STATE + KB_SERIES_WORK)

void
kb_ode_init(kb_ode_t ode)
{
    ode->origin = 0;
    for (slong i = 0; i < 3; i++)
        for (slong j = 0; j < 4; j++)
            acb_init(&ode->P[i][j]);
}

void
kb_ode_clear(kb_ode_t ode)
{
    for (slong i = 0; i < 3; i++)
        for (slong j = 0; j < 4; j++)
            acb_clear(&ode->P[i][j]);
}

void
kb_ode_set_heun(kb_ode_t ode, acb_srcptr C, const acb_t A, slong prec)
{
    acb_ptr P0 = ode->P[0], P1 = ode->P[1], P2 = ode->P[2];

    /* In powers of ξ - 1, nothing cancels near the irregular point. */
    ode->origin = 1;
    acb_sub(P0, C + 0, A, prec);
    acb_neg(P0 + 1, C + 1);
    acb_set(P1, C + 2);
    acb_neg(P1 + 1, C + 3);
    acb_set(P1 + 2, C + 4);
    _acb_vec_zero(P2, 2);
    acb_one(P2 + 2);
    acb_one(P2 + 3);
}

void
kb_ode_shift(kb_ode_t res, const kb_ode_t ode, const acb_t centre, slong prec)
{
    acb_t offset;

    acb_init(offset);
    acb_sub_si(offset, centre, ode->origin, prec);
    for (slong i = 0; i < 3; i++)
    {
        _acb_vec_set(res->P[i], ode->P[i], i + 2);
        _acb_poly_taylor_shift(res->P[i], offset, i + 2, prec);
    }
    res->origin = 0;
    acb_clear(offset);
}

int
kb_ode_can_aim(slong bits)
{
    return 0 <= bits && bits <= KB_MAX_WITNESS_BITS;
}

double
kb_ode_step_growth(slong bits)
{
    return fmax(2.0, bits / 6.0);
}

slong
kb_ode_precision(slong bits)
{
    return bits + (slong) (2 * kb_ode_step_growth(bits)) + 12;
}

/* The recurrence for the Taylor coefficients in t = (x - from)/(to - from). P_2 has a zero of the
   given order, 0 or 1, at from. */
static void
expansion_init(expansion *e, const kb_ode_t ode, const acb_t from, const acb_t to, slong order,
               slong prec)
{
    acb_ptr block = _acb_vec_init(EXPANSION_SIZE);
    kb_ode_t local;
    acb_t scale;

    e->rec = (kb_recurrence){
        .c = block, .b = block + ROW, .a = block + 2 * ROW, .depth = KB_SERIES_DEPTH - order};
    e->states = block + 3 * ROW;
    e->work = e->states + 2 * KB_SERIES_STATE;
    acb_init(e->step);
    acb_sub(e->step, to, from, prec);

    kb_ode_init(local);
    acb_init(scale);
    kb_ode_shift(local, ode, from, prec);
    acb_inv(scale, &local->P[2][order], prec);
    for (slong j = 0; j <= e->rec.depth; j++)
    {
        for (slong i = 0; i < 3; i++)
            if (i + j + order >= 2)
                acb_mul(block + i * ROW + j, &local->P[i][i + j + order - 2], scale, prec);
        acb_mul(scale, scale, e->step, prec);
    }
    kb_ode_clear(local);
    acb_clear(scale);
}

static void
expansion_clear(expansion *e)
{
    _acb_vec_clear(e->rec.c, EXPANSION_SIZE);
    acb_clear(e->step);
}

static kb_status
expansion_sum(expansion *e, slong count, slong n, slong bits, kb_context *ctx)
{
    double reach = 0;
    mag_t size;
    int finite = 1;

    mag_init(size);
    for (slong j = 0; j < 3 * ROW; j++)
        finite &= acb_is_finite(e->rec.c + j);
    for (slong j = 1; j <= e->rec.depth; j++)
    {
        acb_get_mag(size, e->rec.a + j);
        reach += mag_get_d(size);
    }
    mag_clear(size);

    if (!finite || reach > 0.9 ||
        !_kb_series_sum(e->states, count, &e->rec, n, KB_MAX_TAYLOR_TERMS, e->work, bits,
                        kb_ode_precision(bits)))
        return kb_fail(ctx, KB_UNCERTIFIED, "a Taylor series has no bound on its remainder");
    return KB_OK;
}

kb_status
kb_ode_step(acb_mat_t res, const kb_ode_t ode, const acb_t from, const acb_t to, slong bits,
            kb_context *ctx)
{
    slong prec = kb_ode_precision(bits);
    acb_ptr even, odd;
    kb_status status;
    expansion e;

    /* The solutions 1 + O(t²) and t + O(t²). */
    expansion_init(&e, ode, from, to, 0, prec);
    even = e.states;
    odd = e.states + KB_SERIES_STATE;
    acb_one(even + KB_SERIES_SUM);
    acb_one(even + KB_SERIES_TERMS + 1);
    acb_one(odd + KB_SERIES_SUM);
    acb_one(odd + KB_SERIES_SLOPE);
    acb_one(odd + KB_SERIES_TERMS);

    status = expansion_sum(&e, 2, 2, bits, ctx);
    acb_set(acb_mat_entry(res, 0, 0), even + KB_SERIES_SUM);
    acb_div(acb_mat_entry(res, 1, 0), even + KB_SERIES_SLOPE, e.step, prec);
    acb_mul(acb_mat_entry(res, 0, 1), odd + KB_SERIES_SUM, e.step, prec);
    acb_set(acb_mat_entry(res, 1, 1), odd + KB_SERIES_SLOPE);
    expansion_clear(&e);
    return status;
}

/* Holds back the factors n - 1 + b_0 that come near zero. Any choice gives the same solution. */
static void
hold_small_factors(kb_recurrence *rec)
{
    double re = arf_get_d(arb_midref(acb_realref(rec->b)), ARF_RND_NEAR);
    double im = arf_get_d(arb_midref(acb_imagref(rec->b)), ARF_RND_NEAR);
    double near = 0.75 + 2 * (mag_get_d(arb_radref(acb_realref(rec->b))) +
                              mag_get_d(arb_radref(acb_imagref(rec->b))));

    rec->first_held = 1;
    rec->last_held = 0;
    if (fabs(im) < near && re < near && near - re < KB_MAX_TAYLOR_TERMS)
    {
        rec->first_held = (slong) fmax(1, ceil(1 - re - near));
        rec->last_held = (slong) floor(1 - re + near);
    }
}

/* 1/Γ(b_0), without the factors that were held back. */
static void
normalisation(acb_t res, const kb_recurrence *rec, slong prec)
{
    slong before = rec->first_held - 1;
    acb_t t;

    acb_init(t);
    acb_add_si(t, rec->b, rec->last_held, prec);
    acb_rgamma(res, t, prec);

    /* Reflected, because a long product is taken as a quotient of Γ, which has poles near b_0. */
    acb_add_si(t, rec->b, before - 1, prec);
    acb_neg(t, t);
    acb_rising_ui(t, t, before, prec);
    acb_mul(res, res, t, prec);
    if (before % 2 != 0)
        acb_neg(res, res);
    acb_clear(t);
}

kb_status
kb_ode_regular(acb_ptr res, const kb_ode_t ode, slong pole, const acb_t to, slong bits,
               kb_context *ctx)
{
    slong prec = kb_ode_precision(bits);
    kb_status status;
    expansion e;
    acb_t t;

    acb_init(t);
    acb_set_si(t, pole);
    expansion_init(&e, ode, t, to, 1, prec);
    hold_small_factors(&e.rec);
    acb_one(e.states + KB_SERIES_SUM);
    acb_one(e.states + KB_SERIES_TERMS);

    status = expansion_sum(&e, 1, 1, bits, ctx);
    if (status == KB_OK)
    {
        normalisation(t, &e.rec, prec);
        _acb_vec_scalar_mul(res, e.states, 2, t, prec);
        acb_div(res + 1, res + 1, e.step, prec);
    }
    expansion_clear(&e);
    acb_clear(t);
    return status;
}
