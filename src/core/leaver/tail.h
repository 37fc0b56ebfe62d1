/* Proved bounds on the tails of continued fractions. Each holds for all k >= depth and for every
   value of the parameters in their balls, and returns 0 if it cannot be proved at this depth. */
#ifndef KB_LEAVER_TAIL_H
#define KB_LEAVER_TAIL_H

#include "core/leaver/tail_series.h"

#ifdef __FRAMAC__
#include "tail-bounds.acsl"
#endif

#define KB_TAIL_BOUND_WORK(order) (21 + 3 * (order))

/* The minimal solution's w_depth lies within error of the value of its series. If closed, this
   holds for those parameters that have Re Y_0 > 0, even if others in the balls do not
   (spec/count.md). */
/*@ requires range: 3 <= order <= KB_MAX_TAIL_ORDER && depth <= KB_MAX_DEPTH && 0 <= closed <= 1;
    requires valid: \valid(error) && \valid(work + (0 .. KB_TAIL_BOUND_WORK(order) - 1));
    requires input: \valid_read(series + (0 .. KB_TAIL_LENGTH(order) - 1));
    requires apart: \separated(error, work + (0 .. KB_TAIL_BOUND_WORK(order) - 1));
    requires series: IsTailSeries(series, order);
    assigns *error, work[0 .. KB_TAIL_BOUND_WORK(order) - 1];
    ensures trapped: \result != 0 ==>
      FINITE(error) && RadialTrapped(\old(Head(series)), order, depth, closed, MAG(error)); */
int _kb_radial_tail_bound(mag_t error, mag_ptr work, acb_srcptr series, slong order, slong depth,
                          slong closed);

/* For a recurrence with β monic and γ at most cubic: |w_depth| <= bound. */
/*@ requires range: depth <= KB_MAX_DEPTH;
    requires valid: \valid(bound) && \valid_read(recurrence + (0 .. 7));
    assigns *bound;
    ensures trapped: \result != 0 ==>
      FINITE(bound) && AngularTrapped(\old(Coefficients(recurrence)), depth, MAG(bound)); */
int kb_angular_tail_bound(mag_t bound, acb_srcptr recurrence, slong depth);

#endif
