/* What Frama-C sees in place of Arb. These contracts are TRUSTED; spec/complex.acsl says what VAL
   means. A handle is a pointer because Frama-C has infinitely many of those. */
#ifndef KB_BALL_BALL_H
#define KB_BALL_BALL_H

#include "core/ball/logic.h"
#include "core/ball/mag.h"
#include "core/ball/arb.h"

#define MAG_BITS 30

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

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(principal_sqrt(VAL(x))); */
void acb_sqrt(acb_t z, const acb_t x, slong prec);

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

#endif
