#include "core/basis/expansion.h"

#include "core/jacobi/eigen.h"

/* The size + 1 coefficients of (L - A) f. */
static void
apply_operator(acb_ptr res, acb_srcptr C, const acb_t A, acb_srcptr f, slong size, slong prec)
{
    acb_t t;

    acb_init(t);
    acb_zero(res);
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

kb_status
kb_expansion_polynomials(acb_ptr f, acb_ptr defect, const kb_basis_t basis, const acb_t A,
                         slong prec, kb_context *ctx)
{
    slong size = basis->size;
    acb_ptr vector = _acb_vec_init(size);

    kb_tridiagonal_eigenvector(vector, basis->diagonal, basis->off_diagonal, size, A, prec);
    kb_basis_expand(f, basis, vector, prec);
    _acb_vec_clear(vector, size);
    if (acb_contains_zero(f))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the function of the matrix's eigenvalue may vanish at ξ = 0, where it is "
                       "normalised");
    _acb_vec_scalar_div(f + 1, f + 1, size - 1, f, prec);
    acb_one(f);
    apply_operator(defect, basis->C, A, f, size, prec);
    return KB_OK;
}

void
kb_expansion_sample(acb_t value, acb_t residual, acb_srcptr f, acb_srcptr defect, slong size,
                    const arb_t xi, slong prec)
{
    acb_t x, y;

    acb_init(x);
    acb_init(y);
    acb_set_arb(x, xi);
    _acb_poly_evaluate(value, f, size, x, prec);
    _acb_poly_evaluate(y, defect, size + 1, x, prec);
    acb_div(y, y, value, prec);
    acb_zero(residual);
    acb_abs(acb_realref(residual), y, prec);
    acb_clear(x);
    acb_clear(y);
}
