/* Continued fractions on Arb's balls; see fraction_kernel.h for the formula. */
#ifndef KB_LEAVER_FRACTION_H
#define KB_LEAVER_FRACTION_H

#include "core/leaver/fraction_kernel.h"

/* How to evaluate a fraction. Any plan gives a true enclosure or none; a poor one gives a wide one.
   The inversion alone decides which function F is. */
typedef struct
{
    slong inversion; /* n */
    slong depth;     /* K >= max(n, 2): the tail starts at w_K */
    slong order;     /* J >= 3 terms of the radial tail's series */
    slong prec;
} kb_plan;

/* The jet of F from the jet of the tail w_K. Returns 0 if a denominator may vanish. */
int kb_fraction(acb_ptr F, acb_srcptr recurrence, acb_srcptr tail, slong slopes,
                const kb_plan *plan);

#endif
