#include "core/ball/root_test.h"

int
kb_root_test(acb_ptr root, acb_srcptr centre, mag_srcptr radius, acb_srcptr value,
             acb_srcptr jacobian, slong dim, slong prec)
{
    kb_root_proof proof;
    kb_root_box box;
    int proved;

    kb_root_proof_init(&proof);
    kb_root_box_init(&box);
    box.prec = prec;
    _acb_vec_set(box.centre, centre, dim);
    for (slong i = 0; i < dim; i++)
        mag_set(box.radius + i, radius + i);
    _acb_vec_set(proof.value, value, dim);
    _acb_vec_set(proof.jacobian, jacobian, dim * dim);
    proved = kb_root_box_is_valid(&box, dim) && kb_root_prove(&proof, &box, dim);
    if (proved)
        _acb_vec_set(root, proof.root, dim);
    kb_root_proof_clear(&proof);
    kb_root_box_clear(&box);
    return proved;
}

/* An upper bound on the distance from any point of z to the midpoint of centre. */
static void
distance_to_midpoint(mag_t res, const acb_t z, const acb_t centre)
{
    acb_t shift;

    acb_init(shift);
    acb_get_mid(shift, centre);
    acb_sub(shift, z, shift, MAG_BITS);
    acb_get_mag(res, shift);
    acb_clear(shift);
}

int
kb_root_is_alone(mag_ptr unique, acb_srcptr root, const kb_root_box *box, slong dim)
{
    int inside = 1;
    mag_t t;

    mag_init(t);
    for (slong i = 0; i < dim; i++)
    {
        distance_to_midpoint(t, box->centre + i, root + i);
        mag_sub_lower(unique + i, box->radius + i, t);
        kb_ball_radius(t, root + i);
        mag_mul_2exp_si(t, t, 3);
        inside = inside && mag_cmp(t, unique + i) < 0;
    }
    mag_clear(t);
    return inside;
}

int
kb_ball_is_within(const acb_t z, const acb_t centre, const mag_t radius)
{
    mag_t distance;
    int inside;

    mag_init(distance);
    distance_to_midpoint(distance, z, centre);
    inside = mag_is_finite(distance) && mag_cmp(distance, radius) <= 0;
    mag_clear(distance);
    return inside;
}
