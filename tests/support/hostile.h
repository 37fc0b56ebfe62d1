/* Seeded fields for a witness that no search would propose. */
#ifndef KB_TESTS_HOSTILE_H
#define KB_TESTS_HOSTILE_H

#include <stdint.h>

#include "core/ball/ball.h"

/* Negative, zero, one, or past every limit. */
slong hostile_integer(uint64_t *seed);

/* Zero, infinite, or of a huge exponent of either sign. */
void hostile_radius(mag_t res, uint64_t *seed);

/* Spoils one part of z: not a number, infinite, huge, tiny, or not exact. */
void hostile_point(acb_t z, uint64_t *seed);

#endif
