#include "core/leaver/fraction_model.h"

void
kb_fraction_step_model(kb_model_t w, kb_model_t pivot, kb_model_srcptr recurrence, slong i, slong k,
                       slong prec)
{
    kb_model_polynomial(pivot, recurrence + KB_BETA, KB_BETA_LENGTH, i, prec);
    kb_model_add(pivot, pivot, w, prec);
    kb_model_polynomial(w, recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    kb_model_div(w, w, pivot, prec);
    kb_model_neg(w, w);
}

int
kb_fraction_model(kb_model_t F, kb_model_srcptr recurrence, const kb_model_t tail,
                  const kb_plan *plan)
{
    kb_model_ptr z = kb_model_vec_init(2, F->len), pivot = z + 1;
    slong n = plan->inversion;

    kb_model_set(F, tail);
    for (slong k = plan->depth; k > n && kb_model_is_finite(F); k--)
        kb_fraction_step_model(F, pivot, recurrence, k, k, plan->prec);
    for (slong k = 1; k <= n && kb_model_is_finite(z); k++)
        kb_fraction_step_model(z, pivot, recurrence, k - 1, k, plan->prec);
    kb_model_polynomial(pivot, recurrence + KB_BETA, KB_BETA_LENGTH, n, plan->prec);
    kb_model_add(F, F, z, plan->prec);
    kb_model_add(F, F, pivot, plan->prec);
    kb_model_vec_clear(z, 2);
    return n >= 0 && n <= plan->depth && kb_model_is_finite(F);
}

void
kb_radial_recurrence_model(kb_model_ptr recurrence, kb_model_srcptr C, const kb_model_t A,
                           slong prec)
{
    kb_model_ptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;
    kb_model_ptr B0 = kb_model_vec_init(3, A->len), p = B0 + 1, q = B0 + 2;

    kb_model_add(beta + 0, C + 0, C + 1, prec);
    kb_model_sub(beta + 0, beta + 0, A, prec);
    kb_model_mul_si(beta + 1, C + 4, -2, prec);
    kb_model_sub(beta + 1, beta + 1, C + 3, prec);
    kb_model_add_si(beta + 1, beta + 1, 2, prec);
    kb_model_set_si(beta + 2, -2);

    kb_model_add(B0, C + 2, C + 3, prec);
    kb_model_add(B0, B0, C + 4, prec);
    kb_model_add_si(B0, B0, -1, prec);
    kb_model_add_si(p, C + 4, -3, prec);
    kb_model_add(q, C + 4, C + 1, prec);
    kb_model_neg(q, q);
    kb_model_add_si(q, q, 2, prec);
    kb_model_set_si(gamma + 0, 0);
    kb_model_mul(gamma + 1, B0, q, prec);
    kb_model_mul(gamma + 2, B0, p, prec);
    kb_model_add(gamma + 2, gamma + 2, q, prec);
    kb_model_add(gamma + 3, B0, p, prec);
    kb_model_set_si(gamma + 4, 1);
    kb_model_vec_clear(B0, 3);
}

int
kb_radial_fraction_model(kb_model_t F, kb_model_srcptr C, const kb_model_t A, const kb_plan *plan)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE, F->len);
    int finite;

    kb_radial_recurrence_model(recurrence, C, A, plan->prec);
    finite = kb_radial_tail_model(F, recurrence, C + 2, plan) &&
             kb_fraction_model(F, recurrence, F, plan);
    kb_model_vec_clear(recurrence, KB_RECURRENCE);
    return finite;
}
