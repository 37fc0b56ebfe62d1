#include "core/ball/locate.h"

kb_disc_side
kb_disc_locate(const acb_t z, const acb_t centre, const arb_t radius, slong prec)
{
    kb_disc_side side = KB_DISC_UNDECIDED;
    acb_t offset;
    arb_t distance;

    acb_init(offset);
    arb_init(distance);
    acb_sub(offset, z, centre, prec);
    acb_abs(distance, offset, prec);
    if (arb_le(distance, radius))
        side = KB_DISC_INSIDE;
    else if (arb_gt(distance, radius))
        side = KB_DISC_OUTSIDE;
    acb_clear(offset);
    arb_clear(distance);
    return side;
}
