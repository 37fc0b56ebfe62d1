#include "core/kerr/equations.h"

#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"

/* Sets the recurrence r, and bounds its tail. */
/*@ requires range: Small(s) && Small(m) && ValidPlan(plan);
    requires valid: \valid(error) && \valid(r + (0 .. 7)) && \valid_read(plan);
    requires input: \valid_read(c) && \valid_read(A);
    requires apart: \separated(r + (0 .. 7), c);
    assigns *error, r[0 .. 7];
    ensures recurrence: Coefficients(r) == \old(Angular(s, m, VAL(c), VAL(A)));
    ensures trapped: \result != 0 ==>
      AngularTrapped(\old(Angular(s, m, VAL(c), VAL(A))), plan->depth, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
static int
angular_tail(mag_t error, acb_ptr r, slong s, slong m, const acb_t c, const acb_t A,
             const kb_plan *plan)
{
    _kb_angular_recurrence(r, s, m, c, A, plan->prec);
    //@ assert Coefficients(r) == \at(Angular(s, m, VAL(c), VAL(A)), Pre);
    if (kb_angular_tail_bound(error, r, plan->depth))
        return 1;
    mag_inf(error);
    return 0;
}

int
kb_angular_fraction(acb_t F, mag_t error, slong s, slong m, const acb_t c, const acb_t A,
                    const kb_plan *plan)
{
    acb_struct r[KB_RECURRENCE];
    int finite;

    kb_balls_init(r, KB_RECURRENCE);
    finite = angular_tail(error, r, s, m, c, A, plan);
    acb_zero(F);
    acb_add_error_mag(F, error) /*@ ghost (KB_ANGULAR_VALUE) */;
    finite = finite && kb_fraction(F, r, 0, plan);
    kb_balls_clear(r, KB_RECURRENCE);
    return finite;
}

/* Bounds the tail out to the margin, and sets the jet r of the recurrence. */
/*@ requires range: Small(s) && Small(m) && ValidPlan(&w->jet);
    requires valid: \valid(error) && \valid(r + (0 .. 23)) && \valid_read(w);
    requires input: \valid_read(c) && \valid_read(A);
    requires apart: \separated(r + (0 .. 23), \union(c, A));
    assigns *error, r[0 .. 23];
    ensures value: Coefficients(r) == \old(Angular(s, m, VAL(c), VAL(A)));
    ensures first: Coefficients(r + 8) == AlongA;
    ensures second: Coefficients(r + 16) == \old(AngularAlong(s, m, VAL(c)));
    ensures trapped: \result != 0 ==> AngularTrapped(\old(Angular(s, m,
      Near(VAL(c), MAG(w->margin), KB_PAST_C), Near(VAL(A), MAG(w->margin), KB_PAST_ANGULAR_A))),
      w->jet.depth, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
static int
angular_jet_init(mag_t error, acb_ptr r, slong s, slong m, const acb_t c, const acb_t A,
                 const kb_fraction_witness *w)
{
    acb_struct outer[2];
    int bounded;

    kb_recurrence_jet_init(r);
    kb_balls_init(outer, 2);
    acb_set(outer + 0, c);
    acb_set(outer + 1, A);
    acb_add_error_mag(outer + 0, w->margin) /*@ ghost (KB_PAST_C) */;
    acb_add_error_mag(outer + 1, w->margin) /*@ ghost (KB_PAST_ANGULAR_A) */;
    bounded = angular_tail(error, r, s, m, outer + 0, outer + 1, &w->jet);
    kb_balls_clear(outer, 2);
    _kb_angular_recurrence(r, s, m, c, A, w->jet.prec);
    _kb_angular_recurrence_slope(r + 2 * KB_RECURRENCE, s, m, c, w->jet.prec);
    return bounded;
}

int
kb_angular_fraction_jet(acb_ptr F, mag_ptr error, slong s, slong m, const acb_t c, const acb_t A,
                        const kb_fraction_witness *w)
{
    acb_struct r[KB_JET * KB_RECURRENCE];
    int finite = angular_jet_init(error, r, s, m, c, A, w);

    acb_zero(F + 0);
    acb_zero(F + 1);
    acb_zero(F + 2);
    finite = finite && kb_jet_add_remainder(F, error, w->margin, 2) /*@ ghost (KB_ANGULAR_JET) */ &&
             kb_fraction(F, r, 2, &w->jet);
    kb_balls_clear(r, KB_JET * KB_RECURRENCE);
    return finite;
}

int
kb_teukolsky_fraction(acb_t F, mag_t error, slong s, slong m, const acb_t a, const acb_t omega,
                      const acb_t A, const kb_plan *plan)
{
    acb_struct C[KB_CONSTANTS];
    int finite;

    kb_balls_init(C, KB_CONSTANTS);
    kb_kerr_constants(C, s, m, a, omega, plan->prec);
    //@ assert Constants(&C[0]) == \at(Kerr(s, m, VAL(a), VAL(omega)), Pre);
    finite = kb_radial_fraction(F, error, C, A, plan);
    kb_balls_clear(C, KB_CONSTANTS);
    return finite;
}

int
kb_teukolsky_fraction_jet(acb_ptr F, mag_ptr error, slong s, slong m, const acb_t a,
                          const acb_t omega, const acb_t A, const kb_fraction_witness *w)
{
    acb_struct C[KB_CONSTANTS], dC[KB_CONSTANTS], outer[KB_CONSTANTS];
    int finite;

    kb_balls_init(C, KB_CONSTANTS);
    kb_balls_init(dC, KB_CONSTANTS);
    kb_balls_init(outer, KB_CONSTANTS);
    acb_set(C, omega);
    acb_add_error_mag(C, w->margin) /*@ ghost (KB_PAST_OMEGA) */;
    kb_kerr_constants(outer, s, m, a, C, w->jet.prec);
    kb_kerr_constants(C, s, m, a, omega, w->jet.prec);
    kb_kerr_constants_slope(dC, s, m, a, omega, w->jet.prec);
    /*@ assert Constants(&outer[0]) ==
          \at(Kerr(s, m, VAL(a), Near(VAL(omega), MAG(w->margin), KB_PAST_OMEGA)), Pre); */
    //@ assert Constants(&C[0]) == \at(Kerr(s, m, VAL(a), VAL(omega)), Pre);
    //@ assert Constants(&dC[0]) == \at(KerrAlong(s, m, VAL(a), VAL(omega)), Pre);
    finite = kb_radial_fraction_jet(F, error, C, dC, outer, A, 2, w);
    kb_balls_clear(C, KB_CONSTANTS);
    kb_balls_clear(dC, KB_CONSTANTS);
    kb_balls_clear(outer, KB_CONSTANTS);
    return finite;
}
