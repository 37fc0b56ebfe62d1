#include "core/ball/decimal.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

#define LOG10_2 0.30102999566398120

/* Digits computed, and digits stored, beyond those asked for. */
#define SPARE_DIGITS 2
#define STORED_DIGITS 4

char *
kb_format(const char *format, ...)
{
    va_list arguments;
    size_t size;
    char *text;

    va_start(arguments, format);
    size = (size_t) vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    text = flint_malloc(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

slong
kb_digits_to_bits(slong digits)
{
    return (slong) ((double) (digits + SPARE_DIGITS) / LOG10_2) + 2;
}

int
kb_ball_has_digits(const acb_t z, slong digits)
{
    mag_t radius, allowed;
    int enough;

    mag_init(radius);
    mag_init(allowed);
    kb_ball_radius(radius, z);
    acb_get_mag_lower(allowed, z);
    if (mag_cmp_2exp_si(allowed, 0) < 0)
        mag_one(allowed);
    mag_mul_2exp_si(allowed, allowed, 1 - kb_digits_to_bits(digits));
    enough = acb_is_finite(z) && mag_cmp(radius, allowed) <= 0;
    mag_clear(radius);
    mag_clear(allowed);
    return enough;
}

int
kb_vec_has_digits(acb_srcptr z, slong len, slong digits)
{
    for (slong i = 0; i < len; i++)
        if (!kb_ball_has_digits(z + i, digits))
            return 0;
    return 1;
}

/* floor(log10 x) for finite x > 0. It only chooses a layout, so it may be off by one. */
static slong
decade(const mag_t x)
{
    double mantissa = ldexp((double) MAG_MAN(x), -MAG_BITS);

    return (slong) floor(log10(mantissa) + fmpz_get_d(MAG_EXPREF(x)) * LOG10_2);
}

char *
kb_decimal_get_str(const fmpz_t mantissa, slong exponent)
{
    char *all = flint_malloc(fmpz_sizeinbase(mantissa, 10) + 2), *text;
    const char *sign = fmpz_sgn(mantissa) < 0 ? "-" : "";
    const char *figures = fmpz_get_str(all, 10, mantissa) + strlen(sign);
    int count = (int) strlen(figures);
    slong whole = count + exponent;

    if (exponent == 0 || fmpz_is_zero(mantissa))
        text = kb_format("%s", all);
    else if (exponent > 0 || whole < -4)
        text = kb_format("%s%c%s%se%ld", sign, figures[0], count > 1 ? "." : "", figures + 1,
                         (long) whole - 1);
    else if (whole > 0)
        text = kb_format("%s%.*s.%s", sign, (int) whole, figures, figures + whole);
    else
        text = kb_format("%s0.%.*s%s", sign, (int) -whole, "0000", figures);
    flint_free(all);
    return text;
}

/* res = x 10^exponent, to well under one unit if it has no more than the given digits. */
static void
shift_point(arb_t res, const arb_t x, slong exponent, slong digits)
{
    slong prec = 4 * digits + 64;
    arb_t power;

    arb_init(power);
    arb_ui_pow_ui(power, 10, FLINT_ABS(exponent), prec);
    if (exponent >= 0)
        arb_mul(res, x, power, prec);
    else
        arb_div(res, x, power, prec);
    arb_clear(power);
}

char *
kb_bound_get_str(const mag_t x)
{
    slong exponent;
    fmpz_t mantissa;
    arb_t scaled;
    char *text;

    if (mag_is_special(x))
        return kb_format("%s", mag_is_zero(x) ? "0" : "inf");
    fmpz_init(mantissa);
    arb_init(scaled);
    exponent = decade(x) - 1;
    arf_set_mag(arb_midref(scaled), x);
    shift_point(scaled, scaled, -exponent, 2);
    arb_get_ubound_arf(arb_midref(scaled), scaled, 64);
    arf_get_fmpz(mantissa, arb_midref(scaled), ARF_RND_CEIL);
    for (; fmpz_cmp_ui(mantissa, 100) >= 0; exponent++)
        fmpz_cdiv_q_ui(mantissa, mantissa, 10);
    text = kb_decimal_get_str(mantissa, exponent);
    fmpz_clear(mantissa);
    arb_clear(scaled);
    return text;
}

/* Rounds x to a multiple of 10^exponent; error bounds the distance from there to any point of x. */
static char *
round_part(mag_t error, const arb_t x, slong exponent, slong digits)
{
    fmpz_t mantissa;
    arb_t scaled;
    char *text;

    fmpz_init(mantissa);
    arb_init(scaled);
    shift_point(scaled, x, -exponent, digits);
    arf_get_fmpz(mantissa, arb_midref(scaled), ARF_RND_NEAR);
    arb_sub_fmpz(scaled, scaled, mantissa, 64);
    shift_point(scaled, scaled, exponent, 0);
    arb_get_mag(error, scaled);
    for (; mag_is_zero(error) && exponent < 0 && fmpz_fdiv_ui(mantissa, 10) == 0; exponent++)
        fmpz_divexact_ui(mantissa, mantissa, 10);
    text = fmpz_is_zero(mantissa) && !mag_is_zero(error) ? kb_format("0.0")
                                                         : kb_decimal_get_str(mantissa, exponent);
    fmpz_clear(mantissa);
    arb_clear(scaled);
    return text;
}

/* The decade of |z|, or 0 for z = 0. */
static slong
ball_decade(const acb_t z)
{
    slong result;
    mag_t size;

    mag_init(size);
    acb_get_mag(size, z);
    result = mag_is_zero(size) ? 0 : decade(size);
    mag_clear(size);
    return result;
}

void
kb_decimal_init(kb_decimal *res, const acb_t z, slong digits)
{
    slong last = ball_decade(z) - digits - STORED_DIGITS;
    mag_t re_error, im_error;

    mag_init(re_error);
    mag_init(im_error);
    kb_ball_radius(re_error, z);
    if (!mag_is_zero(re_error))
        last = FLINT_MAX(last, decade(re_error) - 1);
    res->re = round_part(re_error, acb_realref(z), last, digits + STORED_DIGITS);
    res->im = round_part(im_error, acb_imagref(z), last, digits + STORED_DIGITS);
    mag_hypot(re_error, re_error, im_error);
    res->rad = kb_bound_get_str(re_error);
    mag_clear(re_error);
    mag_clear(im_error);
}

void
kb_decimal_clear(kb_decimal *disc)
{
    flint_free(disc->re);
    flint_free(disc->im);
    flint_free(disc->rad);
}

int
kb_decimal_get_acb(acb_t res, const char *re, const char *im, const char *rad)
{
    slong prec = 4 * (slong) FLINT_MAX(strlen(re), strlen(im)) + 64;
    arb_t radius;
    int readable;

    arb_init(radius);
    readable = arb_set_str(acb_realref(res), re, prec) == 0 &&
               arb_set_str(acb_imagref(res), im, prec) == 0 && arb_set_str(radius, rad, 64) == 0;
    arb_add_error(acb_realref(res), radius);
    arb_add_error(acb_imagref(res), radius);
    arb_clear(radius);
    return readable && acb_is_finite(res);
}

/* Whether all of x has one sign and one quotient by 10^exponent, which is then the mantissa. */
static int
truncate_part(fmpz_t mantissa, const arb_t x, slong exponent, slong digits)
{
    arb_t scaled;
    int shared;

    arb_init(scaled);
    shift_point(scaled, x, -exponent, digits);
    arb_abs(scaled, scaled);
    arb_floor(scaled, scaled, 4 * digits + 64);
    shared =
        !arb_contains_zero(x) && arb_get_unique_fmpz(mantissa, scaled) && !fmpz_is_zero(mantissa);
    if (arb_is_negative(x))
        fmpz_neg(mantissa, mantissa);
    arb_clear(scaled);
    return shared;
}

static char *
with_ellipsis(const fmpz_t mantissa, slong exponent)
{
    char *figures = kb_decimal_get_str(mantissa, exponent);
    int count = (int) strcspn(figures, "e");
    char *text = kb_format("%.*s…%s", count, figures, figures + count);

    flint_free(figures);
    return text;
}

static char *
with_radius(const arb_t x, slong last, slong digits)
{
    char *centre, *radius, *text;
    mag_t error;

    mag_init(error);
    centre = round_part(error, x, last, digits);
    radius = kb_bound_get_str(error);
    text = mag_is_zero(error) ? kb_format("%s", centre) : kb_format("(%s±%s)", centre, radius);
    flint_free(centre);
    flint_free(radius);
    mag_clear(error);
    return text;
}

static int
is_round(const arb_t x, slong last, slong digits)
{
    mag_t error;
    int exact;

    mag_init(error);
    flint_free(round_part(error, x, last, digits));
    exact = mag_is_zero(error);
    mag_clear(error);
    return exact;
}

/* The digits of x down to 10^last, less any that are not settled. A wide ball says more by its
   centre and radius than by the one or two digits that it has. */
static char *
proved_part(const arb_t x, slong last, slong digits)
{
    slong spread = arb_is_exact(x) ? last - 1 : decade(arb_radref(x));
    slong cut = FLINT_MAX(last, spread + 1);
    fmpz_t mantissa;
    char *text;
    int shared;

    fmpz_init(mantissa);
    shared = !(arb_is_exact(x) && is_round(x, last, digits)) &&
             (truncate_part(mantissa, x, cut, digits) || truncate_part(mantissa, x, ++cut, digits));
    if (shared && (spread < last || fmpz_sizeinbase(mantissa, 2) > 9))
        text = with_ellipsis(mantissa, cut);
    else
        text = with_radius(x, FLINT_MAX(last, spread - 1), digits);
    fmpz_clear(mantissa);
    return text;
}

char *
kb_proved_digits(const acb_t z, slong digits)
{
    slong size = ball_decade(z), last = (size >= -4 && size < 0 ? 0 : size) - digits - 1;
    char *re = proved_part(acb_realref(z), last, digits + 1), *im, *text;

    if (arb_is_zero(acb_imagref(z)))
        return re;
    im = proved_part(acb_imagref(z), last, digits + 1);
    text = kb_format("%s%s%si", re, im[0] == '-' ? "" : "+", im);
    flint_free(re);
    flint_free(im);
    return text;
}
