/* The determinant p(z) = det(z - T) of a symmetric tridiagonal matrix T of size n >= 1, given by
   its diagonal d[0..n-1] and the squares e[0..n-2] of its off-diagonal (spec/tridiagonal.md).
   No output may alias an input. */
#ifndef KB_JACOBI_CHARACTERISTIC_H
#define KB_JACOBI_CHARACTERISTIC_H

#include "ball/ball.h"

/* minors[k] is the determinant of the first k rows and columns of z - T, for k = 0, ..., n.
   So minors[n] = p(z). */
void kb_leading_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z,
                       slong prec);

/* minors[k] is the determinant that is left without the first k rows and columns. */
void kb_trailing_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z,
                        slong prec);

#endif
