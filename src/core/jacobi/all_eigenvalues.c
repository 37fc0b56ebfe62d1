#include "core/jacobi/all_eigenvalues.h"

#include "core/ball/sizes.h"
#include "core/jacobi/characteristic.h"
#include "core/jacobi/isolation.h"

static int
is_within_limits(acb_srcptr points, slong n, slong prec)
{
    for (slong i = 0; i < n; i++)
        if (!kb_is_witness_point(points + i))
            return 0;
    return kb_is_witness_precision(prec);
}

/* res[i] = z_i - W_i, and size[i] >= |W_i|. */
static kb_status
correct(acb_ptr res, mag_ptr size, acb_srcptr d, acb_srcptr e, slong n, acb_srcptr z, slong prec,
        kb_context *ctx)
{
    acb_ptr diagonal = _acb_vec_init(3 * n + 1), squares = diagonal + n, minors = squares + n;
    kb_status status = KB_OK;

    _acb_vec_set_round(diagonal, d, n, prec);
    _acb_vec_set_round(squares, e, n - 1, prec);
    for (slong i = 0; i < n && status == KB_OK; i++)
    {
        kb_leading_minors(minors, diagonal, squares, n, z + i, prec);
        kb_weierstrass_correction(res + i, minors + n, z, n, i, prec);
        acb_get_mag(size + i, res + i);
        acb_sub(res + i, z + i, res + i, prec);
        status = kb_poll(ctx);
    }
    _acb_vec_clear(diagonal, 3 * n + 1);
    return status;
}

/* Widens the corrected points to enclosures. */
static int
isolate(acb_ptr res, acb_srcptr z, mag_srcptr size, slong n)
{
    int isolated = 1;
    mag_t error;

    mag_init(error);
    for (slong i = 0; i < n && isolated; i++)
    {
        isolated = kb_disc_is_isolated(error, z, size, n, i);
        acb_add_error_mag(res + i, error);
        for (slong j = 0; j < i && isolated; j++)
            isolated = !acb_overlaps(res + i, res + j);
    }
    mag_clear(error);
    return isolated;
}

kb_status
kb_prove_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, acb_srcptr points,
                     slong prec, kb_context *ctx)
{
    kb_status status = KB_UNCERTIFIED;

    if (n < 1 || n > KB_MAX_STEP_SIZE)
        return KB_UNCERTIFIED;
    if (is_within_limits(points, n, prec))
    {
        mag_ptr size = _mag_vec_init(n);

        status = correct(res, size, d, e, n, points, prec, ctx);
        if (status == KB_OK && !isolate(res, points, size, n))
            status = KB_UNCERTIFIED;
        _mag_vec_clear(size, n);
    }
    for (slong i = 0; i < n && status != KB_OK; i++)
    {
        mag_inf(arb_radref(acb_realref(res + i)));
        mag_inf(arb_radref(acb_imagref(res + i)));
    }
    return status;
}

int
kb_nearest_ball(slong *index, acb_srcptr balls, slong len, const acb_t target, slong prec)
{
    arb_ptr distances = _arb_vec_init(len);
    int proved = acb_is_finite(target);
    acb_t offset;

    acb_init(offset);
    *index = 0;
    for (slong i = 0; i < len; i++)
    {
        acb_sub(offset, balls + i, target, prec);
        acb_abs(distances + i, offset, prec);
        if (arf_cmp(arb_midref(distances + i), arb_midref(distances + *index)) < 0)
            *index = i;
    }
    for (slong i = 0; i < len && proved; i++)
        proved = i == *index || arb_lt(distances + *index, distances + i);
    acb_clear(offset);
    _arb_vec_clear(distances, len);
    return proved;
}
