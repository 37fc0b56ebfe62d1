#include "core/basis/mixing.h"

/* Negates column k if the real part of test is negative, and returns that sign, or 0 if in doubt.
   test may lie in the column. */
static int
orient_column(acb_mat_t matrix, slong k, const acb_t test)
{
    int sign = arb_is_positive(acb_realref(test)) - arb_is_negative(acb_realref(test));

    for (slong j = 0; j < acb_mat_nrows(matrix) && sign < 0; j++)
        acb_neg(acb_mat_entry(matrix, j, k), acb_mat_entry(matrix, j, k));
    return sign;
}

kb_status
kb_mix_eigenvectors(acb_mat_t res, int *signs, const kb_basis_t first,
                    const acb_mat_t first_vectors, const kb_basis_t second,
                    acb_mat_t second_vectors, slong prec, kb_context *ctx)
{
    int decided = 1;
    acb_t product;

    acb_init(product);
    for (slong k = 0; k < first->size && decided; k++)
    {
        /* u_k is orthogonal to all but the leading term of u'_k. */
        acb_div(product, second->leading + k, first->leading + k, prec);
        signs[k] = orient_column(second_vectors, k, product);
        decided = signs[k] != 0;
    }
    acb_clear(product);
    acb_mat_transpose(second_vectors, second_vectors);
    acb_mat_mul(res, first_vectors, second_vectors, prec);
    for (slong q = 0; q < first->size && decided; q++)
        decided = orient_column(res, q, acb_mat_entry(res, q, q)) != 0;
    if (decided)
        return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "a sign is undecided: the real part that fixes it cannot be told from zero");
}
