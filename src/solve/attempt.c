#include "solve/attempt.h"

#include "core/ball/decimal.h"
#include "core/basis/weight.h"

#define GUARD_BITS 64
#define LEAST_ATTEMPTS 3
#define LEAST_LAST_PRECISION 8192

kb_status
kb_attempt_digits(kb_attempt attempt, void *job, const kb_operator *op, slong digits, slong loss,
                  kb_context *ctx)
{
    kb_status status;
    slong prec;
    acb_ptr C;

    if (digits < 1 || digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "digits must be from 1 to %d", KB_MAX_DIGITS);
    prec = kb_digits_to_bits(digits) + loss + GUARD_BITS;
    C = _acb_vec_init(KB_CONSTANTS);
    for (slong count = 1;; count++, prec *= 2)
    {
        status = op->constants(C, prec, op->data, ctx);
        if (status != KB_OK)
            break;
        status = attempt(job, C, prec, ctx);
        /* A mode on the imaginary axis straddles the cut however dearly it is tightened. */
        if (status != KB_UNCERTIFIED ||
            (count >= LEAST_ATTEMPTS && (prec >= LEAST_LAST_PRECISION || kb_straddles_cut(C))))
            break;
    }
    _acb_vec_clear(C, KB_CONSTANTS);
    return status;
}

kb_status
kb_require_digits(acb_srcptr z, slong len, slong digits, kb_context *ctx)
{
    if (kb_vec_has_digits(z, len, digits))
        return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "the enclosures fall short of %ld digits at the highest working precision",
                   (long) digits);
}

kb_status
kb_require_matrix_digits(const acb_mat_t matrix, slong digits, kb_context *ctx)
{
    kb_status status = KB_OK;

    for (slong i = 0; i < acb_mat_nrows(matrix) && status == KB_OK; i++)
        status = kb_require_digits(acb_mat_entry(matrix, i, 0), acb_mat_ncols(matrix), digits, ctx);
    return status;
}
