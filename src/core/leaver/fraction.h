/* Continued fractions on Arb's balls; see fraction_kernel.h for the formula. */
#ifndef KB_LEAVER_FRACTION_H
#define KB_LEAVER_FRACTION_H

#include "core/leaver/fraction_kernel.h"
#include "core/leaver/plan.h"

/* The jet of F from the jet of the tail w_K. Returns 0 if a denominator may vanish. */
int kb_fraction(acb_ptr F, acb_srcptr recurrence, acb_srcptr tail, slong slopes,
                const kb_plan *plan);

#endif
