#include "basis/gram_schmidt.h"

/* f = f - factor g */
/*@ requires range: len >= 0 && prec >= 2;
    requires valid: \valid(f + (0 .. len - 1));
    requires input: \valid_read(g + (0 .. len - 1)) && \valid_read(factor);
    requires apart: \separated(f + (0 .. len - 1), g + (0 .. len - 1), factor);
    assigns f[0 .. len - 1];
    ensures difference: \forall integer k; 0 <= k < len ==>
      VAL(f + k) == \old(sub(VAL(f + k), mul(VAL(factor), VAL(g + k)))); */
static void
subtract_multiple(acb_ptr f, acb_srcptr g, slong len, const acb_t factor, slong prec)
{
    acb_t term;

    acb_init(term);
    /*@ loop invariant range: 0 <= k <= len;
        loop invariant done: \forall integer j; 0 <= j < k ==>
          VAL(f + j) == \at(sub(VAL(f + j), mul(VAL(factor), VAL(g + j))), Pre);
        loop invariant rest: \forall integer j; k <= j < len ==> VAL(f + j) == \at(VAL(f + j), Pre);
        loop assigns k, term[0], f[0 .. len - 1];
        loop variant len - k; */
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
    /*@ loop invariant range: 0 <= k <= q;
        loop invariant zero: \forall integer i; 0 <= i < k ==> VAL(P + row + i) == num(0);
        loop assigns k, P[row .. row + q];
        loop variant q - k; */
    for (slong k = 0; k < q; k++)
        acb_zero(P + row + k);
    acb_one(P + row + q);
    /*@ loop invariant range: q <= k <= width;
        loop invariant copied: \forall integer i; q <= i < k ==>
          VAL(overlap + row + i) == \at(VAL(m + q + i), Pre);
        loop assigns k, overlap[row + q .. row + width - 1];
        loop variant width - k; */
    for (slong k = q; k < width; k++)
        acb_set(overlap + row + k, m + q + k);
    /*@ loop invariant range: 0 <= j <= q;
        loop invariant polynomial: \forall integer k; 0 <= k <= q ==>
          VAL(P + row + k) == Residue{Pre}(P, overlap, width, q, k, j);
        loop invariant overlaps: \forall integer k; q <= k < width ==>
          VAL(overlap + row + k) == ResidueOverlap{Pre}(overlap, m, width, q, k, j);
        loop assigns j, factor[0], P[row .. row + q], overlap[row + q .. row + width - 1];
        loop variant q - j; */
    for (slong j = 0; j < q; j++)
    {
        slong earlier = j * width;

        /*@ assert above: 0 <= earlier <= row - width; */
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
