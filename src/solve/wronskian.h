/* Modes certified by the two Wronskians, which share no bound with Leaver's fractions. */
#ifndef KB_SOLVE_WRONSKIAN_H
#define KB_SOLVE_WRONSKIAN_H

#include "core/kerr/wronskians.h"

/* As kb_refine, where root and guess are (ω, A). The sheet is the physical one on the side of
   the guess. A zero that cannot be proved to lie on that side of the negative imaginary axis is no
   certified mode: the status is then KB_UNCERTIFIED, and the reason says where the zero lies. */
kb_status kb_wronskian_mode(acb_ptr root, mag_ptr unique, slong s, slong m, const fmpq_t a,
                            acb_srcptr guess, slong guess_bits, slong bits, kb_context *ctx);

/* A common zero of the Wronskians on their sheet, on either side of the axis or on it. */
kb_status kb_wronskian_zero(acb_ptr root, mag_ptr unique, const kb_wronskian_equations *equations,
                            acb_srcptr guess, slong guess_bits, slong bits, kb_context *ctx);

#endif
