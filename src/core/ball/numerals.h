/* The limits on a number's text. */
#ifndef KB_BALL_NUMERALS_H
#define KB_BALL_NUMERALS_H

#include "core/ball/ball.h"

#define KB_MAX_NUMBER_LENGTH 10000
#define KB_MAX_EXPONENT 10000

/* res = 10^exponent */
void kb_power_of_ten(fmpq_t res, slong exponent);

#endif
