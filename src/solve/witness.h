/* A witness for a claim that has none yet. */
#ifndef KB_SOLVE_WITNESS_H
#define KB_SOLVE_WITNESS_H

#include "core/ball/status.h"
#include "core/kerr/claim.h"

/* One that proves a mode in a box about the discs, far more tightly than they enclose it. Whether
   it proves the claim is for kb_mode_check to say. */
kb_status kb_find_witness(kb_mode_witness *res, const kb_mode_claim *claim, kb_context *ctx);

#endif
