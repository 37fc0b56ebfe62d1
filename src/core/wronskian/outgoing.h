/* The outgoing solution of (L - A) f = 0, which tends to 1 at the irregular point ξ = 1, from its
   divergent series in u = 1 - ξ and a proved remainder (spec/wronskian.md). */
#ifndef KB_WRONSKIAN_OUTGOING_H
#define KB_WRONSKIAN_OUTGOING_H

#include "core/heun/operator.h"

/* res = (f, df/dξ) at ξ = 1 - u, for the solution with that series on the ray from 1 through ξ.
   Needs |u| < 1 and Re(C2/u) <= 0. Returns 0 if the series does not reach a relative error of
   about 2^-bits, which a smaller u mends. */
int kb_outgoing_series(acb_ptr res, acb_srcptr C, const acb_t A, const acb_t u, slong bits,
                       slong prec);

#endif
