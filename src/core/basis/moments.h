/* The moments m_p = e^C2 Γ(B0+p+1) U(B0+p+1, -B1, -C2) of the weight under which the operator is
   symmetric (spec/basis.md). U is on its principal branch, continuous from above on the cut.
   At C2 = 0, m_p is the beta function B(B0+p+1, B1+1). */
#ifndef KB_BASIS_MOMENTS_H
#define KB_BASIS_MOMENTS_H

#include "core/heun/operator.h"

/* One moment, from its formula. At a singularity it is not finite. */
void kb_moment(acb_t res, acb_srcptr C, slong p, slong prec);

/* m_0, ..., m_(len-1): two from the formula, the rest by recurrence. KB_UNCERTIFIED, with the
   cause, if the balls C reach a singularity. KB_BAD_INPUT unless 1 <= len <= 200000 and
   2 <= prec <= 2^20. */
kb_status kb_moments(acb_ptr m, acb_srcptr C, slong len, slong prec, kb_context *ctx);

#endif
