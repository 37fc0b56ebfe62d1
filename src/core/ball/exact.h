/* Exact numbers from text: 0.7, 7e-1 and 7/10 are all seven tenths. */
#ifndef KB_BALL_EXACT_H
#define KB_BALL_EXACT_H

#include "core/ball/numerals.h"
#include "core/ball/status.h"

/* A complex number with rational parts. */
typedef struct
{
    fmpq_t re, im;
} kb_exact_struct;
typedef kb_exact_struct kb_exact_t[1];

void kb_exact_init(kb_exact_t z);
void kb_exact_clear(kb_exact_t z);
void kb_exact_set(kb_exact_t z, const kb_exact_t x);
void kb_exact_get_acb(acb_t res, const kb_exact_t z, slong prec);

/* The whole text must be one number; the output is unchanged if it is not.
   A complex number is written 0.42-1.09i, -2j, i or 3. */
kb_status kb_parse_real(fmpq_t res, const char *text, kb_context *ctx);
kb_status kb_parse_complex(kb_exact_t res, const char *text, kb_context *ctx);
kb_status kb_parse_integer(slong *res, const char *text, slong min, slong max, kb_context *ctx);

/* x exactly: a decimal if one is within the limit on exponents, else p/q. Use flint_free. */
char *kb_real_get_str(const fmpq_t x);
char *kb_exact_get_str(const kb_exact_t z);

#endif
