/* Taylor models: a function on the closed unit disc, as an exact polynomial and a bound on what
   that leaves out (spec/discs.md). They keep the cancellations that balls lose.
   All operands have the same length, and outputs may alias inputs. */
#ifndef KB_BALL_MODEL_H
#define KB_BALL_MODEL_H

#include "core/ball/ball.h"

typedef struct
{
    acb_ptr terms;
    slong len;
    mag_struct error; /* infinite if nothing is known; that always propagates */
} kb_model_struct;
typedef kb_model_struct kb_model_t[1];
typedef kb_model_struct *kb_model_ptr;
typedef const kb_model_struct *kb_model_srcptr;

/* A new model is exactly zero. */
void kb_model_init(kb_model_t f, slong len);
void kb_model_clear(kb_model_t f);
kb_model_ptr kb_model_vec_init(slong count, slong len);
void kb_model_vec_clear(kb_model_ptr f, slong count);

void kb_model_zero(kb_model_t res);
void kb_model_set(kb_model_t res, const kb_model_t f);
void kb_model_set_si(kb_model_t res, slong n);

/* Any polynomial whose count coefficients lie in these balls. */
void kb_model_set_terms(kb_model_t res, acb_srcptr terms, slong count);

int kb_model_is_finite(const kb_model_t f);

/* A bound on |f - terms[0]| over the disc, and a ball that contains every value. */
void kb_model_variation(mag_t res, const kb_model_t f);
void kb_model_range(acb_t res, const kb_model_t f);

/* A lower bound on |f| over the disc. */
void kb_model_get_mag_lower(mag_t res, const kb_model_t f);

/* f at those points of x that lie in the unit disc. */
void kb_model_evaluate(acb_t res, const kb_model_t f, const acb_t x, slong prec);

void kb_model_neg(kb_model_t res, const kb_model_t f);
void kb_model_add(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec);
void kb_model_sub(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec);
void kb_model_add_si(kb_model_t res, const kb_model_t f, slong n, slong prec);
void kb_model_sub_si(kb_model_t res, const kb_model_t f, slong n, slong prec);
void kb_model_mul_onei(kb_model_t res, const kb_model_t f);
void kb_model_mul_2exp_si(kb_model_t res, const kb_model_t f, slong e);
void kb_model_mul_si(kb_model_t res, const kb_model_t f, slong n, slong prec);
void kb_model_mul_acb(kb_model_t res, const kb_model_t f, const acb_t z, slong prec);
void kb_model_mul(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec);

/* As acb_dot. res may alias only initial. */
void kb_model_dot(kb_model_t res, const kb_model_t initial, int subtract, kb_model_srcptr f,
                  slong f_step, kb_model_srcptr g, slong g_step, slong count, slong prec);

/* res = Σ coefficients[j] k^j, for k >= 0 and 1 <= len <= 5. res must not be a coefficient. */
void kb_model_polynomial(kb_model_t res, kb_model_srcptr coefficients, slong len, slong k,
                         slong prec);

/* Finite only if g has no zero on the disc. */
void kb_model_div(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec);

/* The principal root; finite only if its real part is positive on the disc. */
void kb_model_sqrt(kb_model_t res, const kb_model_t f, slong prec);

#endif
