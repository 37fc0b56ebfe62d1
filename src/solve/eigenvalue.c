#include "solve/eigenvalue.h"

#include "core/ball/decimal.h"
#include "search/system.h"

static slong
believed_bits(const acb_t guess)
{
    return acb_is_exact(guess) ? 24 : FLINT_MAX(4, FLINT_MIN(acb_rel_one_accuracy_bits(guess), 40));
}

kb_status
kb_operator_eigenvalue(acb_t res, const kb_operator *op, const acb_t guess, slong digits,
                       kb_context *ctx)
{
    kb_radial_system data;
    kb_system system;
    kb_status status;

    status = kb_radial_system_set(&system, &data, op, guess, ctx);
    if (status != KB_OK)
        return status;
    status = kb_root_refine(res, NULL, &system, guess, believed_bits(guess),
                            kb_digits_to_bits(digits), ctx);
    return data.status != KB_OK ? data.status : status;
}

kb_status
kb_angular_eigenvalue(acb_t res, slong s, slong m, const acb_t c, const acb_t guess, slong digits,
                      kb_context *ctx)
{
    kb_angular_system data;
    kb_system system;

    if (!kb_angular_system_set(&system, &data, s, m, c, guess))
        return kb_fail(ctx, KB_UNCERTIFIED, "the angular fraction would need too many terms");
    return kb_root_refine(res, NULL, &system, guess, believed_bits(guess),
                          kb_digits_to_bits(digits), ctx);
}
