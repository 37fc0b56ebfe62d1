/* The inequality that makes a family of discs invariant, and so traps the tail of a fraction. */
#ifndef KB_LEAVER_TAIL_KERNEL_H
#define KB_LEAVER_TAIL_KERNEL_H

#include "core/ball/ball.h"

/* Returns 1 only if 0 < radius < ∞, margin < ∞ and defect + curvature radius² < margin radius.
   Both tail lemmas (spec/radial-tail.md, spec/angular-tail.md) end in this form. */
/*@ requires valid: \valid_read(radius) && \valid_read(defect);
    requires input: \valid_read(curvature) && \valid_read(margin);
    assigns \nothing;
    ensures finite: \result != 0 ==> FINITE(radius) && FINITE(margin);
    ensures positive: \result != 0 ==> MAG(radius) > 0;
    ensures trapped: \result != 0 ==>
      MAG(defect) + MAG(curvature) * (MAG(radius) * MAG(radius)) < MAG(margin) * MAG(radius); */
int _kb_tail_is_trapped(const mag_t radius, const mag_t defect, const mag_t curvature,
                        const mag_t margin);

#endif
