#include "core/ball/root.h"

#include "core/ball/root_kernel.h"

static int
all_finite(acb_srcptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        if (!acb_is_finite(z + i))
            return 0;
    return 1;
}

int
kb_approximate_inverse(acb_ptr inverse, acb_srcptr matrix, slong dim, slong prec)
{
    acb_ptr adjugate = _acb_vec_init(dim * dim);
    acb_t determinant;
    int regular;

    acb_init(determinant);
    acb_get_mid(determinant, matrix);
    acb_one(adjugate);
    if (dim == 2)
    {
        acb_get_mid(adjugate + 0, matrix + 3);
        acb_get_mid(adjugate + 1, matrix + 1);
        acb_get_mid(adjugate + 2, matrix + 2);
        acb_get_mid(adjugate + 3, matrix + 0);
        _acb_vec_neg(adjugate + 1, adjugate + 1, 2);
        acb_mul(determinant, adjugate + 0, adjugate + 3, prec);
        acb_submul(determinant, adjugate + 1, adjugate + 2, prec);
    }
    acb_inv(determinant, determinant, prec);
    _acb_vec_scalar_mul(inverse, adjugate, dim * dim, determinant, prec);
    regular = all_finite(inverse, dim * dim);
    for (slong i = 0; i < dim * dim; i++)
        acb_get_mid(inverse + i, inverse + i);
    _acb_vec_clear(adjugate, dim * dim);
    acb_clear(determinant);
    return regular;
}

/* The zero lies in the box shrunk by a factor that the contraction gives, so that Newton's step
   misses it by at most that factor times |defect| radius. */
static void
enclose(acb_ptr root, acb_srcptr centre, mag_srcptr radius, acb_srcptr step, acb_srcptr defect,
        slong dim, slong prec)
{
    mag_ptr spread = _mag_vec_init(dim);
    mag_t shrink, t, room;

    mag_init(shrink);
    mag_init(t);
    mag_init(room);
    for (slong i = 0; i < dim; i++)
    {
        for (slong j = 0; j < dim; j++)
        {
            acb_get_mag(t, defect + i * dim + j);
            mag_addmul(spread + i, t, radius + j);
        }
        mag_sub_lower(room, radius + i, spread + i);
        acb_get_mag(t, step + i);
        mag_div(t, t, room);
        mag_max(shrink, shrink, t);
    }
    for (slong i = 0; i < dim; i++)
    {
        acb_sub(root + i, centre + i, step + i, prec);
        mag_mul(t, shrink, spread + i);
        acb_add_error_mag(root + i, t);
    }
    _mag_vec_clear(spread, dim);
    mag_clear(shrink);
    mag_clear(t);
    mag_clear(room);
}

int
kb_root_test(acb_ptr root, acb_srcptr centre, mag_srcptr radius, acb_srcptr value,
             acb_srcptr jacobian, slong dim, slong prec)
{
    slong size = dim * dim;
    acb_ptr inverse = _acb_vec_init(2 * size + dim), defect = inverse + size, step = defect + size;
    int proved = all_finite(value, dim) && all_finite(jacobian, size) &&
                 kb_approximate_inverse(inverse, jacobian, dim, prec);

    if (proved)
    {
        _kb_root_precondition(step, defect, inverse, value, jacobian, dim, prec);
        proved = _kb_root_contracts(step, defect, radius, dim);
    }
    if (proved)
        enclose(root, centre, radius, step, defect, dim, prec);
    _acb_vec_clear(inverse, 2 * size + dim);
    return proved;
}

int
kb_root_is_alone(mag_ptr unique, acb_srcptr root, acb_srcptr centre, mag_srcptr radius, slong dim)
{
    int inside = 1;
    acb_t shift;
    mag_t t;

    acb_init(shift);
    mag_init(t);
    for (slong i = 0; i < dim; i++)
    {
        acb_get_mid(shift, root + i);
        acb_sub(shift, shift, centre + i, MAG_BITS);
        acb_get_mag(t, shift);
        mag_sub_lower(unique + i, radius + i, t);
        kb_ball_radius(t, root + i);
        mag_mul_2exp_si(t, t, 3);
        inside = inside && mag_cmp(t, unique + i) < 0;
    }
    acb_clear(shift);
    mag_clear(t);
    return inside;
}
