/* Counts the modes in a box and finds them. The search is heuristic; each find is proved. */
#ifndef KB_SOLVE_LOCATE_H
#define KB_SOLVE_LOCATE_H

#include "core/census/roster.h"
#include "solve/count.h"

/* Completes a new roster, and appends its modes to the census in the same order. */
kb_status kb_locate_modes(kb_census *res, kb_roster *roster, slong digits, kb_context *ctx);

#endif
