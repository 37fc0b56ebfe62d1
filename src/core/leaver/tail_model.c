/* The radial tail in Taylor models. The lemma is applied to the ranges of the series' terms. */
#include "core/leaver/fraction_model.h"

#include "core/ball/in_models.h"
#include "core/leaver/tail.h"

/* res = Σ_(i < len) c[i] f[i step] */
static void
combine(kb_model_t res, kb_model_srcptr f, slong step, acb_srcptr c, slong len, slong prec)
{
    kb_model_t term;

    kb_model_init(term, res->len);
    kb_model_zero(res);
    for (slong i = 0; i < len; i++)
    {
        kb_model_mul_acb(term, f + i * step, c + i, prec);
        kb_model_add(res, res, term, prec);
    }
    kb_model_clear(term);
}

#define SCALAR(name) acb_##name
#define scalar_init acb_init
#define num_mul_scalar kb_model_mul_acb
#define num_dot_scalars combine
#define num_set_divisor(d, x, prec) kb_model_mul_2exp_si(d, x, 1)
#define num_over kb_model_div
#include "core/leaver/tail_series_template.h"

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

static int
bound_error(mag_t error, kb_model_srcptr series, slong order, slong depth, int closed)
{
    acb_ptr ranges = _acb_vec_init(KB_TAIL_LENGTH(order));
    mag_ptr work = _mag_vec_init(KB_TAIL_BOUND_WORK(order));
    int bounded;

    for (slong i = 0; i < KB_TAIL_LENGTH(order); i++)
        kb_model_range(ranges + i, series + i);
    bounded = _kb_radial_tail_bound(error, work, ranges, order, depth, closed);
    _acb_vec_clear(ranges, KB_TAIL_LENGTH(order));
    _mag_vec_clear(work, KB_TAIL_BOUND_WORK(order));
    return bounded;
}

static int
model_tail(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2, const kb_plan *plan,
           int closed)
{
    slong order = plan->order, prec = plan->prec;
    kb_model_ptr series, root;
    acb_ptr work;
    mag_t error;
    int bounded;

    if (!kb_plan_is_valid(plan) || order < 3)
        return 0;
    series = kb_model_vec_init(KB_TAIL_LENGTH(order) + 1, w->len);
    root = series + KB_TAIL_LENGTH(order);
    work = _acb_vec_init(order + 1);
    mag_init(error);
    set_head(series, series, 1, recurrence, C2, prec);
    (closed ? turned_sqrt : kb_model_sqrt)(root, series + KB_TAIL_DELTA, prec);
    set_terms(series, work, root, order, prec);
    bounded = bound_error(error, series, order, plan->depth, closed);
    if (bounded)
    {
        evaluate_series(w, series, order, plan->depth, prec);
        mag_add(&w->error, &w->error, error);
    }
    kb_model_vec_clear(series, KB_TAIL_LENGTH(order) + 1);
    _acb_vec_clear(work, order + 1);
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
