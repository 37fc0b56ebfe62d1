#include "core/leaver/radial.h"

#include "core/leaver/radial_kernel.h"

int
kb_radial_tail(acb_t w, mag_t error, acb_srcptr recurrence, const acb_t C2, const kb_plan *plan)
{
    slong order = plan->order;
    acb_ptr series;
    mag_ptr work;
    int bounded;

    if (order < 3)
        return 0;
    series = _acb_vec_init(KB_TAIL_WORK(order));
    work = _mag_vec_init(KB_TAIL_BOUND_WORK(order));
    _kb_tail_series(w, series, recurrence, C2, 0, order, plan->depth, plan->prec);
    bounded = _kb_radial_tail_bound(error, work, series, order, plan->depth, 0);
    if (!bounded)
        mag_inf(error);
    acb_add_error_mag(w, error) /*@ ghost (KB_RADIAL_VALUE) */;
    _acb_vec_clear(series, KB_TAIL_WORK(order));
    _mag_vec_clear(work, KB_TAIL_BOUND_WORK(order));
    return bounded;
}

int
kb_radial_fraction(acb_t F, mag_t error, acb_srcptr C, const acb_t A, const kb_plan *plan)
{
    acb_struct r[KB_RECURRENCE];
    int finite;

    kb_balls_init(r, KB_RECURRENCE);
    _kb_radial_recurrence(r, C, A, plan->prec);
    //@ assert Coefficients(&r[0]) == \at(Radial(Constants(C), VAL(A)), Pre);
    finite = kb_radial_tail(F, error, r, C + 2, plan) && kb_fraction(F, r, 0, plan);
    kb_balls_clear(r, KB_RECURRENCE);
    return finite;
}

/* The series is differentiated term by term. */
/*@ requires range: 1 <= slopes <= 2 && ValidPlan(plan) && plan->order >= 3;
    requires valid: \valid(w + (0 .. slopes)) && \valid_read(plan);
    requires input: \valid_read(r + (0 .. 23)) && \valid_read(C2 + (0 .. 2));
    requires apart: \separated(w + (0 .. slopes), \union(r + (0 .. 23), C2 + (0 .. 2)));
    requires heap: OFF_HEAP(w) && OFF_HEAP(r) && OFF_HEAP(C2);
    assigns w[0 .. slopes], HEAP;
    ensures value: VAL(w) ==
      \old(TailValue(TailHead(Coefficients(r), VAL(C2)), plan->order, plan->depth));
    ensures first: VAL(w + 1) == \old(TailSlope(TailHead(Coefficients(r), VAL(C2)),
      Coefficients(r + 8), VAL(C2 + 1), plan->order, plan->depth));
    ensures second: slopes == 2 ==> VAL(w + 2) == \old(TailSlope(TailHead(Coefficients(r), VAL(C2)),
      Coefficients(r + 16), VAL(C2 + 2), plan->order, plan->depth)); */
static void
series_jet(acb_ptr w, acb_srcptr r, acb_srcptr C2, slong slopes, const kb_plan *plan)
{
    acb_ptr series = _acb_vec_init(KB_TAIL_WORK(plan->order));

    _kb_tail_series(w, series, r, C2, slopes, plan->order, plan->depth, plan->prec);
    _acb_vec_clear(series, KB_TAIL_WORK(plan->order));
}

/* Bounds the tail's remainder out to the margin. */
/*@ requires range: ValidPlan(&w->jet);
    requires valid: \valid(error) && \valid_read(w);
    requires input: \valid_read(outer + (0 .. 4)) && \valid_read(A);
    requires heap: OFF_HEAP(error);
    assigns *error, HEAP;
    ensures trapped: \result != 0 ==> w->jet.order >= 3 && RadialTrapped(
      \old(RadialHead(Constants(outer), Near(VAL(A), MAG(w->margin), KB_PAST_RADIAL_A))),
      w->jet.order, w->jet.depth, 0, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
static int
bound_remainder(mag_t error, acb_srcptr outer, const acb_t A, const kb_fraction_witness *w)
{
    acb_struct r[KB_RECURRENCE];
    acb_t t, C2;
    int bounded;

    kb_balls_init(r, KB_RECURRENCE);
    acb_init(t);
    acb_init(C2);
    acb_set(C2, outer + 2);
    acb_set(t, A);
    acb_add_error_mag(t, w->margin) /*@ ghost (KB_PAST_RADIAL_A) */;
    _kb_radial_recurrence(r, outer, t, w->jet.prec);
    //@ assert Coefficients(&r[0]) == Radial(\at(Constants(outer), Pre), VAL(t));
    bounded = kb_radial_tail(t, error, r, C2, &w->jet);
    kb_balls_clear(r, KB_RECURRENCE);
    acb_clear(t);
    acb_clear(C2);
    return bounded;
}

/* Starts the jets of the recurrence and of C2. */
/*@ requires range: 1 <= slopes <= 2 && prec >= 2;
    requires valid: \valid(r + (0 .. 23)) && \valid(C2 + (0 .. 2));
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(dC + (0 .. 4)) && \valid_read(A);
    requires apart: \separated(r + (0 .. 23), C2 + (0 .. 2), \union(C + (0 .. 4), dC + (0 .. 4), A));
    assigns r[0 .. 23], C2[0 .. 2];
    ensures value: Coefficients(r) == \old(Radial(Constants(C), VAL(A))) &&
      VAL(C2) == \old(VAL(C + 2));
    ensures first: Coefficients(r + 8) == AlongA && VAL(C2 + 1) == num(0);
    ensures second: slopes == 2 ==> VAL(C2 + 2) == \old(VAL(dC + 2)) &&
      Coefficients(r + 16) == \old(RadialAlong(Constants(C), Constants(dC))); */
static void
jets_init(acb_ptr r, acb_ptr C2, acb_srcptr C, acb_srcptr dC, const acb_t A, slong slopes,
          slong prec)
{
    kb_recurrence_jet_init(r);
    kb_balls_init(C2, KB_JET);
    acb_set(C2, C + 2);
    acb_set(C2 + 2, dC + 2);
    //@ assert Constants(C) == \at(Constants(C), Pre);
    _kb_radial_recurrence(r, C, A, prec);
    //@ assert Constants(C) == \at(Constants(C), Pre) && Constants(dC) == \at(Constants(dC), Pre);
    if (slopes == 2)
        _kb_radial_recurrence_slope(r + 2 * KB_RECURRENCE, C, dC, prec);
}

int
kb_radial_fraction_jet(acb_ptr F, mag_ptr error, acb_srcptr C, acb_srcptr dC, acb_srcptr outer,
                       const acb_t A, slong slopes, const kb_fraction_witness *w)
{
    acb_struct r[KB_JET * KB_RECURRENCE], C2[KB_JET];
    int finite;

    jets_init(r, C2, C, dC, A, slopes, w->jet.prec);
    finite = bound_remainder(error, outer, A, w);
    if (finite)
    {
        series_jet(F, r, C2, slopes, &w->jet);
        finite = kb_jet_add_remainder(F, error, w->margin, slopes) /*@ ghost (KB_RADIAL_JET) */ &&
                 kb_fraction(F, r, slopes, &w->jet);
    }
    kb_balls_clear(r, KB_JET * KB_RECURRENCE);
    kb_balls_clear(C2, KB_JET);
    return finite;
}
