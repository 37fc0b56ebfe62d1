#include "check/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/ball/exact.h"

#define DIGITS "0123456789"
#define DOUBLE_DIGITS 17

/* Where the pieces of one real number lie in the text. */
typedef struct
{
    const char *whole, *fraction, *denominator;
    size_t whole_length, fraction_length, denominator_length;
    slong exponent;
    int negative;
} numeral;

void
kb_printed_init(kb_printed *x)
{
    fmpq_init(x->mantissa);
    x->exponent = x->digits = 0;
}

void
kb_printed_clear(kb_printed *x)
{
    fmpq_clear(x->mantissa);
}

void
kb_printed_get_fmpq(fmpq_t res, const kb_printed *x)
{
    kb_power_of_ten(res, x->exponent);
    fmpq_mul(res, res, x->mantissa);
}

void
kb_printed_set_d(kb_printed *res, double x)
{
    arf_t binary;

    arf_init(binary);
    arf_set_d(binary, x);
    arf_get_fmpq(res->mantissa, binary);
    res->exponent = res->digits = 0;
    arf_clear(binary);
}

int
kb_printed_is_double(const kb_printed *x)
{
    fmpq_t value, gap;
    arf_t nearest;
    int is_double;

    if (x->digits <= DOUBLE_DIGITS)
        return 1;
    fmpq_init(value);
    fmpq_init(gap);
    arf_init(nearest);
    kb_printed_get_fmpq(value, x);
    arf_set_fmpq(nearest, value, 53, ARF_RND_NEAR);
    arf_get_fmpq(gap, nearest);
    fmpq_sub(gap, gap, value);
    fmpq_abs(gap, gap);
    kb_power_of_ten(value, x->exponent);
    is_double = fmpq_cmp(gap, value) < 0;
    fmpq_clear(value);
    fmpq_clear(gap);
    arf_clear(nearest);
    return is_double;
}

void
kb_double_get_str(char text[KB_DOUBLE_SIZE], double x)
{
    for (int digits = 1; digits <= DOUBLE_DIGITS; digits++)
    {
        snprintf(text, KB_DOUBLE_SIZE, "%.*g", digits, x);
        if (strtod(text, NULL) == x)
            return;
    }
}

/* Each scanner returns the text after what it read, or NULL. */

static const char *
after_word(const char *at, const char *const *words)
{
    for (; *words != NULL; words++)
        if (strncmp(at, *words, strlen(*words)) == 0)
            return at + strlen(*words);
    return NULL;
}

static const char *
after_blanks(const char *at)
{
    return at + strspn(at, " ");
}

static const char *
scan_exponent(numeral *x, const char *at)
{
    static const char *const marks[] = {"e", "E", "d", "D", "q", "Q", "*^", "*10^", "×10^", NULL};
    const char *sign = after_word(at, marks), *digits;
    size_t length;

    if (sign == NULL)
        return at;
    digits = sign + (*sign == '+' || *sign == '-');
    length = strspn(digits, DIGITS);
    x->exponent = strtol(sign, NULL, 10);
    if (length == 0 || x->exponent > KB_MAX_EXPONENT || x->exponent < -KB_MAX_EXPONENT)
        return NULL;
    return digits + length;
}

static const char *
scan_unsigned(numeral *x, const char *at, int decimal_comma)
{
    x->whole = at;
    x->whole_length = strspn(at, DIGITS);
    at += x->whole_length;
    if (*at == '/' && x->whole_length > 0)
    {
        x->denominator = at + 1;
        x->denominator_length = strspn(at + 1, DIGITS);
        return strspn(at + 1, "0") < x->denominator_length ? at + 1 + x->denominator_length : NULL;
    }
    if (*at == '.' || (decimal_comma && *at == ',' && at[1] >= '0' && at[1] <= '9'))
    {
        x->fraction = at + 1;
        x->fraction_length = strspn(at + 1, DIGITS);
        at += 1 + x->fraction_length;
    }
    if (x->whole_length + x->fraction_length == 0)
        return NULL;
    if (*at == '`') /* Mathematica's mark of precision */
        at += strspn(at, "`." DIGITS);
    return scan_exponent(x, at);
}

static const char *
scan_real(numeral *x, const char *at, int decimal_comma)
{
    const char *end;

    *x = (numeral){.negative = *at == '-'};
    end = scan_unsigned(x, at + (*at == '+' || *at == '-'), decimal_comma);
    return end != NULL && end - at <= KB_MAX_NUMBER_LENGTH ? end : NULL;
}

static const char *
scan_unit(const char *at)
{
    static const char *const units[] = {"im", "i", "j", "I", "J", "*I", "*i", "*1j", " I", NULL};
    const char *end = after_word(at, units);

    return end != NULL && strchr(" \t)", *end) != NULL ? end : NULL;
}

/* The second term of a sum. NumPy writes +-0.1j. */
static const char *
scan_imaginary(numeral *x, const char *at)
{
    const char *sign = after_blanks(at);

    if ((*sign != '+' && *sign != '-') || (at = scan_real(x, after_blanks(sign + 1), 1)) == NULL)
        return NULL;
    x->negative ^= *sign == '-';
    return scan_unit(at);
}

static const char *
scan_sum(numeral parts[2], int *is_complex, const char *at)
{
    const char *end;

    if ((at = scan_real(parts, at, 1)) == NULL)
        return NULL;
    *is_complex = 1;
    if ((end = scan_imaginary(parts + 1, at)) != NULL)
        return end;
    parts[1] = (numeral){0};
    if ((end = scan_unit(at)) != NULL)
    {
        parts[1] = parts[0];
        parts[0] = (numeral){0};
        return end;
    }
    *is_complex = 0;
    return at;
}

static const char *
after_bracket(const char *at)
{
    return at != NULL && *after_blanks(at) == ')' ? after_blanks(at) + 1 : NULL;
}

/* (re, im), as Fortran and C++ write it. */
static const char *
scan_pair(numeral parts[2], const char *at)
{
    if (*at != '(' || (at = scan_real(parts, after_blanks(at + 1), 0)) == NULL ||
        *after_blanks(at) != ',')
        return NULL;
    return after_bracket(scan_real(parts + 1, after_blanks(after_blanks(at) + 1), 0));
}

/* Plain brackets around a real number might mean a minus, and are refused. */
static const char *
scan_number(numeral parts[2], int *is_complex, const char *text)
{
    static const char *const brackets[] = {"(", "np.complex128(", "np.float64(", NULL};
    const char *inside = after_word(text, brackets), *end = scan_pair(parts, text);

    *is_complex = end != NULL;
    if (end != NULL)
        return end;
    if (inside == NULL)
        return scan_sum(parts, is_complex, text);
    end = after_bracket(scan_sum(parts, is_complex, after_blanks(inside)));
    return *is_complex || *text != '(' ? end : NULL;
}

size_t
kb_number_length(const char *text)
{
    numeral parts[2];
    int is_complex = 0;
    const char *end = scan_number(parts, &is_complex, text);

    return end == NULL ? 0 : (size_t) (end - text);
}

static void
append_digits(fmpz_t n, slong *significant, const char *digits, size_t length)
{
    for (size_t i = 0; i < length; i++)
    {
        fmpz_mul_ui(n, n, 10);
        fmpz_add_ui(n, n, digits[i] - '0');
        *significant += !fmpz_is_zero(n);
    }
}

static void
convert(kb_printed *res, const numeral *x)
{
    fmpq_zero(res->mantissa);
    res->digits = 0;
    res->exponent = x->exponent - (slong) x->fraction_length;
    append_digits(fmpq_numref(res->mantissa), &res->digits, x->whole, x->whole_length);
    append_digits(fmpq_numref(res->mantissa), &res->digits, x->fraction, x->fraction_length);
    if (x->denominator != NULL)
    {
        fmpz_zero(fmpq_denref(res->mantissa));
        append_digits(fmpq_denref(res->mantissa), &res->digits, x->denominator,
                      x->denominator_length);
        fmpq_canonicalise(res->mantissa);
        res->digits = 0;
    }
    if (x->negative)
        fmpq_neg(res->mantissa, res->mantissa);
}

static int
is_whole(const numeral *x)
{
    slong places = (slong) x->fraction_length;

    while (places > 0 && x->fraction[places - 1] == '0')
        places--;
    return x->denominator == NULL && places <= x->exponent;
}

kb_number_kind
kb_read_number(kb_printed *parts, const char *text)
{
    numeral found[2];
    int is_complex = 0;
    const char *end = scan_number(found, &is_complex, text);

    if (end == NULL || (*end != '\0' && !(*end == ' ' && strchr("#!", *after_blanks(end)))))
        return KB_NUMBER_NONE;
    if (parts != NULL)
    {
        convert(parts, found);
        convert(parts + 1, found + 1);
    }
    return is_complex ? KB_NUMBER_COMPLEX : is_whole(found) ? KB_NUMBER_INTEGER : KB_NUMBER_REAL;
}
