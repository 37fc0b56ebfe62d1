/* Proves a stored row again, from its own text alone. */
#ifndef KB_TABLE_PROOF_H
#define KB_TABLE_PROOF_H

#include "table/row.h"

/* KB_OK only if a mode of the row's s, m and a has its ω and A in the row's discs, and their radii
   are as small as the digits promise. KB_FAULT if the row is unsound or the mode lies outside.
   The mode is sought from the centres, or along the track of the label if that is not NULL. */
kb_status kb_row_prove(const kb_row *row, slong digits, kb_method method, kb_track *track,
                       kb_context *ctx);

#endif
