#include "core/wronskian/cauchy.h"

#include "core/ball/limits.h"

static int
is_exponent(slong e, slong largest)
{
    return -KB_MAX_WITNESS_BITS <= e && e <= largest;
}

int
kb_polydiscs_are_valid(const kb_polydiscs *discs)
{
    return is_exponent(discs->outer[0], 0) && is_exponent(discs->outer[1], 0) &&
           is_exponent(discs->scale, -2);
}

int
kb_polydiscs_reach(const kb_polydiscs *discs, mag_srcptr radius)
{
    return mag_cmp_2exp_si(radius, discs->outer[0] + discs->scale) <= 0 &&
           mag_cmp_2exp_si(radius + 1, discs->outer[1] + discs->scale) <= 0;
}

void
kb_cauchy_probes(acb_ptr probes, acb_srcptr centre, const kb_polydiscs *discs, slong prec)
{
    acb_t step;

    acb_init(step);
    for (slong i = 0; i < KB_PROBE_SIZE; i++)
        acb_set(probes + i, centre + i % 2);
    for (slong i = 0; i < 2; i++)
    {
        acb_ptr cover = probes + KB_PROBE_COVER + i, moved = probes + KB_PROBE_STEPS + 2 * i + i;

        arb_add_error_2exp_si(acb_realref(cover), discs->outer[i]);
        arb_add_error_2exp_si(acb_imagref(cover), discs->outer[i]);
        acb_one(step);
        acb_mul_2exp_si(step, step, discs->outer[i] + discs->scale);
        acb_add(moved, moved, step, prec);
    }
    acb_clear(step);
}

void
kb_cauchy_jacobian(acb_ptr jacobian, acb_srcptr value, acb_srcptr probed, const kb_polydiscs *discs,
                   slong prec)
{
    mag_t variation, error;

    mag_init(variation);
    mag_init(error);
    for (slong k = 0; k < 2; k++)
    {
        kb_ball_radius(variation, probed + KB_PROBE_COVER + k);
        mag_mul_2exp_si(variation, variation, 1);
        if (!acb_is_finite(probed + KB_PROBE_COVER + k))
            mag_inf(variation);
        for (slong i = 0; i < 2; i++)
        {
            acb_ptr entry = jacobian + 2 * k + i;

            acb_sub(entry, probed + KB_PROBE_STEPS + 2 * i + k, value + k, prec);
            acb_mul_2exp_si(entry, entry, -(discs->outer[i] + discs->scale));
            mag_mul_ui(error, variation, 12);
            mag_mul_2exp_si(error, error, discs->scale - discs->outer[i]);
            acb_add_error_mag(entry, error);
        }
    }
    mag_clear(variation);
    mag_clear(error);
}
