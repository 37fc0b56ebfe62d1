/* The inequality that makes a family of discs invariant, and so traps the tail of a fraction. */
#ifndef KB_LEAVER_TAIL_KERNEL_H
#define KB_LEAVER_TAIL_KERNEL_H

#include "ball/ball.h"

/* Returns 1 only if 0 < radius < ∞, margin < ∞ and defect + curvature radius² < margin radius.
   Both tail lemmas (spec/radial-tail.md, spec/angular-tail.md) end in this form. */
int _kb_tail_is_trapped(const mag_t radius, const mag_t defect, const mag_t curvature,
                        const mag_t margin);

#endif
