#include "core/jacobi/characteristic.h"

/* res = (z - d) last - e older */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(last) && \valid_read(older);
    requires input: \valid_read(d) && \valid_read(e) && \valid_read(z);
    requires apart: \separated(res, \union(last, older, e));
    assigns *res;
    ensures value: VAL(res) == \old(NextMinor(VAL(last), VAL(older), VAL(d), VAL(e), VAL(z))); */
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
    /*@ loop invariant range: 1 <= k <= n;
        loop invariant done: \forall integer j; 1 <= j < k ==> VAL(minors + j + 1) ==
          NextMinor(VAL(minors + j), VAL(minors + j - 1), VAL(d + j), VAL(e + j - 1), VAL(z));
        loop assigns k, minors[2 .. n];
        loop variant n - k; */
    for (slong k = 1; k < n; k++)
        next_minor(minors + k + 1, minors + k, minors + k - 1, d + k, e + k - 1, z, prec);
}

void
kb_trailing_minors(acb_ptr minors, acb_srcptr d, acb_srcptr e, slong n, const acb_t z, slong prec)
{
    acb_one(minors + n);
    acb_sub(minors + n - 1, z, d + n - 1, prec);
    /*@ loop invariant range: -1 <= k <= n - 2;
        loop invariant done: \forall integer j; k < j < n - 1 ==> VAL(minors + j) ==
          NextMinor(VAL(minors + j + 1), VAL(minors + j + 2), VAL(d + j), VAL(e + j), VAL(z));
        loop assigns k, minors[0 .. n - 2];
        loop variant k; */
    for (slong k = n - 2; k >= 0; k--)
        next_minor(minors + k, minors + k + 1, minors + k + 2, d + k, e + k, z, prec);
}
