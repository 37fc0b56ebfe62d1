/* Derivatives with respect to the spin, by Cauchy's estimate on a tube (spec/tubes.md). */
#ifndef KB_CENSUS_SLOPE_H
#define KB_CENSUS_SLOPE_H

#include "core/census/tube.h"

/* dx/dt of unknown i, for every point of t. */
void kb_tube_slope(acb_t res, const kb_tube *tube, slong i, const acb_t t);

/* Within rho of the point, no unknown is farther than M from its constant term. */
void kb_tube_cauchy_data(mag_t M, mag_t rho, const kb_tube *tube, const kb_exact_t point);

/* res = a + sign 2^-step. Returns 0 if the step is negative or past the limit. */
int kb_spin_beside(kb_exact_t res, const kb_exact_t a, int sign, slong step);

/* dω/da and dA/da of a tube in spin at a, from balls below and above that are already proved to hold
   modes at the spins beside it. Returns 0 unless those are the tube's, and near enough. */
int kb_tube_slope_check(acb_ptr res, const kb_tube *tube, const kb_exact_t a, slong step,
                        acb_srcptr below, acb_srcptr above);

#endif
