/* Solutions of (L - A) f = 0 on the last stretch of the real axis, where u = 1 - ξ runs from u0 to
   0, as sums of the two formal solutions at the irregular point (spec/functions.md). */
#ifndef KB_HEUN_FAR_FIELD_H
#define KB_HEUN_FAR_FIELD_H

#include "core/heun/operator.h"

typedef struct
{
    acb_srcptr C;
    arb_t u0;
    acb_ptr terms; /* of the two series at u0, capacity entries apart */
    slong capacity, len[2];
    mag_t eta; /* η, which bounds how far they are from solutions; infinite if there is no bound */
} kb_far_field;

/* Cuts both series near 2^-bits, for 0 < u0 <= 1/2. A smaller u0 makes η smaller.
   C must outlive the far field. */
void kb_far_field_init(kb_far_field *far, acb_srcptr C, const acb_t A, double u0, slong bits,
                       slong prec);
void kb_far_field_clear(kb_far_field *far);

/* From start = (f, df/dξ) at u0 to the same at 0 < u <= u0. A nonzero is_bounded promises that both
   stay bounded as u tends to 0, which saves the cancellation of a growing solution. */
void kb_far_field_carry(acb_ptr res, const kb_far_field *far, acb_srcptr start, const arb_t u,
                        int is_bounded, slong prec);

#endif
