/* Teukolsky's radial function, with M = 1 and σ = (2ω r₊ - am)/(2δ) (spec/functions.md):

       R(r) = exp(iωr) (r - r₋)^(-1-s+2iω+iσ) (r - r₊)^(-s-iσ) f(ξ),   ξ = (r - r₊)/(r - r₋). */
#ifndef KB_KERR_TEUKOLSKY_H
#define KB_KERR_TEUKOLSKY_H

#include "core/kerr/constants.h"
#include "core/kerr/points.h"

void kb_kerr_xi(arb_t res, const arb_t a, const arb_t r, slong prec);

/* (R, dR/dr) at r > r₊, from f = (f, df/dξ) at its ξ. res must not alias f. */
void kb_teukolsky_from_heun(acb_ptr res, acb_srcptr f, slong s, slong m, const arb_t a,
                            const acb_t omega, const arb_t r, slong prec);

/* The same for one pair after another, at points that are radii. */
void kb_teukolsky_at_points(acb_ptr R, acb_srcptr f, slong s, slong m, const acb_t omega,
                            const kb_radial_points *points, slong prec);

#endif
