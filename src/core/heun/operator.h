/* The confluent Heun operator

       L = C0 + C1 (1-ξ) + [C2 + C3 (1-ξ) + C4 (1-ξ)²] ∂ + ξ (1-ξ)² ∂²

   and its action on powers, L ξ^k = up_(k-1) ξ^(k-1) + mid_k ξ^k + alpha_k ξ^(k+1). */
#ifndef KB_HEUN_OPERATOR_H
#define KB_HEUN_OPERATOR_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* An operator is the vector (C0, ..., C4), from _acb_vec_init(KB_CONSTANTS). */
#define KB_CONSTANTS 5

/* One fixed operator, which can be enclosed as tightly as a computation turns out to need. */
typedef struct
{
    kb_status (*constants)(acb_ptr C, slong prec, void *data, kb_context *ctx);
    void *data;
} kb_operator;

/* In the functions below, res must not alias C. */

/* G = C3 + 2 C4 */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(G(Constants(C))); */
void kb_heun_G(acb_t res, acb_srcptr C, slong prec);

/* The exponents of the weight: B0 = C2 + C3 + C4 - 1 and B1 = -C2 - C3 - 2. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(B0(Constants(C))); */
void kb_heun_B0(acb_t res, acb_srcptr C, slong prec);

/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(C + (0 .. 4));
    requires apart: \separated(res, C + (0 .. 4));
    assigns *res;
    ensures value: VAL(res) == \old(B1(Constants(C))); */
void kb_heun_B1(acb_t res, acb_srcptr C, slong prec);

/* Whether B0 + 1 may be 0, -1, -2, ... The two exponents at ξ = 0 then differ by an integer, and a
   power series need not be the ingoing solution (spec/kerr.md). */
/*@ requires range: prec >= 2;
    requires valid: \valid_read(C + (0 .. 4));
    assigns \nothing;
    ensures ingoing: \result == 0 ==> \old(Ingoing(Constants(C))); */
int kb_heun_is_resonant(acb_srcptr C, slong prec);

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
