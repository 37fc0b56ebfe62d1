#include "jacobi/characteristic.h"

/* res = (z - d) last - e older */
static void
next_minor(acb_t res, const acb_t last, const acb_t older, const acb_t d, const acb_t e,
           const acb_t z, slong prec)
{
    acb_t term;

    acb_init(term);
    acb_sub(res, z, d, prec);
    acb_mul(res, res, last, prec);
    acb_mul(term, e, older, prec);
    acb_sub(res, res, term, prec);
    acb_clear(term);
}

void
kb_leading_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z, slong prec)
{
    acb_one(minors);
    acb_sub(minors + 1, z, d, prec);
    for (slong k = 1; k < n; k++)
        next_minor(minors + k + 1, minors + k, minors + k - 1, d + k, e + k - 1, z, prec);
}

void
kb_trailing_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z, slong prec)
{
    acb_one(minors + n);
    acb_sub(minors + n - 1, z, d + n - 1, prec);
    for (slong k = n - 2; k >= 0; k--)
        next_minor(minors + k, minors + k + 1, minors + k + 2, d + k, e + k, z, prec);
}
