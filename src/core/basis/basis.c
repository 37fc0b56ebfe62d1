#include "core/basis/basis.h"

#include "core/ball/sizes.h"
#include "core/basis/matrix.h"
#include "core/basis/moments.h"
#include "core/jacobi/eigen.h"

/* All vectors share one allocation. */
#define STORAGE(size) (KB_CONSTANTS + 8 * (size))

void
kb_basis_init(kb_basis_t basis, slong size)
{
    if (size < 1 || size > KB_MAX_STEP_SIZE)
        size = 0;
    basis->size = size;
    basis->route = KB_ROUTE_LAGUERRE_FREUD;
    basis->C = _acb_vec_init(STORAGE(size));
    basis->moments = basis->C + KB_CONSTANTS;
    basis->a = basis->moments + 2 * size;
    basis->b = basis->a + size;
    basis->diagonal = basis->b + size;
    basis->squares = basis->diagonal + size;
    basis->off_diagonal = basis->squares + size;
    basis->leading = basis->off_diagonal + size;
}

void
kb_basis_clear(kb_basis_t basis)
{
    _acb_vec_clear(basis->C, STORAGE(basis->size));
}

static kb_status
compute_matrix(kb_basis_t basis, acb_srcptr C, kb_route route, int all_moments, slong prec,
               kb_context *ctx)
{
    slong size = basis->size;
    kb_status status = kb_check_step(size, KB_MAX_STEP_SIZE, prec, ctx);

    if (status != KB_OK)
        return status;
    _acb_vec_set(basis->C, C, KB_CONSTANTS);
    basis->route = kb_choose_route(route, C, size);
    all_moments = all_moments || basis->route != KB_ROUTE_LAGUERRE_FREUD;
    status = kb_moments(basis->moments, C, all_moments ? 2 * size : 2, prec, ctx);
    if (status == KB_OK)
        status = kb_recursion(basis->a, basis->b, C, basis->moments, size, basis->route, prec, ctx);
    if (status != KB_OK)
        return status;
    kb_matrix_diagonal(basis->diagonal, C, basis->a, size, prec);
    kb_matrix_squares(basis->squares, C, basis->b, size, prec);
    return KB_OK;
}

kb_status
kb_basis_compute_matrix(kb_basis_t basis, acb_srcptr C, kb_route route, slong prec, kb_context *ctx)
{
    return compute_matrix(basis, C, route, 0, prec, ctx);
}

/* res[q] = P_q(x), for q < size. */
static void
monic_values(acb_ptr res, const kb_basis_t basis, const acb_t x, slong prec)
{
    acb_one(res);
    for (slong q = 0; q < basis->size - 1; q++)
    {
        acb_sub(res + q + 1, x, basis->a + q, prec);
        acb_mul(res + q + 1, res + q + 1, res + q, prec);
        if (q > 0)
            acb_submul(res + q + 1, basis->b + q, res + q - 1, prec);
    }
}

static kb_status
normalise(kb_basis_t basis, slong prec, kb_context *ctx)
{
    kb_status status = KB_OK;
    acb_t norm, root;

    acb_init(norm);
    acb_init(root);
    acb_one(norm);
    monic_values(basis->leading, basis, norm, prec);
    for (slong q = 0; q < basis->size && status == KB_OK; q++)
    {
        acb_ptr at_one = basis->leading + q;

        if (acb_contains_zero(at_one))
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "the polynomial of order %ld cannot be told from zero at ξ = 1, "
                             "where its sign is fixed",
                             (long) q);
        acb_mul(norm, norm, basis->b + q, prec);
        acb_sqr(root, at_one, prec);
        acb_div(root, norm, root, prec);
        kb_signed_sqrt(root, root, prec);
        acb_mul(root, root, at_one, prec);
        acb_inv(basis->leading + q, root, prec);
    }
    acb_clear(norm);
    acb_clear(root);
    return status;
}

kb_status
kb_basis_compute(kb_basis_t basis, acb_srcptr C, kb_route route, slong prec, kb_context *ctx)
{
    kb_status status = compute_matrix(basis, C, route, 1, prec, ctx);

    if (status == KB_OK)
        status = normalise(basis, prec, ctx);
    for (slong q = 0; q < basis->size - 1 && status == KB_OK; q++)
    {
        acb_ptr entry = basis->off_diagonal + q;

        kb_heun_alpha(entry, C, q, prec);
        acb_mul(entry, entry, basis->leading + q, prec);
        acb_div(entry, entry, basis->leading + q + 1, prec);
    }
    return status;
}

void
kb_basis_polynomials(acb_mat_t res, const kb_basis_t basis, slong prec)
{
    acb_mat_one(res);
    for (slong q = 0; q < basis->size - 1; q++)
        for (slong k = 0; k <= q; k++)
        {
            acb_ptr entry = acb_mat_entry(res, q + 1, k);

            if (k > 0)
                acb_set(entry, acb_mat_entry(res, q, k - 1));
            acb_submul(entry, basis->a + q, acb_mat_entry(res, q, k), prec);
            if (k < q)
                acb_submul(entry, basis->b + q, acb_mat_entry(res, q - 1, k), prec);
        }
    for (slong q = 0; q < basis->size; q++)
        _acb_vec_scalar_mul(acb_mat_entry(res, q, 0), acb_mat_entry(res, q, 0), q + 1,
                            basis->leading + q, prec);
}

void
kb_basis_values(acb_ptr res, const kb_basis_t basis, const acb_t x, slong prec)
{
    monic_values(res, basis, x, prec);
    for (slong q = 0; q < basis->size; q++)
        acb_mul(res + q, res + q, basis->leading + q, prec);
}

void
kb_basis_expand(acb_ptr res, const kb_basis_t basis, acb_srcptr vector, slong prec)
{
    acb_mat_t polynomials;

    acb_mat_init(polynomials, basis->size, basis->size);
    kb_basis_polynomials(polynomials, basis, prec);
    _acb_vec_zero(res, basis->size);
    for (slong q = 0; q < basis->size; q++)
        _acb_vec_scalar_addmul(res, acb_mat_entry(polynomials, q, 0), q + 1, vector + q, prec);
    acb_mat_clear(polynomials);
}
