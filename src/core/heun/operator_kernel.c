#include "core/heun/operator_kernel.h"

#include "core/ball/in_balls.h"
#include "core/heun/operator_template.h"
#include "core/heun/resonance.h"

int
kb_heun_is_resonant(acb_srcptr C, slong prec)
{
    int resonant;
    acb_t index;

    acb_init(index);
    kb_heun_B0(index, C, prec);
    acb_add_si(index, index, 1, prec);
    resonant = acb_contains_int(index) && !arb_is_positive(acb_realref(index));
    acb_clear(index);
    return resonant;
}
