#include "core/leaver/tail_kernel.h"

int
_kb_tail_is_trapped(const mag_t radius, const mag_t defect, const mag_t curvature,
                    const mag_t margin)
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
