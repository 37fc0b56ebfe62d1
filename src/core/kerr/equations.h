/* The two equations of a mode (ω, A), by Leaver's fractions (spec/kerr.md). Each function encloses
   its result for every point of its balls, and returns 0 if it cannot. A jet is F, ∂F/∂A, and the
   derivative with respect to ω or c. error is as in core/leaver/radial.h. */
#ifndef KB_KERR_EQUATIONS_H
#define KB_KERR_EQUATIONS_H

#include "core/leaver/radial.h"

#ifdef __FRAMAC__
#include "equations.acsl"
#endif

/*@ requires range: Small(s) && Small(m) && ValidPlan(plan);
    requires valid: \valid(F) && \valid(error) && \valid_read(plan);
    requires input: \valid_read(c) && \valid_read(A);
    assigns *F, *error;
    ensures value: \result != 0 ==> AngularValue(VAL(F), s, m, \old(VAL(c)), \old(VAL(A)),
      plan->inversion, plan->depth, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
int kb_angular_fraction(acb_t F, mag_t error, slong s, slong m, const acb_t c, const acb_t A,
                        const kb_plan *plan);

/*@ requires range: Small(s) && Small(m) && ValidPlan(&w->jet);
    requires valid: \valid(F + (0 .. 2)) && \valid(error + (0 .. 1)) && \valid_read(w);
    requires input: \valid_read(c) && \valid_read(A);
    requires apart: \separated(error + (0 .. 1), w);
    assigns F[0 .. 2], error[0 .. 1];
    ensures holomorphic: \result != 0 ==> AngularHolomorphic(s, m, \old(VAL(c)), \old(VAL(A)),
      w->jet.inversion, w->jet.depth, MAG(error), MAG(error + 1), \old(MAG(w->margin)));
    ensures first: \result != 0 ==> VAL(F + 1) == AngularDerivative(s, m, \old(VAL(c)), \old(VAL(A)),
      AlongA, w->jet.inversion, w->jet.depth, MAG(error), MAG(error + 1), 1);
    ensures second: \result != 0 ==> VAL(F + 2) == AngularDerivative(s, m, \old(VAL(c)),
      \old(VAL(A)), AngularAlong(s, m, \old(VAL(c))), w->jet.inversion, w->jet.depth, MAG(error),
      MAG(error + 1), 2);
    ensures finite: \result != 0 ==> FINITE(error) && FINITE(error + 1); */
int kb_angular_fraction_jet(acb_ptr F, mag_ptr error, slong s, slong m, const acb_t c,
                            const acb_t A, const kb_fraction_witness *w);

/*@ requires range: Small(s) && ValidPlan(plan);
    requires valid: \valid(F) && \valid(error) && \valid_read(plan);
    requires input: \valid_read(a) && \valid_read(omega) && \valid_read(A);
    requires heap: OFF_HEAP(F) && OFF_HEAP(error);
    assigns *F, *error, HEAP;
    ensures value: \result != 0 ==> RadialValue(VAL(F), \old(Kerr(s, m, VAL(a), VAL(omega))),
      \old(VAL(A)), plan->inversion, plan->depth, plan->order, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
int kb_teukolsky_fraction(acb_t F, mag_t error, slong s, slong m, const acb_t a, const acb_t omega,
                          const acb_t A, const kb_plan *plan);

/*@ requires range: Small(s) && ValidPlan(&w->jet);
    requires valid: \valid(F + (0 .. 2)) && \valid(error + (0 .. 1)) && \valid_read(w);
    requires input: \valid_read(a) && \valid_read(omega) && \valid_read(A);
    requires apart: \separated(error + (0 .. 1), w);
    requires heap: OFF_HEAP(F) && OFF_HEAP(error) && OFF_HEAP(w);
    assigns F[0 .. 2], error[0 .. 1], HEAP;
    ensures jet: \result != 0 ==> TeukolskyJet(VAL(F + 1), VAL(F + 2), s, m, \old(VAL(a)),
      \old(VAL(omega)), \old(VAL(A)), w->jet.inversion, w->jet.depth, w->jet.order, MAG(error),
      MAG(error + 1), \old(MAG(w->margin)));
    ensures finite: \result != 0 ==> FINITE(error) && FINITE(error + 1); */
int kb_teukolsky_fraction_jet(acb_ptr F, mag_ptr error, slong s, slong m, const acb_t a,
                              const acb_t omega, const acb_t A, const kb_fraction_witness *w);

#endif
