#include "core/wronskian/cauchy.h"

#define GUARD_BITS 8

/* The polydisc of radii 2^outer[i] about centre, on which component k varies by at most
   variation[k]. The box lies in the polydisc that is 2^inner times as large; inner <= -2. */
typedef struct
{
    acb_ptr centre;
    mag_ptr variation;
    slong outer[2], inner;
} polydisc;

/* An e with x <= 2^e; very negative for 0. */
static slong
exponent_above(const mag_t x)
{
    if (mag_cmp_2exp_si(x, -(WORD(1) << 24)) < 0)
        return -(WORD(1) << 24);
    return mag_cmp_2exp_si(x, WORD(1) << 24) > 0 ? WORD(1) << 24 : fmpz_get_si(MAG_EXPREF(x));
}

/* The aim for the one evaluation that covers the polydisc. */
static slong
cover_bits(const polydisc *disc)
{
    return FLINT_MAX(0, -FLINT_MIN(disc->outer[0], disc->outer[1])) + GUARD_BITS;
}

static kb_status
cover(polydisc *disc, const kb_map *map, acb_srcptr box)
{
    acb_ptr wide = _acb_vec_init(4), value = wide + 2;
    kb_status status;
    mag_t radius;

    mag_init(radius);
    disc->inner = WORD_MIN;
    for (slong i = 0; i < 2; i++)
    {
        kb_ball_radius(radius, box + i);
        disc->outer[i] = FLINT_MAX(-map->reach[i], exponent_above(radius) + 2);
        disc->inner = FLINT_MAX(disc->inner, exponent_above(radius) - disc->outer[i]);
        acb_get_mid(disc->centre + i, box + i);
        acb_set(wide + i, disc->centre + i);
        mag_set_ui_2exp_si(radius, 1, disc->outer[i]);
        acb_add_error_mag(wide + i, radius);
    }
    status = map->enclose(value, wide, cover_bits(disc), map->data, map->ctx);
    for (slong k = 0; k < 2; k++)
    {
        kb_ball_radius(radius, value + k);
        mag_mul_2exp_si(disc->variation + k, radius, 1);
    }
    mag_clear(radius);
    _acb_vec_clear(wide, 4);
    return status;
}

/* The Jacobian all over the polydisc that is 2^scale times as large, for scale <= -2. */
static kb_status
difference_quotients(acb_ptr jacobian, const kb_map *map, const polydisc *disc, slong scale)
{
    acb_ptr point = _acb_vec_init(6), base = point + 2, moved = point + 4;
    slong bits = cover_bits(disc) - 2 * scale - GUARD_BITS;
    kb_status status = map->enclose(base, disc->centre, bits, map->data, map->ctx);
    mag_t error;

    mag_init(error);
    for (slong i = 0; i < 2 && status == KB_OK; i++)
    {
        slong step = disc->outer[i] + scale;

        _acb_vec_set(point, disc->centre, 2);
        acb_one(moved);
        acb_mul_2exp_si(moved, moved, step);
        acb_add(point + i, point + i, moved, ARF_PREC_EXACT);
        status = map->enclose(moved, point, bits, map->data, map->ctx);
        for (slong k = 0; k < 2; k++)
        {
            acb_ptr entry = jacobian + 2 * k + i;

            acb_sub(entry, moved + k, base + k, bits);
            acb_mul_2exp_si(entry, entry, -step);
            mag_mul_ui(error, disc->variation + k, 12);
            mag_mul_2exp_si(error, error, scale - disc->outer[i]);
            acb_add_error_mag(entry, error);
        }
    }
    mag_clear(error);
    _acb_vec_clear(point, 6);
    return status;
}

/* The loss that this Jacobian shows, or -1 if a whole row might be zero. */
static slong
measure_loss(acb_srcptr jacobian, const polydisc *disc)
{
    slong loss = 0;
    mag_t size, other;

    mag_init(size);
    mag_init(other);
    for (slong k = 0; k < 2 && loss >= 0; k++)
    {
        acb_get_mag_lower(size, jacobian + 2 * k);
        acb_get_mag_lower(other, jacobian + 2 * k + 1);
        mag_mul_2exp_si(size, size, disc->outer[0]);
        mag_mul_2exp_si(other, other, disc->outer[1]);
        mag_max(size, size, other);
        mag_div(other, disc->variation + k, size);
        loss = mag_is_zero(size) ? -1 : FLINT_MAX(loss, exponent_above(other));
    }
    mag_clear(size);
    mag_clear(other);
    return loss;
}

static slong
wanted_scale(const kb_map *map, slong bits)
{
    return -(map->loss + bits + GUARD_BITS);
}

slong
kb_map_box_bits(const kb_map *map, slong bits)
{
    return FLINT_MAX(map->reach[0], map->reach[1]) - wanted_scale(map, bits);
}

kb_status
kb_map_jacobian(acb_ptr jacobian, kb_map *map, acb_srcptr box, slong bits)
{
    polydisc disc = {.centre = _acb_vec_init(2), .variation = _mag_vec_init(2)};
    kb_status status = cover(&disc, map, box);

    while (status == KB_OK)
    {
        slong scale = FLINT_MAX(disc.inner, wanted_scale(map, bits)), assumed = map->loss, loss;

        status = difference_quotients(jacobian, map, &disc, scale);
        if (status != KB_OK || scale == disc.inner)
            break;
        loss = measure_loss(jacobian, &disc);
        map->loss = loss >= 0 ? loss : 2 * assumed + 32;
        if (loss >= 0 && loss <= assumed + GUARD_BITS / 2)
            break;
        if (map->loss > KB_MAX_LOST_BITS)
            status = kb_fail(map->ctx, KB_UNCERTIFIED, "the Wronskian loses over %ld bits",
                             (long) assumed);
    }
    _acb_vec_clear(disc.centre, 2);
    _mag_vec_clear(disc.variation, 2);
    return map->status = status;
}

static int
system_value(acb_ptr value, acb_srcptr point, slong bits, void *data)
{
    kb_map *map = data;

    map->status = map->enclose(value, point, bits + map->loss + GUARD_BITS, map->data, map->ctx);
    return map->status == KB_OK;
}

static int
system_jacobian(acb_ptr jacobian, acb_srcptr box, slong bits, void *data)
{
    return kb_map_jacobian(jacobian, data, box, bits) == KB_OK;
}

kb_system
kb_map_system(kb_map *map)
{
    return (kb_system){.dim = 2, .value = system_value, .jacobian = system_jacobian, .data = map};
}
