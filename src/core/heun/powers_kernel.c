#include "core/heun/operator.h"

void
kb_heun_B1(acb_t res, acb_srcptr C, slong prec)
{
    acb_add(res, C + 2, C + 3, prec);
    acb_add_si(res, res, 2, prec);
    acb_neg(res, res);
}

void
kb_heun_up(acb_t res, acb_srcptr C, slong k, slong prec)
{
    kb_heun_B0(res, C, prec);
    acb_add_si(res, res, k + 1, prec);
    acb_mul_si(res, res, k + 1, prec);
}

void
kb_heun_mid(acb_t res, acb_srcptr C, slong k, slong prec)
{
    kb_heun_G(res, C, prec);
    acb_add_si(res, res, 2 * (k - 1), prec);
    acb_mul_si(res, res, k, prec);
    acb_sub(res, C + 1, res, prec);
    acb_add(res, C + 0, res, prec);
}

void
kb_heun_alpha(acb_t res, acb_srcptr C, slong k, slong prec)
{
    acb_add_si(res, C + 4, k - 1, prec);
    acb_mul_si(res, res, k, prec);
    acb_sub(res, res, C + 1, prec);
}
