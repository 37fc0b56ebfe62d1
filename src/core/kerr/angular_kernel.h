/* The recurrence of Leaver's series for a spheroidal harmonic, with c = aω (spec/kerr.md). */
#ifndef KB_KERR_ANGULAR_KERNEL_H
#define KB_KERR_ANGULAR_KERNEL_H

#include "core/leaver/fraction_kernel.h"

/* With j = max(|m|, |s|) and d = |m - s|:
   β_k = k² + (2j + 1 - 4c) k + j(j + 1) - s(s + 1) - c (c + 2(d + s + 1)) - A,
   γ_k = -4c k (k + d)(k + j + s). */
/*@ requires range: Small(s) && Small(m) && prec >= 2;
    requires valid: \valid(recurrence + (0 .. 7)) && \valid_read(c) && \valid_read(A);
    requires apart: \separated(recurrence + (0 .. 7), c);
    assigns recurrence[0 .. 7];
    ensures coefficients: \forall integer i; 0 <= i < 8 ==>
      VAL(recurrence + i) == \old(AngularCoefficient(s, m, VAL(c), VAL(A), i)); */
void _kb_angular_recurrence(acb_ptr recurrence, slong s, slong m, const acb_t c, const acb_t A,
                            slong prec);

/* Its derivative with respect to c. */
/*@ requires range: Small(s) && Small(m) && prec >= 2;
    requires valid: \valid(slope + (0 .. 7)) && \valid_read(c);
    assigns slope[0 .. 7];
    ensures coefficients: \forall integer i; 0 <= i < 8 ==>
      VAL(slope + i) == \old(AngularSlope(s, m, VAL(c), i)); */
void _kb_angular_recurrence_slope(acb_ptr slope, slong s, slong m, const acb_t c, slong prec);

#endif
