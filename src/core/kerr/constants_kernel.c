#include "core/kerr/constants.h"

#include "core/ball/in_balls.h"
#include "core/kerr/constants_template.h"

void
kb_kerr_constants_slope(acb_ptr dC, slong s, slong m, const acb_t a, const acb_t omega, slong prec)
{
    acb_t delta, iam, z, Y, dY, t, u;

    acb_init(delta);
    acb_init(iam);
    acb_init(z);
    acb_init(Y);
    acb_init(dY);
    acb_init(t);
    acb_init(u);
    kb_kerr_delta(delta, a, prec);
    imaginary_units(iam, z, Y, m, a, omega, delta, prec);
    acb_set_si(dY, -2);
    acb_div(dY, dY, delta, prec);

    /* Each is i times the derivative with respect to z. */
    constant_term(t, 2, s, iam, z, delta, prec);
    acb_mul_onei(dC + 0, t);

    /* 4(Y - 4z) - dY + 4z dY + 4s + 6 */
    acb_mul_si(t, z, 4, prec);
    acb_sub(u, Y, t, prec);
    acb_mul_si(u, u, 4, prec);
    acb_sub_si(t, t, 1, prec);
    acb_mul(t, t, dY, prec);
    acb_add(t, u, t, prec);
    acb_add_si(t, t, 4 * s + 6, prec);
    acb_mul_onei(dC + 1, t);

    acb_mul_si(t, delta, 4, prec);
    acb_mul_onei(dC + 2, t);
    acb_sub_si(t, t, 4, prec);
    acb_neg(t, t);
    acb_mul_onei(dC + 3, t);
    acb_sub_si(t, dY, 6, prec);
    acb_mul_onei(dC + 4, t);

    acb_clear(delta);
    acb_clear(iam);
    acb_clear(z);
    acb_clear(Y);
    acb_clear(dY);
    acb_clear(t);
    acb_clear(u);
}
