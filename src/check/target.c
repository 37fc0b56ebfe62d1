#include "check/target.h"

#include <stdlib.h>

#define DOUBLE_DIGITS 17
/* Rounding errors leave a code in double precision about this much, times max(1, |x|). */
#define DOUBLE_ACCURACY 1e-12
/* A short number was rounded for print. The last digit of a longer one is where a code stops
   iterating, and a code in multiple precision is forgiven its last two. In units of the last place: */
#define SHORT_DIGITS 7
#define LONG_ALLOWANCE 5
#define MULTIPLE_PRECISION_ALLOWANCE 100
/* In a finer table, 0.5 is not taken to mean 0.5 ± 0.1. */
#define COARSEST_PLACE (-3)
/* A spin is taken to be exact if the digits of a or of 1 - a make a number up to this. */
#define SHORT_MANTISSA 999

static int
compare_places(const void *x, const void *y)
{
    return (*(const slong *) x > *(const slong *) y) - (*(const slong *) x < *(const slong *) y);
}

kb_style
kb_style_of(const kb_claims *claims)
{
    kb_style style = {.units = claims->units, .coarsest = COARSEST_PLACE};
    slong *places = flint_malloc((2 * claims->count + 1) * sizeof(slong)), count = 0, doubles = 0;

    for (slong i = 0; i < claims->count; i++)
    {
        const kb_printed *omega = claims->row[i].value + KB_ROLE_OMEGA_RE;

        if (claims->row[i].problem != NULL)
            continue;
        doubles += kb_printed_is_double(omega) && kb_printed_is_double(omega + 1) ? 1 : -1;
        for (int part = 0; part < 2; part++)
            if (omega[part].digits > 0)
                places[count++] = omega[part].exponent;
    }
    qsort(places, count, sizeof(slong), compare_places);
    if (count > 0)
        style.coarsest = FLINT_MAX(COARSEST_PLACE, FLINT_MIN(places[count / 2], -1));
    style.doubles = doubles > 0;
    flint_free(places);
    return style;
}

static void
promised_init(kb_promised *x)
{
    kb_exact_init(x->value);
    mag_init(x->unit);
    mag_init(x->promise);
}

static void
promised_clear(kb_promised *x)
{
    kb_exact_clear(x->value);
    mag_clear(x->unit);
    mag_clear(x->promise);
}

void
kb_target_init(kb_target *target)
{
    fmpq_init(target->a);
    fmpq_init(target->slack);
    promised_init(&target->omega);
    promised_init(&target->A);
}

void
kb_target_clear(kb_target *target)
{
    fmpq_clear(target->a);
    fmpq_clear(target->slack);
    promised_clear(&target->omega);
    promised_clear(&target->A);
}

static void
mag_from_fmpq(mag_t res, const fmpq_t x)
{
    arb_t ball;

    arb_init(ball);
    arb_set_fmpq(ball, x, 64);
    arb_get_mag(res, ball);
    arb_clear(ball);
}

/* The last place of both parts together. A zero, a quotient and a binary number have none. */
static void
last_place(mag_t res, const kb_printed parts[2], slong coarsest)
{
    fmpq_t power;
    mag_t unit;

    fmpq_init(power);
    mag_init(unit);
    mag_zero(res);
    for (int i = 0; i < 2; i++)
        if (parts[i].digits > 0 || parts[i].exponent != 0)
        {
            kb_power_of_ten(power, FLINT_MIN(parts[i].exponent, coarsest));
            mag_from_fmpq(unit, power);
            mag_hypot(res, res, unit);
        }
    fmpq_clear(power);
    mag_clear(unit);
}

/* parts holds the real part, the imaginary part and perhaps a radius. */
static void
promised_set(kb_promised *res, const kb_printed parts[3], const kb_style *style, slong coarsest,
             int halved)
{
    slong digits = FLINT_MAX(parts[0].digits, parts[1].digits);
    fmpq_t radius;
    mag_t size;
    acb_t z;

    fmpq_init(radius);
    mag_init(size);
    acb_init(z);
    kb_printed_get_fmpq(res->value->re, parts);
    kb_printed_get_fmpq(res->value->im, parts + 1);
    kb_printed_get_fmpq(radius, parts + 2);
    fmpq_div_2exp(res->value->re, res->value->re, halved);
    fmpq_div_2exp(res->value->im, res->value->im, halved);
    last_place(res->unit, parts, coarsest);
    mag_mul_2exp_si(res->unit, res->unit, -halved);
    mag_mul_ui(res->promise, res->unit, digits <= SHORT_DIGITS ? 1 : LONG_ALLOWANCE);
    res->stated = fmpq_sgn(radius) > 0;
    if (res->stated)
    {
        fmpq_div_2exp(radius, radius, halved);
        mag_from_fmpq(res->promise, radius);
    }
    else if (style->doubles || mag_is_zero(res->unit))
    {
        kb_exact_get_acb(z, res->value, MAG_BITS);
        acb_get_mag(size, z);
        mag_set_d(size, DOUBLE_ACCURACY * FLINT_MAX(1, FLINT_MIN(mag_get_d(size), 1e6)));
        mag_max(res->promise, res->promise, size);
        mag_mul_2exp_si(size, size, -14); /* the last place of a double */
        mag_max(res->unit, res->unit, size);
    }
    else if (digits > DOUBLE_DIGITS)
        mag_mul_ui(res->promise, res->unit, MULTIPLE_PRECISION_ALLOWANCE);
    fmpq_clear(radius);
    mag_clear(size);
    acb_clear(z);
}

static int
looks_rounded(const fmpq_t a)
{
    fmpq_t x;
    fmpz_t mantissa, ten;
    int rounded = 1;

    fmpq_init(x);
    fmpz_init(mantissa);
    fmpz_init_set_ui(ten, 10);
    fmpq_abs(x, a);
    for (int i = 0; i < 2 && rounded; i++)
    {
        /* A power of ten that the denominator divides. */
        fmpz_pow_ui(mantissa, ten, fmpz_bits(fmpq_denref(x)));
        fmpz_divexact(mantissa, mantissa, fmpq_denref(x));
        fmpz_mul(mantissa, mantissa, fmpq_numref(x));
        fmpz_abs(mantissa, mantissa);
        if (!fmpz_is_zero(mantissa))
            fmpz_remove(mantissa, mantissa, ten);
        rounded = fmpz_cmp_ui(mantissa, SHORT_MANTISSA) > 0;
        fmpq_sub_si(x, x, 1);
    }
    fmpq_clear(x);
    fmpz_clear(mantissa);
    fmpz_clear(ten);
    return rounded;
}

void
kb_target_set(kb_target *target, const kb_claim *claim, const kb_style *style)
{
    const kb_printed *spin = claim->value + KB_ROLE_SPIN;
    int halved = style->units == KB_UNITS_2M || style->units == KB_UNITS_LEAVER;

    target->id = claim->id;
    target->has_A = (claim->given & KB_A_ROLES) == KB_A_ROLES;
    promised_set(&target->omega, claim->value + KB_ROLE_OMEGA_RE, style, style->coarsest, halved);
    /* A is larger, and may have the same number of digits. */
    promised_set(&target->A, claim->value + KB_ROLE_A_RE, style, style->coarsest + 2, 0);
    kb_printed_get_fmpq(target->a, spin);
    fmpq_zero(target->slack);
    if (spin->digits > 0 && looks_rounded(target->a))
    {
        kb_power_of_ten(target->slack, spin->exponent);
        fmpq_div_2exp(target->slack, target->slack, 1);
    }
    fmpq_mul_2exp(target->a, target->a, style->units == KB_UNITS_LEAVER);
    fmpq_mul_2exp(target->slack, target->slack, style->units == KB_UNITS_LEAVER);
}
