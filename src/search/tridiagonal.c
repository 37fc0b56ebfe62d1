/* An LR step factors T - shift = L R and forms R L + shift. It needs only the squares of the
   off-diagonal, and drives the last of them to zero, which leaves an eigenvalue in the corner. */
#include "search/tridiagonal.h"

#include "search/double_double.h"

/* Far from normal matrices, the first eigenvalues take many steps to find. */
#define MAX_STEPS(last) (40 + 8 * (last))

/* Keeps the first shift off the exact eigenvalues of leading blocks, where a pivot would vanish. */
#define NUDGE (1.01 + 0.013 * I)

static double complex
get_double(const acb_t z)
{
    return arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR) +
           arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR) * I;
}

static void
add_double(acb_t z, double complex x, slong prec)
{
    acb_t term;

    acb_init(term);
    acb_set_d_d(term, creal(x), cimag(x));
    acb_add(z, z, term, prec);
    acb_get_mid(z, z);
    acb_clear(term);
}

static kb_wide
get_wide(const acb_t z)
{
    kb_wide res = {get_double(z), 0};
    acb_t rest;

    acb_init(rest);
    acb_set(rest, z);
    add_double(rest, -res.high, KB_HARDWARE_BITS);
    res.low = get_double(rest);
    acb_clear(rest);
    return res;
}

/* From the corner to the nearer eigenvalue of the last 2 × 2 block. This shrinks from step to step,
   so a double serves at any precision. */
static double complex
shift_offset(double complex gap, double complex square, slong step)
{
    double complex root = csqrt(gap * gap + 4 * square);
    double complex divisor = creal(root * conj(gap)) < 0 ? gap - root : gap + root;

    return divisor == 0 ? 0 : -2 * square / divisor * (step == 0 ? NUDGE : 1);
}

static void
step_in_hardware(kb_wide *d, kb_wide *e, slong last, double complex offset)
{
    kb_wide shift = kb_wide_add(d[last], (kb_wide){offset, 0}), pivot = kb_wide_sub(d[0], shift);

    for (slong k = 0; k < last; k++)
    {
        kb_wide ratio = kb_wide_div(e[k], pivot);

        d[k] = kb_wide_add(kb_wide_add(pivot, shift), ratio);
        pivot = kb_wide_sub(kb_wide_sub(d[k + 1], shift), ratio);
        e[k] = kb_wide_mul(ratio, pivot);
    }
    d[last] = kb_wide_add(pivot, shift);
}

static void
guess_in_hardware(acb_ptr res, acb_srcptr diagonal, acb_srcptr squares, slong n)
{
    kb_wide *d = flint_malloc(2 * n * sizeof *d), *e = d + n;

    for (slong k = 0; k < n; k++)
        d[k] = get_wide(diagonal + k);
    for (slong k = 0; k < n - 1; k++)
        e[k] = get_wide(squares + k);
    for (slong last = n - 1; last > 0; last--)
        for (slong step = 0; step < MAX_STEPS(last); step++)
        {
            double complex gap = kb_wide_sub(d[last - 1], d[last]).high;

            if (!(cabs(e[last - 1].high) > ldexp(cabs(gap * gap), -KB_HARDWARE_BITS)))
                break;
            step_in_hardware(d, e, last, shift_offset(gap, e[last - 1].high, step));
        }
    for (slong k = 0; k < n; k++)
    {
        acb_set_d_d(res + k, creal(d[k].high), cimag(d[k].high));
        add_double(res + k, d[k].low, KB_HARDWARE_BITS);
    }
    flint_free(d);
}

static void
step_in_midpoints(acb_ptr d, acb_ptr e, slong last, slong step, slong prec)
{
    acb_t shift, pivot, ratio;

    acb_init(shift);
    acb_init(pivot);
    acb_init(ratio);
    acb_sub(pivot, d + last - 1, d + last, prec);
    acb_set(shift, d + last);
    add_double(shift, shift_offset(get_double(pivot), get_double(e + last - 1), step), prec);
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
        for (slong step = 0; step < MAX_STEPS(last) && !corner_is_settled(d, e, last, prec); step++)
            step_in_midpoints(d, e, last, step, prec);
        status = kb_poll(ctx);
    }
    _acb_vec_clear(e, n);
    return status;
}

int
kb_guess_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong prec, kb_context *ctx)
{
    if (prec > KB_HARDWARE_BITS)
        return guess_in_midpoints(res, d, e, n, prec, ctx) == KB_OK;
    guess_in_hardware(res, d, e, n);
    return 1;
}
