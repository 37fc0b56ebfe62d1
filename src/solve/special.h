/* The algebraically special frequency as a result: its exact value, and what is proved of it
   (spec/special.md). */
#ifndef KB_SOLVE_SPECIAL_H
#define KB_SOLVE_SPECIAL_H

#include "core/kerr/special.h"
#include "solve/mode.h"

/* Whether the label names that frequency at this spin, as n, n.0 and n.1 all do at a = 0. */
int kb_is_special(const kb_mode_id *id, const fmpq_t a);

/* Whether a guess at this spin is far nearer to that frequency than to any other mode. */
int kb_is_special_guess(slong s, slong l, const fmpq_t a, const acb_t omega);

/* ω and A are exact. The radii in res->unique are zero for l > 4. Needs |s| = 2. */
kb_status kb_special_mode(kb_mode_t res, kb_special *facts, slong s, slong l, kb_context *ctx);

/* What the frequency is, in a few sentences. Release with flint_free. */
char *kb_special_statement(const kb_special *facts);

#endif
