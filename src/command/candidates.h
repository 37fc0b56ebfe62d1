/* Eigenvalues of a matrix, each judged against its operator. */
#ifndef KB_COMMAND_CANDIDATES_H
#define KB_COMMAND_CANDIDATES_H

#include "command/options.h"

/* --matrix-only and --match */
extern const kb_option kb_match_options[];

/* Reads --match, with its default. */
kb_status kb_option_match(fmpq_t distance, const kb_call *call);

/* Adds to the object a list with the keys matrix, operator and status for each value. */
kb_status kb_put_candidates(json_t *object, const char *key, const kb_call *call,
                            const kb_operator *op, acb_srcptr values, slong size,
                            const fmpq_t distance);

#endif
