/* What the two tail bounds share, and the parts of each, which the tests read. */
#ifndef KB_LEAVER_TAIL_KERNEL_H
#define KB_LEAVER_TAIL_KERNEL_H

#include "core/leaver/tail.h"

#ifdef __FRAMAC__
#include "monotone.acsl"
#endif

/* The radial bound leaves Θ, D, η, Λ, μ and 1 + κ t0² at the start of its workspace. */
enum
{
    KB_TAIL_CUT,
    KB_TAIL_DEFECT,
    KB_TAIL_ETA,
    KB_TAIL_LOSS,
    KB_TAIL_MARGIN,
    KB_TAIL_CURVATURE,
    KB_TAIL_PARTS
};

/* Γ, q and B of the angular bound. */
void _kb_angular_tail_parts(mag_t defect, mag_t curvature, mag_t margin, acb_srcptr recurrence,
                            slong depth);

/* Looks for a radius > 0 with defect + curvature radius² < margin radius. Both tail lemmas
   (spec/radial-tail.md, spec/angular-tail.md) end in this form. */
/*@ requires valid: \valid(radius) && \valid_read(defect) && \valid_read(curvature) &&
      \valid_read(margin);
    requires apart: \separated(radius, \union(defect, curvature, margin));
    assigns radius->code;
    ensures trapped: \result != 0 ==>
      Traps(MAG(defect), MAG(curvature), MAG(margin), MAG(radius)); */
int kb_tail_radius(mag_t radius, const mag_t defect, const mag_t curvature, const mag_t margin);

/* An upper bound on max(0, -x). */
/*@ requires valid: \valid(res) && \valid_read(x);
    assigns res->code;
    ensures above: Above(MAG(res), \old(NegativePart(REAL(x)))); */
void kb_negative_part(mag_t res, const arb_t x);

#endif
