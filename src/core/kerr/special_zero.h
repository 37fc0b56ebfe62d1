/* The checker that the algebraically special frequency is a simple zero (spec/special.md). */
#ifndef KB_KERR_SPECIAL_ZERO_H
#define KB_KERR_SPECIAL_ZERO_H

#include "core/kerr/special.h"
#include "core/kerr/wronskian_zero.h"

/* The equations whose zero it is. At a = 0 the radial one does not depend on m. */
kb_wronskian_equations kb_special_equations(slong s);

/* As kb_special_facts, but KB_OK only if the box is centred on the exact ω and A and holds no other
   zero. The pole is then decided, and unique receives the radii of the box. */
kb_status kb_check_special_zero(kb_special *facts, mag_ptr unique, slong s, slong l,
                                const kb_root_box *box, const kb_wronskian_plan *plan,
                                kb_context *ctx);

#endif
