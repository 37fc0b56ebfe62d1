/* The angular tail lemma, spec/angular-tail.md. */
#include "core/leaver/tail_kernel.h"

/*@ requires range: 1 <= depth <= KB_MAX_DEPTH;
    requires valid: \valid(defect) && \valid(curvature) && \valid(margin) &&
      \valid_read(recurrence + (0 .. 7));
    requires apart: \separated(defect, curvature, margin);
    assigns defect->code, curvature->code, margin->code;
    ensures defect: Above(MAG(defect), AngularGamma(Coefficients(recurrence), depth, 4));
    ensures curvature: Above(MAG(curvature), AngularQ(depth));
    ensures margin: MAG(margin) == 0 || MAG(margin) <= AngularB(Coefficients(recurrence), depth); */
void
_kb_angular_tail_parts(mag_t defect, mag_t curvature, mag_t margin, acb_srcptr recurrence,
                       slong depth)
{
    mag_t t;

    /*@ assert terms: \forall integer i; 0 <= i < 8 ==>
          term(Coefficients(recurrence), i) == VAL(recurrence + i); */
    mag_init(t);

    /* |γ_k| <= defect k³ */
    mag_zero(defect);
    /*@ loop invariant range: 0 <= i <= 4;
        loop invariant sum: Above(MAG(defect), AngularGamma(Coefficients(recurrence), depth, i));
        loop assigns i, defect->code, t[0].code;
        loop variant 4 - i; */
    for (slong i = 0; i < 4; i++)
    {
        //@ assert Ratio(MAG(defect), AngularGamma(Coefficients(recurrence), depth, i), depth, depth);
        mag_div_ui(defect, defect, depth);
        acb_get_mag(t, recurrence + KB_GAMMA + i);
        mag_add(defect, defect, t);
    }

    /* Re β_k >= margin k² */
    mag_zero(margin);
    /*@ loop invariant range: 0 <= i <= 2;
        loop invariant sum: Above(MAG(margin), AngularLoss(Coefficients(recurrence), depth, i));
        loop assigns i, margin->code, t[0].code;
        loop variant 2 - i; */
    for (slong i = 0; i < 2; i++)
    {
        kb_negative_part(t, acb_realref(recurrence + KB_BETA + i));
        mag_add(margin, margin, t);
        /*@ assert Ratio(MAG(margin), AngularLoss(Coefficients(recurrence), depth, i) +
              NegativePart(real_part(term(Coefficients(recurrence), i))), depth, depth); */
        mag_div_ui(margin, margin, depth);
    }
    mag_one(t);
    mag_sub_lower(margin, t, margin);

    /* k + 1 <= curvature k² */
    mag_set_ui(curvature, depth + 1);
    //@ assert Ratio(MAG(curvature), depth + 1.0, depth, depth);
    mag_div_ui(curvature, curvature, depth);
    //@ assert Ratio(MAG(curvature), (depth + 1.0) / depth, depth, depth);
    mag_div_ui(curvature, curvature, depth);
    mag_clear(t);
}

int
kb_angular_tail_bound(mag_t bound, acb_srcptr recurrence, slong depth)
{
    mag_t defect, curvature, margin;
    int trapped;

    if (depth < 1 || !acb_is_one(recurrence + KB_BETA + 2) ||
        !acb_is_zero(recurrence + KB_GAMMA + 4))
        return 0;
    mag_init(defect);
    mag_init(curvature);
    mag_init(margin);
    _kb_angular_tail_parts(defect, curvature, margin, recurrence, depth);
    trapped = kb_tail_radius(bound, defect, curvature, margin);
    /*@ assert exact: trapped != 0 ==> \let r = Coefficients(recurrence);
          Traps(AngularGamma(r, depth, 4), AngularQ(depth), AngularB(r, depth), MAG(bound)); */
    mag_mul_ui(bound, bound, depth + 1);
    mag_clear(defect);
    mag_clear(curvature);
    mag_clear(margin);
    return trapped && mag_is_finite(bound);
}
