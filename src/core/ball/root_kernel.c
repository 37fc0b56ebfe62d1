#include "core/ball/root_kernel.h"

/* res = Σ_k row[k] column[k stride] */
/*@ requires range: 1 <= stride <= 2 && 1 <= dim <= 2 && prec >= 2;
    requires valid: \valid(res) && \valid_read(row + (0 .. dim - 1));
    requires input: \valid_read(column + (0 .. (dim == 1 ? 0 : stride)));
    requires apart: \separated(res, \union(row + (0 .. dim - 1), column + (0 .. (dim == 1 ? 0 : stride))));
    assigns *res;
    ensures value: VAL(res) == \old(Dot(row, column, stride, dim)); */
static void
row_times_column(acb_t res, acb_srcptr row, acb_srcptr column, slong stride, slong dim, slong prec)
{
    acb_zero(res);
    acb_addmul(res, row, column, prec);
    if (dim == 2)
        acb_addmul(res, row + 1, column + stride, prec);
}

void
_kb_root_precondition(acb_t step, acb_ptr defect, acb_srcptr Y, acb_srcptr value,
                      acb_srcptr jacobian, slong i, slong dim, slong prec)
{
    row_times_column(step, Y, value, 1, dim, prec);
    row_times_column(defect, Y, jacobian, 2, dim, prec);
    if (dim == 2)
        row_times_column(defect + 1, Y, jacobian + 1, 2, dim, prec);
    acb_sub_si(defect + i, defect + i, 1, prec);
}

void
_kb_root_spread(mag_t spread, acb_srcptr row, mag_srcptr radius, slong dim)
{
    mag_t entry;

    mag_init(entry);
    acb_get_mag(entry, row);
    mag_mul(spread, entry, radius);
    //@ assert MAG(spread) >= Spread{Pre}(row, radius, 1);
    if (dim == 2)
    {
        acb_get_mag(entry, row + 1);
        mag_addmul(spread, entry, radius + 1);
    }
    mag_clear(entry);
}

int
_kb_root_contracts(mag_t lambda, const acb_t step, const mag_t spread, const mag_t radius)
{
    mag_t size, room;
    int inside;

    mag_init(size);
    mag_init(room);
    acb_get_mag(size, step);
    mag_sub_lower(room, radius, spread);
    inside = mag_is_finite(radius) && mag_cmp(size, room) < 0;
    mag_div(size, size, room);
    inside = inside && mag_is_finite(size);
    //@ assert inside != 0 ==> Contracts(ABS(VAL(step)), MAG(spread), MAG(radius), MAG(size));
    mag_max(lambda, lambda, size);
    mag_clear(size);
    mag_clear(room);
    return inside;
}
