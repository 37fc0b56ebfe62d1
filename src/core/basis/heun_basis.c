#include "core/basis/heun_basis.h"

#include "core/basis/heun_steps.h"
#include "core/basis/product.h"
#include "core/heun/polynomial_steps.h"
#include "core/jacobi/eigen.h"

void
kb_product_matrix(acb_mat_t res, const acb_mat_t F, const acb_mat_t G, acb_srcptr m, slong prec)
{
    acb_mat_t hankel, overlaps, columns;

    acb_mat_init(hankel, acb_mat_ncols(F), acb_mat_ncols(G));
    acb_mat_init(overlaps, acb_mat_nrows(F), acb_mat_ncols(G));
    acb_mat_init(columns, acb_mat_ncols(G), acb_mat_nrows(G));
    for (slong j = 0; j < acb_mat_ncols(F); j++)
        _acb_vec_set(acb_mat_entry(hankel, j, 0), m + j, acb_mat_ncols(G));
    acb_mat_transpose(columns, G);
    acb_mat_mul(overlaps, F, hankel, prec);
    acb_mat_mul(res, overlaps, columns, prec);
    acb_mat_clear(hankel);
    acb_mat_clear(overlaps);
    acb_mat_clear(columns);
}

int
kb_normalise(acb_ptr f, acb_t divisor, slong len, acb_srcptr m, slong prec)
{
    acb_ptr square = _acb_vec_init(2 * len - 1);

    _acb_poly_mul(square, f, len, f, len, prec);
    kb_product_with_power(divisor, square, 2 * len - 1, 0, m, prec);
    kb_signed_sqrt(divisor, divisor, prec);
    _acb_vec_scalar_div(f, f, len, divisor, prec);
    _acb_vec_clear(square, 2 * len - 1);
    return !acb_contains_zero(divisor);
}

void
kb_heun_basis_init(kb_heun_basis_t heun, slong order)
{
    heun->order = order;
    heun->lambda = _acb_vec_init(order + 1);
    acb_mat_init(heun->polynomials, order + 1, order + 1);
}

void
kb_heun_basis_clear(kb_heun_basis_t heun)
{
    _acb_vec_clear(heun->lambda, heun->order + 1);
    acb_mat_clear(heun->polynomials);
}

slong
kb_heun_basis_loss(slong order)
{
    return 12 * (order + 1);
}

kb_status
kb_heun_basis_from_eigenvalues(kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m, slong prec,
                               kb_context *ctx)
{
    slong p = heun->order;
    kb_status status = KB_OK;
    acb_t norm;

    acb_init(norm);
    for (slong k = 0; k <= p && status == KB_OK; k++)
    {
        acb_ptr y = acb_mat_entry(heun->polynomials, k, 0);

        kb_heun_polynomial(y, C, p, heun->lambda + k, prec);
        status = kb_normalise(y, norm, p + 1, m, prec)
                     ? kb_poll(ctx)
                     : kb_fail(ctx, KB_UNCERTIFIED,
                               "vanishing norm: ⟨y, y⟩ cannot be told from zero for Heun "
                               "polynomial %ld of order %ld",
                               (long) k, (long) p);
    }
    acb_clear(norm);
    return status;
}

kb_status
kb_terminating_basis(kb_basis_t basis, acb_srcptr C, slong p, kb_route route, slong prec,
                     kb_context *ctx)
{
    acb_ptr terminating;
    kb_status status;

    if (p < 0 || p >= basis->size - 1)
        return kb_fail(ctx, KB_BAD_INPUT, "the order must be from 0 to the size less two");
    terminating = _acb_vec_init(KB_CONSTANTS);
    kb_heun_terminating(terminating, C, p, prec);
    status = kb_basis_compute(basis, terminating, route, prec, ctx);
    /* These are multiples of alpha_p, which balls only enclose. */
    acb_zero(basis->off_diagonal + p);
    acb_zero(basis->squares + p);
    _acb_vec_clear(terminating, KB_CONSTANTS);
    return status;
}

void
kb_heun_basis_operator(acb_mat_t res, const kb_heun_basis_t heun, acb_srcptr C, acb_srcptr m,
                       slong prec)
{
    acb_t factor;

    acb_init(factor);
    kb_product_matrix(res, heun->polynomials, heun->polynomials, m + 1, prec);
    kb_heun_alpha(factor, C, heun->order, prec);
    acb_mat_scalar_mul_acb(res, res, factor, prec);
    for (slong k = 0; k <= heun->order; k++)
    {
        kb_heun_estimate(factor, C, heun->lambda + k, prec);
        acb_add(acb_mat_entry(res, k, k), acb_mat_entry(res, k, k), factor, prec);
    }
    acb_clear(factor);
}

void
kb_polynomial_noise(acb_ptr noise, acb_ptr weights, const kb_heun_basis_t heun, acb_srcptr m,
                    slong bits, slong prec)
{
    slong len = heun->order + 1;
    acb_t rounded;

    acb_init(rounded);
    _acb_vec_zero(noise, len);
    acb_set_si(noise, -1);
    for (slong k = 0; k < len; k++)
    {
        acb_srcptr y = acb_mat_entry(heun->polynomials, k, 0);

        kb_product_with_power(weights + k, y, len, 0, m, prec);
        arf_set_round(arb_midref(acb_realref(rounded)), arb_midref(acb_realref(weights + k)), bits,
                      ARF_RND_NEAR);
        arf_set_round(arb_midref(acb_imagref(rounded)), arb_midref(acb_imagref(weights + k)), bits,
                      ARF_RND_NEAR);
        _acb_vec_scalar_addmul(noise, y, len, rounded, prec);
    }
    acb_clear(rounded);
}
