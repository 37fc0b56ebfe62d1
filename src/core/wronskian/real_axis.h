/* The solution of (L - A) f = 0 that is holomorphic at ξ = 0, with f(0) = 1, on 0 <= ξ < 1
   (spec/functions.md). */
#ifndef KB_WRONSKIAN_REAL_AXIS_H
#define KB_WRONSKIAN_REAL_AXIS_H

#include "core/heun/operator.h"

/* The limit on bits × far_bits, which keeps the far field's memory below a gigabyte. */
#define KB_MAX_FAR_FIELD_BITS (WORD(1) << 30)

/* The witness: how to cross the interval. */
typedef struct
{
    slong bits;     /* the aim of each Taylor step */
    slong far_bits; /* the aim of the series at ξ = 1 */
    double u0;      /* they take over past ξ = 1 - u0; 0 for Taylor steps all the way */
} kb_stretches;

/* res[2 i] = f and res[2 i + 1] = df/dξ at xi[i], for all C and A in their balls, which should be
   accurate to kb_ode_precision(bits). The enclosures may be wide. Rising xi is fastest.
   A nonzero is_eigenvalue is a hypothesis: A encloses an eigenvalue of the operator meant. The
   result then holds for that pair alone. */
kb_status kb_heun_solution(acb_ptr res, acb_srcptr C, const acb_t A, int is_eigenvalue,
                           arb_srcptr xi, slong len, const kb_stretches *witness, kb_context *ctx);

/* res[i] = |approximation[i] - f| at each point, where solution is from kb_heun_solution. */
void kb_heun_solution_error(acb_ptr res, acb_srcptr approximation, acb_srcptr solution, slong len,
                            slong prec);

#endif
