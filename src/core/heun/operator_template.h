/* G and B0 of operator_kernel.h, in any arithmetic (core/ball/arithmetic.h). */

FORMULA void
kb_heun_G(num_t res, num_srcptr C, slong prec)
{
    num_mul_si(res, C + 4, 2, prec);
    num_add(res, C + 3, res, prec);
}

FORMULA void
kb_heun_B0(num_t res, num_srcptr C, slong prec)
{
    num_add(res, C + 2, C + 3, prec);
    num_add(res, res, C + 4, prec);
    num_sub_si(res, res, 1, prec);
}
