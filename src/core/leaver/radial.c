#include "core/leaver/radial.h"

#include "core/leaver/radial_kernel.h"
#include "core/leaver/tail.h"

#define DEPTH_TRIES 8

/* The series does not depend on the depth, so a further try costs little. */
static int
bound_tail(mag_t error, slong *depth, const kb_tail_series_t series)
{
    for (slong i = 0; i < DEPTH_TRIES; i++, *depth += *depth / 3 + 1)
        if (kb_radial_tail_bound(error, series, *depth))
            return 1;
    return 0;
}

static void
expand(acb_ptr recurrence, kb_tail_series_t series, acb_srcptr C, const acb_t A, slong prec)
{
    _kb_radial_recurrence(recurrence, C, A, prec);
    kb_tail_series_set(series, recurrence, C + 2, prec);
}

static int
enclose_tail(acb_t w, mag_t error, acb_ptr recurrence, acb_srcptr C, const acb_t A, kb_plan *plan)
{
    kb_tail_series_t series;
    int bounded;

    kb_tail_series_init(series, plan->order);
    expand(recurrence, series, C, A, plan->prec);
    bounded = bound_tail(error, &plan->depth, series);
    if (bounded)
    {
        kb_tail_series_evaluate(w, series, plan->depth, plan->prec);
        acb_add_error_mag(w, error);
    }
    kb_tail_series_clear(series);
    return bounded;
}

int
kb_radial_tail(acb_t w, mag_t error, slong *depth, acb_srcptr C, const acb_t A, const kb_plan *plan)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE);
    kb_plan used = *plan;
    int bounded = enclose_tail(w, error, recurrence, C, A, &used);

    *depth = used.depth;
    _acb_vec_clear(recurrence, KB_RECURRENCE);
    return bounded;
}

int
kb_radial_fraction(acb_t F, acb_srcptr C, const acb_t A, const kb_plan *plan)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE + 1), w = recurrence + KB_RECURRENCE;
    kb_plan used = *plan;
    mag_t error;
    int finite;

    mag_init(error);
    finite =
        enclose_tail(w, error, recurrence, C, A, &used) && kb_fraction(F, recurrence, w, 0, &used);
    _acb_vec_clear(recurrence, KB_RECURRENCE + 1);
    mag_clear(error);
    return finite;
}

/* The series is differentiated term by term. What it leaves out is holomorphic and at most error on
   the outer set, so its derivatives are at most error / margin. */
static void
tail_jet(acb_ptr w, acb_ptr recurrence, const kb_family *family, const acb_t A, const mag_t error,
         const kb_plan *plan)
{
    kb_tail_series_t series, slope;
    mag_t slope_error;
    acb_t dC2;

    kb_tail_series_init(series, plan->order);
    kb_tail_series_init(slope, plan->order);
    mag_init(slope_error);
    acb_init(dC2);
    expand(recurrence, series, family->C, A, plan->prec);
    kb_tail_series_evaluate(w, series, plan->depth, plan->prec);
    acb_add_error_mag(w, error);
    mag_div(slope_error, error, family->margin);
    for (slong d = 1; d <= 1 + (family->slope != NULL); d++)
    {
        recurrence += KB_RECURRENCE;
        if (d == 1)
            acb_set_si(recurrence + KB_BETA, -1);
        else
        {
            _kb_radial_recurrence_slope(recurrence, family->C, family->slope, plan->prec);
            acb_set(dC2, family->slope + 2);
        }
        kb_tail_series_set_slope(slope, series, recurrence, dC2, plan->prec);
        kb_tail_series_evaluate(w + d, slope, plan->depth, plan->prec);
        acb_add_error_mag(w + d, slope_error);
    }
    kb_tail_series_clear(series);
    kb_tail_series_clear(slope);
    mag_clear(slope_error);
    acb_clear(dC2);
}

int
kb_radial_fraction_jet(acb_ptr F, const kb_family *family, const acb_t A, const kb_plan *plan)
{
    slong slopes = 1 + (family->slope != NULL), count = (1 + slopes) * (1 + KB_RECURRENCE);
    acb_ptr w = _acb_vec_init(count), recurrence = w + 1 + slopes;
    kb_plan used = *plan;
    acb_t outer_A;
    mag_t error;
    int finite;

    acb_init(outer_A);
    mag_init(error);
    acb_set(outer_A, A);
    acb_add_error_mag(outer_A, family->margin);
    finite = enclose_tail(w, error, recurrence, family->outer, outer_A, &used);
    if (finite)
    {
        tail_jet(w, recurrence, family, A, error, &used);
        finite = kb_fraction(F, recurrence, w, slopes, &used);
    }
    _acb_vec_clear(w, count);
    acb_clear(outer_A);
    mag_clear(error);
    return finite;
}
