/* Repeating a computation on an operator at higher precision, until it has its digits. */
#ifndef KB_SOLVE_ATTEMPT_H
#define KB_SOLVE_ATTEMPT_H

#include "solve/operator.h"

/* Works at prec bits on the constants C. KB_UNCERTIFIED asks for another attempt. */
typedef kb_status (*kb_attempt)(void *job, acb_srcptr C, slong prec, kb_context *ctx);

/* Starts at the bits of digits, plus loss. It gives up, with the last attempt's reason, at a
   precision several times higher and of at least 8192 bits. Checks digits. */
kb_status kb_attempt_digits(kb_attempt attempt, void *job, const kb_operator *op, slong digits,
                            slong loss, kb_context *ctx);

/* How an attempt ends: KB_UNCERTIFIED, with a reason, unless every ball has the digits. */
kb_status kb_require_digits(acb_srcptr z, slong len, slong digits, kb_context *ctx);
kb_status kb_require_matrix_digits(const acb_mat_t matrix, slong digits, kb_context *ctx);

#endif
