/* Where a power series in ξ is the ingoing solution: B0 + 1 is not 0, -1, -2, ... (spec/kerr.md). */
#ifndef KB_CENSUS_INGOING_H
#define KB_CENSUS_INGOING_H

#include "core/ball/model.h"

/* Returns 1 only if that holds for every spin and frequency in the balls. */
int kb_is_ingoing_over(slong s, slong m, const acb_t a, const acb_t omega, slong prec);

/* The same for the spin centre + radius t and the frequency omega(t), for -1 <= t <= 1. */
int kb_is_ingoing_along(slong s, slong m, const fmpq_t centre, double radius,
                        const kb_model_t omega, slong prec);

#endif
