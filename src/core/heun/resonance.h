/* The exponents of the operator at the horizon. */
#ifndef KB_HEUN_RESONANCE_H
#define KB_HEUN_RESONANCE_H

#include "core/heun/operator_kernel.h"

/* Whether B0 + 1 may be 0, -1, -2, ... The two exponents at ξ = 0 then differ by an integer, and a
   power series need not be the ingoing solution (spec/kerr.md). */
/*@ requires range: prec >= 2;
    requires valid: \valid_read(C + (0 .. 4));
    assigns \nothing;
    ensures ingoing: \result == 0 ==> \old(Ingoing(Constants(C))); */
int kb_heun_is_resonant(acb_srcptr C, slong prec);

#endif
