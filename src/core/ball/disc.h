/* Complex balls that are discs (spec/discs.md). A rectangle grows by up to √2 in each product, which
   no precision survives over thousands of steps; a disc does not. Outputs may alias inputs.
   The centre is always finite. An infinite radius means no information, and always propagates. */
#ifndef KB_BALL_DISC_H
#define KB_BALL_DISC_H

#include "core/ball/ball.h"

typedef struct
{
    arf_struct re, im;
    mag_struct rad;
} kb_disc_struct, kb_disc_t[1], *kb_disc_ptr;
typedef const kb_disc_struct *kb_disc_srcptr;

/* A new disc is exactly zero. A quotient is infinite if y may contain zero, whatever x is. */
void kb_disc_init(kb_disc_t z);
void kb_disc_clear(kb_disc_t z);
void kb_disc_zero(kb_disc_t z);
void kb_disc_set_acb(kb_disc_t z, const acb_t x);
void kb_disc_get_acb(acb_t res, const kb_disc_t x);
void kb_disc_neg(kb_disc_t z, const kb_disc_t x);
void kb_disc_add(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);
void kb_disc_mul(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);
void kb_disc_div(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);

/* z = Σ c[j] k^j, for len >= 1 and k >= 0. z must not alias a coefficient. */
void kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr c, slong len, slong k, slong prec);

#endif
