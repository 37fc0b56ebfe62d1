/* The confluent Heun operator

       L = C0 + C1 (1-ξ) + [C2 + C3 (1-ξ) + C4 (1-ξ)²] ∂ + ξ (1-ξ)² ∂². */
#ifndef KB_HEUN_OPERATOR_KERNEL_H
#define KB_HEUN_OPERATOR_KERNEL_H

#include "core/ball/ball.h"

/* An operator is the vector (C0, ..., C4), from _acb_vec_init(KB_CONSTANTS). */
#define KB_CONSTANTS 5

/* In the functions below, res must not alias C. */

/* G = C3 + 2 C4 */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(G(Constants(C))); */
void kb_heun_G(acb_t res, acb_srcptr C, slong prec);

/* B0 = C2 + C3 + C4 - 1, the exponent of the weight at ξ = 0. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(B0(Constants(C))); */
void kb_heun_B0(acb_t res, acb_srcptr C, slong prec);

#endif
