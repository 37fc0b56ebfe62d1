/* Continued fractions on Arb's balls; see fraction_kernel.h for the formula. */
#ifndef KB_LEAVER_FRACTION_H
#define KB_LEAVER_FRACTION_H

#include "core/ball/vector.h"
#include "core/leaver/fraction_kernel.h"
#include "core/leaver/plan.h"

#ifdef __FRAMAC__
#include "leaver.acsl"
#endif

/* The length of the longest jet. */
#define KB_JET 3

/* Initialises the jet of a recurrence, and sets its first slope, which is that in A. */
/*@ requires valid: \valid(r + (0 .. 23));
    assigns r[0 .. 23];
    ensures slope: Coefficients(r + 8) == AlongA; */
void kb_recurrence_jet_init(acb_ptr r);

/* Turns the jet of the tail w_K into the jet of F. Returns 0 if a pivot may vanish. */
/*@ requires range: 0 <= slopes <= 2 && ValidPlan(plan);
    requires valid: \valid(w + (0 .. slopes)) && \valid_read(plan);
    requires input: \valid_read(recurrence + (0 .. 8 * slopes + 7));
    assigns w[0 .. slopes];
    ensures value: \result != 0 ==> IsValue(VAL(w), \old(Coefficients(recurrence)), \old(VAL(w)),
      plan->depth, plan->inversion);
    ensures first: slopes >= 1 ==> VAL(w + 1) == \old(FractionSlope(Coefficients(recurrence),
      Coefficients(recurrence + 8), VAL(w), VAL(w + 1), plan->depth, plan->inversion));
    ensures second: slopes == 2 ==> VAL(w + 2) == \old(FractionSlope(Coefficients(recurrence),
      Coefficients(recurrence + 16), VAL(w), VAL(w + 2), plan->depth, plan->inversion)); */
int kb_fraction(acb_ptr w, acb_srcptr recurrence, slong slopes, const kb_plan *plan);

/* Adds a holomorphic remainder to a jet. It is at most error[0] out to the margin, so its
   derivatives are at most error[1], which this sets. Returns 0 if the margin is of no use. */
/*@ requires range: 1 <= slopes <= 2 && 0 <= choice <= 100;
    requires valid: \valid(w + (0 .. slopes)) && \valid(error + (0 .. 1)) && \valid_read(margin);
    assigns w[0 .. slopes], error[1];
    ensures cauchy: \result != 0 ==> BoundsSlopes(MAG(error + 1), MAG(error), \old(MAG(margin)));
    ensures value: VAL(w) == Near(\old(VAL(w)), MAG(error), choice);
    ensures first: VAL(w + 1) == Near(\old(VAL(w + 1)), MAG(error + 1), choice + 1);
    ensures second: slopes == 2 ==>
      VAL(w + 2) == Near(\old(VAL(w + 2)), MAG(error + 1), choice + 2);
    ensures finite: \result != 0 ==> FINITE(error + 1); */
int kb_jet_add_remainder(acb_ptr w, mag_ptr error, const mag_t margin, slong slopes)
    /*@ ghost (slong choice) */;

#endif
