/* Heuristics: a path from near ξ = 0 to near ξ = 1 on which few digits cancel. */
#ifndef KB_SEARCH_ROUTE_H
#define KB_SEARCH_ROUTE_H

#include "core/wronskian/wronskian.h"

/* A witness for kb_heun_wronskian. If there is no good one, the core will say what is wrong with
   the one it gets. */
void kb_find_route(kb_wronskian_route *res, acb_srcptr C, const acb_t A, kb_sheet sheet,
                   slong bits);

#endif
