#include "core/basis/representation.h"

#include "core/basis/heun_steps.h"

void
kb_representation_init(kb_representation_t res, slong size, slong order)
{
    slong width = FLINT_MAX(size, order + 1);

    res->size = size;
    res->order = order;
    acb_mat_init(res->polynomials, size, size);
    acb_mat_init(res->weights, size, width);
    acb_mat_init(res->auxiliary, size, width);
    acb_mat_init(res->gram, size, size);
    acb_mat_init(res->xi, size, size);
    acb_mat_init(res->L0, size, size);
    acb_mat_init(res->L1, size, size);
    acb_mat_init(res->L2, size, size);
    acb_mat_init(res->L, size, size);
}

void
kb_representation_clear(kb_representation_t res)
{
    acb_mat_clear(res->polynomials);
    acb_mat_clear(res->weights);
    acb_mat_clear(res->auxiliary);
    acb_mat_clear(res->gram);
    acb_mat_clear(res->xi);
    acb_mat_clear(res->L0);
    acb_mat_clear(res->L1);
    acb_mat_clear(res->L2);
    acb_mat_clear(res->L);
}

/* res = Σ weights[k] y_pk, with the factors λ_pk if asked. */
static void
combine(acb_ptr res, acb_srcptr weights, const kb_heun_basis_t heun, int with_lambda, slong prec)
{
    slong len = heun->order + 1;
    acb_t factor;

    acb_init(factor);
    _acb_vec_zero(res, len);
    for (slong k = 0; k < len; k++)
    {
        acb_set(factor, weights + k);
        if (with_lambda)
            acb_mul(factor, factor, heun->lambda + k, prec);
        _acb_vec_scalar_addmul(res, acb_mat_entry(heun->polynomials, k, 0), len, factor, prec);
    }
    acb_clear(factor);
}

/* The c_pk with c_pp = 1 that make Σ c_pk y_pk orthogonal to u_0, ..., u_(p-1). The midpoints of
   those polynomials span the same space, and pass no radius on from one order to the next. */
static int
solve_for_weights(acb_ptr c, const acb_mat_t polynomials, const kb_heun_basis_t heun, acb_srcptr m,
                  slong prec)
{
    acb_mat_t earlier, products, X, right, solution;
    slong p = heun->order;
    int regular = 1;

    acb_mat_init(earlier, p, p);
    acb_mat_init(products, p, p + 1);
    acb_mat_init(X, p, p);
    acb_mat_init(right, p, 1);
    acb_mat_init(solution, p, 1);
    for (slong j = 0; j < p; j++)
    {
        _acb_vec_set(acb_mat_entry(earlier, j, 0), acb_mat_entry(polynomials, j, 0), j + 1);
        regular = regular && !acb_contains_zero(acb_mat_entry(earlier, j, j));
    }
    acb_mat_get_mid(earlier, earlier);
    kb_product_matrix(products, earlier, heun->polynomials, m, prec);
    for (slong j = 0; j < p; j++)
    {
        _acb_vec_set(acb_mat_entry(X, j, 0), acb_mat_entry(products, j, 0), p);
        acb_neg(acb_mat_entry(right, j, 0), acb_mat_entry(products, j, p));
    }
    regular = regular && acb_mat_solve_lu(solution, X, right, prec);
    for (slong k = 0; k < p; k++)
        acb_set(c + k, acb_mat_entry(solution, k, 0));
    acb_one(c + p);
    acb_mat_clear(earlier);
    acb_mat_clear(products);
    acb_mat_clear(X);
    acb_mat_clear(right);
    acb_mat_clear(solution);
    return regular;
}

kb_status
kb_representation_construct(kb_representation_t res, const kb_heun_basis_t heun, acb_srcptr m,
                            slong prec, kb_context *ctx)
{
    slong p = heun->order;
    acb_ptr u = acb_mat_entry(res->polynomials, p, 0), c = acb_mat_entry(res->weights, p, 0);
    acb_t at_one, norm;
    int normalised;

    if (!solve_for_weights(c, res->polynomials, heun, m, prec))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "direct construction: the change of basis at order %ld may be singular",
                       (long) p);
    acb_init(at_one);
    acb_init(norm);
    combine(u, c, heun, 0, prec);
    for (slong k = 0; k <= p; k++)
        acb_add(at_one, at_one, u + k, prec);
    _acb_vec_scalar_div(u, u, p + 1, at_one, prec);
    normalised = kb_normalise(u, norm, p + 1, m, prec);
    acb_mul(norm, norm, at_one, prec);
    _acb_vec_scalar_div(c, c, p + 1, norm, prec);
    combine(acb_mat_entry(res->auxiliary, p, 0), c, heun, 1, prec);
    acb_clear(at_one);
    acb_clear(norm);
    if (normalised)
        return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "direct construction: the polynomial of order %ld may have a vanishing norm, or "
                   "vanish at ξ = 1",
                   (long) p);
}

void
kb_representation_project(kb_representation_t res, const kb_basis_t basis,
                          const kb_heun_basis_t heun, acb_srcptr m, slong prec)
{
    kb_basis_polynomials(res->polynomials, basis, prec);
    kb_product_matrix(res->weights, res->polynomials, heun->polynomials, m, prec);
    for (slong q = 0; q < res->size; q++)
        combine(acb_mat_entry(res->auxiliary, q, 0), acb_mat_entry(res->weights, q, 0), heun, 1,
                prec);
}

void
kb_representation_assemble(kb_representation_t res, acb_srcptr C, acb_srcptr m, slong prec)
{
    acb_t alpha;

    acb_init(alpha);
    kb_product_matrix(res->gram, res->polynomials, res->polynomials, m, prec);
    kb_product_matrix(res->xi, res->polynomials, res->polynomials, m + 1, prec);
    kb_product_matrix(res->L1, res->polynomials, res->auxiliary, m, prec);
    for (slong q = 0; q < res->size; q++)
    {
        acb_add(acb_mat_entry(res->L0, q, q), C, C + 1, prec);
        kb_heun_alpha(alpha, C, res->order == KB_MULTI_ORDER ? q : res->order, prec);
        for (slong j = 0; j < res->size; j++)
            acb_mul(acb_mat_entry(res->L2, j, q), acb_mat_entry(res->xi, j, q), alpha, prec);
    }
    acb_mat_add(res->L, res->L0, res->L1, prec);
    acb_mat_add(res->L, res->L, res->L2, prec);
    acb_clear(alpha);
}

static void
negate_row(acb_mat_t matrix, slong q)
{
    _acb_vec_neg(acb_mat_entry(matrix, q, 0), acb_mat_entry(matrix, q, 0), acb_mat_ncols(matrix));
}

static void
negate_polynomial(kb_representation_t res, slong q)
{
    acb_mat_struct *products[] = {res->gram, res->xi, res->L1, res->L2, res->L};

    negate_row(res->polynomials, q);
    negate_row(res->weights, q);
    negate_row(res->auxiliary, q);
    for (size_t i = 0; i < sizeof products / sizeof products[0]; i++)
    {
        negate_row(products[i], q);
        for (slong j = 0; j < res->size; j++)
            acb_neg(acb_mat_entry(products[i], j, q), acb_mat_entry(products[i], j, q));
    }
}

int
kb_representation_orient(kb_representation_t res, const kb_basis_t basis)
{
    int decided = 1;
    acb_t opposite;

    acb_init(opposite);
    for (slong q = 0; q < res->size && decided; q++)
    {
        acb_srcptr leading = acb_mat_entry(res->polynomials, q, q);
        int may_agree = acb_overlaps(leading, basis->leading + q);

        acb_neg(opposite, basis->leading + q);
        decided = may_agree != acb_overlaps(leading, opposite);
        if (!may_agree)
            negate_polynomial(res, q);
    }
    acb_clear(opposite);
    return decided;
}
