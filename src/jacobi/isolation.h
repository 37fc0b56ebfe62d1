/* Isolating all zeros of a monic polynomial p of degree n from distinct exact points z[0..n-1]
   near them (spec/tridiagonal.md). No output may alias an input. */
#ifndef KB_JACOBI_ISOLATION_H
#define KB_JACOBI_ISOLATION_H

#include "ball/ball.h"

/* Weierstrass's correction W_i = p(z_i) / Π_(j≠i) (z_i - z_j), from value = p(z_i). */
void kb_weierstrass_correction(acb_t res, const acb_t value, acb_srcptr z, slong n, slong i,
                               slong prec);

/* Takes bounds size[j] >= |W_j|. Returns 1 only if the disc |x - z_i| <= 2 size[i] meets none of
   the other such discs and holds exactly one zero. That zero is simple, and lies within error of
   z_i - W_i. */
int kb_disc_is_isolated(mag_t error, acb_srcptr z, mag_srcptr size, slong n, slong i);

#endif
