/* Every mode of (s, l, m) in a box of the ω plane (spec/count.md). */
#ifndef KB_SOLVE_COUNT_H
#define KB_SOLVE_COUNT_H

#include "core/ball/exact.h"
#include "solve/mode.h"

/* Limits on the real and imaginary parts of a box's corners, and on the length of its sides. */
#define KB_MAX_CORNER 100
#define KB_MIN_SIDE 1e-15

/* id.n means something only if mode->label is not KB_LABEL_NONE. */
typedef struct
{
    kb_mode_id id;
    kb_mode_t mode;
} kb_counted_mode;

/* Start from {0}. */
typedef struct
{
    kb_counted_mode *modes;
    slong count;
} kb_census;

void kb_census_clear(kb_census *census);

/* Finds all modes in the closed box with these opposite corners, by growing damping, and proves that
   there are no others. A is the eigenvalue l continued along the ray from ω = 0 to the centre of the
   box, and from there over the box. A box across the imaginary axis is taken as two. */
kb_status kb_count(kb_census *res, slong s, slong l, slong m, const fmpq_t a,
                   const kb_exact_t corner, const kb_exact_t opposite, slong digits,
                   kb_context *ctx);

#endif
