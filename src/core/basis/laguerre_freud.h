/* The Laguerre-Freud recurrence, which gives a_q and b_q from a_0 alone (spec/basis.md). */
#ifndef KB_BASIS_LAGUERRE_FREUD_H
#define KB_BASIS_LAGUERRE_FREUD_H

#include "core/heun/operator.h"

/* Sets a[q+1] and b[q+1] from a[0..q] and b[1..q]. It carries three numbers from step to step, all
   zero at q = 0: the coefficients in P_q = ξ^q - S ξ^(q-1) + t ξ^(q-2) - ..., and
   inherited = b_q (κ_(q-1) - 2 + 2 a_q + a_(q-1)). It divides by 2q + C4 and 2q + 1 + C4. */
/*@ requires range: q >= 0 && Small(q) && prec >= 2;
    requires valid: \valid(a + (q .. q + 1)) && \valid(b + (q .. q + 1));
    requires state: \valid(S) && \valid(t) && \valid(inherited) && \valid_read(C + (0 .. 4));
    requires apart: \separated(a + (q .. q + 1), b + (q .. q + 1), S, t, inherited, C + (0 .. 4));
    assigns a[q + 1], b[q + 1], *S, *t, *inherited;
    ensures S: VAL(S) == \old(add(VAL(S), VAL(a + q)));
    ensures t: VAL(t) == \old(NextT(VAL(t), VAL(S), a, b, q));
    ensures b: VAL(b + q + 1) ==
      NextB(VAL(S), VAL(t), \old(Nu(C, q)), \old(Drift(C, q)), \old(Up(Constants(C), q)));
    ensures a: VAL(a + q + 1) ==
      NextA(\old(VAL(a + q)), VAL(b + q + 1), \old(VAL(inherited)),
            \old(KappaBase(VAL(a + q), VAL(S), Nu(C, q), Drift(C, q))), \old(Nu(C, q)));
    ensures inherited: VAL(inherited) ==
      NextInherited(\old(VAL(a + q)), VAL(a + q + 1), VAL(b + q + 1),
                    \old(KappaBase(VAL(a + q), VAL(S), Nu(C, q), Drift(C, q))), \old(Nu(C, q))); */
void kb_laguerre_freud_step(acb_ptr a, acb_ptr b, acb_t S, acb_t t, acb_t inherited, acb_srcptr C,
                            slong q, slong prec);

#endif
