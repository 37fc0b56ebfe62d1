/* Solutions of (L - A) f = 0 on the last stretch of the real axis, where u = 1 - ξ runs from u0 to
   0, as sums of the two formal solutions at the irregular point (spec/functions.md). */
#ifndef KB_HEUN_FAR_FIELD_H
#define KB_HEUN_FAR_FIELD_H

#include "core/heun/operator.h"

/* The caller sets the first four members. The terms are workspace, of 2 capacity entries. */
typedef struct
{
    acb_srcptr C;
    arb_srcptr u0; /* exact, in (0, 1/2] */
    acb_ptr terms;
    slong capacity;
    slong len[2];
} kb_far_field;

/* Cuts both series near 2^-bits, and sets eta to the bound η on how far they are from solutions.
   It is infinite if there is no bound; a smaller u0 mends that. */
void kb_far_field_prepare(mag_t eta, kb_far_field *far, const acb_t A, slong bits, slong prec);

/* From start = (f, df/dξ) at u0 to the same at 0 < u <= u0. A nonzero is_bounded promises that both
   stay bounded as u tends to 0, which saves the cancellation of a growing solution. */
void kb_far_field_carry(acb_ptr res, const kb_far_field *far, const mag_t eta, acb_srcptr start,
                        const arb_t u, int is_bounded, slong prec);

#endif
