/* What Frama-C sees in place of the disc primitives. Each contract says of one chosen point what
   disc.c is proved to do for every point (spec/discs.md). That file itself reads the real header. */
#ifdef KB_INSIDE_DISCS
#include "core/ball/inside_discs.h"
#include_next "core/ball/disc.h"
#endif

#ifndef KB_BALL_DISC_H
#define KB_BALL_DISC_H

#include "core/ball/ball.h"

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(0); */
void kb_disc_init(kb_disc_t z);

/*@ requires \valid(z);
    assigns z->handle; */
void kb_disc_clear(kb_disc_t z);

/*@ requires \valid(z);
    assigns z->handle;
    ensures VAL(z) == num(0); */
void kb_disc_zero(kb_disc_t z);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures VAL(z) == \old(neg(VAL(x)));
    ensures BOUNDED(z) ==> \old(BOUNDED(x)); */
void kb_disc_neg(kb_disc_t z, const kb_disc_t x);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(add(VAL(x), VAL(y)));
    ensures BOUNDED(z) ==> \old(BOUNDED(x) && BOUNDED(y)); */
void kb_disc_add(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(mul(VAL(x), VAL(y))); */
void kb_disc_mul(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == \old(div(VAL(x), VAL(y)));
    ensures BOUNDED(z) ==> \old(BOUNDED(y) && VAL(y) != num(0)); */
void kb_disc_div(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);

/*@ requires \valid(z) && \valid_read(c + (0 .. len - 1)) && \separated(z, c + (0 .. len - 1)) &&
             len >= 1 && k >= 0 && prec >= 2;
    assigns z->handle;
    ensures len == 3 ==> VAL(z) == \old(Quadratic(VAL(c), VAL(c + 1), VAL(c + 2), k));
    ensures len == 5 ==> VAL(z) ==
      \old(Quartic(VAL(c), VAL(c + 1), VAL(c + 2), VAL(c + 3), VAL(c + 4), k)); */
void kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr c, slong len, slong k, slong prec);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle;
    ensures VAL(z) == \old(VAL(x)); */
void kb_disc_set_acb(kb_disc_t z, const acb_t x);

/*@ requires \valid(res) && \valid_read(x);
    assigns res->handle;
    ensures VAL(res) == \old(VAL(x));
    ensures BOUNDED(res) ==> \old(BOUNDED(x)); */
void kb_disc_get_acb(acb_t res, const kb_disc_t x);

#endif
