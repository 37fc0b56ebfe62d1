/* The radial tail lemma, spec/radial-tail.md. Every bound is a polynomial in t with non-negative
   coefficients, so its worst case is at t0 = K^(-1/2), where it is evaluated. */
#include "core/leaver/tail.h"

#define MARGIN_PREC 64

/* The terms of the series in modulus at t0, and sums of them. */
typedef struct
{
    slong order, depth;
    int closed;         /* the variant that reaches Re Y_0 = 0 */
    mag_ptr power;      /* t0^n, for n <= order + 4 */
    mag_ptr g, Y, S;    /* |g_i| t0^(2i), |Y_n| t0^n and |S_n| t0^n */
    mag_ptr Y_from;     /* Σ_(j >= n) |Y_j| t0^j */
    mag_t cut;          /* what the terms up to t^order leave out of S */
    mag_t g_sum, S_sum; /* the latter with cut */
} sizes;

static slong
size_count(slong order)
{
    return order + 5 + KB_G_LENGTH + 3 * (order + 1);
}

static void
scaled_size(mag_t res, const acb_t coefficient, const mag_t power)
{
    acb_get_mag(res, coefficient);
    mag_mul(res, res, power);
}

/* Lagrange's remainder for each binomial series in S; its first omitted power is t^n. */
static void
bound_cut(sizes *z)
{
    mag_t binomial, stretch;

    mag_init(binomial);
    mag_init(stretch);
    for (slong n = z->order + 1; n <= z->order + 2; n++)
    {
        mag_one(binomial);
        for (slong i = 1; 2 * i <= n; i++)
        {
            mag_mul_ui(binomial, binomial, FLINT_ABS(n - 3 - 2 * i));
            mag_div_ui(binomial, binomial, 2 * i);
            mag_mul(binomial, binomial, z->power + 2);
            mag_addmul(z->cut, binomial, z->Y + n - 2 * i);
        }
    }
    mag_set_ui(stretch, z->depth);
    mag_div_ui(stretch, stretch, z->depth - 1);
    mag_pow_ui(stretch, stretch, z->order / 2);
    mag_mul(z->cut, z->cut, stretch);
    mag_clear(binomial);
    mag_clear(stretch);
}

static void
sizes_init(sizes *z, const kb_tail_series_t series, slong depth)
{
    slong order = series->order;

    z->order = order;
    z->depth = depth;
    z->power = _mag_vec_init(size_count(order));
    z->g = z->power + order + 5;
    z->Y = z->g + KB_G_LENGTH;
    z->S = z->Y + order + 1;
    z->Y_from = z->S + order + 1;
    mag_init(z->cut);
    mag_init(z->g_sum);
    mag_init(z->S_sum);

    mag_one(z->power);
    mag_set_ui_lower(z->power + 1, depth);
    mag_rsqrt(z->power + 1, z->power + 1);
    for (slong n = 2; n < order + 5; n++)
        mag_mul(z->power + n, z->power + n - 1, z->power + 1);
    for (slong i = 0; i < KB_G_LENGTH; i++)
    {
        scaled_size(z->g + i, series->g + i, z->power + 2 * i);
        mag_add(z->g_sum, z->g_sum, z->g + i);
    }
    for (slong n = order - 1; n >= 0; n--)
    {
        scaled_size(z->Y + n, series->Y + n, z->power + n);
        mag_add(z->Y_from + n, z->Y_from + n + 1, z->Y + n);
        scaled_size(z->S + n + 1, series->S + n + 1, z->power + n + 1);
        mag_add(z->S_sum, z->S_sum, z->S + n + 1);
    }
    bound_cut(z);
    mag_add(z->S_sum, z->S_sum, z->cut);
}

static void
sizes_clear(sizes *z)
{
    _mag_vec_clear(z->power, size_count(z->order));
    mag_clear(z->cut);
    mag_clear(z->g_sum);
    mag_clear(z->S_sum);
}

/* The terms of delta - g S / t - Y (Y + S) from t^order on; the earlier ones vanish. */
static void
bound_defect(mag_t defect, const sizes *z, const kb_tail_series_t series)
{
    mag_t t;

    mag_init(t);
    mag_mul(defect, z->g_sum, z->cut);
    for (slong i = 1; i < KB_G_LENGTH; i++)
        for (slong n = FLINT_MAX(0, z->order + 1 - 2 * i); n <= z->order; n++)
            mag_addmul(defect, z->g + i, z->S + n);
    mag_set_ui(t, z->depth);
    mag_sqrt(t, t);
    mag_mul(defect, defect, t);

    mag_addmul(defect, z->Y_from, z->cut);
    for (slong n = 1; n <= z->order; n++)
    {
        mag_add(t, z->Y + n, z->S + n);
        mag_addmul(defect, t, z->Y_from + z->order - n);
    }
    for (slong i = (z->order + 1) / 2; i < KB_DELTA_LENGTH; i++)
    {
        scaled_size(t, series->delta + i, z->power + 2 * i);
        mag_add(defect, defect, t);
    }
    mag_clear(t);
}

/* h_n: the coefficient of t^n in Re[(2Y + S) conj g]. */
static void
drift_term(arb_t res, acb_srcptr both, const kb_tail_series_t series, slong n)
{
    arb_zero(res);
    for (slong i = 0; i < KB_G_LENGTH && 2 * i <= n; i++)
        if (n - 2 * i <= series->order)
        {
            arb_addmul(res, acb_realref(both + n - 2 * i), acb_realref(series->g + i), MARGIN_PREC);
            arb_addmul(res, acb_imagref(both + n - 2 * i), acb_imagref(series->g + i), MARGIN_PREC);
        }
}

/* h_0, h_1, and a bound on how far the rest of H falls below zero. */
static void
bound_drift(arb_t h0, arb_t h1, mag_t loss, const sizes *z, const kb_tail_series_t series)
{
    acb_ptr both = _acb_vec_init(z->order + 1);
    mag_t t;

    mag_init(t);
    mag_mul_2exp_si(loss, z->Y_from, 1);
    mag_add(loss, loss, z->S_sum);
    mag_mul(loss, loss, z->S_sum);
    mag_mul(loss, loss, z->power + 1);
    mag_mul_2exp_si(loss, loss, -1);
    mag_addmul(loss, z->g_sum, z->cut);

    _acb_vec_add(both, series->Y, series->shifted, z->order + 1, MARGIN_PREC);
    for (slong n = 2; n <= z->order + 4; n++)
    {
        drift_term(h0, both, series, n);
        kb_negative_part(t, h0);
        mag_addmul(loss, t, z->power + n);
    }
    drift_term(h0, both, series, 0);
    drift_term(h1, both, series, 1);
    _acb_vec_clear(both, z->order + 1);
    mag_clear(t);
}

static slong
twice_kappa(const sizes *z)
{
    return z->order - 3 - z->closed;
}

/* A lower bound on (|P| - |N|)/t + κ t |P|, or zero. If closed, on t0/t times that. */
static void
bound_margin(mag_t margin, const sizes *z, const kb_tail_series_t series)
{
    mag_t eta, least, t;
    arb_t h0, h1, end;

    mag_init(eta);
    mag_init(least);
    mag_init(t);
    arb_init(h0);
    arb_init(h1);
    arb_init(end);

    /* |P| and |N| lie within eta of 1. */
    mag_add(eta, z->Y_from, z->S_sum);
    mag_mul(eta, eta, z->power + 1);
    mag_add(eta, eta, z->g + 1);
    mag_add(eta, eta, z->g + 2);
    mag_one(t);
    mag_sub_lower(least, t, eta);

    /* The minorant is concave, so it is least at t = 0, where it is h0, or at t0. */
    bound_drift(h0, h1, t, z, series);
    if (z->closed && !arb_is_positive(h0))
        arb_zero(h0);
    arf_set_mag(arb_midref(end), least);
    arb_sqr(end, end, MARGIN_PREC);
    arb_mul_si(end, end, twice_kappa(z), MARGIN_PREC);
    arb_mul_2exp_si(end, end, -1);
    arb_add(h1, h1, end, MARGIN_PREC);
    arb_rsqrt_ui(end, z->depth, MARGIN_PREC);
    arb_mul(end, end, h1, MARGIN_PREC);
    arb_add(end, end, h0, MARGIN_PREC);
    arb_add_error_mag(end, t);

    mag_zero(margin);
    if (!mag_is_zero(least) && (z->closed || arb_is_positive(h0)) && arb_is_positive(end))
    {
        arb_get_mag_lower(margin, z->closed ? end : h0);
        arb_get_mag_lower(t, end);
        mag_min(margin, margin, t);
        mag_add_ui(eta, eta, 1);
        mag_div_lower(margin, margin, eta);
    }
    mag_clear(eta);
    mag_clear(least);
    mag_clear(t);
    arb_clear(h0);
    arb_clear(h1);
    arb_clear(end);
}

static int
bound_tail(mag_t error, const kb_tail_series_t series, slong depth, int closed)
{
    mag_t defect, margin, curvature;
    int trapped;
    sizes z = {.closed = closed};

    if (depth < 2 || series->order < 3 + closed)
        return 0;
    mag_init(defect);
    mag_init(margin);
    mag_init(curvature);
    sizes_init(&z, series, depth);
    bound_defect(defect, &z, series);
    bound_margin(margin, &z, series);

    /* 1 + κ t0² */
    mag_set_ui_2exp_si(curvature, twice_kappa(&z), -1);
    mag_div_ui(curvature, curvature, depth);
    mag_add_ui(curvature, curvature, 1);

    trapped = kb_tail_radius(error, defect, curvature, margin);
    mag_mul(error, error, z.power + 1);
    mag_mul_ui(error, error, depth);
    mag_mul_ui(error, error, depth);
    sizes_clear(&z);
    mag_clear(defect);
    mag_clear(margin);
    mag_clear(curvature);
    return trapped;
}

int
_kb_radial_tail_bound(mag_t error, mag_ptr work, acb_srcptr series, slong order, slong depth,
                      slong closed)
{
    kb_tail_series_struct view = kb_tail_series_view(series, order);

    (void) work;
    return bound_tail(error, &view, depth, closed != 0);
}
