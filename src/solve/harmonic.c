#include "solve/harmonic.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/ball/root_test.h"
#include "core/kerr/spheroidal_vector.h"
#include "search/spheroidal.h"

#define FIRST_EXTRA_BITS 48
#define MAX_EXTRA_BITS 16384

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

static double
modulus(const acb_t z)
{
    return hypot(arf_get_d(arb_midref(acb_realref(z)), ARF_RND_UP),
                 arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_UP));
}

/* Past the rows where the diagonal takes over, C_j falls by about |c| / j a row. */
static void
choose_rows(kb_harmonic_t h, slong bits)
{
    double c = modulus(h->c);
    slong j = 4 + (slong) fmax(h->l, sqrt(modulus(h->A) + 2 * (c + 2) * (c + 2)));

    for (double gained = 0; gained < bits; j++)
        gained += log2(j / fmax(0.75 * c, 0x1p-64));
    _acb_vec_clear(h->mixing, h->len);
    h->len = j - kb_lowest_l(h->s, h->m);
    h->mixing = _acb_vec_init(h->len);
}

/* Replaces the exact h->A by an enclosure of the eigenvalue beside it. */
static int
prove_eigenvalue(kb_harmonic_t h, acb_ptr work, const kb_spheroidal_cut *cut, slong prec)
{
    acb_ptr centre = _acb_vec_init(4), value = centre + 1, slope = centre + 2, unused = centre + 3;
    mag_t radius;
    int proved;

    mag_init(radius);
    acb_set(centre, h->A);
    proved = kb_spheroidal_vector(h->mixing, h->tail, value, work, cut, centre, prec);
    kb_spheroidal_slope(slope, h->mixing, h->tail, h->len, prec);
    acb_div(slope, value, slope, prec);
    acb_get_mag(radius, slope);
    mag_add_ui_2exp_si(radius, radius, 1, -prec);
    mag_mul_2exp_si(radius, radius, 3);
    acb_add_error_mag(h->A, radius);
    proved = proved && kb_spheroidal_vector(h->mixing, h->tail, unused, work, cut, h->A, prec);
    kb_spheroidal_slope(slope, h->mixing, h->tail, h->len, prec);
    proved = proved && kb_root_test(h->A, centre, radius, value, slope, 1, prec + 16);
    _acb_vec_clear(centre, 4);
    mag_clear(radius);
    return proved;
}

/* The first l that is cut off. */
static slong
end_l(const kb_harmonic_t h)
{
    return kb_lowest_l(h->s, h->m) + h->len;
}

/* |sYjm| <= j + 1, so this bounds what the radii of the C_j, and the tail, can add to S. */
static int
is_tight(const kb_harmonic_t h)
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

/* Where the matrix is real it is self-adjoint, so that A and every C_j are real. */
static int
is_self_adjoint(const kb_harmonic_t h)
{
    return acb_is_real(h->c) || (h->s == 0 && arb_is_zero(acb_realref(h->c)));
}

static void
drop_imaginary_parts(kb_harmonic_t h)
{
    arb_zero(acb_imagref(h->A));
    for (slong i = 0; i < h->len; i++)
        arb_zero(acb_imagref(h->mixing + i));
}

/* One attempt at the harmonic for h->c. h->A is an enclosure if is_proved, and else a guess. */
static int
attempt(kb_harmonic_t h, int is_proved, slong prec)
{
    kb_spheroidal_cut cut = {.s = h->s, .m = h->m, .c = h->c};
    acb_ptr band, work;
    acb_t x;
    int proved;

    choose_rows(h, prec);
    band = _acb_vec_init(h->len * 2 * KB_BAND);
    work = band + h->len * KB_BAND;
    kb_spheroidal_band(band, h->s, h->m, h->c, h->len, prec);
    acb_init(x);
    acb_set(x, h->A);
    cut.band = band;
    cut.size = h->len;
    cut.pivot = FLINT_MIN(kb_spheroidal_polish(x, h->s, h->m, h->c, h->len, prec), h->len - 3);
    if (!is_proved)
        acb_set(h->A, x);
    proved = is_proved ? kb_spheroidal_vector(h->mixing, h->tail, x, work, &cut, h->A, prec)
                       : prove_eigenvalue(h, work, &cut, prec);
    kb_spheroidal_normalise(h->mixing, h->tail, h->len, h->l - kb_lowest_l(h->s, h->m), prec);
    if (is_self_adjoint(h))
        drop_imaginary_parts(h);
    acb_clear(x);
    _acb_vec_clear(band, h->len * 2 * KB_BAND);
    return proved && is_tight(h);
}

/* Sets res->c and res->A for one attempt. */
typedef kb_status (*input_reader)(kb_harmonic_t res, void *data, slong prec, kb_context *ctx);

static kb_status
raise_precision(kb_harmonic_t res, input_reader read, void *data, int is_proved, kb_context *ctx)
{
    slong bits = kb_digits_to_bits(res->digits);

    if (res->digits < 1 || res->digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "digits must be between 1 and %d", KB_MAX_DIGITS);
    for (slong extra = FIRST_EXTRA_BITS + kb_spheroidal_pair_bits(res->c); extra <= MAX_EXTRA_BITS;
         extra *= 2)
    {
        kb_status status = read(res, data, bits + extra, ctx);

        if (status != KB_OK || attempt(res, is_proved, bits + extra))
            return status;
        if (kb_poll(ctx) != KB_OK)
            return KB_INTERRUPTED;
    }
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "the angular eigenvalue is degenerate, or the component l of its harmonic, "
                   "which fixes the phase, is zero: %d extra bits do not settle it",
                   MAX_EXTRA_BITS);
}

typedef struct
{
    const kb_exact_struct *c;
    acb_t guess;
} exact_input;

static kb_status
read_exact(kb_harmonic_t res, void *data, slong prec, kb_context *ctx)
{
    const exact_input *input = data;

    (void) ctx;
    kb_exact_get_acb(res->c, input->c, prec);
    acb_set(res->A, input->guess);
    return KB_OK;
}

static void
set_label(kb_harmonic_t res, slong s, slong l, slong m, slong digits)
{
    res->s = s;
    res->l = l;
    res->m = m;
    res->digits = digits;
}

kb_status
kb_harmonic(kb_harmonic_t res, slong s, slong l, slong m, const kb_exact_t c, slong digits,
            kb_context *ctx)
{
    exact_input input = {.c = c};
    kb_status status;

    acb_init(input.guess);
    set_label(res, s, l, m, digits);
    /* Enough for any pair of eigenvalues within the limit. */
    kb_exact_get_acb(res->c, c, 4 * KB_MAX_SPHEROIDICITY);
    status = kb_spheroidal_follow(input.guess, s, l, m, res->c, ctx);
    if (status == KB_OK)
        status = raise_precision(res, read_exact, &input, 0, ctx);
    acb_clear(input.guess);
    return status;
}

static kb_status
read_mode(kb_harmonic_t res, void *data, slong prec, kb_context *ctx)
{
    kb_problem_struct *problem = data;
    kb_status status = kb_problem_omega(res->c, problem, prec, ctx);

    acb_mul_fmpz(res->c, res->c, fmpq_numref(problem->a), prec);
    acb_div_fmpz(res->c, res->c, fmpq_denref(problem->a), prec);
    acb_set(res->A, problem->mode->A);
    return status;
}

kb_status
kb_harmonic_of_mode(kb_harmonic_t res, kb_problem_t problem, slong digits, kb_context *ctx)
{
    if (problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    set_label(res, problem->id.s, problem->id.l, problem->id.m, digits);
    acb_zero(res->c);
    return raise_precision(res, read_mode, problem, 1, ctx);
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
    if (is_self_adjoint(harmonic))
        arb_add_error_mag(acb_realref(res), error);
    else
        acb_add_error_mag(res, error);
    mag_clear(error);
}
