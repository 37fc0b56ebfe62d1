/* The recurrence of the series Σ c_k ξ^k that solves L f = A f: β_k = mid_k - A and
   γ_k = up_(k-1) alpha_(k-1). */
#ifndef KB_LEAVER_RADIAL_KERNEL_H
#define KB_LEAVER_RADIAL_KERNEL_H

#include "core/heun/operator_kernel.h"
#include "core/leaver/fraction_kernel.h"

/*@ requires range: prec >= 2;
    requires valid: \valid(recurrence + (0 .. 7)) && \valid_read(C + (0 .. 4)) && \valid_read(A);
    requires apart: \separated(recurrence + (0 .. 7), \union(C + (0 .. 4), A));
    assigns recurrence[0 .. 7];
    ensures coefficients: \forall integer i; 0 <= i < 8 ==>
      VAL(recurrence + i) == \old(RadialCoefficient(Constants(C), VAL(A), i)); */
void _kb_radial_recurrence(acb_ptr recurrence, acb_srcptr C, const acb_t A, slong prec);

/* Its derivative along the direction dC, at fixed A. */
/*@ requires range: prec >= 2;
    requires valid: \valid(slope + (0 .. 7));
    requires input: \valid_read(C + (0 .. 4)) && \valid_read(dC + (0 .. 4));
    requires apart: \separated(slope + (0 .. 7), \union(C + (0 .. 4), dC + (0 .. 4)));
    assigns slope[0 .. 7];
    ensures coefficients: \forall integer i; 0 <= i < 8 ==>
      VAL(slope + i) == \old(RadialSlope(Constants(C), Constants(dC), i)); */
void _kb_radial_recurrence_slope(acb_ptr slope, acb_srcptr C, acb_srcptr dC, slong prec);

#endif
