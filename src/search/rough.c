#include "search/rough.h"

#include <string.h>

#include "core/heun/operator_kernel.h"
#include "search/in_doubles.h"

/* What the templates are given for a precision. */
#define BITS DBL_MANT_DIG

#define kb_heun_G heun_G
#define kb_heun_B0 heun_B0
#include "core/heun/operator_template.h"

#define kb_kerr_delta kerr_delta
#define kb_kerr_constants kerr_constants
#include "core/kerr/constants_template.h"

#define _kb_radial_recurrence radial_recurrence
#include "core/leaver/radial_template.h"

#define _kb_angular_recurrence angular_recurrence
#include "core/kerr/angular_template.h"

#include "core/leaver/tail_series_template.h"

/* In place of a slope, a jet may carry the squared rounding error of w, in units of the last bit. */
static inline void
variance_step(double complex *variance, double complex w, double complex pivot)
{
    double size = kb_double_norm(w), divisor = kb_double_norm(pivot);

    *variance = (creal(*variance) + divisor) * (size / (divisor + DBL_MIN)) + size;
}

#define _kb_fraction_slope_step(variance, w, pivot, ...) variance_step(variance, *(w), *(pivot))
#define _kb_fraction_step step
#define _kb_fraction fraction
#include "core/leaver/fraction_template.h"

double complex
kb_rough_number(const acb_t z)
{
    return CMPLX(arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR),
                 arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR));
}

void
kb_rough_get_acb(acb_t res, double complex z)
{
    acb_set_d_d(res, creal(z), cimag(z));
}

double
kb_rough_size(double complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

/* root is a square root of -C2, and chooses the solution. */
static void
set_radial(kb_rough *f, const double complex *C, double complex A, double complex root)
{
    double complex series[KB_TAIL_LENGTH(KB_ROUGH_ORDER)];
    double binomials[KB_ROUGH_ORDER + 1];

    f->radial = 1;
    radial_recurrence(f->recurrence, C, &A, BITS);
    set_head(series, series, 1, f->recurrence, C + 2, BITS);
    set_terms(series, binomials, &root, KB_ROUGH_ORDER, BITS);
    memcpy(f->series, series, sizeof f->series);
}

void
kb_rough_operator(kb_rough *res, acb_srcptr C, const acb_t A)
{
    double complex rough[KB_CONSTANTS];

    for (slong i = 0; i < KB_CONSTANTS; i++)
        rough[i] = kb_rough_number(C + i);
    set_radial(res, rough, kb_rough_number(A), csqrt(-rough[2]));
}

void
kb_rough_teukolsky(kb_rough *res, slong s, slong m, double a, double delta, double complex omega,
                   double complex A, int continued)
{
    double complex C[KB_CONSTANTS];

    set_constants(C, s, m, &(double complex){a}, &omega, &(double complex){delta}, BITS);
    set_radial(res, C, A, continued ? -I * csqrt(C[2]) : csqrt(-C[2]));
}

void
kb_rough_angular(kb_rough *res, slong s, slong m, double complex c, double complex A)
{
    *res = (kb_rough){.radial = 0};
    angular_recurrence(res->recurrence, s, m, &c, &A, BITS);
}

double complex
kb_rough_tail(const kb_rough *f, slong depth)
{
    double complex w = 0;

    if (f->radial)
        evaluate_series(&w, f->series, KB_ROUGH_ORDER, depth, BITS);
    return w;
}

double complex
kb_rough_fraction(double *noise, const kb_rough *f, slong inversion, slong depth)
{
    double complex w[2] = {kb_rough_tail(f, depth)}, z[2];

    if (noise == NULL)
        fraction(w, z, f->recurrence, 0, inversion, depth, BITS);
    else
    {
        double complex jet[2 * KB_RECURRENCE] = {0};

        memcpy(jet, f->recurrence, sizeof f->recurrence);
        jet[KB_RECURRENCE + KB_BETA] = kb_double_norm(f->beta[0]);
        w[1] = kb_double_norm(w[0]);
        fraction(w, z, jet, 1, inversion, depth, BITS);
        *noise = DBL_EPSILON * sqrt(creal(w[1]));
    }
    return w[0];
}

static inline double complex
level(double complex *pivot, const kb_rough *f, double complex w, slong i, slong k)
{
    step(&w, pivot, f->recurrence, i, k, BITS);
    return w;
}

/* F_n is about (A - eigenvalue) / v_n² for the normalised eigenvector v, so the least |F_n| marks
   its peak. A is moved a little, so that rounding does not decide. */
slong
kb_rough_inversion(const kb_rough *f, slong depth)
{
    slong last = FLINT_MIN(depth - 1, 100000), best = 0;
    double complex *forward = flint_malloc(sizeof(double complex) * (last + 1)),
                   w = kb_rough_tail(f, depth), pivot;
    double least = INFINITY;
    kb_rough moved = *f;

    moved.beta[0] += 1e-7 * (1 + kb_rough_size(f->beta[0]));
    forward[0] = 0;
    for (slong k = 1; k <= last; k++)
        forward[k] = level(&pivot, &moved, forward[k - 1], k - 1, k);
    for (slong k = depth; k > 0; k--)
    {
        double complex beta = kb_double_horner(moved.beta, KB_BETA_LENGTH, k - 1);
        double size;

        w = level(&pivot, &moved, w, k, k);
        size = k - 1 <= last ? kb_double_norm(beta + w + forward[k - 1]) : INFINITY;
        if (size <= least)
        {
            least = size;
            best = k - 1;
        }
    }
    flint_free(forward);
    return best;
}

double
kb_rough_damping(const kb_rough *f, slong inversion, slong depth)
{
    double complex w = kb_rough_tail(f, depth);
    double product = 1, bits = 0;

    for (slong k = depth; k > inversion; k--)
    {
        double complex pivot;

        w = level(&pivot, f, w, k, k);
        product *= (kb_double_norm(w) + DBL_MIN) / (kb_double_norm(pivot) + DBL_MIN);
        if (product < 1e-100 || product > 1e100)
        {
            bits += log2(product + DBL_MIN);
            product = 1;
        }
    }
    return (bits + log2(product)) / 2;
}
