#include "core/ball/scan.h"

#include <string.h>

void
kb_power_of_ten(fmpq_t res, slong exponent)
{
    fmpq_set_si(res, 10, 1);
    fmpq_pow_si(res, res, exponent);
}

int
kb_scan_accept(const char **at, const char *choices)
{
    if (**at == '\0' || strchr(choices, **at) == NULL)
        return 0;
    ++*at;
    return 1;
}

/* Papers print the minus as U+2212. */
int
kb_scan_sign(const char **at)
{
    static const char typeset_minus[] = "\xe2\x88\x92";

    if (strncmp(*at, typeset_minus, strlen(typeset_minus)) == 0)
    {
        *at += strlen(typeset_minus);
        return -1;
    }
    return kb_scan_accept(at, "-") ? -1 : kb_scan_accept(at, "+");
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

static kb_scan_result
scan_exponent(slong *exponent, const char **at)
{
    kb_scan_result result = KB_SCAN_OK;
    int sign = kb_scan_sign(at);
    fmpz_t size;

    fmpz_init(size);
    if (scan_digits(size, at) == 0)
        result = KB_SCAN_NO_NUMBER;
    else if (fmpz_cmp_si(size, KB_MAX_EXPONENT) > 0)
        result = KB_SCAN_HUGE_EXPONENT;
    else
        *exponent = sign < 0 ? -fmpz_get_si(size) : fmpz_get_si(size);
    fmpz_clear(size);
    return result;
}

static kb_scan_result
scan_decimal(fmpq_t res, const char **at)
{
    kb_scan_result result = KB_SCAN_OK;
    slong whole, places = 0, exponent = 0;
    fmpz_t mantissa;

    fmpz_init(mantissa);
    whole = scan_digits(mantissa, at);
    if (kb_scan_accept(at, "."))
        places = scan_digits(mantissa, at);
    if (whole + places == 0)
        result = KB_SCAN_NO_NUMBER;
    else if (kb_scan_accept(at, "eE"))
        result = scan_exponent(&exponent, at);
    kb_power_of_ten(res, exponent - places);
    fmpq_mul_fmpz(res, res, mantissa);
    fmpz_clear(mantissa);
    return result;
}

kb_scan_result
kb_scan_quotient(fmpq_t res, const char **at)
{
    kb_scan_result result = scan_decimal(res, at);
    fmpq_t denominator;

    if (result != KB_SCAN_OK || !kb_scan_accept(at, "/"))
        return result;
    fmpq_init(denominator);
    result = scan_decimal(denominator, at);
    if (result == KB_SCAN_OK && fmpq_is_zero(denominator))
        result = KB_SCAN_ZERO_DENOMINATOR;
    if (result == KB_SCAN_OK)
        fmpq_div(res, res, denominator);
    fmpq_clear(denominator);
    return result;
}
