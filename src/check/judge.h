/* The verdict on one row. This is the only part of the check that proves anything. */
#ifndef KB_CHECK_JUDGE_H
#define KB_CHECK_JUDGE_H

#include <complex.h>

#include "check/check.h"
#include "check/target.h"

typedef enum
{
    KB_VERDICT_UNDECIDED,
    KB_VERDICT_PASS,
    KB_VERDICT_FAIL,
    KB_VERDICTS
} kb_verdict;

typedef enum
{
    KB_CAUSE_NONE,
    KB_CAUSE_INACCURATE,
    KB_CAUSE_A,
    KB_CAUSE_OTHER_MODE,
    KB_CAUSE_MIRROR,
    KB_CAUSE_CONJUGATE,
    KB_CAUSE_UNITS,
    KB_CAUSE_ROUNDED_SPIN,
    KB_CAUSE_UNREADABLE,
    KB_CAUSE_OUT_OF_RANGE,
    KB_CAUSE_UNCERTIFIED,
    KB_CAUSES
} kb_cause;

typedef struct
{
    const kb_claim *claim;
    fmpq_t a; /* in units of M */
    kb_verdict verdict;
    kb_cause cause;
    char *note;           /* or NULL */
    mag_t error, error_A; /* proved upper bounds; infinite if there is none */
    mag_t tolerance;
    slong digits;            /* error <= 10^-digits |ω| */
    double complex omega, A; /* the mode, rounded, for the diagnosis */
} kb_finding;

void kb_finding_init(kb_finding *finding, const kb_claim *claim);
void kb_finding_clear(kb_finding *finding);

/* Takes over the note, a string from kb_format or NULL. */
void kb_finding_explain(kb_finding *finding, kb_cause cause, char *note);

/* The track is that of the target's label, and the label and the spin are in range. */
void kb_judge(kb_finding *finding, const kb_target *target, kb_track *track,
              const kb_check_options *options, kb_context *ctx);

#endif
