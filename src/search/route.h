/* Heuristics: a path from near ξ = 0 to near ξ = 1 on which few digits cancel. */
#ifndef KB_SEARCH_ROUTE_H
#define KB_SEARCH_ROUTE_H

#include "core/heun/operator.h"

#define KB_MAX_CORNERS 72

/* The attempt-th proposal, each further out than the last, for the point ξ = 1 - u at which to sum
   the outgoing series; Im ξ has the sign of side. Returns 0 if there are no more. */
int kb_route_end(acb_t u, acb_srcptr C, int side, slong bits, slong attempt);

/* Fills path with exact corners that lead to 1 - u, and returns how many there are. The first
   lies within 1/4 of 0. */
slong kb_route(acb_ptr path, acb_srcptr C, const acb_t A, const acb_t u, slong bits);

#endif
