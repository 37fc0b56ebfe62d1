#include "solve/expansion.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/jacobi/eigen.h"
#include "solve/attempt.h"
#include "solve/spectrum.h"

/* Bits a row that go, past the recursion, in the eigenvector and in summing powers of ξ. */
#define LOSS_PER_ROW 4

typedef struct
{
    acb_ptr A, f, residual;
    kb_basis_t basis;
    acb_t guess;
    const kb_radial_points *points;
    slong digits;
} expansion_job;

/* The coefficients of f_N, from the constant up. */
static kb_status
find_polynomial(acb_ptr f, expansion_job *job, acb_srcptr C, slong prec, kb_context *ctx)
{
    kb_basis_struct *basis = job->basis;
    slong size = basis->size;
    acb_ptr vector = _acb_vec_init(size);
    kb_status status = kb_basis_compute(basis, C, KB_ROUTE_AUTO, prec, ctx);

    if (status == KB_OK)
        status = kb_tridiagonal_eigenvalue_near(job->A, basis->diagonal, basis->squares, size,
                                                job->guess, prec, prec, ctx);
    if (status == KB_OK)
    {
        kb_tridiagonal_eigenvector(vector, basis->diagonal, basis->off_diagonal, size, job->A,
                                   prec);
        kb_basis_expand(f, basis, vector, prec);
        if (acb_contains_zero(f))
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "the eigenvalue of the matrix may be degenerate, or its function may "
                             "vanish at ξ = 0, where it is normalised");
        _acb_vec_scalar_div(f + 1, f + 1, size - 1, f, prec);
        acb_one(f);
    }
    _acb_vec_clear(vector, size);
    return status;
}

/* The size + 1 coefficients of (L - A) f. */
static void
apply_operator(acb_ptr res, acb_srcptr C, const acb_t A, acb_srcptr f, slong size, slong prec)
{
    acb_t t;

    acb_init(t);
    for (slong k = 0; k < size; k++)
    {
        kb_heun_alpha(t, C, k, prec);
        acb_mul(res + k + 1, t, f + k, prec);
        kb_heun_mid(t, C, k, prec);
        acb_sub(t, t, A, prec);
        acb_addmul(res + k, t, f + k, prec);
        if (k > 0)
        {
            kb_heun_up(t, C, k - 1, prec);
            acb_addmul(res + k - 1, t, f + k, prec);
        }
    }
    acb_clear(t);
}

static kb_status
sample(expansion_job *job, acb_srcptr f, acb_srcptr defect, slong prec, kb_context *ctx)
{
    slong size = job->basis->size, len = job->points->len;
    arb_ptr xi = _arb_vec_init(len);
    kb_status status = KB_OK;
    acb_t x, y;

    acb_init(x);
    acb_init(y);
    kb_radial_points_xi(xi, job->points, prec);
    for (slong i = 0; i < len && status == KB_OK; i++)
    {
        acb_set_arb(x, xi + i);
        _acb_poly_evaluate(job->f + i, f, size, x, prec);
        _acb_poly_evaluate(y, defect, size + 1, x, prec);
        acb_div(y, y, job->f + i, prec);
        acb_zero(job->residual + i);
        acb_abs(acb_realref(job->residual + i), y, prec);
        status = kb_require_digits(job->f + i, 1, job->digits, ctx);
        if (status == KB_OK && !acb_contains_zero(job->f + i))
            status = kb_require_digits(job->residual + i, 1, job->digits, ctx);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    acb_clear(x);
    acb_clear(y);
    _arb_vec_clear(xi, len);
    return status;
}

static kb_status
attempt(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    expansion_job *job = data;
    slong size = job->basis->size;
    acb_ptr f = _acb_vec_init(2 * size + 1), defect = f + size;
    kb_status status = find_polynomial(f, job, C, prec, ctx);

    if (status == KB_OK)
        status = kb_require_digits(job->A, 1, job->digits, ctx);
    if (status == KB_OK)
    {
        apply_operator(defect, C, job->A, f, size, prec);
        status = sample(job, f, defect, prec, ctx);
    }
    _acb_vec_clear(f, 2 * size + 1);
    return status;
}

kb_status
kb_expansion(acb_t A, acb_ptr f, acb_ptr residual, const kb_operator *op, slong size,
             const acb_t guess, const kb_radial_points *points, slong digits, kb_context *ctx)
{
    expansion_job job = {.A = A, .f = f, .residual = residual, .points = points, .digits = digits};
    kb_status status;

    if (kb_check_size(size, KB_ROUTE_AUTO, ctx) != KB_OK ||
        kb_check_radial_points(points, ctx) != KB_OK)
        return KB_BAD_INPUT;
    kb_basis_init(job.basis, size);
    acb_init(job.guess);
    acb_get_mid(job.guess, guess);
    status = kb_attempt_digits(attempt, &job, op, digits,
                               kb_route_loss(KB_ROUTE_AUTO, size) + LOSS_PER_ROW * size, ctx);
    kb_basis_clear(job.basis);
    acb_clear(job.guess);
    return status;
}

slong
kb_expansion_digits(slong size)
{
    return 12 + (slong) (4 * pow(size, 2.0 / 3));
}
