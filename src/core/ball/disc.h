/* Complex balls that are discs. A rectangle grows by up to √2 in each product, which no precision
   survives over thousands of steps; a disc does not. The radii are derived in spec/discs.md.
   Outputs may alias inputs. An infinite radius means no information, and always propagates. */
#ifndef KB_BALL_DISC_H
#define KB_BALL_DISC_H

#include "core/ball/ball.h"

typedef struct
{
    arf_struct re, im;
    mag_struct rad;
} kb_disc_struct;
typedef kb_disc_struct kb_disc_t[1];
typedef kb_disc_struct *kb_disc_ptr;
typedef const kb_disc_struct *kb_disc_srcptr;

/* A new disc is exactly zero. */
void kb_disc_init(kb_disc_t z);
void kb_disc_clear(kb_disc_t z);
kb_disc_ptr kb_disc_vec_init(slong len);
void kb_disc_vec_clear(kb_disc_ptr z, slong len);

void kb_disc_zero(kb_disc_t z);
void kb_disc_set(kb_disc_t z, const kb_disc_t x);
void kb_disc_set_acb(kb_disc_t z, const acb_t x);
void kb_disc_get_acb(acb_t res, const kb_disc_t x);

/* Bounds on the modulus of every point of x. */
void kb_disc_get_mag(mag_t res, const kb_disc_t x);
void kb_disc_get_mag_lower(mag_t res, const kb_disc_t x);

void kb_disc_neg(kb_disc_t z, const kb_disc_t x);
void kb_disc_add(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);
void kb_disc_mul(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);
void kb_disc_mul_si(kb_disc_t z, const kb_disc_t x, slong k, slong prec);

/* The radius is infinite if y may contain zero, whatever x is. */
void kb_disc_div(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec);

/* z = Σ coefficients[j] k^j, for len >= 1 and k >= 0. z must not alias a coefficient. */
void kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr coefficients, slong len, slong k, slong prec);

#endif
