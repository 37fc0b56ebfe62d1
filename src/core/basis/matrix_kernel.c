#include "core/basis/matrix.h"

void
kb_matrix_diagonal(acb_ptr d, acb_srcptr C, acb_srcptr a, slong size, slong prec)
{
    acb_t S, sum, term;

    acb_init(S);
    acb_init(sum);
    acb_init(term);
    acb_zero(S);
    /*@ loop invariant range: 0 <= q && (size >= 0 ==> q <= size);
        loop invariant sum: VAL(S) == Sum{Pre}(a, q);
        loop invariant done: \forall integer j; 0 <= j < q ==> VAL(d + j) == Diagonal{Pre}(C, a, j);
        loop assigns q, S[0], sum[0], term[0], d[0 .. size - 1];
        loop variant size - q; */
    for (slong q = 0; q < size; q++)
    {
        kb_heun_mid(sum, C, q, prec);
        kb_heun_alpha(term, C, q, prec);
        acb_mul(term, term, a + q, prec);
        acb_add(sum, sum, term, prec);
        acb_add_si(term, C + 4, 2 * q - 2, prec);
        acb_mul(term, term, S, prec);
        acb_add(d + q, sum, term, prec);
        acb_add(S, S, a + q, prec);
    }
    acb_clear(S);
    acb_clear(sum);
    acb_clear(term);
}

void
kb_matrix_squares(acb_ptr e, acb_srcptr C, acb_srcptr b, slong size, slong prec)
{
    acb_t alpha;

    acb_init(alpha);
    /*@ loop invariant range: 0 <= q < size || q == 0;
        loop invariant done: \forall integer j; 0 <= j < q ==>
          VAL(e + j) == OffDiagonalSquare{Pre}(C, b, j);
        loop assigns q, alpha[0], e[0 .. size - 2];
        loop variant size - q; */
    for (slong q = 0; q < size - 1; q++)
    {
        kb_heun_alpha(alpha, C, q, prec);
        acb_mul(alpha, alpha, alpha, prec);
        acb_mul(e + q, alpha, b + q + 1, prec);
    }
    acb_clear(alpha);
}
