/* Spin-weighted spherical harmonics at φ = 0 (spec/spheroidal.md):
   sYlm(θ) = (-1)^s sqrt((2l+1)/4π) d^l_(m,-s)(θ), of unit norm on the sphere. */
#ifndef KB_KERR_SPHERICAL_H
#define KB_KERR_SPHERICAL_H

#include "core/kerr/label.h"

/* cos θ Y_l = G_(l+1) Y_(l+1) + H_l Y_l + G_l Y_(l-1), for l >= kb_lowest_l(s, m). */
void kb_spherical_G(arb_t res, slong s, slong l, slong m, slong prec);
void kb_spherical_H(arb_t res, slong s, slong l, slong m, slong prec);

/* The sum of coefficients[i] Y_(lowest + i)(θ) over i < len. It loses up to two bits a term. */
void kb_spherical_sum(acb_t res, slong s, slong m, acb_srcptr coefficients, slong len,
                      const arb_t theta, slong prec);

#endif
