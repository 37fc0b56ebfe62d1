#include "core/kerr/physical.h"

#define SPEED_OF_LIGHT 299792458
#define SOLAR_GM "1.3271244e20"

void
kb_physical_units(arb_t hertz, arb_t damping_time, const acb_t omega, const fmpq_t mass, slong prec)
{
    arb_t seconds, t;

    arb_init(seconds);
    arb_init(t);
    arb_set_str(seconds, SOLAR_GM, prec);
    arb_ui_pow_ui(t, SPEED_OF_LIGHT, 3, prec);
    arb_div(seconds, seconds, t, prec);
    arb_set_fmpq(t, mass, prec);
    arb_mul(seconds, seconds, t, prec);

    arb_const_pi(t, prec);
    arb_mul_2exp_si(t, t, 1);
    arb_mul(t, t, seconds, prec);
    arb_div(hertz, acb_realref(omega), t, prec);
    arb_div(damping_time, seconds, acb_imagref(omega), prec);
    arb_neg(damping_time, damping_time);
    arb_clear(seconds);
    arb_clear(t);
}
