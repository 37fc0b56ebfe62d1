/* The solution of (L - A) f = 0 that is holomorphic at ξ = 0, with f(0) = 1, on 0 <= ξ < 1
   (spec/functions.md). */
#ifndef KB_WRONSKIAN_REAL_AXIS_H
#define KB_WRONSKIAN_REAL_AXIS_H

#include "core/heun/operator.h"

/* res[2 i] = f and res[2 i + 1] = df/dξ at xi[i], for all C and A in their balls. Rising xi is
   fastest. A nonzero is_eigenvalue promises that A encloses an eigenvalue of the operator meant,
   and the result then holds for that pair alone.
   Each Taylor step aims at 2^-bits, and the series at ξ = 1 at 2^-far_bits. The input should be
   accurate to kb_ode_precision(bits). */
kb_status kb_heun_solution(acb_ptr res, acb_srcptr C, const acb_t A, int is_eigenvalue,
                           arb_srcptr xi, slong len, slong bits, slong far_bits, kb_context *ctx);

#endif
