/* The decision in Krawczyk's test (spec/roots.md). Matrices are dim × dim, by rows. */
#ifndef KB_BALL_ROOT_KERNEL_H
#define KB_BALL_ROOT_KERNEL_H

#include "core/ball/ball.h"

/* step = Y value and defect = Y jacobian - I, for the matrix Y = inverse. */
/*@ requires range: 1 <= dim <= 2 && prec >= 2;
    requires valid: \valid(step + (0 .. dim - 1)) && \valid(defect + (0 .. dim * dim - 1));
    requires input: \valid_read(inverse + (0 .. dim * dim - 1)) &&
      \valid_read(value + (0 .. dim - 1)) && \valid_read(jacobian + (0 .. dim * dim - 1));
    requires apart: \separated(step + (0 .. dim - 1), defect + (0 .. dim * dim - 1),
      inverse + (0 .. dim * dim - 1), value + (0 .. dim - 1), jacobian + (0 .. dim * dim - 1));
    assigns step[0 .. dim - 1], defect[0 .. dim * dim - 1];
    ensures step: \forall integer i; 0 <= i < dim ==>
      VAL(step + i) == \old(Dot(inverse + i * dim, value, 1, dim));
    ensures defect: \forall integer i; 0 <= i < dim ==> \forall integer j; 0 <= j < dim ==>
      VAL(defect + i * dim + j) == \old(Defect(inverse, jacobian, dim, i, j)); */
void _kb_root_precondition(acb_ptr step, acb_ptr defect, acb_srcptr inverse, acb_srcptr value,
                           acb_srcptr jacobian, slong dim, slong prec);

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
    ensures finite: \result != 0 ==> \old(FINITE(radius));
    ensures contracts: \result != 0 ==>
      Contracts(\old(ABS(VAL(step))), \old(MAG(spread)), \old(MAG(radius)), MAG(lambda));
    ensures grows: MAG(lambda) >= \old(MAG(lambda)); */
int _kb_root_contracts(mag_t lambda, const acb_t step, const mag_t spread, const mag_t radius);

#endif
