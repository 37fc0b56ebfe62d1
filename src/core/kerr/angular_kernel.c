#include "core/kerr/angular_kernel.h"

#include "core/ball/in_balls.h"
#include "core/kerr/angular_template.h"

void
_kb_angular_recurrence_slope(acb_ptr slope, slong s, slong m, const acb_t c, slong prec)
{
    slong j = lowest_degree(s, m), d = magnitude(m - s);
    acb_ptr beta = slope + KB_BETA;
    acb_t t;

    acb_init(t);
    acb_add_si(t, c, d + s + 1, prec);
    acb_mul_si(beta + 0, t, -2, prec);
    acb_set_si(beta + 1, -4);
    acb_zero(beta + 2);
    acb_set_si(t, -4);
    set_gamma(slope + KB_GAMMA, t, d, j + s, prec);
    acb_clear(t);
}
