#include "search/schwarzschild.h"

#include <math.h>

#include "core/kerr/special.h"

/* High overtones lie a quarter apart, and low ones 1/√27. */
#define SPACING 0.25

/* The first two terms of Dolan and Ottewill's expansion in 1/(l + 1/2). */
static double complex
fundamental(slong s, slong l)
{
    double L = l + 0.5;

    return (L - 0.5 * I + ((1.0 - s * s) / 3 - 5.0 / 144 - 115.0 / 432) / L) / sqrt(27);
}

/* Seeks a mode whose damping is within slack of the guess's. Where the spectrum touches the
   imaginary axis, extrapolation overshoots it, so other real parts are tried too. */
static int
seek(kb_point *res, slong s, slong l, double complex guess, double slack)
{
    static const double stretch[] = {1, 0.4, 2.5, 0.05};

    for (size_t i = 0; i < sizeof stretch / sizeof *stretch; i++)
    {
        *res = (kb_point){0, 1, CMPLX(stretch[i] * fabs(creal(guess)), cimag(guess)),
                          l * (l + 1) - s * (s + 1)};
        if (kb_correct_from_afar(res, s, 0, 0.03) >= 0 && creal(res->omega) > 1e-9 &&
            fabs(cimag(res->omega - guess)) < slack && fabs(creal(res->omega - guess)) < 0.2)
            return 1;
    }
    return 0;
}

kb_status
kb_schwarzschild_guess(kb_point *res, slong s, slong l, slong n, kb_context *ctx)
{
    double complex slope;
    slong special = kb_special_overtone(s, l), at = 0, stride = 1;
    int found = seek(res, s, l, fundamental(s, l), 0.05);

    slope = 2.1 * I * cimag(res->omega);
    while (found && at < n)
    {
        slong leap = FLINT_MIN(stride, n - at);
        double complex guess = res->omega + leap * slope;
        kb_point next = *res;

        if (kb_poll(ctx) != KB_OK)
            return KB_INTERRUPTED;
        /* A long leap is trusted only if it lands far closer to its mark than the next overtone. */
        if (at + leap == special)
            next.omega = CMPLX(0, -SPACING * special);
        else if (!seek(&next, s, l, guess, leap > 1 ? SPACING / 16 : 0.45 * SPACING))
        {
            found = leap > 1;
            stride = leap / 2;
            continue;
        }
        slope = (next.omega - res->omega) / leap;
        if (at + leap == special || at == special)
            slope = CMPLX(at == special ? 0 : 0.05, -SPACING);
        at += leap;
        if (at > 16 && cabs(next.omega - guess) < SPACING / 64)
            stride *= 2;
        *res = next;
    }
    return found ? KB_OK
                 : kb_fail(ctx, KB_UNCERTIFIED,
                           "the search lost the overtones of a = 0 after n = %ld", (long) at);
}
