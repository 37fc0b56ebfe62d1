/* How a matrix's eigenvalues are matched with its operator's. */
#ifndef KB_OPTIONS_MATCH_H
#define KB_OPTIONS_MATCH_H

#include "options/options.h"

/* --matrix-only and --match */
extern const kb_option kb_match_options[];

/* Reads --match, with its default. */
kb_status kb_option_match(fmpq_t distance, const kb_call *call);

#endif
