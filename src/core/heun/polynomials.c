#include "core/heun/polynomials.h"

#include "core/heun/polynomial_steps.h"
#include "core/jacobi/eigen.h"

void
kb_heun_mu(acb_t res, acb_srcptr C, slong p, slong prec)
{
    acb_add_si(res, C + 4, p - 1, prec);
    acb_mul_si(res, res, p, prec);
}

void
kb_heun_terminating(acb_ptr res, acb_srcptr C, slong p, slong prec)
{
    _acb_vec_set(res, C, KB_CONSTANTS);
    kb_heun_mu(res + 1, C, p, prec);
    acb_neg(res, res + 1);
}

void
kb_pseudo_orders(acb_t plus, acb_t minus, acb_srcptr C, slong prec)
{
    acb_t centre, root;

    acb_init(centre);
    acb_init(root);
    acb_sub_si(centre, C + 4, 1, prec);
    acb_div_si(centre, centre, -2, prec);
    acb_sqr(root, centre, prec);
    acb_add(root, root, C + 1, prec);
    kb_signed_sqrt(root, root, prec);
    acb_add(plus, centre, root, prec);
    acb_sub(minus, centre, root, prec);
    acb_clear(centre);
    acb_clear(root);
}

void
kb_heun_matrix(acb_ptr d, acb_ptr e, acb_srcptr C, slong p, slong prec)
{
    acb_ptr terminating = _acb_vec_init(KB_CONSTANTS);
    acb_t up;

    acb_init(up);
    kb_heun_terminating(terminating, C, p, prec);
    for (slong k = 0; k <= p; k++)
        kb_heun_mid(d + k, terminating, k, prec);
    for (slong k = 0; k < p; k++)
    {
        kb_heun_alpha(e + k, terminating, k, prec);
        kb_heun_up(up, terminating, k, prec);
        acb_mul(e + k, e + k, up, prec);
    }
    acb_clear(up);
    _acb_vec_clear(terminating, KB_CONSTANTS);
}

void
kb_heun_estimate(acb_t res, acb_srcptr C, const acb_t lambda, slong prec)
{
    acb_add(res, C, C + 1, prec);
    acb_add(res, res, lambda, prec);
}

void
kb_heun_polynomial(acb_ptr y, acb_srcptr C, slong p, const acb_t lambda, slong prec)
{
    acb_ptr terminating = _acb_vec_init(KB_CONSTANTS);
    acb_t factor;

    acb_init(factor);
    kb_heun_terminating(terminating, C, p, prec);
    acb_one(y);
    for (slong k = 0; k < p; k++)
    {
        kb_heun_mid(factor, terminating, k, prec);
        acb_sub(factor, lambda, factor, prec);
        acb_mul(y + k + 1, factor, y + k, prec);
        if (k > 0)
        {
            kb_heun_alpha(factor, terminating, k - 1, prec);
            acb_submul(y + k + 1, factor, y + k - 1, prec);
        }
        kb_heun_up(factor, terminating, k, prec);
        acb_div(y + k + 1, y + k + 1, factor, prec);
    }
    acb_clear(factor);
    _acb_vec_clear(terminating, KB_CONSTANTS);
}
