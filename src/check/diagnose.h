/* What a failed row holds in place of its mode. The answers are advice, and are not proved. */
#ifndef KB_CHECK_DIAGNOSE_H
#define KB_CHECK_DIAGNOSE_H

#include "check/finder.h"
#include "check/judge.h"

/* Gives the failed findings a better cause and a note where it can. Searches among other modes
   take the worst rows first, and stop once too many have been in vain. */
kb_status kb_diagnose(kb_finding *findings, slong count, const kb_style *style, kb_finder *finder,
                      kb_context *ctx);

/* For qsort on pointers to findings: the largest error first, then the first line. */
int kb_compare_errors(const void *first, const void *second);

#endif
