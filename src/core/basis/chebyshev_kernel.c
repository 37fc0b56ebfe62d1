#include "core/basis/chebyshev.h"

void
kb_chebyshev_row(acb_ptr a, acb_ptr b, acb_ptr row, acb_srcptr last, slong len, slong q, slong prec)
{
    acb_t sum, term;

    acb_init(sum);
    acb_init(term);
    /*@ loop invariant range: q <= k <= len - q;
        loop invariant done: \forall integer j; q <= j < k ==>
          VAL(row + j) == \at(MixedMoment(last, row, VAL(a + q - 1), VAL(b + q - 1), j), Pre);
        loop invariant rest: \forall integer j; k <= j < len - q ==>
          VAL(row + j) == \at(VAL(row + j), Pre);
        loop assigns k, sum[0], term[0], row[q .. len - q - 1];
        loop variant len - k; */
    for (slong k = q; k < len - q; k++)
    {
        acb_mul(term, a + q - 1, last + k, prec);
        acb_sub(sum, last + k + 1, term, prec);
        acb_mul(term, b + q - 1, row + k, prec);
        acb_sub(row + k, sum, term, prec);
    }
    acb_div(sum, row + q + 1, row + q, prec);
    acb_div(term, last + q, last + q - 1, prec);
    acb_sub(a + q, sum, term, prec);
    acb_div(b + q, row + q, last + q - 1, prec);
    acb_clear(sum);
    acb_clear(term);
}
