#include "core/ball/exact.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/scan.h"

void
kb_exact_init(kb_exact_t z)
{
    fmpq_init(z->re);
    fmpq_init(z->im);
}

void
kb_exact_clear(kb_exact_t z)
{
    fmpq_clear(z->re);
    fmpq_clear(z->im);
}

void
kb_exact_set(kb_exact_t z, const kb_exact_t x)
{
    fmpq_set(z->re, x->re);
    fmpq_set(z->im, x->im);
}

void
kb_exact_get_acb(acb_t res, const kb_exact_t z, slong prec)
{
    arb_set_fmpq(acb_realref(res), z->re, prec);
    arb_set_fmpq(acb_imagref(res), z->im, prec);
}

static void
skip_blanks(const char **at)
{
    *at += strspn(*at, " \t");
}

/* One signed term, real or imaginary. The second term of a sum must have its sign. */
static kb_scan_result
scan_term(fmpq_t res, int *imaginary, const char **at, int needs_sign)
{
    kb_scan_result result = KB_SCAN_OK;
    int sign = kb_scan_sign(at);

    if (needs_sign && sign == 0)
        return KB_SCAN_NO_NUMBER;
    skip_blanks(at);
    fmpq_one(res);
    *imaginary = kb_scan_accept(at, "ij");
    if (!*imaginary)
    {
        result = kb_scan_quotient(res, at);
        *imaginary = kb_scan_accept(at, "ij");
    }
    if (sign < 0)
        fmpq_neg(res, res);
    skip_blanks(at);
    return result;
}

static kb_scan_result
scan_complex(kb_exact_t z, const char *at)
{
    kb_scan_result result;
    int imaginary = 0, bracketed;

    if (strlen(at) > KB_MAX_NUMBER_LENGTH)
        return KB_SCAN_TOO_LONG;
    skip_blanks(&at);
    bracketed = kb_scan_accept(&at, "(");
    result = scan_term(z->re, &imaginary, &at, 0);
    if (imaginary)
        fmpq_swap(z->re, z->im);
    else if (result == KB_SCAN_OK && *at != '\0' && *at != ')')
    {
        result = scan_term(z->im, &imaginary, &at, 1);
        if (result == KB_SCAN_OK && !imaginary)
            return KB_SCAN_NO_NUMBER;
    }
    if (result == KB_SCAN_OK && (bracketed != kb_scan_accept(&at, ")") || *at != '\0'))
        return KB_SCAN_NO_NUMBER;
    return result;
}

kb_status
kb_parse_complex(kb_exact_t res, const char *text, kb_context *ctx)
{
    kb_scan_result result;
    kb_exact_t z;

    kb_exact_init(z);
    result = scan_complex(z, text);
    if (result == KB_SCAN_OK)
        kb_exact_set(res, z);
    kb_exact_clear(z);

    switch (result)
    {
    case KB_SCAN_OK:
        return KB_OK;
    case KB_SCAN_TOO_LONG:
        return kb_fail(ctx, KB_BAD_INPUT, "a number may have at most %d characters",
                       KB_MAX_NUMBER_LENGTH);
    case KB_SCAN_HUGE_EXPONENT:
        return kb_fail(ctx, KB_BAD_INPUT, "the exponent of '%.60s' is past the limit of %d", text,
                       KB_MAX_EXPONENT);
    case KB_SCAN_ZERO_DENOMINATOR:
        return kb_fail(ctx, KB_BAD_INPUT, "'%.60s' divides by zero", text);
    default:
        return kb_fail(ctx, KB_BAD_INPUT, "'%.60s' is not a number", text);
    }
}

kb_status
kb_parse_real(fmpq_t res, const char *text, kb_context *ctx)
{
    kb_status status;
    kb_exact_t z;

    kb_exact_init(z);
    status = kb_parse_complex(z, text, ctx);
    if (status == KB_OK && !fmpq_is_zero(z->im))
        status = kb_fail(ctx, KB_BAD_INPUT, "'%.60s' is not a real number", text);
    if (status == KB_OK)
        fmpq_set(res, z->re);
    kb_exact_clear(z);
    return status;
}

kb_status
kb_parse_integer(slong *res, const char *text, slong min, slong max, kb_context *ctx)
{
    kb_status status;
    fmpq_t x;

    fmpq_init(x);
    status = kb_parse_real(x, text, ctx);
    if (status == KB_OK && !fmpz_is_one(fmpq_denref(x)))
        status = kb_fail(ctx, KB_BAD_INPUT, "'%.60s' is not an integer", text);
    if (status == KB_OK &&
        (fmpz_cmp_si(fmpq_numref(x), min) < 0 || fmpz_cmp_si(fmpq_numref(x), max) > 0))
        status = kb_fail(ctx, KB_BAD_INPUT, "%.60s is outside the limits, %ld to %ld", text,
                         (long) min, (long) max);
    if (status == KB_OK)
        *res = fmpz_get_si(fmpq_numref(x));
    fmpq_clear(x);
    return status;
}

char *
kb_real_get_str(const fmpq_t x)
{
    slong twos = fmpz_val2(fmpq_denref(x)), fives, places;
    fmpz_t rest, five;
    char *text;

    fmpz_init(rest);
    fmpz_init_set_ui(five, 5);
    fmpz_tdiv_q_2exp(rest, fmpq_denref(x), twos);
    fives = fmpz_remove(rest, rest, five);
    places = FLINT_MAX(twos, fives);
    if (fmpz_is_one(rest) && places <= KB_MAX_EXPONENT)
    {
        fmpz_pow_ui(rest, five, places - fives);
        fmpz_mul_2exp(rest, rest, places - twos);
        fmpz_mul(rest, rest, fmpq_numref(x));
        text = kb_decimal_get_str(rest, -places);
    }
    else
    {
        text = flint_malloc(fmpz_sizeinbase(fmpq_numref(x), 10) +
                            fmpz_sizeinbase(fmpq_denref(x), 10) + 3);
        fmpq_get_str(text, 10, x);
    }
    fmpz_clear(rest);
    fmpz_clear(five);
    return text;
}

char *
kb_exact_get_str(const kb_exact_t z)
{
    char *re = kb_real_get_str(z->re), *im, *text;

    if (fmpq_is_zero(z->im))
        return re;
    im = kb_real_get_str(z->im);
    text = kb_format("%s%s%si", re, im[0] == '-' ? "" : "+", im);
    flint_free(re);
    flint_free(im);
    return text;
}
