/* The search for a mode near a frequency. It ends in kb_mode_refine, which alone certifies. */
#include "solve/mode.h"

#include <math.h>

#include "core/kerr/constants.h"
#include "search/corrector.h"
#include "search/spheroidal.h"
#include "search/system.h"
#include "solve/problem.h"
#include "solve/spectrum.h"

#define BASIS_SIZE 24
#define BASIS_DIGITS 8
#define SECANT_STEPS 20

/* The spacing of high overtones. */
#define NEAR 0.25

typedef struct
{
    slong s, l, m;
    const fmpq *a;
    kb_point point;
    double error; /* negative until the point is a mode */
} seeker;

static int
move_to(seeker *k, double complex omega)
{
    acb_t c, A;
    int found;

    acb_init(c);
    acb_init(A);
    kb_rough_get_acb(c, k->point.a * omega);
    found = kb_spheroidal_guess(A, k->s, k->l, k->m, c);
    k->point.omega = omega;
    k->point.A = kb_rough_number(A);
    k->error = -1;
    acb_clear(c);
    acb_clear(A);
    return found;
}

static void
mirror(kb_point *p)
{
    p->omega = -conj(p->omega);
    p->A = conj(p->A);
}

/* Newton's method on the fractions, which it sees from Re ω > 0. */
static void
settle(seeker *k)
{
    int left = creal(k->point.omega) < 0;
    kb_point p = k->point;

    if (left)
        mirror(&p);
    k->error = kb_correct_from_afar(&p, k->s, left ? -k->m : k->m, 0.05 * p.delta + 0.01);
    if (creal(p.omega) < -1e-9)
        k->error = -1;
    if (left)
        mirror(&p);
    if (k->error >= 0)
        k->point = p;
}

static kb_status
seeker_constants(acb_ptr C, slong prec, void *data, kb_context *ctx)
{
    const seeker *k = data;
    acb_t a, omega;

    acb_init(a);
    acb_init(omega);
    acb_set_fmpq(a, k->a, prec);
    kb_rough_get_acb(omega, k->point.omega);
    kb_kerr_constants(C, k->s, k->m, a, omega, prec);
    acb_clear(a);
    acb_clear(omega);
    return kb_poll(ctx);
}

/* How far the angular eigenvalue is from the natural basis's radial one; NaN if there is none. */
static double complex
mismatch(seeker *k, kb_context *ctx)
{
    kb_operator op = {seeker_constants, k};
    double complex gap = NAN;
    acb_t A, radial;

    acb_init(A);
    acb_init(radial);
    kb_rough_get_acb(A, k->point.A);
    if (kb_matrix_eigenvalue_near(radial, &op, BASIS_SIZE, A, BASIS_DIGITS, ctx) == KB_OK)
        gap = kb_rough_number(radial) - k->point.A;
    acb_clear(A);
    acb_clear(radial);
    return gap;
}

/* The secant method on the mismatch. It has none of the fractions' poles, and so a wider reach. */
static void
approach(seeker *k, kb_context *ctx)
{
    double complex gap = mismatch(k, ctx), step = 1e-3 * k->point.delta;

    for (int i = 0; i < SECANT_STEPS && cabs(step) > 1e-6; i++)
    {
        double complex last = gap;

        if (!isfinite(cabs(gap)) || !move_to(k, k->point.omega + step))
            return;
        gap = mismatch(k, ctx);
        step *= gap / (last - gap);
        step *= fmin(1, 0.1 / cabs(step));
    }
    if (isfinite(cabs(step)))
        settle(k);
}

static double
distance_to(const seeker *k, double complex omega)
{
    return k->error < 0 ? INFINITY : cabs(k->point.omega - omega);
}

static void
seek(seeker *k, kb_context *ctx)
{
    double complex start = k->point.omega;
    seeker second = *k;

    settle(k);
    if (distance_to(k, start) > 0.02 * k->point.delta)
        approach(&second, ctx);
    if (distance_to(&second, start) < distance_to(k, start))
        *k = second;
}

kb_status
kb_mode_near(kb_mode_t res, slong s, slong l, slong m, const fmpq_t a, const acb_t omega,
             slong digits, kb_method method, kb_context *ctx)
{
    double complex start = kb_rough_number(omega);
    seeker k = {.s = s, .l = l, .m = m, .a = a};
    kb_status status;
    acb_t guess, A;

    if (kb_check_harmonic(s, l, m, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (!(cabs(start) <= KB_MAX_FREQUENCY))
        return kb_fail(ctx, KB_BAD_INPUT, "the guess is past the limit of %d in modulus",
                       KB_MAX_FREQUENCY);
    if (cabs(start) < 1e-9)
        return kb_fail(ctx, KB_UNCERTIFIED, "ω = 0 is a branch point of the equations, not a mode");
    kb_rough_spin(&k.point.a, &k.point.delta, a);
    if (!move_to(&k, start))
        return kb_fail(ctx, KB_UNCERTIFIED, "the search lost the angular branch l at the guess");
    seek(&k, ctx);
    if (k.error >= 0 && distance_to(&k, start) > NEAR * (1 + cabs(start) / 4))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the search found no mode near the guess, and ended at %.4f%+.4fi",
                       creal(k.point.omega), cimag(k.point.omega));
    /* Only the Wronskians can go on from here, and they matter only on the axis. */
    if (k.error < 0 && fabs(creal(start)) > 1e-2)
        return kb_poll(ctx) != KB_OK
                   ? KB_INTERRUPTED
                   : kb_fail(ctx, KB_UNCERTIFIED, "the search found no mode near the guess");
    acb_init(guess);
    acb_init(A);
    kb_rough_get_acb(guess, k.point.omega);
    kb_rough_get_acb(A, k.point.A);
    mag_set_d(arb_radref(acb_realref(guess)), k.error < 0 ? 0x1p-8 : k.error + 0x1p-50);
    status = kb_mode_refine(res, s, m, a, guess, A, digits, method, ctx);
    acb_clear(guess);
    acb_clear(A);
    return status;
}
