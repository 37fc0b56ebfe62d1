/* The action on powers of the operator L of operator_kernel.h:

       L ξ^k = up_(k-1) ξ^(k-1) + mid_k ξ^k + alpha_k ξ^(k+1). */
#ifndef KB_HEUN_OPERATOR_H
#define KB_HEUN_OPERATOR_H

#include "core/ball/status.h"
#include "core/heun/operator_kernel.h"

/* In the functions below, res must not alias C. */

/* B1 = -C2 - C3 - 2, the exponent of the weight at ξ = 1. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(B1(Constants(C))); */
void kb_heun_B1(acb_t res, acb_srcptr C, slong prec);

/* up_k = (k + 1)(k + B0 + 1) */
/*@ requires range: Small(k) && prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(Up(Constants(C), k)); */
void kb_heun_up(acb_t res, acb_srcptr C, slong k, slong prec);

/* mid_k = C0 + C1 - k (G + 2(k - 1)) */
/*@ requires range: Small(k) && prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(Mid(Constants(C), k)); */
void kb_heun_mid(acb_t res, acb_srcptr C, slong k, slong prec);

/* alpha_k = k (k + C4 - 1) - C1 */
/*@ requires range: Small(k) && prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(Alpha(Constants(C), k)); */
void kb_heun_alpha(acb_t res, acb_srcptr C, slong k, slong prec);

#endif
