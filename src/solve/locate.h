/* Finds the modes that a count has shown to exist. The search is heuristic; each find is proved. */
#ifndef KB_SOLVE_LOCATE_H
#define KB_SOLVE_LOCATE_H

#include "core/census/branch.h"
#include "solve/count.h"

/* Fills the empty census with count distinct modes of the branch, all inside the box. */
kb_status kb_locate_modes(kb_census *res, const kb_branch *branch, slong l, const kb_box *box,
                          slong count, slong digits, kb_context *ctx);

#endif
