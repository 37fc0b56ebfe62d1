/* The series of tail_series.c in Taylor models. The lemma is applied to their ranges. */
#include "core/leaver/fraction_model.h"

#include "core/leaver/tail.h"

typedef struct
{
    kb_model_ptr g, delta, Y, S, shifted, t;
    slong order, count, prec;
    int closed;
} model_series;

static void
scale(kb_model_t res, const kb_model_t f, const arb_t x, slong prec)
{
    acb_t z;

    acb_init(z);
    acb_set_arb(z, x);
    kb_model_mul_acb(res, f, z, prec);
    acb_clear(z);
}

static void
halve(kb_model_t f)
{
    _acb_vec_scalar_mul_2exp_si(f->terms, f->terms, f->len, -1);
    mag_mul_2exp_si(&f->error, &f->error, -1);
}

static void
set_polynomials(model_series *s, kb_model_srcptr recurrence, const kb_model_t C2)
{
    kb_model_srcptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;

    kb_model_set_si(s->g, 1);
    kb_model_add_si(s->g + 1, beta + 1, 2, s->prec);
    kb_model_neg(s->g + 1, s->g + 1);
    halve(s->g + 1);
    kb_model_add(s->g + 2, beta, s->g + 1, s->prec);
    kb_model_add_si(s->g + 2, s->g + 2, 1, s->prec);
    kb_model_neg(s->g + 2, s->g + 2);
    halve(s->g + 2);
    kb_model_neg(s->delta, C2);
    for (slong i = 1; i < KB_DELTA_LENGTH; i++)
    {
        kb_model_neg(s->delta + i, gamma + 3 - i);
        for (slong j = i - 1; j < KB_G_LENGTH; j++)
        {
            kb_model_mul(s->t, s->g + j, s->g + i + 1 - j, s->prec);
            kb_model_add(s->delta + i, s->delta + i, s->t, s->prec);
        }
    }
}

static void
set_shift(model_series *s, slong n)
{
    arb_t binomial;

    arb_init(binomial);
    arb_one(binomial);
    for (slong i = 1; 2 * i <= n; i++)
    {
        arb_mul_si(binomial, binomial, n - 3 - 2 * i, s->prec);
        arb_div_si(binomial, binomial, 2 * i, s->prec);
        scale(s->t, s->Y + n - 2 * i, binomial, s->prec);
        kb_model_add(s->S + n, s->S + n, s->t, s->prec);
    }
    arb_clear(binomial);
}

static void
subtract_product(kb_model_t res, const kb_model_t f, const kb_model_t g, model_series *s)
{
    kb_model_mul(s->t, f, g, s->prec);
    kb_model_sub(res, res, s->t, s->prec);
}

/* (1 - i)/2 √(2i x) is the principal root of x where Im x < 0, and has no cut at x < 0. */
static void
turned_sqrt(kb_model_t res, const kb_model_t x, slong prec)
{
    acb_t factor;

    acb_init(factor);
    acb_set_si_si(factor, 0, 2);
    kb_model_mul_acb(res, x, factor, prec);
    kb_model_sqrt(res, res, prec);
    acb_set_d_d(factor, 0.5, -0.5);
    kb_model_mul_acb(res, res, factor, prec);
    acb_clear(factor);
}

static void
solve_terms(model_series *s)
{
    (s->closed ? turned_sqrt : kb_model_sqrt)(s->Y, s->delta, s->prec);
    kb_model_set(s->shifted, s->Y);
    for (slong n = 1; n < s->order; n++)
    {
        kb_model_ptr next = s->Y + n;

        set_shift(s, n + 1);
        if (n % 2 == 0 && n / 2 < KB_DELTA_LENGTH)
            kb_model_set(next, s->delta + n / 2);
        for (slong i = 0; i < KB_G_LENGTH && 2 * i < n; i++)
            subtract_product(next, s->g + i, s->S + n + 1 - 2 * i, s);
        subtract_product(next, s->Y, s->S + n, s);
        for (slong j = 1; j < n; j++)
            subtract_product(next, s->Y + j, s->shifted + n - j, s);
        kb_model_div(next, next, s->Y, s->prec);
        halve(next);
        kb_model_add(s->shifted + n, next, s->S + n, s->prec);
    }
    kb_model_set(s->shifted + s->order, s->S + s->order);
}

static void
set_ranges(acb_ptr res, kb_model_srcptr f, slong count)
{
    for (slong i = 0; i < count; i++)
        kb_model_range(res + i, f + i);
}

static int
bound_error(mag_t error, const model_series *s, slong depth)
{
    acb_ptr ranges = _acb_vec_init(KB_TAIL_LENGTH(s->order));
    mag_ptr work = _mag_vec_init(KB_TAIL_BOUND_WORK(s->order));
    int bounded;

    set_ranges(ranges, s->g, KB_TAIL_LENGTH(s->order));
    bounded = _kb_radial_tail_bound(error, work, ranges, s->order, depth, s->closed);
    _acb_vec_clear(ranges, KB_TAIL_LENGTH(s->order));
    _mag_vec_clear(work, KB_TAIL_BOUND_WORK(s->order));
    return bounded;
}

static void
evaluate(kb_model_t w, model_series *s, slong depth)
{
    arb_t t;

    arb_init(t);
    arb_rsqrt_ui(t, depth, s->prec);
    kb_model_set_si(s->t, 0);
    for (slong n = s->order - 1; n >= 0; n--)
    {
        kb_model_add(s->t, s->t, s->Y + n, s->prec);
        scale(s->t, s->t, t, s->prec);
    }
    kb_model_mul_si(s->t, s->t, depth * depth, s->prec);
    kb_model_add_si(w, s->g + 1, depth + 1, s->prec);
    kb_model_mul_si(w, w, depth + 1, s->prec);
    kb_model_add(w, w, s->g + 2, s->prec);
    kb_model_sub(w, w, s->t, s->prec);
    arb_clear(t);
}

static int
model_tail(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2, const kb_plan *plan,
           int closed)
{
    model_series s = {.order = plan->order, .prec = plan->prec, .closed = closed};
    mag_t error;
    int bounded;

    s.count = 1 + KB_G_LENGTH + KB_DELTA_LENGTH + 3 * (s.order + 1);
    s.t = kb_model_vec_init(s.count, w->len);
    s.g = s.t + 1;
    s.delta = s.g + KB_G_LENGTH;
    s.Y = s.delta + KB_DELTA_LENGTH;
    s.S = s.Y + s.order + 1;
    s.shifted = s.S + s.order + 1;
    mag_init(error);
    set_polynomials(&s, recurrence, C2);
    solve_terms(&s);
    bounded = bound_error(error, &s, plan->depth);
    if (bounded)
    {
        evaluate(w, &s, plan->depth);
        mag_add(&w->error, &w->error, error);
    }
    kb_model_vec_clear(s.t, s.count);
    mag_clear(error);
    return bounded && kb_model_is_finite(w);
}

int
kb_radial_tail_model(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2,
                     const kb_plan *plan)
{
    return model_tail(w, recurrence, C2, plan, 0);
}

int
kb_radial_tail_model_closed(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2,
                            const kb_plan *plan)
{
    return model_tail(w, recurrence, C2, plan, 1);
}
