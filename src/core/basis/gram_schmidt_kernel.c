#include "core/basis/gram_schmidt.h"

/*@ requires range: 0 <= first <= end && prec >= 2;
    requires valid: \valid(f + (first .. end - 1));
    requires input: \valid_read(g + (first .. end - 1)) && \valid_read(factor);
    requires apart: \separated(f + (first .. end - 1), g + (first .. end - 1), factor);
    assigns f[first .. end - 1];
    ensures difference: \forall integer k; first <= k < end ==>
      VAL(f + k) == \old(sub(VAL(f + k), mul(VAL(factor), VAL(g + k)))); */
static void
subtract_multiple(acb_ptr f, acb_srcptr g, slong first, slong end, const acb_t factor, slong prec)
{
    acb_t term;

    acb_init(term);
    /*@ loop invariant range: first <= k <= end;
        loop invariant done: \forall integer j; first <= j < k ==>
          VAL(f + j) == \at(sub(VAL(f + j), mul(VAL(factor), VAL(g + j))), Pre);
        loop invariant rest: \forall integer j; k <= j < end ==> VAL(f + j) == \at(VAL(f + j), Pre);
        loop assigns k, term[0], f[first .. end - 1];
        loop variant end - k; */
    for (slong k = first; k < end; k++)
    {
        acb_mul(term, factor, g + k, prec);
        acb_sub(f + k, f + k, term, prec);
    }
    acb_clear(term);
}

/* The rows of ξ^q. */
/*@ requires range: 0 <= q < width;
    requires valid: \valid(f + (0 .. q)) && \valid(overlap + (q .. width - 1));
    requires input: \valid_read(m + (0 .. q + width - 1));
    requires apart: \separated(f + (0 .. q), overlap + (q .. width - 1), m + (0 .. q + width - 1));
    assigns f[0 .. q], overlap[q .. width - 1];
    ensures power: \forall integer k; 0 <= k <= q ==> VAL(f + k) == num(k == q ? 1 : 0);
    ensures overlaps: \forall integer k; q <= k < width ==>
      VAL(overlap + k) == \old(VAL(m + q + k)); */
static void
set_power(acb_ptr f, acb_ptr overlap, acb_srcptr m, slong width, slong q)
{
    /*@ loop invariant range: 0 <= k <= q;
        loop invariant zero: \forall integer i; 0 <= i < k ==> VAL(f + i) == num(0);
        loop assigns k, f[0 .. q];
        loop variant q - k; */
    for (slong k = 0; k < q; k++)
        acb_zero(f + k);
    acb_one(f + q);
    /*@ loop invariant range: q <= k <= width;
        loop invariant copied: \forall integer i; q <= i < k ==>
          VAL(overlap + i) == \at(VAL(m + q + i), Pre);
        loop assigns k, overlap[q .. width - 1];
        loop variant width - k; */
    for (slong k = q; k < width; k++)
        acb_set(overlap + k, m + q + k);
}

/* The overlaps undergo the same subtractions as the polynomial. Taking them afresh from its
   coefficients would lose a number of bits that grows with the square of the size. */
void
kb_gram_schmidt_row(acb_ptr P, acb_ptr overlap, acb_srcptr m, slong width, slong q, slong prec)
{
    slong row = q * width;
    acb_t factor;

    acb_init(factor);
    set_power(P + row, overlap + row, m, width, q);
    /*@ loop invariant range: 0 <= j <= q;
        loop invariant polynomial: \forall integer k; 0 <= k <= q ==>
          VAL(P + row + k) == Residue{Pre}(P, overlap, width, q, k, j);
        loop invariant overlaps: \forall integer k; q <= k < width ==>
          VAL(overlap + row + k) == ResidueOverlap{Pre}(overlap, m, width, q, k, j);
        loop assigns j, factor[0], P[row .. row + q], overlap[row + q .. row + width - 1];
        loop variant q - j; */
    for (slong j = 0; j != q; j++)
    {
        slong earlier = j * width;

        /*@ assert above: 0 <= earlier <= row - width; */
        acb_div(factor, overlap + earlier + q, overlap + earlier + j, prec);
        subtract_multiple(P + row, P + earlier, 0, j + 1, factor, prec);
        subtract_multiple(overlap + row, overlap + earlier, q, width, factor, prec);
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
