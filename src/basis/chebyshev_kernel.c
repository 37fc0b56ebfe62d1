#include "basis/chebyshev.h"

void
kb_chebyshev_row(acb_ptr a, acb_ptr b, acb_ptr row, acb_srcptr last, slong len, slong q, slong prec)
{
    acb_t sum, term;

    acb_init(sum);
    acb_init(term);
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
