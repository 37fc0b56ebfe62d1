/* The root test of root.h for callers that keep their own vectors, and what follows from it. */
#ifndef KB_BALL_ROOT_TEST_H
#define KB_BALL_ROOT_TEST_H

#include "core/ball/root.h"

/* As kb_root_prove. Returns 0 unless centre is exact; root may alias an input. */
int kb_root_test(acb_ptr root, acb_srcptr centre, mag_srcptr radius, acb_srcptr value,
                 acb_srcptr jacobian, slong dim, slong prec);

/* After a successful test: radii about the midpoints of root that stay within the box. Returns 1
   only if they are eight times those of root, which then holds no other zero even after rounding. */
int kb_root_is_alone(mag_ptr unique, acb_srcptr root, const kb_root_box *box, slong dim);

/* Whether every point of z is within radius of the midpoint of centre. */
int kb_ball_is_within(const acb_t z, const acb_t centre, const mag_t radius);

#endif
