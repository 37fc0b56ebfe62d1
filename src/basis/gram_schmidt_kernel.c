#include "basis/gram_schmidt.h"

/* f = f - factor g */
static void
subtract_multiple(acb_ptr f, acb_srcptr g, slong len, const acb_t factor, slong prec)
{
    acb_t term;

    acb_init(term);
    for (slong k = 0; k < len; k++)
    {
        acb_mul(term, factor, g + k, prec);
        acb_sub(f + k, f + k, term, prec);
    }
    acb_clear(term);
}

/* The overlaps undergo the same subtractions as the polynomial. Taking them afresh from its
   coefficients would lose a number of bits that grows with the square of the size. */
void
kb_gram_schmidt_row(acb_ptr P, acb_ptr overlap, acb_srcptr m, slong width, slong q, slong prec)
{
    slong row = q * width;
    acb_t factor;

    acb_init(factor);
    for (slong k = 0; k < q; k++)
        acb_zero(P + row + k);
    acb_one(P + row + q);
    for (slong k = q; k < width; k++)
        acb_set(overlap + row + k, m + q + k);
    for (slong j = 0; j < q; j++)
    {
        slong earlier = j * width;

        acb_div(factor, overlap + earlier + q, overlap + earlier + j, prec);
        subtract_multiple(P + row, P + earlier, j + 1, factor, prec);
        subtract_multiple(overlap + row + q, overlap + earlier + q, width - q, factor, prec);
    }
    acb_clear(factor);
}

void
kb_gram_schmidt_recursion(acb_ptr a, acb_ptr b, acb_srcptr P, acb_srcptr overlap, slong width,
                          slong q, slong prec)
{
    slong corner = q * width + q;

    acb_div(a + q, overlap + corner + 1, overlap + corner, prec);
    if (q == 0)
        acb_set(b, overlap);
    else
    {
        acb_add(a + q, a + q, P + corner - 1, prec);
        acb_div(b + q, overlap + corner, overlap + corner - width - 1, prec);
    }
}
