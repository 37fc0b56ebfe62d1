/* Short vectors that live on the stack or in a struct. */
#ifndef KB_BALL_VECTOR_H
#define KB_BALL_VECTOR_H

#include "core/ball/ball.h"

/*@ requires valid: len >= 0 && \valid(z + (0 .. len - 1));
    assigns z[0 .. len - 1];
    ensures zero: \forall integer i; 0 <= i < len ==> VAL(z + i) == num(0); */
void kb_balls_init(acb_ptr z, slong len);

/*@ requires valid: len >= 0 && \valid(z + (0 .. len - 1));
    assigns z[0 .. len - 1]; */
void kb_balls_clear(acb_ptr z, slong len);

/*@ requires valid: len >= 0 && \valid(x + (0 .. len - 1));
    assigns x[0 .. len - 1]; */
void kb_bounds_init(mag_ptr x, slong len);

/*@ requires valid: len >= 0 && \valid(x + (0 .. len - 1));
    assigns x[0 .. len - 1]; */
void kb_bounds_clear(mag_ptr x, slong len);

#endif
