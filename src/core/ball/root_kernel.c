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

/*@ requires range: 0 <= i < dim <= 2;
    requires valid: \valid_read(step) && \valid_read(row + (0 .. dim - 1));
    requires input: \valid_read(radius + (0 .. dim - 1));
    assigns \nothing;
    ensures finite: \result != 0 ==> FINITE(radius + i);
    ensures inside: \result != 0 ==> \old(Reach(step, row, radius, dim) < MAG(radius + i)); */
static int
row_contracts(const acb_t step, acb_srcptr row, mag_srcptr radius, slong i, slong dim)
{
    mag_t reach, entry;
    int inside;

    mag_init(reach);
    mag_init(entry);
    acb_get_mag(reach, step);
    /*@ loop invariant range: 0 <= j <= dim;
        loop invariant bound: MAG(reach) >= Reach{Pre}(step, row, radius, j);
        loop assigns j, reach[0], entry[0];
        loop variant dim - j; */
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
    /*@ loop invariant range: 0 <= i <= dim;
        loop invariant rows: \forall integer r; 0 <= r < i ==>
          FINITE(radius + r) && Reach(step + r, defect + r * dim, radius, dim) < MAG(radius + r);
        loop assigns i;
        loop variant dim - i; */
    for (slong i = 0; i < dim; i++)
        if (!row_contracts(step + i, defect + i * dim, radius, i, dim))
            return 0;
    return 1;
}
