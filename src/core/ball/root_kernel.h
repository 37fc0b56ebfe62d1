/* The decision in Krawczyk's test (spec/roots.md). Matrices are dim × dim, by rows. */
#ifndef KB_BALL_ROOT_KERNEL_H
#define KB_BALL_ROOT_KERNEL_H

#include "core/ball/ball.h"

/* Row i of step = Y value and of defect = Y jacobian - I, from that row of Y. */
/*@ requires range: 0 <= i < dim <= 2 && prec >= 2;
    requires valid: \valid(step) && \valid(defect + (0 .. dim - 1));
    requires input: \valid_read(Y + (0 .. dim - 1)) && \valid_read(value + (0 .. dim - 1)) &&
      \valid_read(jacobian + (0 .. 3 * (dim - 1)));
    requires apart: \separated(step, defect + (0 .. dim - 1), Y + (0 .. dim - 1),
      value + (0 .. dim - 1), jacobian + (0 .. 3 * (dim - 1)));
    assigns *step, defect[0 .. dim - 1];
    ensures step: VAL(step) == \old(Dot(Y, value, 1, dim));
    ensures first: VAL(defect) == \old(Defect(Y, jacobian, dim, i, 0));
    ensures second: dim == 2 ==> VAL(defect + 1) == \old(Defect(Y, jacobian, dim, i, 1)); */
void _kb_root_precondition(acb_t step, acb_ptr defect, acb_srcptr Y, acb_srcptr value,
                           acb_srcptr jacobian, slong i, slong dim, slong prec);

/* An upper bound on Σ_j |row_j| radius_j. */
/*@ requires range: 1 <= dim <= 2;
    requires valid: \valid(spread) && \valid_read(row + (0 .. dim - 1));
    requires input: \valid_read(radius + (0 .. dim - 1));
    requires apart: \separated(spread, radius + (0 .. dim - 1));
    assigns *spread;
    ensures bound: MAG(spread) >= \old(Spread(row, radius, dim)); */
void _kb_root_spread(mag_t spread, acb_srcptr row, mag_srcptr radius, slong dim);

/* Returns 1 only if |step| + spread < radius < ∞. Raises lambda to |step| / (radius - spread). */
/*@ requires valid: \valid(lambda) && \valid_read(step);
    requires input: \valid_read(spread) && \valid_read(radius);
    assigns *lambda;
    ensures finite: \result != 0 ==>
      \old(FINITE(radius) && FINITE(spread)) && (\old(FINITE(lambda)) ==> FINITE(lambda));
    ensures contracts: \result != 0 ==>
      Contracts(\old(ABS(VAL(step))), \old(MAG(spread)), \old(MAG(radius)), MAG(lambda));
    ensures grows: MAG(lambda) >= \old(MAG(lambda)); */
int _kb_root_contracts(mag_t lambda, const acb_t step, const mag_t spread, const mag_t radius);

#endif
