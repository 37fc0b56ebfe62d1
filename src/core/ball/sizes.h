/* Limits that are tested before any work is done or any memory is taken. */
#ifndef KB_BALL_SIZES_H
#define KB_BALL_SIZES_H

#include "core/ball/limits.h"
#include "core/ball/status.h"

/* For the steps that a caller runs at a precision of its own (docs/basis.md). */
#define KB_MAX_STEP_SIZE 100000
#define KB_MAX_STEP_BITS 1048576

/* KB_BAD_INPUT unless 2 <= prec <= KB_MAX_STEP_BITS, and 1 <= size <= limit. */
kb_status kb_check_precision(slong prec, kb_context *ctx);
kb_status kb_check_step(slong size, slong limit, slong prec, kb_context *ctx);

/* Whether z is exact and finite, with at most KB_MAX_WITNESS_BITS bits and exponents of one word. */
int kb_is_witness_point(const acb_t z);

/* Whether 2 <= prec <= KB_MAX_WITNESS_BITS. */
int kb_is_witness_precision(slong prec);

#endif
