#include "core/ball/root_kernel.h"

/* res = Σ_k row[k] column[k stride] */
/*@ requires range: 1 <= stride <= 2 && 1 <= dim <= 2 && prec >= 2;
    requires valid: \valid(res) && \valid_read(row + (0 .. dim - 1));
    requires input: \valid_read(column + (0 .. (dim - 1) * stride));
    requires apart: \separated(res, \union(row + (0 .. dim - 1), column + (0 .. (dim - 1) * stride)));
    assigns *res;
    ensures value: VAL(res) == \old(Dot(row, column, stride, dim)); */
static void
row_times_column(acb_t res, acb_srcptr row, acb_srcptr column, slong stride, slong dim, slong prec)
{
    acb_zero(res);
    /*@ loop invariant range: 0 <= k <= dim;
        loop invariant sum: VAL(res) == (k == 0 ? num(0) : Dot{Pre}(row, column, stride, k));
        loop assigns k, *res;
        loop variant dim - k; */
    for (slong k = 0; k < dim; k++)
        acb_addmul(res, row + k, column + k * stride, prec);
}

void
_kb_root_precondition(acb_ptr step, acb_ptr defect, acb_srcptr inverse, acb_srcptr value,
                      acb_srcptr jacobian, slong dim, slong prec)
{
    /*@ loop invariant range: 0 <= i <= dim;
        loop invariant step: \forall integer r; 0 <= r < i ==>
          VAL(step + r) == Dot{Pre}(inverse + r * dim, value, 1, dim);
        loop invariant defect: \forall integer r, c; 0 <= r < i && 0 <= c < dim ==>
          VAL(defect + r * dim + c) == Defect{Pre}(inverse, jacobian, dim, r, c);
        loop assigns i, step[0 .. dim - 1], defect[0 .. dim * dim - 1];
        loop variant dim - i; */
    for (slong i = 0; i < dim; i++)
    {
        row_times_column(step + i, inverse + i * dim, value, 1, dim, prec);
        /*@ loop invariant range: 0 <= j <= dim;
            loop invariant row: \forall integer c; 0 <= c < j ==>
              VAL(defect + i * dim + c) == Dot{Pre}(inverse + i * dim, jacobian + c, dim, dim);
            loop assigns j, defect[i * dim .. i * dim + dim - 1];
            loop variant dim - j; */
        for (slong j = 0; j < dim; j++)
            row_times_column(defect + i * dim + j, inverse + i * dim, jacobian + j, dim, dim, prec);
        acb_sub_si(defect + i * dim + i, defect + i * dim + i, 1, prec);
    }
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
