/* What Frama-C sees in place of Arb. These contracts are TRUSTED; spec/complex.acsl says what VAL
   means. A handle is a pointer because Frama-C has infinitely many of those. */
#ifndef KB_BALL_BALL_H
#define KB_BALL_BALL_H

#include "core/ball/logic.h"
#include "core/ball/mag.h"
#include "core/ball/arb.h"
#include "core/ball/rational.h"
#include "core/ball/sets.h"

#define MAG_BITS 30
#define FLINT_MAX(x, y) ((x) > (y) ? (x) : (y))
#define NULL ((void *) 0)

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(0); */
void acb_init(acb_t z);

/*@ requires \valid(z);
    assigns z->handle; */
void acb_clear(acb_t z);

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(0); */
void acb_zero(acb_t z);

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(1); */
void acb_one(acb_t z);

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(n); */
void acb_set_si(acb_t z, slong n);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures VAL(z) == \old(VAL(x)); */
void acb_set(acb_t z, const acb_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures VAL(z) == \old(neg(VAL(x))); */
void acb_neg(acb_t z, const acb_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures VAL(z) == \old(times_i(VAL(x))); */
void acb_mul_onei(acb_t z, const acb_t x);

/* This is false of acb_sqrt itself; see src/core/ball/ball.h. */
/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(principal_sqrt(VAL(x))); */
void kb_ball_sqrt(acb_t z, const acb_t x, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(add(VAL(x), VAL(y))); */
void acb_add(acb_t z, const acb_t x, const acb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(sub(VAL(x), VAL(y))); */
void acb_sub(acb_t z, const acb_t x, const acb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(mul(VAL(x), VAL(y))); */
void acb_mul(acb_t z, const acb_t x, const acb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(div(VAL(x), VAL(y))); */
void acb_div(acb_t z, const acb_t x, const acb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(add(VAL(z), mul(VAL(x), VAL(y)))); */
void acb_addmul(acb_t z, const acb_t x, const acb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures e == -1 ==> VAL(z) == \old(div(VAL(x), num(2))); */
void acb_mul_2exp_si(acb_t z, const acb_t x, slong e);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(div(VAL(x), num(n))); */
void acb_div_si(acb_t z, const acb_t x, slong n, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(div(num(1), VAL(x))); */
void acb_inv(acb_t z, const acb_t x, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(div(num(1), principal_sqrt(VAL(x)))); */
void acb_rsqrt(acb_t z, const acb_t x, slong prec);

/*@ logic cplx Dot{L}(acb_srcptr x, integer xstep, acb_srcptr y, integer ystep, integer n) =
      n <= 0 ? num(0) : add(Dot(x, xstep, y, ystep, n - 1),
                            mul(VAL(x + (n - 1) * xstep), VAL(y + (n - 1) * ystep))); */

/*@ requires \valid(z) && (start == \null || \valid_read(start)) && 0 <= subtract <= 1 && prec >= 2;
    requires \forall integer i; 0 <= i < len ==> \valid_read(x + i * xstep) && x + i * xstep != z;
    requires \forall integer i; 0 <= i < len ==> \valid_read(y + i * ystep) && y + i * ystep != z;
    assigns z->handle;
    ensures start == \null && subtract == 0 ==> VAL(z) == \old(Dot(x, xstep, y, ystep, len));
    ensures start != \null && subtract == 1 ==>
      VAL(z) == \old(sub(VAL(start), Dot(x, xstep, y, ystep, len))); */
void acb_dot(acb_t z, const acb_t start, int subtract, acb_srcptr x, slong xstep, acb_srcptr y,
             slong ystep, slong len, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(add(VAL(x), num(n))); */
void acb_add_si(acb_t z, const acb_t x, slong n, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(sub(VAL(x), num(n))); */
void acb_sub_si(acb_t z, const acb_t x, slong n, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(mul(VAL(x), num(n))); */
void acb_mul_si(acb_t z, const acb_t x, slong n, slong prec);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result == 0 ==> \forall integer k; VAL(x) != num(k); */
int acb_contains_int(const acb_t x);

/*@ requires \valid(z) && \valid(x);
    assigns z->handle, x->handle;
    ensures VAL(z) == \old(VAL(x)) && VAL(x) == \old(VAL(z)); */
void acb_swap(acb_t z, acb_t x);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 ==> VAL(x) == num(0); */
int acb_is_zero(const acb_t x);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 ==> VAL(x) == num(1); */
int acb_is_one(const acb_t x);

#endif
