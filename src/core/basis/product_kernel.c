#include "core/basis/product.h"

#include "core/basis/weight.h"

void
kb_next_moment(acb_ptr m, acb_srcptr C, slong p, slong prec)
{
    acb_t sum, term;

    acb_init(sum);
    acb_init(term);
    kb_heun_G(sum, C, prec);
    acb_add_si(sum, sum, 2 * p - 2, prec);
    acb_mul(sum, sum, m + p, prec);
    kb_heun_B0(term, C, prec);
    acb_add_si(term, term, p, prec);
    acb_mul(term, term, m + p - 1, prec);
    acb_sub(sum, sum, term, prec);
    acb_add_si(term, C + 4, p - 1, prec);
    acb_div(m + p + 1, sum, term, prec);
    acb_clear(sum);
    acb_clear(term);
}

void
kb_product_with_power(acb_t res, acb_srcptr f, slong len, slong k, acb_srcptr m, slong prec)
{
    acb_t term;

    acb_init(term);
    acb_zero(res);
    /*@ loop invariant range: 0 <= j <= len || j == 0;
        loop invariant sum: VAL(res) == WithPower{Pre}(f, m, k, j);
        loop assigns j, term[0], *res;
        loop variant len - j; */
    for (slong j = 0; j < len; j++)
    {
        acb_mul(term, f + j, m + j + k, prec);
        acb_add(res, res, term, prec);
    }
    acb_clear(term);
}

void
kb_scalar_product(acb_t res, acb_srcptr f, slong f_len, acb_srcptr g, slong g_len, acb_srcptr m,
                  slong prec)
{
    acb_t term;

    acb_init(term);
    acb_zero(res);
    /*@ loop invariant range: 0 <= k <= g_len || k == 0;
        loop invariant sum: VAL(res) == Product{Pre}(f, f_len, g, m, k);
        loop assigns k, term[0], *res;
        loop variant g_len - k; */
    for (slong k = 0; k < g_len; k++)
    {
        /*@ ghost // By induction, the writes so far have not changed the inner sum.
              /@ loop invariant range: 0 <= j <= f_len || j == 0;
                 loop invariant same: WithPower(f, m, k, j) == WithPower{Pre}(f, m, k, j);
                 loop assigns j;
                 loop variant f_len - j; @/
              for (slong j = 0; j < f_len; j++); */
        kb_product_with_power(term, f, f_len, k, m, prec);
        acb_mul(term, term, g + k, prec);
        acb_add(res, res, term, prec);
    }
    acb_clear(term);
}
