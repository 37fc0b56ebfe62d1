#include "search/rough.h"

#include <float.h>
#include <math.h>

#include "core/heun/operator.h"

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

static double
norm(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* C's operators guard against infinities, at several times the cost. */
static double complex
times(double complex x, double complex y)
{
    return CMPLX(creal(x) * creal(y) - cimag(x) * cimag(y),
                 creal(x) * cimag(y) + cimag(x) * creal(y));
}

static double complex
over(double complex x, double complex y)
{
    return times(x, conj(y)) * (1 / (norm(y) + DBL_MIN));
}

static void
expand_tail(kb_rough *f, double complex u)
{
    const double complex *g = f->g;
    double complex S[KB_ROUGH_ORDER + 1] = {0}, delta[4];

    f->g[0] = 1;
    f->g[1] = -(f->beta[1] + 2) / 2;
    f->g[2] = -(f->beta[0] + 1 + g[1]) / 2;
    delta[1] = g[1] * g[1] + 2 * g[2] - f->gamma[2];
    delta[2] = 2 * g[1] * g[2] - f->gamma[1];
    delta[3] = g[2] * g[2];
    f->Y[0] = u;
    for (int n = 1; n < KB_ROUGH_ORDER; n++)
    {
        double complex sum = n % 2 == 0 && n <= 6 ? delta[n / 2] : 0;
        double binomial = 1;

        for (int i = 1; 2 * i <= n + 1; i++)
        {
            binomial *= (double) (n - 2 - 2 * i) / (2 * i);
            S[n + 1] += binomial * f->Y[n + 1 - 2 * i];
        }
        for (int i = 0; i < 3 && 2 * i < n; i++)
            sum -= times(g[i], S[n + 1 - 2 * i]);
        for (int j = 1; j < n; j++)
            sum -= times(f->Y[j], f->Y[n - j] + S[n - j]);
        f->Y[n] = over(sum - times(u, S[n]), 2 * u);
    }
}

static void
set_radial(kb_rough *f, const double complex *C, double complex A, double complex u)
{
    double complex B0 = C[2] + C[3] + C[4] - 1, p = C[4] - 3, q = 2 - C[4] - C[1];

    *f = (kb_rough){.beta = {C[0] + C[1] - A, 2 - C[3] - 2 * C[4], -2},
                    .gamma = {0, B0 * q, B0 * p + q, B0 + p, 1},
                    .radial = 1};
    expand_tail(f, u);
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
    double complex z = I * omega, iam = I * a * m, Y = (iam - 2 * z) / delta;
    double complex C[] = {z * (2 * (iam + delta - 2 * s - 1) - z * (delta + 1) * (delta + 7)),
                          (4 * z - 1) * (Y - 2 * z + s + 1), 4 * z * delta,
                          4 * z * (1 - delta) - 2 * (s + 1), Y - 6 * z + s + 3};

    set_radial(res, C, A, continued ? -I * csqrt(C[2]) : csqrt(-C[2]));
}

void
kb_rough_angular(kb_rough *res, slong s, slong m, double complex c, double complex A)
{
    double j = FLINT_MAX(FLINT_ABS(s), FLINT_ABS(m)), d = FLINT_ABS(m - s), e = j + s;

    *res = (kb_rough){
        .beta = {j * (j + 1) - s * (s + 1) - c * (c + 2 * (d + s + 1)) - A, 2 * j + 1 - 4 * c, 1},
        .gamma = {0, -4 * c * d * e, -4 * c * (d + e), -4 * c, 0}};
}

static double complex
beta(const kb_rough *f, double k)
{
    return (f->beta[2] * k + f->beta[1]) * k + f->beta[0];
}

static double complex
minus_gamma(const kb_rough *f, double k)
{
    return (((f->gamma[4] * k + f->gamma[3]) * k + f->gamma[2]) * k + f->gamma[1]) * -k;
}

double complex
kb_rough_tail(const kb_rough *f, double depth)
{
    double t = 1 / sqrt(depth);
    double complex y = 0;

    if (!f->radial)
        return 0;
    for (int n = KB_ROUGH_ORDER - 1; n >= 0; n--)
        y = y * t + f->Y[n];
    return (depth + 1 + f->g[1]) * (depth + 1) + f->g[2] - y * depth / t;
}

/* One step of either sweep. variance, unless NULL, follows the squared rounding error of w. */
static inline double complex
step(double *variance, const kb_rough *f, double complex w, slong i, slong k)
{
    double complex pivot = beta(f, i) + w, next = over(minus_gamma(f, k), pivot);

    if (variance != NULL)
        *variance = (*variance + norm(w) + norm(pivot)) * (norm(next) / (norm(pivot) + DBL_MIN));
    return next;
}

double complex
kb_rough_fraction(double *noise, const kb_rough *f, slong inversion, slong depth)
{
    double complex w = kb_rough_tail(f, depth), z = 0;
    double backward = 0, forward = 0;

    for (slong k = depth; k > inversion; k--)
        w = step(noise ? &backward : NULL, f, w, k, k);
    for (slong k = 1; k <= inversion; k++)
        z = step(noise ? &forward : NULL, f, z, k - 1, k);
    if (noise != NULL)
        *noise = DBL_EPSILON * sqrt(backward + forward + norm(w) + norm(z) + norm(f->beta[0]));
    return beta(f, inversion) + w + z;
}

/* F_n is about (A - eigenvalue) / v_n² for the normalised eigenvector v, so the least |F_n| marks
   its peak. A is moved a little, so that rounding does not decide. */
slong
kb_rough_inversion(const kb_rough *f, slong depth)
{
    slong last = FLINT_MIN(depth - 1, 100000), best = 0;
    double complex *forward = flint_malloc(sizeof(double complex) * (last + 1)),
                   w = kb_rough_tail(f, depth);
    double least = INFINITY;
    kb_rough moved = *f;

    moved.beta[0] += 1e-7 * (1 + kb_rough_size(f->beta[0]));
    forward[0] = 0;
    for (slong k = 1; k <= last; k++)
        forward[k] = step(NULL, &moved, forward[k - 1], k - 1, k);
    for (slong k = depth; k > 0; k--)
    {
        double size;

        w = step(NULL, &moved, w, k, k);
        size = k - 1 <= last ? norm(beta(&moved, k - 1) + w + forward[k - 1]) : INFINITY;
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
        double complex pivot = beta(f, k) + w;

        w = over(minus_gamma(f, k), pivot);
        product *= (norm(w) + DBL_MIN) / (norm(pivot) + DBL_MIN);
        if (product < 1e-100 || product > 1e100)
        {
            bits += log2(product + DBL_MIN);
            product = 1;
        }
    }
    return (bits + log2(product)) / 2;
}
