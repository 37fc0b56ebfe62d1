/* The argument of the radial determinant D_K, the product of the pivots β_k + w_k for
   0 <= k <= K, which has no poles (spec/count.md). All holds where Re ω > 0, and as Re ω tends to 0
   from there. Each function returns 0 if it has no enclosure. */
#ifndef KB_CENSUS_DETERMINANT_H
#define KB_CENSUS_DETERMINANT_H

#include "core/census/models.h"

/* The change of arg D_K, with K = plan->depth, as t goes from ends[0] to ends[1] within the unit
   disc. Success proves that D_K has no zero in the disc. The pencil gives s, m and a. */
int kb_determinant_turn(arb_t res, const kb_pencil *pencil, const kb_model_t omega,
                        const kb_model_t A, acb_srcptr ends, const kb_plan *plan);

/* Σ Arg(-β_k - w_k) over shallow < k <= plan->depth, at one point. */
int kb_determinant_bridge(arb_t res, const kb_pencil *pencil, const acb_t omega, const acb_t A,
                          slong shallow, const kb_plan *plan);

#endif
