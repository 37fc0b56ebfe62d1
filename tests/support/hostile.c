#include "support/hostile.h"

#include "support/support.h"

slong
hostile_integer(uint64_t *seed)
{
    static const slong values[] = {WORD_MIN, -1, 0, 1, 1L << 31, WORD_MAX - 1, WORD_MAX};

    return values[random_between(seed, 0, COUNT(values) - 1)];
}

/* ±2^10, ±2^35, ±2^60 or ±2^85 */
static void
huge_exponent(fmpz_t res, uint64_t *seed)
{
    fmpz_set_si(res, 2 * random_between(seed, 0, 1) - 1);
    fmpz_mul_2exp(res, res, 10 + 25 * random_between(seed, 0, 3));
}

void
hostile_radius(mag_t res, uint64_t *seed)
{
    slong kind = random_between(seed, 0, 3);
    fmpz_t exponent;

    fmpz_init(exponent);
    huge_exponent(exponent, seed);
    mag_set_ui(res, kind > 0);
    mag_mul_2exp_fmpz(res, res, exponent);
    if (kind == 1)
        mag_inf(res);
    fmpz_clear(exponent);
}

void
hostile_point(acb_t z, uint64_t *seed)
{
    arb_ptr part = random_between(seed, 0, 1) ? acb_realref(z) : acb_imagref(z);
    slong kind = random_between(seed, 0, 4);
    fmpz_t exponent;

    fmpz_init(exponent);
    huge_exponent(exponent, seed);
    if (kind == 0)
        arf_nan(arb_midref(part));
    else if (kind == 1)
        arf_neg_inf(arb_midref(part));
    else if (kind == 2)
        hostile_radius(arb_radref(part), seed);
    else
        arb_mul_2exp_fmpz(part, part, exponent);
    fmpz_clear(exponent);
}
