/* An LR step factors T - shift = L R and forms R L + shift. It needs only the squares of the
   off-diagonal, and drives the last of them to zero, which leaves an eigenvalue in the corner. */
#include "jacobi/guess.h"

#include <complex.h>

#define MAX_STEPS 40

/* Keeps a shift off the exact eigenvalues of leading blocks, where a pivot would vanish. */
#define NUDGE_RE 0.6
#define NUDGE_IM 0.8

static double complex
get_double(const acb_t z)
{
    return arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR) +
           arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR) * I;
}

/* The eigenvalue of the last 2 × 2 block that is nearer to its corner, less that corner. */
static double complex
corner_offset(double complex half_gap, double complex square)
{
    double complex root = csqrt(half_gap * half_gap + square);

    return -square / (creal(root * conj(half_gap)) < 0 ? half_gap - root : half_gap + root);
}

static void
step_in_doubles(double complex *d, double complex *e, slong last, slong step)
{
    double complex offset = corner_offset((d[last - 1] - d[last]) / 2, e[last - 1]);
    double complex shift = d[last] + offset * (1 + (step == 0) * (NUDGE_RE + NUDGE_IM * I) / 64);
    double complex pivot = d[0] - shift;

    for (slong k = 0; k < last; k++)
    {
        double complex ratio = e[k] / pivot;

        d[k] = pivot + ratio + shift;
        pivot = d[k + 1] - shift - ratio;
        e[k] = ratio * pivot;
    }
    d[last] = pivot + shift;
}

static void
guess_in_doubles(acb_ptr res, acb_srcptr diagonal, acb_srcptr squares, slong n)
{
    double complex *d = flint_malloc(2 * n * sizeof *d), *e = d + n;

    for (slong k = 0; k < n; k++)
    {
        d[k] = get_double(diagonal + k);
        e[k] = k < n - 1 ? get_double(squares + k) : 0;
    }
    for (slong last = n - 1; last > 0; last--)
        for (slong step = 0; step < MAX_STEPS; step++)
        {
            double gap = cabs(d[last] - d[last - 1]);

            if (!(cabs(e[last - 1]) > 0x1p-53 * gap * gap))
                break;
            step_in_doubles(d, e, last, step);
        }
    for (slong k = 0; k < n; k++)
        acb_set_d_d(res + k, creal(d[k]), cimag(d[k]));
    flint_free(d);
}

/* The same shift as in doubles. */
static void
choose_shift(acb_t res, acb_srcptr d, acb_srcptr e, slong last, slong step, slong prec)
{
    acb_t half_gap, root;

    acb_init(half_gap);
    acb_init(root);
    acb_sub(half_gap, d + last - 1, d + last, prec);
    acb_mul_2exp_si(half_gap, half_gap, -1);
    acb_sqr(root, half_gap, prec);
    acb_add(root, root, e + last - 1, prec);
    acb_get_mid(root, root);
    acb_sqrt(root, root, prec);
    acb_conj(res, half_gap);
    acb_mul(res, res, root, prec);
    if (arf_sgn(arb_midref(acb_realref(res))) < 0)
        acb_neg(root, root);
    acb_add(root, half_gap, root, prec);
    acb_div(root, e + last - 1, root, prec);
    acb_set_d_d(res, 1 + (step == 0) * NUDGE_RE / 64, (step == 0) * NUDGE_IM / 64);
    acb_mul(root, root, res, prec);
    acb_sub(res, d + last, root, prec);
    acb_get_mid(res, res);
    acb_clear(half_gap);
    acb_clear(root);
}

static void
step_in_midpoints(acb_ptr d, acb_ptr e, slong last, slong step, slong prec)
{
    acb_t shift, pivot, ratio;

    acb_init(shift);
    acb_init(pivot);
    acb_init(ratio);
    choose_shift(shift, d, e, last, step, prec);
    acb_sub(pivot, d, shift, prec);
    for (slong k = 0; k < last; k++)
    {
        acb_get_mid(pivot, pivot);
        acb_div(ratio, e + k, pivot, prec);
        acb_add(d + k, pivot, shift, prec);
        acb_add(d + k, d + k, ratio, prec);
        acb_sub(pivot, d + k + 1, shift, prec);
        acb_sub(pivot, pivot, ratio, prec);
        acb_mul(e + k, ratio, pivot, prec);
        acb_get_mid(d + k, d + k);
        acb_get_mid(e + k, e + k);
    }
    acb_add(d + last, pivot, shift, prec);
    acb_get_mid(d + last, d + last);
    acb_clear(shift);
    acb_clear(pivot);
    acb_clear(ratio);
}

static int
corner_is_settled(acb_srcptr d, acb_srcptr e, slong last, slong prec)
{
    mag_t coupling, allowed;
    acb_t gap;
    int settled;

    mag_init(coupling);
    mag_init(allowed);
    acb_init(gap);
    acb_sub(gap, d + last, d + last - 1, MAG_BITS);
    acb_get_mag(allowed, gap);
    mag_mul(allowed, allowed, allowed);
    mag_mul_2exp_si(allowed, allowed, -prec);
    acb_get_mag(coupling, e + last - 1);
    settled = !mag_is_finite(coupling) || mag_cmp(coupling, allowed) <= 0;
    mag_clear(coupling);
    mag_clear(allowed);
    acb_clear(gap);
    return settled;
}

static kb_status
guess_in_midpoints(acb_ptr d, acb_srcptr diagonal, acb_srcptr squares, slong n, slong prec,
                   kb_context *ctx)
{
    acb_ptr e = _acb_vec_init(n);
    kb_status status = KB_OK;

    _acb_vec_set_round(d, diagonal, n, prec);
    _acb_vec_set_round(e, squares, n - 1, prec);
    for (slong k = 0; k < n; k++)
    {
        acb_get_mid(d + k, d + k);
        acb_get_mid(e + k, e + k);
    }
    for (slong last = n - 1; last > 0 && status == KB_OK; last--)
    {
        for (slong step = 0; step < MAX_STEPS && !corner_is_settled(d, e, last, prec); step++)
            step_in_midpoints(d, e, last, step, prec);
        status = kb_poll(ctx);
    }
    _acb_vec_clear(e, n);
    return status;
}

kb_status
kb_guess_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong prec, kb_context *ctx)
{
    if (prec > KB_DOUBLE_BITS)
        return guess_in_midpoints(res, d, e, n, prec, ctx);
    guess_in_doubles(res, d, e, n);
    return KB_OK;
}
