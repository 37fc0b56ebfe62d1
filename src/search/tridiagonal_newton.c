/* Newton's method on the characteristic polynomial. Only midpoints count, so the radii that the
   minors gather do no harm. */
#include "search/tridiagonal.h"

#include <math.h>

#include "core/jacobi/characteristic.h"

#define MAX_STEPS 40

/* For the eigenvalue's condition, with one more bit a row. */
#define GUARD_BITS 64

/* Fewer bits would save no time. */
#define FIRST_BITS 256

/* Steps that leave this many bits alone may be no more than rounding. */
#define NOISE_BITS 20

/* The least radius, relative to max(1, |centre|). It leaves room for a matrix of wide balls. */
#define RADIUS_EXPONENT (-40)

/* res = p(z) / p'(z), where p' is the trace of the adjugate. Returns the row of the largest term. */
static slong
newton_step(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t z, slong prec)
{
    acb_ptr diagonal = _acb_vec_init(4 * n + 2), squares = diagonal + n;
    acb_ptr leading = squares + n, trailing = leading + n + 1;
    mag_ptr size = _mag_vec_init(3), other = size + 1, record = size + 2;
    slong row = 0;

    _acb_vec_set_round(diagonal, d, n, prec);
    _acb_vec_set_round(squares, e, n - 1, prec);
    kb_leading_minors(leading, diagonal, squares, n, z, prec);
    kb_trailing_minors(trailing, diagonal, squares, n, z, prec);
    for (acb_ptr minor = leading; minor <= trailing + n; minor++)
        acb_get_mid(minor, minor);
    for (slong k = 0; k < n; k++)
    {
        acb_get_mag(size, leading + k);
        acb_get_mag(other, trailing + k + 1);
        mag_mul(size, size, other);
        if (mag_cmp(size, record) > 0)
        {
            mag_swap(record, size);
            row = k;
        }
    }
    acb_zero(res);
    acb_approx_dot(res, NULL, 0, leading, 1, trailing + 1, 1, n, prec);
    acb_div(res, leading + n, res, prec);
    _acb_vec_clear(diagonal, 4 * n + 2);
    _mag_vec_clear(size, 3);
    return row;
}

/* log2 |z|, within ±2^20 */
static double
log_modulus(const acb_t z)
{
    double res = -0x1p20;
    mag_t size, mantissa;

    mag_init(size);
    mag_init(mantissa);
    acb_get_mag(size, z);
    if (mag_cmp_2exp_si(size, 1 << 20) > 0)
        res = 0x1p20;
    else if (mag_cmp_2exp_si(size, -(1 << 20)) > 0)
    {
        mag_mul_2exp_si(mantissa, size, -MAG_EXP(size));
        res = MAG_EXP(size) + log2(mag_get_d(mantissa));
    }
    mag_clear(size);
    mag_clear(mantissa);
    return res;
}

static int
converge(kb_tridiagonal_witness *w, acb_srcptr d, acb_srcptr e, slong n, int is_impatient,
         slong bits)
{
    slong working = FLINT_MIN(w->prec, FIRST_BITS);
    double last = INFINITY;
    int converged = 0;
    acb_t step;

    acb_init(step);
    for (slong count = 0; count < MAX_STEPS && !converged && acb_is_finite(w->centre); count++)
    {
        double size, settled;

        w->row = newton_step(step, d, e, n, w->centre, working);
        size = log_modulus(step);
        settled = fmin(working, fmax(0, log_modulus(w->centre)) - size);
        if (is_impatient && settled < NOISE_BITS && size > last - 1)
            break;
        acb_sub(w->centre, w->centre, step, working);
        acb_get_mid(w->centre, w->centre);
        converged = working == w->prec && 2 * settled >= bits + 16;
        working = FLINT_MIN(w->prec, FLINT_MAX(working, 4 * (slong) settled + GUARD_BITS + n));
        last = size;
    }
    acb_clear(step);
    return converged;
}

static void
choose_radius(kb_tridiagonal_witness *w, const acb_t target, int is_nearest)
{
    acb_t offset;
    mag_t x;

    acb_init(offset);
    mag_init(x);
    acb_get_mag(w->radius, w->centre);
    mag_add_ui(w->radius, w->radius, 1);
    mag_mul_2exp_si(w->radius, w->radius, RADIUS_EXPONENT);
    if (is_nearest)
    {
        acb_sub(offset, target, w->centre, MAG_BITS);
        acb_mul_ui(offset, offset, 5, MAG_BITS);
        acb_get_mag(x, offset);
        mag_mul_2exp_si(x, x, -1);
        mag_add(w->radius, w->radius, x);
    }
    acb_clear(offset);
    mag_clear(x);
}

int
kb_guess_eigenvalue(kb_tridiagonal_witness *res, acb_srcptr d, acb_srcptr e, slong n,
                    const acb_t target, int is_nearest, slong bits, slong prec)
{
    res->prec = FLINT_MIN(prec, bits + GUARD_BITS + n);
    acb_set_round(res->centre, target, FIRST_BITS);
    acb_get_mid(res->centre, res->centre);
    if (!converge(res, d, e, n, is_nearest, bits))
        return 0;
    choose_radius(res, target, is_nearest);
    return 1;
}
