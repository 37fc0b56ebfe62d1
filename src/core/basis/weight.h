/* What the moments of moments.h rest on (spec/basis.md). */
#ifndef KB_BASIS_WEIGHT_H
#define KB_BASIS_WEIGHT_H

#include "core/heun/operator.h"

/* Sets m[p+1], for p >= 1, by (p + B0) m_(p-1) - (2p - 2 + G) m_p + (p - 1 + C4) m_(p+1) = 0. */
/*@ requires range: p >= 1 && Small(p) && prec >= 2;
    requires valid: \valid(m + (p - 1 .. p + 1)) && \valid_read(C + (0 .. 4));
    assigns m[p + 1];
    ensures recurrence: VAL(m + p + 1) == \old(NextMoment(C, m, p)); */
void kb_next_moment(acb_ptr m, acb_srcptr C, slong p, slong prec);

/* Whether the ball -C2 lies on both sides of the cut of U. */
int kb_straddles_cut(acb_srcptr C);

#endif
