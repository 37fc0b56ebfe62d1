/* spec/angular-tail.md */
#include "core/leaver/tail.h"

int
kb_angular_tail_bound(mag_t bound, acb_srcptr recurrence, slong depth)
{
    acb_srcptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;
    mag_t defect, margin, curvature, t;
    int trapped;

    if (depth < 1 || !acb_is_one(beta + 2) || !acb_is_zero(gamma + 4))
        return 0;
    mag_init(defect);
    mag_init(margin);
    mag_init(curvature);
    mag_init(t);

    /* |γ_k| <= defect k³ */
    for (slong i = 0; i <= 3; i++)
    {
        mag_div_ui(defect, defect, depth);
        acb_get_mag(t, gamma + i);
        mag_add(defect, defect, t);
    }

    /* Re β_k >= margin k² */
    for (slong i = 0; i <= 1; i++)
    {
        kb_negative_part(t, acb_realref(beta + i));
        mag_add(margin, margin, t);
        mag_div_ui(margin, margin, depth);
    }
    mag_one(t);
    mag_sub_lower(margin, t, margin);

    /* k + 1 <= curvature k² */
    mag_set_ui(curvature, depth + 1);
    mag_div_ui(curvature, curvature, depth);
    mag_div_ui(curvature, curvature, depth);

    trapped = kb_tail_radius(bound, defect, curvature, margin);
    mag_mul_ui(bound, bound, depth + 1);
    mag_clear(defect);
    mag_clear(margin);
    mag_clear(curvature);
    mag_clear(t);
    return trapped;
}
