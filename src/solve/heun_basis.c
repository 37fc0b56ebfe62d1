#include "solve/heun_basis.h"

#include "core/ball/sizes.h"
#include "core/basis/heun_steps.h"
#include "core/basis/moments.h"
#include "core/heun/polynomial_steps.h"
#include "core/jacobi/order.h"
#include "solve/tridiagonal.h"

kb_status
kb_heun_eigenvalues(acb_ptr lambda, acb_srcptr C, slong p, slong bits, slong prec, kb_context *ctx)
{
    slong size = FLINT_MIN(p, KB_MAX_STEP_SIZE) + 1;
    kb_status status = kb_check_step(size, KB_MAX_STEP_SIZE, prec, ctx);
    acb_ptr d;

    if (status != KB_OK)
        return status;
    d = _acb_vec_init(2 * size);
    kb_heun_matrix(d, d + size, C, p, prec);
    status = kb_tridiagonal_eigenvalues(lambda, d, d + size, size, bits, prec, ctx);
    if (status == KB_OK)
        kb_sort_balls(lambda, size, KB_BY_IMAGINARY_PART);
    _acb_vec_clear(d, 2 * size);
    return status;
}

kb_status
kb_heun_basis_compute(kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m, slong prec, kb_context *ctx)
{
    /* Short of prec, so that no sweep is spent on finding that the radii have stopped shrinking. */
    slong bits = prec - kb_heun_basis_loss(heun->order) / 2;
    kb_status status = kb_heun_eigenvalues(heun->lambda, C, heun->order, bits, prec, ctx);

    return status == KB_OK ? kb_heun_basis_from_eigenvalues(heun, C, m, prec, ctx) : status;
}

static kb_status
multi_order(kb_representation_t res, acb_srcptr C, acb_srcptr m, slong prec, kb_context *ctx)
{
    kb_status status = KB_OK;

    for (slong p = 0; p < res->size && status == KB_OK; p++)
    {
        kb_heun_basis_t heun;

        kb_heun_basis_init(heun, p);
        status = kb_heun_basis_compute(heun, C, m, prec, ctx);
        if (status == KB_OK)
            status = kb_representation_construct(res, heun, m, prec, ctx);
        kb_heun_basis_clear(heun);
    }
    return status;
}

static kb_status
single_order(kb_representation_t res, acb_srcptr C, acb_srcptr m, slong prec, kb_context *ctx)
{
    kb_heun_basis_t heun;
    kb_basis_t basis;
    kb_status status;

    kb_basis_init(basis, res->size);
    kb_heun_basis_init(heun, res->order);
    status = kb_basis_compute(basis, C, KB_ROUTE_AUTO, prec, ctx);
    if (status == KB_OK)
        status = kb_heun_basis_compute(heun, C, m, prec, ctx);
    if (status == KB_OK)
        kb_representation_project(res, basis, heun, m, prec);
    kb_basis_clear(basis);
    kb_heun_basis_clear(heun);
    return status;
}

kb_status
kb_representation_compute(kb_representation_t res, acb_srcptr C, slong prec, kb_context *ctx)
{
    slong count = 2 * acb_mat_ncols(res->weights);
    acb_ptr m = _acb_vec_init(count);
    kb_status status = kb_moments(m, C, count, prec, ctx);

    if (status == KB_OK)
        status = res->order == KB_MULTI_ORDER ? multi_order(res, C, m, prec, ctx)
                                              : single_order(res, C, m, prec, ctx);
    if (status == KB_OK)
        kb_representation_assemble(res, C, m, prec);
    _acb_vec_clear(m, count);
    return status;
}
