/* The determinant p(z) = det(z - T) of a symmetric tridiagonal matrix T of size n >= 1, given by
   its diagonal d[0..n-1] and the squares e[0..n-2] of its off-diagonal (spec/tridiagonal.md).
   No output may alias an input. */
#ifndef KB_JACOBI_CHARACTERISTIC_H
#define KB_JACOBI_CHARACTERISTIC_H

#include "core/ball/ball.h"

/* minors[k] is the determinant of the first k rows and columns of z - T, for k = 0, ..., n.
   So minors[n] = p(z). */
/*@ requires range: n >= 1 && prec >= 2;
    requires valid: \valid(minors + (0 .. n)) && \valid_read(z);
    requires input: \valid_read(d + (0 .. n - 1)) && \valid_read(e + (0 .. n - 2));
    requires apart: \separated(minors + (0 .. n), \union(d + (0 .. n - 1), e + (0 .. n - 2), z));
    assigns minors[0 .. n];
    ensures empty: VAL(minors) == num(1);
    ensures first: VAL(minors + 1) == \old(sub(VAL(z), VAL(d)));
    ensures recurrence: \forall integer k; 1 <= k < n ==> VAL(minors + k + 1) ==
      NextMinor(VAL(minors + k), VAL(minors + k - 1), VAL(d + k), VAL(e + k - 1), VAL(z)); */
void kb_leading_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z,
                       slong prec);

/* minors[k] is the determinant that is left without the first k rows and columns. */
/*@ requires range: n >= 1 && prec >= 2;
    requires valid: \valid(minors + (0 .. n)) && \valid_read(z);
    requires input: \valid_read(d + (0 .. n - 1)) && \valid_read(e + (0 .. n - 2));
    requires apart: \separated(minors + (0 .. n), \union(d + (0 .. n - 1), e + (0 .. n - 2), z));
    assigns minors[0 .. n];
    ensures empty: VAL(minors + n) == num(1);
    ensures last: VAL(minors + n - 1) == \old(sub(VAL(z), VAL(d + n - 1)));
    ensures recurrence: \forall integer k; 0 <= k < n - 1 ==> VAL(minors + k) ==
      NextMinor(VAL(minors + k + 1), VAL(minors + k + 2), VAL(d + k), VAL(e + k), VAL(z)); */
void kb_trailing_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z,
                        slong prec);

#endif
