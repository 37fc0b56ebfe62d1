#include "core/ball/sizes.h"

kb_status
kb_check_precision(slong prec, kb_context *ctx)
{
    if (prec < 2 || prec > KB_MAX_STEP_BITS)
        return kb_fail(ctx, KB_BAD_INPUT, "the precision must be from 2 to %d bits",
                       KB_MAX_STEP_BITS);
    return KB_OK;
}

kb_status
kb_check_step(slong size, slong limit, slong prec, kb_context *ctx)
{
    if (size < 1 || size > limit)
        return kb_fail(ctx, KB_BAD_INPUT, "the size must be from 1 to %ld", (long) limit);
    return kb_check_precision(prec, ctx);
}

int
kb_is_witness_point(const acb_t z)
{
    return acb_is_exact(z) && acb_is_finite(z) && acb_bits(z) <= KB_MAX_WITNESS_BITS &&
           !COEFF_IS_MPZ(ARF_EXP(arb_midref(acb_realref(z)))) &&
           !COEFF_IS_MPZ(ARF_EXP(arb_midref(acb_imagref(z))));
}

int
kb_is_witness_precision(slong prec)
{
    return prec >= 2 && prec <= KB_MAX_WITNESS_BITS;
}
