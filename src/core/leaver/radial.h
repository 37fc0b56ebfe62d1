/* Leaver's radial fraction, whose zeros in A are the eigenvalues of L: the values for which the
   series Σ c_k ξ^k converges absolutely at ξ = 1. It needs C2 off the half-line [0, ∞).

   Each function encloses its result for every point of its balls, and returns 0 if it cannot.
   If the tail bound fails at plan->depth, a few greater depths are tried. */
#ifndef KB_LEAVER_RADIAL_H
#define KB_LEAVER_RADIAL_H

#include "core/leaver/fraction.h"

/* An operator that depends holomorphically on one parameter, over a set of values of it. */
typedef struct
{
    acb_srcptr C;     /* on that set */
    acb_srcptr slope; /* the derivative there; NULL if the operator is fixed */
    acb_srcptr outer; /* C on the set widened by margin, for Cauchy's estimate */
    mag_srcptr margin;
} kb_family;

/* w_K = up_K c_(K+1) / c_K of the minimal solution. *depth is the K for which it holds, and error
   the part of the radius that is due to truncation. */
int kb_radial_tail(acb_t w, mag_t error, slong *depth, acb_srcptr C, const acb_t A,
                   const kb_plan *plan);

int kb_radial_fraction(acb_t F, acb_srcptr C, const acb_t A, const kb_plan *plan);

/* F, ∂F/∂A, and the derivative along the family if it has a slope. */
int kb_radial_fraction_jet(acb_ptr F, const kb_family *family, const acb_t A, const kb_plan *plan);

#endif
