/* The spheroidal operator in the basis of spherical harmonics (spec/spheroidal.md):
   M = l(l+1) - s - (c cos θ - s)², with c = aω. It is complex symmetric, with five diagonals. */
#ifndef KB_KERR_SPHEROIDAL_MATRIX_H
#define KB_KERR_SPHEROIDAL_MATRIX_H

#include "core/kerr/spherical.h"

/* A band holds entry (i, i - k) at index KB_BAND i + k, for k = 0, 1, 2. */
#define KB_BAND 3

/* The first size rows of M. Row i belongs to l = kb_lowest_l(s, m) + i. */
void kb_spheroidal_band(acb_ptr band, slong s, slong m, const acb_t c, slong size, slong prec);

/* res = band - A */
void kb_band_shift(acb_ptr res, acb_srcptr band, const acb_t A, slong size, slong prec);

/* Gaussian elimination of the equations band x = b. Eliminate each row, from the last to the first,
   and then substitute. The band is overwritten, and x starts as b. */
void kb_band_eliminate(acb_ptr band, acb_ptr x, slong row, slong prec);
void kb_band_substitute(acb_ptr x, acb_srcptr band, slong size, slong prec);

#endif
