/* Teukolsky's radial equation as a confluent Heun operator, with M = 1 (spec/kerr.md). */
#ifndef KB_KERR_CONSTANTS_H
#define KB_KERR_CONSTANTS_H

#include "core/heun/operator_kernel.h"

/* delta = sqrt(1 - a²); res must not alias a. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(a);
    assigns *res;
    ensures value: VAL(res) == \old(Delta(VAL(a))); */
void kb_kerr_delta(acb_t res, const acb_t a, slong prec);

/* C0, ..., C4. The spin is a ball, so that a proof can cover an interval of spins. */
/*@ requires range: Small(s) && prec >= 2;
    requires valid: \valid(C + (0 .. 4)) && \valid_read(a) && \valid_read(omega);
    assigns C[0 .. 4];
    ensures constants: \forall integer i; 0 <= i < 5 ==>
      VAL(C + i) == \old(KerrConstant(s, m, VAL(a), VAL(omega), i)); */
void kb_kerr_constants(acb_ptr C, slong s, slong m, const acb_t a, const acb_t omega, slong prec);

/* Their derivatives with respect to omega. */
/*@ requires range: Small(s) && prec >= 2;
    requires valid: \valid(dC + (0 .. 4)) && \valid_read(a) && \valid_read(omega);
    assigns dC[0 .. 4];
    ensures slopes: \forall integer i; 0 <= i < 5 ==>
      VAL(dC + i) == \old(KerrSlope(s, m, VAL(a), VAL(omega), i)); */
void kb_kerr_constants_slope(acb_ptr dC, slong s, slong m, const acb_t a, const acb_t omega,
                             slong prec);

#endif
