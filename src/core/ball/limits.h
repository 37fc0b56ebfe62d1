/* The limit that all witnesses share. */
#ifndef KB_BALL_LIMITS_H
#define KB_BALL_LIMITS_H

#include "core/ball/ball.h"

/* In bits; several times what the most digits need. */
#define KB_MAX_WITNESS_BITS 131072

#endif
