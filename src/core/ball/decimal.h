/* Balls as decimal text. The bounds are in spec/printing.md. Release strings with flint_free. */
#ifndef KB_BALL_DECIMAL_H
#define KB_BALL_DECIMAL_H

#include "core/ball/ball.h"

#define KB_MAX_DIGITS 2000

/* A closed disc with centre re + i im and radius rad. A part is "0" only if it is exactly zero. */
typedef struct
{
    char *re, *im, *rad;
} kb_decimal;

/* The relative accuracy to aim for, a few digits past those asked for. */
slong kb_digits_to_bits(slong digits);

/* Whether z, once printed, has a radius of at most 10^-digits max(1, |centre|), with room to spare.
   Every loop that raises the precision stops on this test. */
int kb_ball_has_digits(const acb_t z, slong digits);
int kb_vec_has_digits(acb_srcptr z, slong len, slong digits);

/* A disc that contains the finite ball z; its radius includes the rounding of its centre. */
void kb_decimal_init(kb_decimal *res, const acb_t z, slong digits);
void kb_decimal_clear(kb_decimal *disc);

/* A ball that contains the disc. Returns 0 if a part is no number. */
int kb_decimal_get_acb(acb_t res, const char *re, const char *im, const char *rad);

/* Only digits that every point of z shares, followed by an ellipsis. A part that straddles a round
   number has few such digits, and is shown as (centre±radius) instead. */
char *kb_proved_digits(const acb_t z, slong digits);

/* An upper bound on x, in two significant digits. */
char *kb_bound_get_str(const mag_t x);

/* mantissa * 10^exponent, with every digit of the mantissa. */
char *kb_decimal_get_str(const fmpz_t mantissa, slong exponent);

/* sprintf into a new string. */
char *kb_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
