#include "core/leaver/tail_kernel.h"

/*@ requires valid: \valid_read(radius) && \valid_read(defect) && \valid_read(curvature) &&
      \valid_read(margin);
    assigns \nothing;
    ensures trapped: \result != 0 ==>
      Traps(MAG(defect), MAG(curvature), MAG(margin), MAG(radius)); */
static int
is_trapped(const mag_t radius, const mag_t defect, const mag_t curvature, const mag_t margin)
{
    mag_t needed, available;
    int trapped;

    if (mag_is_zero(radius) || !mag_is_finite(radius) || !mag_is_finite(margin))
        return 0;
    mag_init(needed);
    mag_init(available);
    mag_mul(needed, radius, radius);
    mag_mul(needed, curvature, needed);
    mag_add(needed, defect, needed);
    mag_mul_lower(available, margin, radius);
    trapped = mag_cmp(needed, available) < 0;
    mag_clear(needed);
    mag_clear(available);
    return trapped;
}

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
    return is_trapped(radius, defect, curvature, margin);
}

void
kb_negative_part(mag_t res, const arb_t x)
{
    arf_t least;

    arf_init(least);
    arb_get_lbound_arf(least, x, MAG_BITS);
    if (arf_is_finite(least) && arf_sgn(least) >= 0)
        mag_zero(res);
    else
        arf_get_mag(res, least);
    arf_clear(least);
}
