#include "core/leaver/tail.h"

#include "core/leaver/tail_kernel.h"

int
kb_tail_radius(mag_t radius, const mag_t defect, const mag_t curvature, const mag_t margin)
{
    /* If any radius passes, this one does, rounding aside. */
    mag_div(radius, defect, margin);
    mag_mul_2exp_si(radius, radius, 1);
    if (mag_is_zero(radius))
    {
        mag_div_lower(radius, margin, curvature);
        mag_mul_2exp_si(radius, radius, -1);
    }
    return _kb_tail_is_trapped(radius, defect, curvature, margin);
}

void
kb_negative_part(mag_t res, const arb_t x)
{
    arf_t least;

    arf_init(least);
    arb_get_lbound_arf(least, x, MAG_BITS);
    if (!arb_is_finite(x))
        mag_inf(res);
    else if (arf_sgn(least) >= 0)
        mag_zero(res);
    else
        arf_get_mag(res, least);
    arf_clear(least);
}
