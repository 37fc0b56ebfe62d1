/* The Laguerre-Freud recurrence, which gives a_q and b_q from a_0 alone (spec/basis.md). */
#ifndef KB_BASIS_LAGUERRE_FREUD_H
#define KB_BASIS_LAGUERRE_FREUD_H

#include "heun/operator.h"

/* Sets a[q+1] and b[q+1] from a[0..q] and b[1..q]. It carries three numbers from step to step, all
   zero at q = 0: the coefficients in P_q = ξ^q - S ξ^(q-1) + t ξ^(q-2) - ..., and
   inherited = b_q (κ_(q-1) - 2 + 2 a_q + a_(q-1)). It divides by 2q + C4 and 2q + 1 + C4. */
void kb_laguerre_freud_step(acb_ptr a, acb_ptr b, acb_t S, acb_t t, acb_t inherited, acb_srcptr C,
                            slong q, slong prec);

#endif
