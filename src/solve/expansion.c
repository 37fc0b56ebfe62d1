#include "solve/expansion.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/basis/expansion.h"
#include "solve/attempt.h"
#include "solve/spectrum.h"
#include "solve/tridiagonal.h"
#include "solve/tridiagonal_near.h"

/* Bits a row that go, past the recursion, in the eigenvector and in summing powers of ξ. */
#define LOSS_PER_ROW 4

typedef struct
{
    acb_ptr A, f, residual;
    kb_basis_t basis;
    acb_t target;
    int is_nearest;
    const kb_radial_points *points;
    slong digits;
} expansion_job;

static kb_status
sample(expansion_job *job, acb_srcptr f, acb_srcptr defect, slong prec, kb_context *ctx)
{
    slong size = job->basis->size, len = job->points->len;
    arb_ptr xi = _arb_vec_init(len);
    kb_status status = KB_OK;

    kb_radial_points_xi(xi, job->points, prec);
    for (slong i = 0; i < len && status == KB_OK; i++)
    {
        kb_expansion_sample(job->f + i, job->residual + i, f, defect, size, xi + i, prec);
        status = kb_require_digits(job->f + i, 1, job->digits, ctx);
        if (status == KB_OK && !acb_contains_zero(job->f + i))
            status = kb_require_digits(job->residual + i, 1, job->digits, ctx);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    _arb_vec_clear(xi, len);
    return status;
}

static kb_status
attempt(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    expansion_job *job = data;
    kb_basis_struct *basis = job->basis;
    slong size = basis->size;
    acb_ptr f = _acb_vec_init(2 * size + 1), defect = f + size;
    kb_status status = kb_basis_compute(basis, C, KB_ROUTE_AUTO, prec, ctx);

    if (status == KB_OK && job->is_nearest)
        status = kb_tridiagonal_eigenvalue_nearest(job->A, basis->diagonal, basis->squares, size,
                                                   job->target, prec, prec, ctx);
    else if (status == KB_OK)
        status = kb_tridiagonal_eigenvalue_near(job->A, basis->diagonal, basis->squares, size,
                                                job->target, prec, prec, ctx);
    if (status == KB_OK)
        status = kb_require_digits(job->A, 1, job->digits, ctx);
    if (status == KB_OK)
        status = kb_expansion_polynomials(f, defect, basis, job->A, prec, ctx);
    if (status == KB_OK)
        status = sample(job, f, defect, prec, ctx);
    _acb_vec_clear(f, 2 * size + 1);
    return status;
}

static kb_status
run(expansion_job *job, const kb_operator *op, slong size, const acb_t target, kb_context *ctx)
{
    kb_status status;

    if (kb_check_size(size, KB_ROUTE_AUTO, ctx) != KB_OK ||
        kb_check_radial_points(job->points, ctx) != KB_OK)
        return KB_BAD_INPUT;
    kb_basis_init(job->basis, size);
    acb_init(job->target);
    acb_set(job->target, target);
    status = kb_attempt_digits(attempt, job, op, job->digits,
                               kb_route_loss(KB_ROUTE_AUTO, size) + LOSS_PER_ROW * size, ctx);
    kb_basis_clear(job->basis);
    acb_clear(job->target);
    return status;
}

kb_status
kb_expansion_nearest(acb_t A, acb_ptr f, acb_ptr residual, const kb_operator *op, slong size,
                     const acb_t target, const kb_radial_points *points, slong digits,
                     kb_context *ctx)
{
    expansion_job job = {
        .A = A, .f = f, .residual = residual, .is_nearest = 1, .points = points, .digits = digits};

    return run(&job, op, size, target, ctx);
}

kb_status
kb_expansion(acb_t A, acb_ptr f, acb_ptr residual, const kb_operator *op, slong size,
             const acb_t guess, const kb_radial_points *points, slong digits, kb_context *ctx)
{
    expansion_job job = {.A = A, .f = f, .residual = residual, .points = points, .digits = digits};

    return run(&job, op, size, guess, ctx);
}

slong
kb_expansion_digits(slong size)
{
    return 12 + (slong) (4 * pow(size, 2.0 / 3));
}
