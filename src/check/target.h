/* A claim in units of M, with the accuracy that its printed digits promise. */
#ifndef KB_CHECK_TARGET_H
#define KB_CHECK_TARGET_H

#include "core/ball/exact.h"
#include "check/claims.h"

/* What the table as a whole says of its numbers. */
typedef struct
{
    kb_units units;
    int doubles;    /* most frequencies could be doubles */
    slong coarsest; /* no last digit counts as being in a higher place than this */
} kb_style;

kb_style kb_style_of(const kb_claims *claims);

typedef struct
{
    kb_exact_t value;
    mag_t unit;    /* of the last digits */
    mag_t promise; /* the error that the row allows itself */
    int stated;    /* the promise is a radius that the row gives */
} kb_promised;

typedef struct
{
    kb_mode_id id;
    fmpq_t a;
    fmpq_t slack; /* how far rounding may have moved the spin; 0 if it looks exact */
    kb_promised omega, A;
    int has_A;
} kb_target;

void kb_target_init(kb_target *target);
void kb_target_clear(kb_target *target);
void kb_target_set(kb_target *target, const kb_claim *claim, const kb_style *style);

#endif
