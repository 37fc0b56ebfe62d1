/* Derivatives with respect to the spin, by Cauchy's estimate on a tube (spec/tubes.md). */
#ifndef KB_CENSUS_SLOPE_H
#define KB_CENSUS_SLOPE_H

#include "core/census/chain.h"

/* dx/dt of one model of a tube, for every point of t. */
void kb_tube_slope(acb_t res, const kb_model_t x, const acb_t t, slong prec);

/* dω/da and dA/da of a tube in spin, at a spin inside its disc. */
kb_status kb_tube_slope_to_digits(acb_ptr res, const kb_tube *tube, slong s, slong m,
                                  const fmpq_t a, slong digits, kb_context *ctx);

#endif
