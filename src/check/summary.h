/* Findings as JSON. */
#ifndef KB_CHECK_SUMMARY_H
#define KB_CHECK_SUMMARY_H

#include "check/judge.h"

json_t *kb_json_finding(const kb_finding *finding);

/* The counts, the worst rows and the ranges of spin, for the table and for each of its modes.
   The findings come in the order of kb_compare_labels, and are left in another. */
json_t *kb_json_summary(kb_finding **findings, slong count);

/* For qsort on pointers to findings: by label, then by line. */
int kb_compare_labels(const void *first, const void *second);

#endif
