#include "core/leaver/radial_kernel.h"

#include "core/ball/in_balls.h"
#include "core/leaver/radial_template.h"

void
_kb_radial_recurrence_slope(acb_ptr slope, acb_srcptr C, acb_srcptr dC, slong prec)
{
    acb_ptr beta = slope + KB_BETA, gamma = slope + KB_GAMMA;
    acb_t B0, p, q, dB0, dq;

    acb_init(B0);
    acb_init(p);
    acb_init(q);
    acb_init(dB0);
    acb_init(dq);
    acb_add(beta + 0, dC + 0, dC + 1, prec);
    kb_heun_G(p, dC, prec);
    acb_neg(beta + 1, p);
    acb_zero(beta + 2);

    gamma_factors(B0, p, q, C, prec);
    acb_add(dB0, dC + 2, dC + 3, prec);
    acb_add(dB0, dB0, dC + 4, prec);
    acb_add(dq, dC + 4, dC + 1, prec);
    acb_neg(dq, dq);
    acb_zero(gamma + 0);
    acb_mul(gamma + 1, dB0, q, prec);
    acb_addmul(gamma + 1, B0, dq, prec);
    acb_mul(gamma + 2, dB0, p, prec);
    acb_addmul(gamma + 2, B0, dC + 4, prec);
    acb_add(gamma + 2, gamma + 2, dq, prec);
    acb_add(gamma + 3, dB0, dC + 4, prec);
    acb_zero(gamma + 4);
    acb_clear(B0);
    acb_clear(p);
    acb_clear(q);
    acb_clear(dB0);
    acb_clear(dq);
}
