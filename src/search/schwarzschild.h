/* The overtones of a black hole without spin, found by walking down the spectrum from n = 0. */
#ifndef KB_SEARCH_SCHWARZSCHILD_H
#define KB_SEARCH_SCHWARZSCHILD_H

#include "core/ball/status.h"
#include "search/corrector.h"

/* For s <= 0. The algebraically special frequency holds the place n = 8 for l = 2, as in Berti's
   tables; it is returned with Re ω = 0, and is no starting point for a path. */
kb_status kb_schwarzschild_guess(kb_point *res, slong s, slong l, slong n, kb_context *ctx);

#endif
