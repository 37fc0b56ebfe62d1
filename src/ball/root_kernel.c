#include "ball/root_kernel.h"

/* res = Σ_k row[k] column[k stride] */
static void
row_times_column(acb_t res, acb_srcptr row, acb_srcptr column, slong stride, slong dim, slong prec)
{
    acb_zero(res);
    for (slong k = 0; k < dim; k++)
        acb_addmul(res, row + k, column + k * stride, prec);
}

void
_kb_root_precondition(acb_ptr step, acb_ptr defect, acb_srcptr inverse, acb_srcptr value,
                      acb_srcptr jacobian, slong dim, slong prec)
{
    for (slong i = 0; i < dim; i++)
    {
        row_times_column(step + i, inverse + i * dim, value, 1, dim, prec);
        for (slong j = 0; j < dim; j++)
            row_times_column(defect + i * dim + j, inverse + i * dim, jacobian + j, dim, dim, prec);
        acb_sub_si(defect + i * dim + i, defect + i * dim + i, 1, prec);
    }
}

static int
row_contracts(const acb_t step, acb_srcptr row, mag_srcptr radius, slong i, slong dim)
{
    mag_t reach, entry;
    int inside;

    mag_init(reach);
    mag_init(entry);
    acb_get_mag(reach, step);
    for (slong j = 0; j < dim; j++)
    {
        acb_get_mag(entry, row + j);
        mag_addmul(reach, entry, radius + j);
    }
    inside = mag_is_finite(radius + i) && mag_cmp(reach, radius + i) < 0;
    mag_clear(reach);
    mag_clear(entry);
    return inside;
}

int
_kb_root_contracts(acb_srcptr step, acb_srcptr defect, mag_srcptr radius, slong dim)
{
    for (slong i = 0; i < dim; i++)
        if (!row_contracts(step + i, defect + i * dim, radius, i, dim))
            return 0;
    return 1;
}
