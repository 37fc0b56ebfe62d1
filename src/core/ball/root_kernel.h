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

/* Returns 1 only if |step_i| + Σ_j |defect_ij| radius_j < radius_i < ∞ for every i. */
/*@ requires range: 1 <= dim <= 2;
    requires valid: \valid_read(step + (0 .. dim - 1)) && \valid_read(radius + (0 .. dim - 1));
    requires input: \valid_read(defect + (0 .. dim * dim - 1));
    assigns \nothing;
    ensures finite: \result != 0 ==> \forall integer i; 0 <= i < dim ==> FINITE(radius + i);
    ensures contracts: \result != 0 ==> \forall integer i; 0 <= i < dim ==>
      Reach(step + i, defect + i * dim, radius, dim) < MAG(radius + i); */
int _kb_root_contracts(acb_srcptr step, acb_srcptr defect, mag_srcptr radius, slong dim);

#endif
