#include "solve/tridiagonal.h"

#include "core/ball/sizes.h"
#include "core/jacobi/all_eigenvalues.h"
#include "core/jacobi/one_eigenvalue.h"
#include "core/jacobi/order.h"
#include "search/tridiagonal.h"
#include "solve/tridiagonal_near.h"

#define GUARD_BITS 32
#define MAX_SWEEPS 24

/* Sweeps that may pass without a proof before better guesses are made. */
#define PATIENCE 2

/* Guesses get at most this many bits, and four more a row. */
#define MAX_GUESS_BITS 1024

/* As a rule enough to see which eigenvalue is the nearest. */
#define ROUGH_BITS 32

/* A matrix, and how tight its eigenvalues are to be. */
typedef struct
{
    acb_srcptr d, e;
    slong n, bits, prec;
} request;

static kb_status
set_request(request *r, acb_srcptr d, acb_srcptr e, slong n, slong bits, slong prec,
            kb_context *ctx)
{
    slong most = FLINT_MIN(prec, KB_MAX_WITNESS_BITS);

    *r = (request){d, e, n, FLINT_MIN(FLINT_MAX(bits, 2), most), most};
    return kb_check_step(n, KB_MAX_STEP_SIZE, prec, ctx);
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

/* Each check gives better points for the next, which is Weierstrass's iteration. It overwrites the
   points. res receives the tightest proved result. */
static kb_status
refine(acb_ptr res, acb_ptr points, const request *r, slong working, kb_context *ctx)
{
    acb_ptr next = _acb_vec_init(r->n);
    kb_status status = KB_UNCERTIFIED;

    for (slong count = 1; count <= MAX_SWEEPS; count++)
    {
        kb_status outcome = kb_prove_eigenvalues(next, r->d, r->e, r->n, points, working, ctx);

        if (outcome == KB_INTERRUPTED)
            status = outcome;
        if (outcome == KB_OK && (status != KB_OK || accuracy(next, r->n) > accuracy(res, r->n)))
        {
            _acb_vec_set(res, next, r->n);
            status = KB_OK;
            if (accuracy(res, r->n) >= r->bits)
                break;
        }
        else if (status != KB_UNCERTIFIED || count >= PATIENCE)
            break;
        for (slong i = 0; i < r->n; i++)
            acb_get_mid(points + i, next + i);
    }
    _acb_vec_clear(next, r->n);
    return status;
}

static kb_status
find_all(acb_ptr res, const request *r, kb_context *ctx)
{
    slong n = r->n, limit = FLINT_MIN(r->prec, MAX_GUESS_BITS + 4 * n);
    slong guess_bits = KB_HARDWARE_BITS, working = r->bits + KB_MINOR_LOSS * n + GUARD_BITS;
    acb_ptr points = _acb_vec_init(n);
    kb_status status;

    for (;;)
    {
        working = FLINT_MIN(r->prec, FLINT_MAX(working, guess_bits + KB_MINOR_LOSS * n));
        status = kb_guess_eigenvalues(points, r->d, r->e, n, guess_bits, ctx)
                     ? refine(res, points, r, working, ctx)
                     : KB_INTERRUPTED;
        if (status != KB_UNCERTIFIED || guess_bits >= limit)
            break;
        guess_bits = FLINT_MIN(limit, 2 * guess_bits);
    }
    while (status == KB_OK && accuracy(res, n) < r->bits && working < r->prec)
    {
        working = FLINT_MIN(r->prec, 2 * working);
        for (slong i = 0; i < n; i++)
            acb_get_mid(points + i, res + i);
        status = refine(res, points, r, working, ctx);
    }
    _acb_vec_clear(points, n);
    if (status == KB_UNCERTIFIED)
        return kb_fail(ctx, status,
                       "the matrix's eigenvalues could not be told apart; two of "
                       "them may be degenerate");
    return status;
}

kb_status
kb_tridiagonal_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong bits, slong prec,
                           kb_context *ctx)
{
    request r;
    kb_status status = set_request(&r, d, e, n, bits, prec, ctx);

    if (status == KB_OK)
        status = find_all(res, &r, ctx);
    if (status == KB_OK)
        kb_sort_balls(res, n, KB_BY_MODULUS);
    return status;
}

/* Returns 1 if one eigenvalue is proved without the others, and is as tight as it can be. */
static int
find_alone(acb_t res, const request *r, const acb_t target, int is_nearest)
{
    kb_tridiagonal_witness witness;
    int found;

    kb_tridiagonal_witness_init(&witness);
    found = kb_guess_eigenvalue(&witness, r->d, r->e, r->n, target, is_nearest, r->bits, r->prec) &&
            (is_nearest ? kb_prove_nearest_eigenvalue(res, r->d, r->e, r->n, target, &witness)
                        : kb_prove_eigenvalue(res, r->d, r->e, r->n, &witness)) &&
            (accuracy(res, 1) >= r->bits || witness.prec >= r->prec);
    kb_tridiagonal_witness_clear(&witness);
    return found;
}

/* Chooses among rough enclosures of all eigenvalues. The one in the chosen ball is the nearest to a
   point of that ball, namely itself, so find_alone can only tighten it. */
static kb_status
find_among_all(acb_t res, const request *r, const acb_t target, int is_nearest, kb_context *ctx)
{
    acb_ptr all = _acb_vec_init(r->n);
    request rough = *r;
    kb_status status;
    slong index;

    rough.bits = FLINT_MIN(r->bits, ROUGH_BITS);
    while ((status = find_all(all, &rough, ctx)) == KB_OK)
    {
        int chosen = kb_nearest_ball(&index, all, r->n, target, r->prec) || !is_nearest;

        acb_set(res, all + index);
        if (chosen && (rough.bits >= r->bits || accuracy(res, 1) >= r->bits ||
                       find_alone(res, r, all + index, 1)))
            break;
        if (rough.bits == r->prec)
        {
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "two eigenvalues of the matrix may be equally near, so neither is "
                             "proved to be the nearest");
            break;
        }
        rough.bits = FLINT_MIN(r->prec, FLINT_MAX(r->bits, 4 * rough.bits));
    }
    _acb_vec_clear(all, r->n);
    return status;
}

static kb_status
find_one(acb_t res, const request *r, const acb_t target, int is_nearest, kb_context *ctx)
{
    kb_status status = KB_OK;

    if (!find_alone(res, r, target, is_nearest))
        status = find_among_all(res, r, target, is_nearest, ctx);
    if (status != KB_OK)
        acb_indeterminate(res);
    return status;
}

kb_status
kb_tridiagonal_eigenvalue_nearest(acb_t res, acb_srcptr d, acb_srcptr e, slong n,
                                  const acb_t target, slong bits, slong prec, kb_context *ctx)
{
    request r;

    if (set_request(&r, d, e, n, bits, prec, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (!acb_is_finite(target))
        return kb_fail(ctx, KB_BAD_INPUT, "the target is not finite");
    return find_one(res, &r, target, 1, ctx);
}

kb_status
kb_tridiagonal_eigenvalue_near(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t guess,
                               slong bits, slong prec, kb_context *ctx)
{
    request r;

    if (set_request(&r, d, e, n, bits, prec, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return find_one(res, &r, guess, 0, ctx);
}

kb_status
kb_tridiagonal_eigenpairs(acb_ptr values, acb_mat_t vectors, acb_srcptr d, acb_srcptr off, slong n,
                          kb_order order, slong bits, slong prec, kb_context *ctx)
{
    acb_ptr diagonal, beside;
    kb_status status;
    request r;

    if (set_request(&r, d, NULL, n, bits, prec, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (acb_mat_nrows(vectors) < n || acb_mat_ncols(vectors) < n)
        return kb_fail(ctx, KB_BAD_INPUT, "the matrix of the eigenvectors is too small");
    diagonal = _acb_vec_init(2 * n);
    r.e = beside = diagonal + n;
    r.bits = FLINT_MIN(r.prec, r.bits + 2 * KB_MINOR_LOSS * n);
    for (slong k = 0; k < n - 1; k++)
        acb_sqr(beside + k, off + k, prec);
    status = find_all(values, &r, ctx);
    kb_sort_balls(values, n, order);
    _acb_vec_set_round(diagonal, d, n, r.bits);
    _acb_vec_set_round(beside, off, n - 1, r.bits);
    for (slong k = 0; k < n && status == KB_OK; k++)
    {
        kb_tridiagonal_eigenvector(acb_mat_entry(vectors, k, 0), diagonal, beside, n, values + k,
                                   r.bits);
        status = kb_poll(ctx);
    }
    _acb_vec_clear(diagonal, 2 * n);
    return status;
}
