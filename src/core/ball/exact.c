#include "core/ball/exact.h"

#include <string.h>

#include "core/ball/decimal.h"

typedef enum
{
    SCAN_OK,
    SCAN_NO_NUMBER,
    SCAN_TOO_LONG,
    SCAN_HUGE_EXPONENT,
    SCAN_ZERO_DENOMINATOR
} scan_result;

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

void
kb_power_of_ten(fmpq_t res, slong exponent)
{
    fmpq_set_si(res, 10, 1);
    fmpq_pow_si(res, res, exponent);
}

static int
accept(const char **at, const char *choices)
{
    if (**at == '\0' || strchr(choices, **at) == NULL)
        return 0;
    ++*at;
    return 1;
}

static void
skip_blanks(const char **at)
{
    *at += strspn(*at, " \t");
}

/* Returns -1 or 1, or 0 if there is no sign. Papers print the minus as U+2212. */
static int
scan_sign(const char **at)
{
    static const char typeset_minus[] = "\xe2\x88\x92";

    if (strncmp(*at, typeset_minus, strlen(typeset_minus)) == 0)
    {
        *at += strlen(typeset_minus);
        return -1;
    }
    return accept(at, "-") ? -1 : accept(at, "+");
}

/* Appends the digits at the cursor to n, and returns how many there were. */
static slong
scan_digits(fmpz_t n, const char **at)
{
    slong count = 0;

    for (; **at >= '0' && **at <= '9'; ++*at, count++)
    {
        fmpz_mul_ui(n, n, 10);
        fmpz_add_ui(n, n, **at - '0');
    }
    return count;
}

static scan_result
scan_exponent(slong *exponent, const char **at)
{
    scan_result result = SCAN_OK;
    int sign = scan_sign(at);
    fmpz_t size;

    fmpz_init(size);
    if (scan_digits(size, at) == 0)
        result = SCAN_NO_NUMBER;
    else if (fmpz_cmp_si(size, KB_MAX_EXPONENT) > 0)
        result = SCAN_HUGE_EXPONENT;
    else
        *exponent = sign < 0 ? -fmpz_get_si(size) : fmpz_get_si(size);
    fmpz_clear(size);
    return result;
}

static scan_result
scan_decimal(fmpq_t res, const char **at)
{
    scan_result result = SCAN_OK;
    slong whole, places = 0, exponent = 0;
    fmpz_t mantissa;

    fmpz_init(mantissa);
    whole = scan_digits(mantissa, at);
    if (accept(at, "."))
        places = scan_digits(mantissa, at);
    if (whole + places == 0)
        result = SCAN_NO_NUMBER;
    else if (accept(at, "eE"))
        result = scan_exponent(&exponent, at);
    kb_power_of_ten(res, exponent - places);
    fmpq_mul_fmpz(res, res, mantissa);
    fmpz_clear(mantissa);
    return result;
}

static scan_result
scan_quotient(fmpq_t res, const char **at)
{
    scan_result result = scan_decimal(res, at);
    fmpq_t denominator;

    if (result != SCAN_OK || !accept(at, "/"))
        return result;
    fmpq_init(denominator);
    result = scan_decimal(denominator, at);
    if (result == SCAN_OK && fmpq_is_zero(denominator))
        result = SCAN_ZERO_DENOMINATOR;
    if (result == SCAN_OK)
        fmpq_div(res, res, denominator);
    fmpq_clear(denominator);
    return result;
}

/* One signed term, real or imaginary. The second term of a sum must have its sign. */
static scan_result
scan_term(fmpq_t res, int *imaginary, const char **at, int needs_sign)
{
    scan_result result = SCAN_OK;
    int sign = scan_sign(at);

    if (needs_sign && sign == 0)
        return SCAN_NO_NUMBER;
    skip_blanks(at);
    fmpq_one(res);
    *imaginary = accept(at, "ij");
    if (!*imaginary)
    {
        result = scan_quotient(res, at);
        *imaginary = accept(at, "ij");
    }
    if (sign < 0)
        fmpq_neg(res, res);
    skip_blanks(at);
    return result;
}

static scan_result
scan_complex(kb_exact_t z, const char *at)
{
    scan_result result;
    int imaginary = 0, bracketed;

    if (strlen(at) > KB_MAX_NUMBER_LENGTH)
        return SCAN_TOO_LONG;
    skip_blanks(&at);
    bracketed = accept(&at, "(");
    result = scan_term(z->re, &imaginary, &at, 0);
    if (imaginary)
        fmpq_swap(z->re, z->im);
    else if (result == SCAN_OK && *at != '\0' && *at != ')')
    {
        result = scan_term(z->im, &imaginary, &at, 1);
        if (result == SCAN_OK && !imaginary)
            return SCAN_NO_NUMBER;
    }
    if (result == SCAN_OK && (bracketed != accept(&at, ")") || *at != '\0'))
        return SCAN_NO_NUMBER;
    return result;
}

kb_status
kb_parse_complex(kb_exact_t res, const char *text, kb_context *ctx)
{
    scan_result result;
    kb_exact_t z;

    kb_exact_init(z);
    result = scan_complex(z, text);
    if (result == SCAN_OK)
        kb_exact_set(res, z);
    kb_exact_clear(z);

    switch (result)
    {
    case SCAN_OK:
        return KB_OK;
    case SCAN_TOO_LONG:
        return kb_fail(ctx, KB_BAD_INPUT, "a number may have at most %d characters",
                       KB_MAX_NUMBER_LENGTH);
    case SCAN_HUGE_EXPONENT:
        return kb_fail(ctx, KB_BAD_INPUT, "the exponent of '%.60s' is past the limit of %d", text,
                       KB_MAX_EXPONENT);
    case SCAN_ZERO_DENOMINATOR:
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
