/* The mode near a frequency. It ends in kb_mode_refine, which alone certifies. */
#include "solve/mode.h"

#include <math.h>

#include "core/kerr/constants.h"
#include "search/seeker.h"
#include "search/system.h"
#include "solve/problem.h"
#include "solve/spectrum.h"

#define BASIS_SIZE 24
#define BASIS_DIGITS 8

/* The spacing of high overtones. */
#define NEAR 0.25

typedef struct
{
    slong s, m;
    const fmpq *a;
    double complex omega;
    kb_context *ctx;
} natural_basis;

static kb_status
constants(acb_ptr C, slong prec, void *data, kb_context *ctx)
{
    const natural_basis *basis = data;
    acb_t a, omega;

    acb_init(a);
    acb_init(omega);
    acb_set_fmpq(a, basis->a, prec);
    kb_rough_get_acb(omega, basis->omega);
    kb_kerr_constants(C, basis->s, basis->m, a, omega, prec);
    acb_clear(a);
    acb_clear(omega);
    return kb_poll(ctx);
}

/* The natural basis guides the search. */
static double complex
radial_eigenvalue(const kb_point *point, void *data)
{
    natural_basis *basis = data;
    kb_operator op = {constants, basis};
    double complex found = NAN;
    acb_t A, radial;

    acb_init(A);
    acb_init(radial);
    basis->omega = point->omega;
    kb_rough_get_acb(A, point->A);
    if (kb_matrix_eigenvalue_near(radial, &op, BASIS_SIZE, A, BASIS_DIGITS, basis->ctx) == KB_OK)
        found = kb_rough_number(radial);
    acb_clear(A);
    acb_clear(radial);
    return found;
}

kb_status
kb_mode_near(kb_mode_t res, slong s, slong l, slong m, const fmpq_t a, const acb_t omega,
             slong digits, kb_method method, kb_context *ctx)
{
    double complex start = kb_rough_number(omega);
    natural_basis basis = {.s = s, .m = m, .a = a, .ctx = ctx};
    kb_seeker k = {.s = s, .l = l, .m = m, .radial_eigenvalue = radial_eigenvalue, .data = &basis};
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
    if (!kb_seek(&k, start))
        return kb_fail(ctx, KB_UNCERTIFIED, "the search lost the angular branch l at the guess");
    if (k.error >= 0 && cabs(k.point.omega - start) > NEAR * (1 + cabs(start) / 4))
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
