/* Compares a ball with a stored disc, which a rectangle would only approximate. */
#ifndef KB_BALL_LOCATE_H
#define KB_BALL_LOCATE_H

#include "core/ball/ball.h"

typedef enum
{
    KB_DISC_UNDECIDED,
    KB_DISC_INSIDE, /* every point of the ball lies in the closed disc */
    KB_DISC_OUTSIDE /* none does */
} kb_disc_side;

/* The answer holds for every centre and radius in the balls given. */
kb_disc_side kb_disc_locate(const acb_t z, const acb_t centre, const arb_t radius, slong prec);

#endif
