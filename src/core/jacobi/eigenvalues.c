#include "core/jacobi/characteristic.h"
#include "core/jacobi/eigen.h"
#include "search/tridiagonal.h"
#include "core/jacobi/isolation.h"

#define GUARD_BITS 32
#define MAX_SWEEPS 24
#define MAX_NEWTON_STEPS 40

/* Sweeps that may pass without a proof before better guesses are made. */
#define PATIENCE 2

/* Guesses get at most this many bits, and four more a row. */
#define MAX_GUESS_BITS 1024

/* The matrix, rounded to the working precision. */
typedef struct
{
    slong n, prec;
    acb_ptr d, e, minors;
} rounded_matrix;

static void
rounded_init(rounded_matrix *T, acb_srcptr d, acb_srcptr e, slong n, slong prec)
{
    *T = (rounded_matrix){n, prec, _acb_vec_init(n), _acb_vec_init(n), _acb_vec_init(n + 1)};
    _acb_vec_set_round(T->d, d, n, prec);
    _acb_vec_set_round(T->e, e, n - 1, prec);
}

static void
rounded_clear(rounded_matrix *T)
{
    _acb_vec_clear(T->d, T->n);
    _acb_vec_clear(T->e, T->n);
    _acb_vec_clear(T->minors, T->n + 1);
}

/* The least number of correct bits, relative to max(1, |centre|). */
static slong
accuracy(acb_srcptr z, slong len)
{
    slong least = ARF_PREC_EXACT;

    for (slong i = 0; i < len; i++)
        least = FLINT_MIN(least, acb_rel_one_accuracy_bits(z + i));
    return FLINT_MAX(least, 0) - 2;
}

static int
are_disjoint(acb_srcptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        for (slong j = 0; j < i; j++)
            if (acb_overlaps(z + i, z + j))
                return 0;
    return 1;
}

/* One step of Weierstrass's iteration from the exact points z, which is also the proof: if the
   status is KB_OK, res isolates the eigenvalues. Otherwise it holds only the next guesses. */
static kb_status
sweep(acb_ptr res, acb_srcptr z, const rounded_matrix *T, kb_context *ctx)
{
    mag_ptr size = _mag_vec_init(T->n);
    kb_status status = KB_OK;
    mag_t error;

    mag_init(error);
    for (slong i = 0; i < T->n && status == KB_OK; i++)
    {
        kb_leading_minors(T->minors, T->d, T->e, T->n, z + i, T->prec);
        kb_weierstrass_correction(res + i, T->minors + T->n, z, T->n, i, T->prec);
        acb_get_mag(size + i, res + i);
        acb_sub(res + i, z + i, res + i, T->prec);
        status = kb_poll(ctx);
    }
    for (slong i = 0; i < T->n && status == KB_OK; i++)
        if (kb_disc_is_isolated(error, z, size, T->n, i))
            acb_add_error_mag(res + i, error);
        else
            status = KB_UNCERTIFIED;
    mag_clear(error);
    _mag_vec_clear(size, T->n);
    return status == KB_OK && !are_disjoint(res, T->n) ? KB_UNCERTIFIED : status;
}

/* Sweeps from the guesses in z, which it overwrites. res receives the tightest proved result. */
static kb_status
refine(acb_ptr res, acb_ptr z, const rounded_matrix *T, slong bits, kb_context *ctx)
{
    acb_ptr next = _acb_vec_init(T->n);
    kb_status status = KB_UNCERTIFIED;

    for (slong count = 1; count <= MAX_SWEEPS; count++)
    {
        kb_status outcome = sweep(next, z, T, ctx);

        if (outcome == KB_INTERRUPTED)
            status = outcome;
        if (outcome == KB_OK && (status != KB_OK || accuracy(next, T->n) > accuracy(res, T->n)))
        {
            _acb_vec_set(res, next, T->n);
            status = KB_OK;
            if (accuracy(res, T->n) >= bits)
                break;
        }
        else if (status != KB_UNCERTIFIED || count >= PATIENCE)
            break;
        for (slong i = 0; i < T->n; i++)
            acb_get_mid(z + i, next + i);
    }
    _acb_vec_clear(next, T->n);
    return status;
}

static kb_status
isolate(acb_ptr res, acb_ptr z, acb_srcptr d, acb_srcptr e, slong n, slong bits, slong prec,
        kb_context *ctx)
{
    rounded_matrix T;
    kb_status status;

    rounded_init(&T, d, e, n, prec);
    status = refine(res, z, &T, bits, ctx);
    rounded_clear(&T);
    return status;
}

kb_status
kb_tridiagonal_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong bits, slong prec,
                           kb_context *ctx)
{
    slong limit = FLINT_MIN(prec, MAX_GUESS_BITS + 4 * n), guess_bits = KB_HARDWARE_BITS;
    slong working = bits + KB_MINOR_LOSS * n + GUARD_BITS;
    acb_ptr z = _acb_vec_init(n);
    kb_status status;

    for (;;)
    {
        working = FLINT_MIN(prec, FLINT_MAX(working, guess_bits + KB_MINOR_LOSS * n));
        status = kb_guess_eigenvalues(z, d, e, n, guess_bits, ctx);
        if (status == KB_OK)
            status = isolate(res, z, d, e, n, bits, working, ctx);
        if (status != KB_UNCERTIFIED || guess_bits >= limit)
            break;
        guess_bits = FLINT_MIN(limit, 2 * guess_bits);
    }
    while (status == KB_OK && accuracy(res, n) < bits && working < prec)
    {
        working = FLINT_MIN(prec, 2 * working);
        for (slong i = 0; i < n; i++)
            acb_get_mid(z + i, res + i);
        status = isolate(res, z, d, e, n, bits, working, ctx);
    }
    _acb_vec_clear(z, n);
    if (status == KB_UNCERTIFIED)
        return kb_fail(ctx, status,
                       "the matrix's eigenvalues could not be told apart; two of "
                       "them may be degenerate");
    if (status == KB_OK)
        kb_sort_balls(res, n, KB_BY_MODULUS);
    return status;
}

/* res = p(z) / p'(z). The derivative is the trace of the adjugate. */
static void
newton_step(acb_t res, const acb_t z, const rounded_matrix *T)
{
    acb_ptr trailing = _acb_vec_init(T->n + 1);

    kb_leading_minors(T->minors, T->d, T->e, T->n, z, T->prec);
    kb_trailing_minors(trailing, T->d, T->e, T->n, z, T->prec);
    acb_dot(res, NULL, 0, T->minors, 1, trailing + 1, 1, T->n, T->prec);
    acb_div(res, T->minors + T->n, res, T->prec);
    _acb_vec_clear(trailing, T->n + 1);
}

/* Some eigenvalue lies within n |p(z) / p'(z)| of any z. Returns 1 once that is tight. */
static int
newton(acb_t res, const acb_t guess, const rounded_matrix *T, slong bits)
{
    int tight = 0;
    acb_t z, step;
    mag_t error;

    acb_init(z);
    acb_init(step);
    mag_init(error);
    acb_set(z, guess);
    for (slong count = 0; count < MAX_NEWTON_STEPS && !tight && acb_is_finite(z); count++)
    {
        acb_get_mid(z, z);
        newton_step(step, z, T);
        acb_get_mag(error, step);
        mag_mul_ui(error, error, T->n);
        acb_set(res, z);
        acb_add_error_mag(res, error);
        tight = accuracy(res, 1) >= bits;
        acb_sub(z, z, step, T->prec);
    }
    acb_clear(z);
    acb_clear(step);
    mag_clear(error);
    return tight;
}

static slong
nearest_index(acb_srcptr z, slong len, const acb_t target)
{
    mag_t distance, least;
    slong nearest = 0;
    acb_t difference;

    mag_init(distance);
    mag_init(least);
    acb_init(difference);
    mag_inf(least);
    for (slong i = 0; i < len; i++)
    {
        acb_sub(difference, z + i, target, MAG_BITS);
        acb_get_mid(difference, difference);
        acb_get_mag(distance, difference);
        if (mag_cmp(distance, least) < 0)
        {
            mag_set(least, distance);
            nearest = i;
        }
    }
    mag_clear(distance);
    mag_clear(least);
    acb_clear(difference);
    return nearest;
}

kb_status
kb_tridiagonal_eigenvalue_near(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t guess,
                               slong bits, slong prec, kb_context *ctx)
{
    rounded_matrix T;
    kb_status status;
    acb_ptr all;
    int found;

    rounded_init(&T, d, e, n, FLINT_MIN(prec, bits + KB_MINOR_LOSS * n + 2 * GUARD_BITS));
    found = newton(res, guess, &T, bits);
    rounded_clear(&T);
    if (found)
        return KB_OK;
    all = _acb_vec_init(n);
    status = kb_tridiagonal_eigenvalues(all, d, e, n, bits, prec, ctx);
    if (status == KB_OK)
        acb_set(res, all + nearest_index(all, n, guess));
    _acb_vec_clear(all, n);
    return status;
}
