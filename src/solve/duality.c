#include "solve/duality.h"

#include "core/basis/heun_steps.h"
#include "solve/attempt.h"
#include "solve/spectrum.h"
#include "solve/tridiagonal.h"

typedef struct
{
    kb_duality_struct *duality;
    kb_route route;
    slong digits;
} duality_job;

static kb_status
terminating_constants(acb_ptr C, slong prec, void *data, kb_context *ctx)
{
    const kb_terminating *source = data;
    acb_ptr parent = _acb_vec_init(KB_CONSTANTS);
    kb_status status = source->parent->constants(parent, prec, source->parent->data, ctx);

    kb_heun_terminating(C, parent, source->order, prec);
    _acb_vec_clear(parent, KB_CONSTANTS);
    return status;
}

kb_operator
kb_terminating_operator(kb_terminating *source)
{
    return (kb_operator){terminating_constants, source};
}

static void
block_init(kb_block *block, slong size)
{
    block->size = size;
    block->values = _acb_vec_init(size);
    acb_mat_init(block->vectors, size, size);
}

static void
block_clear(kb_block *block)
{
    _acb_vec_clear(block->values, block->size);
    acb_mat_clear(block->vectors);
}

void
kb_duality_init(kb_duality_t duality, slong order, slong size)
{
    duality->order = order;
    kb_basis_init(duality->basis, size);
    block_init(&duality->polynomial, order + 1);
    block_init(&duality->non_polynomial, size - order - 1);
}

void
kb_duality_clear(kb_duality_t duality)
{
    kb_basis_clear(duality->basis);
    block_clear(&duality->polynomial);
    block_clear(&duality->non_polynomial);
}

static kb_status
solve_block(kb_block *block, const duality_job *job, slong first, kb_order order, slong prec,
            kb_context *ctx)
{
    const kb_basis_struct *basis = job->duality->basis;
    kb_status status = kb_tridiagonal_eigenpairs(
        block->values, block->vectors, basis->diagonal + first, basis->off_diagonal + first,
        block->size, order, prec - kb_eigenpair_loss(job->route, basis->size), prec, ctx);

    if (status == KB_OK)
        status = kb_require_digits(block->values, block->size, job->digits, ctx);
    return status == KB_OK ? kb_require_matrix_digits(block->vectors, job->digits, ctx) : status;
}

static kb_status
attempt_duality(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const duality_job *job = data;
    kb_duality_struct *duality = job->duality;
    slong p = duality->order;
    kb_status status = kb_terminating_basis(duality->basis, C, p, job->route, prec, ctx);

    if (status == KB_OK)
        status = kb_require_basis_digits(duality->basis, job->digits, ctx);
    if (status == KB_OK)
        status = solve_block(&duality->polynomial, job, 0, KB_BY_IMAGINARY_PART, prec, ctx);
    if (status == KB_OK)
        status = solve_block(&duality->non_polynomial, job, p + 1, KB_BY_MODULUS, prec, ctx);
    return status;
}

kb_status
kb_solve_duality(kb_duality_t duality, const kb_operator *op, kb_route route, slong digits,
                 kb_context *ctx)
{
    duality_job job = {duality, route, digits};
    slong size = duality->basis->size;

    if (kb_check_size(size, route, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_attempt_digits(attempt_duality, &job, op, digits, kb_eigenpair_loss(route, size),
                             ctx);
}
