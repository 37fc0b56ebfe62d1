/* The argument principle around a box (spec/count.md). */
#ifndef KB_CENSUS_WINDING_H
#define KB_CENSUS_WINDING_H

#include "core/census/branch.h"

/* The number of modes on the branch inside the box, with multiplicity. The box must lie in that of
   the branch, and in Re ω >= 0. Success proves that no mode is on its boundary. */
kb_status kb_winding_number(slong *res, const kb_branch *branch, const kb_box *box,
                            kb_context *ctx);

#endif
