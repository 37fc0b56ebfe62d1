/* Isolating all zeros of a monic polynomial p of degree n from distinct exact points z[0..n-1]
   near them (spec/tridiagonal.md). No output may alias an input. */
#ifndef KB_JACOBI_ISOLATION_H
#define KB_JACOBI_ISOLATION_H

#include "core/ball/ball.h"

/* Weierstrass's correction W_i = p(z_i) / Π_(j≠i) (z_i - z_j), from value = p(z_i). */
/*@ requires range: 0 <= i < n && prec >= 2;
    requires valid: \valid(res) && \valid_read(value) && \valid_read(z + (0 .. n - 1));
    assigns *res;
    ensures value: VAL(res) == \old(div(VAL(value), Differences(z, i, n))); */
void kb_weierstrass_correction(acb_t res, const acb_t value, acb_srcptr z, slong n, slong i,
                               slong prec);

/* Takes bounds size[j] >= |W_j|. Returns 1 only if the disc |x - z_i| <= 2 size[i] meets none of
   the other such discs and holds exactly one zero. That zero is simple, and lies within error of
   z_i - W_i. */
/*@ requires range: 0 <= i < n;
    requires valid: \valid(error);
    requires input: \valid_read(z + (0 .. n - 1)) && \valid_read(size + (0 .. n - 1));
    assigns *error;
    ensures finite: \result != 0 ==> \old(FINITE(size + i));
    ensures gaps: \result != 0 ==>
      \forall integer j; 0 <= j < n ==> j != i ==> \old(Gap(z, size, i, j)) > 0;
    ensures weak: \result != 0 ==> \old(Pull(z, size, i, n)) < 0.5;
    ensures error: \result != 0 ==> MAG(error) >= \old(2 * MAG(size + i) * Pull(z, size, i, n)); */
int kb_disc_is_isolated(mag_t error, acb_srcptr z, mag_srcptr size, slong n, slong i);

#endif
