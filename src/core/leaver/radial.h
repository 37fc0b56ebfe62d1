/* Leaver's radial fraction, whose zeros in A are the eigenvalues of L: the values for which the
   series Σ c_k ξ^k converges absolutely at ξ = 1. It needs C2 off the half-line [0, ∞).

   Each function encloses its result for every point of its balls, and returns 0 if it cannot.
   error receives the bound on the tail's remainder, which is infinite if there is none at this depth. */
#ifndef KB_LEAVER_RADIAL_H
#define KB_LEAVER_RADIAL_H

#include "core/leaver/tail.h"

#ifdef __FRAMAC__
#include "radial.acsl"
#endif

/* w_K = up_K c_(K+1) / c_K of the minimal solution, for the recurrence of an operator with C2. */
/*@ requires range: ValidPlan(plan);
    requires valid: \valid(w) && \valid(error) && \valid_read(plan);
    requires input: \valid_read(recurrence + (0 .. 7)) && \valid_read(C2);
    requires apart: \separated(w, \union(recurrence + (0 .. 7), C2));
    requires heap: OFF_HEAP(w) && OFF_HEAP(error) && OFF_HEAP(recurrence) && OFF_HEAP(C2);
    assigns *w, *error, HEAP;
    ensures trapped: \let head = \old(TailHead(Coefficients(recurrence), VAL(C2)));
      \result != 0 ==>
        plan->order >= 3 && RadialTrapped(head, plan->order, plan->depth, 0, MAG(error)) &&
        VAL(w) == Near(TailValue(head, plan->order, plan->depth), MAG(error), KB_RADIAL_VALUE);
    ensures finite: \result != 0 ==> FINITE(error); */
int kb_radial_tail(acb_t w, mag_t error, acb_srcptr recurrence, const acb_t C2,
                   const kb_plan *plan);

/*@ requires range: ValidPlan(plan);
    requires valid: \valid(F) && \valid(error) && \valid_read(plan);
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(A);
    requires apart: \separated(F, C + (0 .. 4));
    requires heap: OFF_HEAP(F) && OFF_HEAP(error) && OFF_HEAP(C);
    assigns *F, *error, HEAP;
    ensures value: \result != 0 ==> RadialValue(VAL(F), \old(Constants(C)), \old(VAL(A)),
      plan->inversion, plan->depth, plan->order, MAG(error));
    ensures finite: \result != 0 ==> FINITE(error); */
int kb_radial_fraction(acb_t F, mag_t error, acb_srcptr C, const acb_t A, const kb_plan *plan);

/* F and ∂F/∂A; and, if slopes is 2, the derivative in a parameter on which the operator depends
   holomorphically. C and its derivative dC cover a set of values of the parameter, and outer covers
   that set widened by the margin. error has two entries, as in kb_jet_add_remainder. */
/*@ requires range: 1 <= slopes <= 2 && ValidPlan(&w->jet);
    requires valid: \valid(F + (0 .. slopes)) && \valid(error + (0 .. 1)) && \valid_read(w);
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(dC + (0 .. 4)) &&
      \valid_read(outer + (0 .. 4)) && \valid_read(A);
    requires apart: \separated(error + (0 .. 1), w);
    requires heap: OFF_HEAP(F) && OFF_HEAP(error) && OFF_HEAP(w);
    assigns F[0 .. slopes], error[0 .. 1], HEAP;
    ensures holomorphic: \result != 0 ==> RadialHolomorphic(\old(Constants(C)),
      \old(Constants(outer)), \old(VAL(A)), w->jet.inversion, w->jet.depth, w->jet.order, MAG(error),
      MAG(error + 1), \old(MAG(w->margin)));
    ensures first: \result != 0 ==> VAL(F + 1) == RadialDerivative(\old(Constants(C)), \old(VAL(A)),
      AlongA, num(0), w->jet.inversion, w->jet.depth, w->jet.order, MAG(error), MAG(error + 1), 1);
    ensures second: \result != 0 && slopes == 2 ==> VAL(F + 2) == RadialDerivative(
      \old(Constants(C)), \old(VAL(A)), \old(RadialAlong(Constants(C), Constants(dC))),
      \old(VAL(dC + 2)), w->jet.inversion, w->jet.depth, w->jet.order, MAG(error), MAG(error + 1),
      2);
    ensures finite: \result != 0 ==> FINITE(error) && FINITE(error + 1); */
int kb_radial_fraction_jet(acb_ptr F, mag_ptr error, acb_srcptr C, acb_srcptr dC, acb_srcptr outer,
                           const acb_t A, slong slopes, const kb_fraction_witness *w);

#endif
