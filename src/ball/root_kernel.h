/* The decision in Krawczyk's test (spec/roots.md). Matrices are dim × dim, by rows. */
#ifndef KB_BALL_ROOT_KERNEL_H
#define KB_BALL_ROOT_KERNEL_H

#include "ball/ball.h"

/* step = Y value and defect = Y jacobian - I, for the matrix Y = inverse. */
void _kb_root_precondition(acb_ptr step, acb_ptr defect, acb_srcptr inverse, acb_srcptr value,
                           acb_srcptr jacobian, slong dim, slong prec);

/* Returns 1 only if |step_i| + Σ_j |defect_ij| radius_j < radius_i < ∞ for every i. */
int _kb_root_contracts(acb_srcptr step, acb_srcptr defect, mag_srcptr radius, slong dim);

#endif
