/* Eigenvalues of a matrix, each judged against its operator. */
#ifndef KB_REPORT_CANDIDATES_H
#define KB_REPORT_CANDIDATES_H

#include "options/options.h"

/* Adds to the object a list with the keys matrix, operator and status for each value. */
kb_status kb_put_candidates(json_t *object, const char *key, const kb_call *call,
                            const kb_operator *op, acb_srcptr values, slong size,
                            const fmpq_t distance);

#endif
