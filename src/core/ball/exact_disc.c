#include "core/ball/exact_disc.h"

void
kb_exact_disc_init(kb_exact_disc *disc)
{
    fmpq_init(disc->re);
    fmpq_init(disc->im);
    fmpq_init(disc->rad);
}

void
kb_exact_disc_clear(kb_exact_disc *disc)
{
    fmpq_clear(disc->re);
    fmpq_clear(disc->im);
    fmpq_clear(disc->rad);
}

/*@ requires valid: prec >= 2 && \valid(res) && \valid_read(z) && \valid_read(disc);
    requires apart: \separated(res, z);
    assigns *res;
    ensures distance: ABS(VAL(res)) == \old(Distance(VAL(z), disc)); */
static void
offset_init(acb_t res, const acb_t z, const kb_exact_disc *disc, slong prec)
{
    acb_t im;

    acb_init(res);
    acb_init(im);
    acb_set_fmpq(res, disc->re, prec);
    acb_set_fmpq(im, disc->im, prec);
    acb_mul_onei(im, im);
    acb_add(res, res, im, prec);
    acb_sub(res, z, res, prec);
    acb_clear(im);
}

kb_disc_side
kb_exact_disc_locate(const acb_t z, const kb_exact_disc *disc, slong prec)
{
    kb_disc_side side = KB_DISC_UNDECIDED;
    arb_t distance, radius;
    acb_t offset;

    offset_init(offset, z, disc, prec);
    arb_init(distance);
    arb_init(radius);
    acb_abs(distance, offset, prec);
    arb_set_fmpq(radius, disc->rad, prec);
    if (arb_le(distance, radius))
        side = KB_DISC_INSIDE;
    else if (arb_gt(distance, radius))
        side = KB_DISC_OUTSIDE;
    acb_clear(offset);
    arb_clear(distance);
    arb_clear(radius);
    return side;
}

int
kb_exact_disc_is_within(const kb_exact_disc *disc, const acb_t centre, const mag_t radius,
                        slong prec)
{
    mag_t reach, own;
    int within;
    acb_t t;

    offset_init(t, centre, disc, prec);
    mag_init(reach);
    mag_init(own);
    acb_get_mag(reach, t);
    acb_set_fmpq(t, disc->rad, prec);
    acb_get_mag(own, t);
    mag_add(reach, reach, own);
    within = mag_cmp(reach, radius) < 0;
    acb_clear(t);
    mag_clear(reach);
    mag_clear(own);
    return within;
}
