/* Proved bounds on the tails of continued fractions. Each holds for all k >= depth and for every
   value of the parameters in their balls, and returns 0 if it cannot be proved at this depth. */
#ifndef KB_LEAVER_TAIL_H
#define KB_LEAVER_TAIL_H

#include "core/leaver/tail_series.h"

/* The minimal solution's w_depth lies within error of kb_tail_series_evaluate. */
int kb_radial_tail_bound(mag_t error, const kb_tail_series_t series, slong depth);

/* The same for those parameters that have Re Y_0 > 0, even if others in the balls do not
   (spec/count.md). */
int kb_radial_tail_bound_closed(mag_t error, const kb_tail_series_t series, slong depth);

/* For a recurrence with β monic and γ at most cubic: |w_depth| <= bound. */
int kb_angular_tail_bound(mag_t bound, acb_srcptr recurrence, slong depth);

/* A radius that passes _kb_tail_is_trapped, if there is one. */
int kb_tail_radius(mag_t radius, const mag_t defect, const mag_t curvature, const mag_t margin);

/* An upper bound on max(0, -x). */
void kb_negative_part(mag_t res, const arb_t x);

#endif
