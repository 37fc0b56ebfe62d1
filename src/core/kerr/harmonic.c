#include "core/kerr/harmonic.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/kerr/harmonic_proof.h"
#include "core/kerr/spherical.h"

void
kb_harmonic_init(kb_harmonic_t harmonic)
{
    *harmonic = (kb_harmonic_struct){0};
    acb_init(harmonic->c);
    acb_init(harmonic->A);
    mag_init(harmonic->tail);
}

void
kb_harmonic_clear(kb_harmonic_t harmonic)
{
    acb_clear(harmonic->c);
    acb_clear(harmonic->A);
    mag_clear(harmonic->tail);
    _acb_vec_clear(harmonic->mixing, harmonic->len);
}

/* The first l that is cut off. */
static slong
end_l(const kb_harmonic_t h)
{
    return kb_lowest_l(h->s, h->m) + h->len;
}

/* |sYjm| <= j + 1, so this bounds what the radii of the C_j, and the tail, can add to S. */
int
kb_harmonic_has_digits(const kb_harmonic_t h)
{
    mag_t error;
    int tight;

    mag_init(error);
    mag_set(error, h->tail);
    for (slong i = 0; i < h->len; i++)
    {
        if (!acb_is_finite(h->mixing + i))
            mag_inf(error);
        mag_add(error, error, arb_radref(acb_realref(h->mixing + i)));
        mag_add(error, error, arb_radref(acb_imagref(h->mixing + i)));
    }
    mag_mul_ui(error, error, end_l(h) + 1);
    tight = mag_cmp_2exp_si(error, -kb_digits_to_bits(h->digits) - 2) < 0;
    mag_clear(error);
    return tight && kb_ball_has_digits(h->A, h->digits) && kb_ball_has_digits(h->c, h->digits);
}

int
kb_harmonic_is_real(const kb_harmonic_t h)
{
    return acb_is_real(h->c) || (h->s == 0 && arb_is_zero(acb_realref(h->c)));
}

void
kb_harmonic_mixing(acb_t res, const kb_harmonic_t harmonic, slong j)
{
    slong i = j - kb_lowest_l(harmonic->s, harmonic->m);

    acb_zero(res);
    if (i >= harmonic->len)
        acb_add_error_mag(res, harmonic->tail);
    else if (i >= 0)
        acb_set(res, harmonic->mixing + i);
}

void
kb_harmonic_remainder(mag_t res, const kb_harmonic_t harmonic, slong l_max)
{
    slong lowest = kb_lowest_l(harmonic->s, harmonic->m);
    mag_t x;

    mag_init(x);
    mag_set(res, harmonic->tail);
    for (slong i = harmonic->len - 1; i >= 0 && lowest + i > l_max; i--)
    {
        acb_get_mag(x, harmonic->mixing + i);
        mag_hypot(res, res, x);
    }
    mag_clear(x);
}

slong
kb_harmonic_l_max(const kb_harmonic_t harmonic)
{
    slong l_max = end_l(harmonic) - 1, lowest = kb_lowest_l(harmonic->s, harmonic->m);
    double least = -harmonic->digits * log2(10) - 1;
    mag_t x;

    mag_init(x);
    for (; l_max > harmonic->l; l_max--)
    {
        acb_get_mag(x, harmonic->mixing + l_max - lowest);
        if (mag_cmp_2exp_si(x, (slong) least - 1) > 0)
            break;
    }
    mag_clear(x);
    return l_max;
}

slong
kb_harmonic_angle_bits(const kb_harmonic_t harmonic)
{
    return kb_digits_to_bits(harmonic->digits) + 2 * end_l(harmonic) + 32;
}

void
kb_harmonic_evaluate(acb_t res, const kb_harmonic_t harmonic, const arb_t theta)
{
    mag_t error;

    mag_init(error);
    kb_spherical_sum(res, harmonic->s, harmonic->m, harmonic->mixing, harmonic->len, theta,
                     kb_harmonic_angle_bits(harmonic));
    mag_mul_ui(error, harmonic->tail, end_l(harmonic) + 1);
    if (kb_harmonic_is_real(harmonic))
        arb_add_error_mag(acb_realref(res), error);
    else
        acb_add_error_mag(res, error);
    mag_clear(error);
}
