#include "core/leaver/radial.h"

#include "core/leaver/radial_kernel.h"
#include "core/leaver/tail.h"

#define DEPTH_TRIES 8

static int
enclose_tail(acb_t w, mag_t error, acb_ptr recurrence, acb_srcptr C, const acb_t A, kb_plan *plan)
{
    acb_ptr series = _acb_vec_init(KB_TAIL_WORK(plan->order));
    mag_ptr work = _mag_vec_init(KB_TAIL_BOUND_WORK(plan->order));
    int bounded = 0;

    _kb_radial_recurrence(recurrence, C, A, plan->prec);
    for (slong i = 0; i < DEPTH_TRIES && !bounded && plan->order >= 3; i++)
    {
        plan->depth += i ? plan->depth / 3 + 1 : 0;
        _kb_tail_series(w, series, recurrence, C + 2, 0, plan->order, plan->depth, plan->prec);
        bounded = _kb_radial_tail_bound(error, work, series, plan->order, plan->depth, 0);
    }
    acb_add_error_mag(w, error);
    _acb_vec_clear(series, KB_TAIL_WORK(plan->order));
    _mag_vec_clear(work, KB_TAIL_BOUND_WORK(plan->order));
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
    acb_ptr series = _acb_vec_init(KB_TAIL_WORK(plan->order)), C2 = _acb_vec_init(3);
    slong slopes = 1 + (family->slope != NULL);
    mag_t slope_error;

    mag_init(slope_error);
    _kb_radial_recurrence(recurrence, family->C, A, plan->prec);
    acb_set(C2, family->C + 2);
    acb_set_si(recurrence + KB_RECURRENCE + KB_BETA, -1);
    if (slopes == 2)
    {
        _kb_radial_recurrence_slope(recurrence + 16, family->C, family->slope, plan->prec);
        acb_set(C2 + 2, family->slope + 2);
    }
    _kb_tail_series(w, series, recurrence, C2, slopes, plan->order, plan->depth, plan->prec);
    mag_div(slope_error, error, family->margin);
    for (slong d = 0; d <= slopes; d++)
        acb_add_error_mag(w + d, d ? slope_error : error);
    _acb_vec_clear(series, KB_TAIL_WORK(plan->order));
    _acb_vec_clear(C2, 3);
    mag_clear(slope_error);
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
