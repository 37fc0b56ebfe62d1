/* A continued fraction in pairs of doubles, about 100 bits, for modes whose fraction cancels too
   much for one double. It is unproved, and some ten times faster than Arb. */
#ifndef KB_SEARCH_TWOFOLD_H
#define KB_SEARCH_TWOFOLD_H

#include "search/rough.h"

#define KB_TWOFOLD_BITS 100

double complex kb_twofold_fraction(acb_srcptr recurrence, double complex tail, slong inversion,
                                   slong depth);

#endif
