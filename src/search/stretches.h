/* Heuristics: where Taylor steps along the real axis give way to the far field. */
#ifndef KB_SEARCH_STRETCHES_H
#define KB_SEARCH_STRETCHES_H

#include "core/wronskian/real_axis.h"

/* A witness for kb_heun_solution, whose far field is good to about 2^-far_bits. */
kb_stretches kb_find_stretches(acb_srcptr C, const acb_t A, arb_srcptr xi, slong len, slong bits,
                               slong far_bits);

#endif
