/* What can be decided of the algebraically special frequency without a witness (spec/special.md). */
#ifndef KB_KERR_SPECIAL_FACTS_H
#define KB_KERR_SPECIAL_FACTS_H

#include "core/kerr/special.h"

/* Whether omega is exactly the special frequency, and a is zero. */
int kb_is_special_frequency(slong s, slong l, const fmpq_t a, const acb_t omega);

/* What exact arithmetic proves. That leaves the pole undecided where the horizon solution
   vanishes. KB_BAD_INPUT unless |s| = 2 and the overtone is within the limit. */
kb_status kb_special_facts(kb_special *res, slong s, slong l, kb_context *ctx);

#endif
