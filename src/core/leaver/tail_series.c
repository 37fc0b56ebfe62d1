#include "core/leaver/tail_series.h"

/* Solves g_k + g_(k+1) = -β_k. It is linear, so it serves for slopes too. */
static void
split_beta(acb_ptr g, acb_srcptr beta, slong prec)
{
    acb_mul_2exp_si(g + 0, beta + 2, -1);
    acb_neg(g + 0, g + 0);
    acb_sub(g + 1, beta + 2, beta + 1, prec);
    acb_mul_2exp_si(g + 1, g + 1, -1);
    acb_add(g + 2, g + 0, g + 1, prec);
    acb_add(g + 2, g + 2, beta + 0, prec);
    acb_mul_2exp_si(g + 2, g + 2, -1);
    acb_neg(g + 2, g + 2);
}

/* delta = factor g h - γ. The terms in k⁴ cancel, and those in k³ leave -C2. */
static void
set_delta(acb_ptr delta, acb_srcptr g, acb_srcptr h, slong factor, acb_srcptr gamma, const acb_t C2,
          slong prec)
{
    acb_neg(delta, C2);
    for (slong i = 1; i < KB_DELTA_LENGTH; i++)
    {
        acb_dot(delta + i, NULL, 0, g + i - 1, 1, h + 2, -1, 4 - i, prec);
        acb_mul_si(delta + i, delta + i, factor, prec);
        acb_sub(delta + i, delta + i, gamma + 3 - i, prec);
    }
}

/* S_n = Σ_(i >= 1) binomial((n - 5)/2, i) Y_(n-2i). Four to the i clears each denominator. */
static void
set_shift(acb_t res, acb_srcptr Y, slong n, arb_ptr binomials, slong prec)
{
    slong len = n / 2;
    fmpz_t scaled;

    fmpz_init_set_ui(scaled, 1);
    for (slong i = 1; i <= len; i++)
    {
        fmpz_mul_si(scaled, scaled, 2 * (n - 3 - 2 * i));
        fmpz_divexact_si(scaled, scaled, i);
        arb_set_fmpz(binomials + len - i, scaled);
        arb_mul_2exp_si(binomials + len - i, binomials + len - i, -2 * i);
    }
    arb_dot(acb_realref(res), NULL, 0, acb_realref(Y + n % 2), 4, binomials, 1, len, prec);
    arb_dot(acb_imagref(res), NULL, 0, acb_imagref(Y + n % 2), 4, binomials, 1, len, prec);
    fmpz_clear(scaled);
}

/* res -= the coefficient of t^n in g S / t + Y (Y + S), with the first factors from left and the
   second from right. A term Y_n that is still zero drops out. */
static void
subtract_products(acb_t res, const kb_tail_series_t left, const kb_tail_series_t right, slong n,
                  slong prec)
{
    acb_t partial;

    acb_init(partial);
    acb_dot(partial, res, 1, left->g, 1, right->S + n + 1, -2, FLINT_MIN(KB_G_LENGTH, (n + 1) / 2),
            prec);
    acb_dot(res, partial, 1, left->Y, 1, right->shifted + n, -1, n + 1, prec);
    acb_clear(partial);
}

/* Finds res->Y term by term from delta = g S / t + Y (Y + S), or, if res is not series, from the
   derivative of that equation. */
static void
solve_terms(kb_tail_series_t res, const kb_tail_series_t series, slong prec)
{
    arb_ptr binomials = _arb_vec_init(res->order / 2 + 1);
    acb_t half_inverse, sum;

    acb_init(half_inverse);
    acb_init(sum);
    acb_inv(half_inverse, series->Y, prec);
    acb_mul_2exp_si(half_inverse, half_inverse, -1);
    for (slong n = res == series; n < res->order; n++)
    {
        acb_zero(res->Y + n);
        acb_set(res->shifted + n, res->S + n);
        set_shift(res->S + n + 1, res->Y, n + 1, binomials, prec);
        if (n % 2 == 0 && n / 2 < KB_DELTA_LENGTH)
            acb_set(sum, res->delta + n / 2);
        else
            acb_zero(sum);
        subtract_products(sum, res, series, n, prec);
        if (res != series)
            subtract_products(sum, series, res, n, prec);
        acb_mul(res->Y + n, sum, half_inverse, prec);
        acb_add(res->shifted + n, res->Y + n, res->S + n, prec);
    }
    acb_set(res->shifted + res->order, res->S + res->order);
    _arb_vec_clear(binomials, res->order / 2 + 1);
    acb_clear(half_inverse);
    acb_clear(sum);
}

static void
series_set(kb_tail_series_t series, acb_srcptr recurrence, const acb_t C2, slong prec)
{
    split_beta(series->g, recurrence + KB_BETA, prec);
    set_delta(series->delta, series->g, series->g, 1, recurrence + KB_GAMMA, C2, prec);
    acb_sqrt(series->Y, series->delta, prec);
    acb_set(series->shifted, series->Y);
    solve_terms(series, series, prec);
}

static void
series_set_slope(kb_tail_series_t res, const kb_tail_series_t series, acb_srcptr slope,
                 const acb_t dC2, slong prec)
{
    split_beta(res->g, slope + KB_BETA, prec);
    set_delta(res->delta, series->g, res->g, 2, slope + KB_GAMMA, dC2, prec);
    solve_terms(res, series, prec);
}

static void
series_evaluate(acb_t res, const kb_tail_series_t series, slong depth, slong prec)
{
    arb_ptr powers = _arb_vec_init(series->order);
    arb_t t;
    acb_t y;

    arb_init(t);
    acb_init(y);
    arb_rsqrt_ui(t, depth, prec);
    _arb_vec_set_powers(powers, t, series->order, prec);
    arb_dot(acb_realref(y), NULL, 0, acb_realref(series->Y), 2, powers, 1, series->order, prec);
    arb_dot(acb_imagref(y), NULL, 0, acb_imagref(series->Y), 2, powers, 1, series->order, prec);
    arb_mul_si(t, t, depth, prec);
    arb_mul_si(t, t, depth, prec);
    acb_zero(res);
    for (slong i = 0; i < KB_G_LENGTH; i++)
    {
        acb_mul_si(res, res, depth + 1, prec);
        acb_add(res, res, series->g + i, prec);
    }
    acb_submul_arb(res, y, t, prec);
    _arb_vec_clear(powers, series->order);
    arb_clear(t);
    acb_clear(y);
}

void
_kb_tail_series(acb_ptr w, acb_ptr series, acb_srcptr recurrence, acb_srcptr C2, slong slopes,
                slong order, slong depth, slong prec)
{
    kb_tail_series_struct value = kb_tail_series_view(series, order);
    kb_tail_series_struct slope = kb_tail_series_view(series + KB_TAIL_LENGTH(order), order);

    _acb_vec_zero(series, KB_TAIL_WORK(order));
    series_set(&value, recurrence, C2, prec);
    series_evaluate(w, &value, depth, prec);
    for (slong d = 1; d <= slopes; d++)
    {
        series_set_slope(&slope, &value, recurrence + d * KB_RECURRENCE, C2 + d, prec);
        series_evaluate(w + d, &slope, depth, prec);
    }
}
