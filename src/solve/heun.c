#include "solve/heun.h"

#include "core/ball/decimal.h"
#include "core/basis/moments.h"
#include "core/heun/polynomial_steps.h"
#include "solve/attempt.h"

/* What to compute; each attempt reads its own fields. */
typedef struct
{
    slong digits;
    kb_pseudo_order *orders;
    const kb_heun_results *results;
    kb_representation_struct *representation;
} heun_job;

static kb_status
attempt_orders(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    kb_status status = KB_OK;

    kb_pseudo_orders(job->orders[0].value, job->orders[1].value, C, prec);
    for (int i = 0; i < 2 && status == KB_OK; i++)
    {
        status = kb_require_digits(job->orders[i].value, 1, job->digits, ctx);
        if (status == KB_OK)
            status = kb_pseudo_order_measure(job->orders + i, prec, ctx);
    }
    return status;
}

kb_status
kb_solve_pseudo_orders(kb_pseudo_order orders[2], const kb_operator *op, slong digits,
                       kb_context *ctx)
{
    heun_job job = {.digits = digits, .orders = orders};

    return kb_attempt_digits(attempt_orders, &job, op, digits, 0, ctx);
}

static kb_status
check_order(slong order, int limit, kb_context *ctx)
{
    if (order >= 0 && order <= limit)
        return KB_OK;
    return kb_fail(ctx, KB_BAD_INPUT, "the order must be from 0 to %d%s", limit,
                   limit < KB_MAX_ORDER ? " where the polynomials are needed" : "");
}

static kb_status
finish_estimates(const kb_heun_results *res, acb_srcptr C, slong digits, slong prec,
                 kb_context *ctx)
{
    slong count = res->order + 1;
    kb_status status = kb_require_digits(res->lambda, count, digits, ctx);

    for (slong k = 0; k < count; k++)
        kb_heun_estimate(res->estimates + k, C, res->lambda + k, prec);
    kb_heun_alpha(res->alpha, C, res->order, prec);
    if (status == KB_OK)
        status = kb_require_digits(res->estimates, count, digits, ctx);
    return status == KB_OK ? kb_require_digits(res->alpha, 1, digits, ctx) : status;
}

static kb_status
finish_matrix(const kb_heun_results *res, acb_srcptr C, acb_srcptr m, slong digits, slong prec,
              kb_context *ctx)
{
    kb_status status = kb_require_matrix_digits(res->heun->polynomials, digits, ctx);

    if (status == KB_OK)
        status = kb_require_digits(res->heun->lambda, res->order + 1, digits, ctx);
    if (status != KB_OK)
        return status;
    kb_heun_basis_operator(res->matrix, res->heun, C, m, prec);
    return kb_require_matrix_digits(res->matrix, digits, ctx);
}

static kb_status
finish_noise(const kb_heun_results *res, acb_srcptr m, slong digits, slong prec, kb_context *ctx)
{
    kb_status status;

    kb_polynomial_noise(res->noise, res->weights, res->heun, m, res->noise_bits, prec);
    status = kb_require_digits(res->noise, res->order + 1, digits, ctx);
    return status == KB_OK ? kb_require_digits(res->weights, res->order + 1, digits, ctx) : status;
}

static kb_status
attempt_basis(const kb_heun_results *res, acb_srcptr C, slong digits, slong prec, kb_context *ctx)
{
    slong count = 2 * res->order + 2;
    acb_ptr m = _acb_vec_init(count);
    kb_status status = kb_moments(m, C, count, prec, ctx);

    if (status == KB_OK)
        status = kb_heun_basis_compute(res->heun, C, m, prec, ctx);
    if (status == KB_OK && res->matrix != NULL)
        status = finish_matrix(res, C, m, digits, prec, ctx);
    if (status == KB_OK && res->noise != NULL)
        status = finish_noise(res, m, digits, prec, ctx);
    if (status == KB_OK && res->lambda != NULL)
        _acb_vec_set(res->lambda, res->heun->lambda, res->order + 1);
    _acb_vec_clear(m, count);
    return status;
}

static kb_status
attempt_results(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    const kb_heun_results *res = job->results;
    /* The spare bits are for cancellation in the estimates. */
    slong bits = kb_digits_to_bits(job->digits) + FLINT_BITS / 2 + prec / 32;
    kb_status status = res->heun != NULL
                           ? attempt_basis(res, C, job->digits, prec, ctx)
                           : kb_heun_eigenvalues(res->lambda, C, res->order, bits, prec, ctx);

    if (status == KB_OK && res->lambda != NULL)
        status = finish_estimates(res, C, job->digits, prec, ctx);
    return status;
}

kb_status
kb_solve_heun(const kb_heun_results *res, const kb_operator *op, slong digits, kb_context *ctx)
{
    heun_job job = {.digits = digits, .results = res};
    slong bits = res->noise != NULL ? res->noise_bits : 0, loss;

    if (res->noise != NULL && (bits < 2 || bits > KB_MAX_NOISE_BITS))
        return kb_fail(ctx, KB_BAD_INPUT, "the bits must be from 2 to %d", KB_MAX_NOISE_BITS);
    if (check_order(res->order, res->heun ? KB_MAX_HEUN_BASIS_ORDER : KB_MAX_ORDER, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (res->heun != NULL ? res->heun->order != res->order
                          : res->lambda == NULL || res->matrix != NULL || res->noise != NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "these results need a Heun basis of the same order");
    loss = kb_heun_basis_loss(res->order);
    return kb_attempt_digits(attempt_results, &job, op, digits, res->heun ? loss + bits : loss / 2,
                             ctx);
}

kb_status
kb_solve_heun_eigenvalues(acb_ptr lambda, acb_ptr estimates, acb_t alpha, const kb_operator *op,
                          slong order, slong digits, kb_context *ctx)
{
    kb_heun_results res = {
        .order = order, .lambda = lambda, .estimates = estimates, .alpha = alpha};

    return kb_solve_heun(&res, op, digits, ctx);
}

kb_status
kb_solve_heun_basis(kb_heun_basis_t heun, acb_mat_t matrix, const kb_operator *op, slong digits,
                    kb_context *ctx)
{
    kb_heun_results res = {.order = heun->order, .heun = heun, .matrix = matrix};

    return kb_solve_heun(&res, op, digits, ctx);
}

kb_status
kb_solve_polynomial_noise(acb_ptr noise, acb_ptr weights, const kb_operator *op, slong order,
                          slong bits, slong digits, kb_context *ctx)
{
    kb_heun_basis_t heun;
    kb_heun_results res = {
        .order = order, .noise_bits = bits, .heun = heun, .noise = noise, .weights = weights};
    kb_status status;

    if (check_order(order, KB_MAX_HEUN_BASIS_ORDER, ctx) != KB_OK)
        return KB_BAD_INPUT;
    kb_heun_basis_init(heun, order);
    status = kb_solve_heun(&res, op, digits, ctx);
    kb_heun_basis_clear(heun);
    return status;
}

kb_status
kb_check_representation(slong size, slong order, kb_context *ctx)
{
    int limit = order == KB_MULTI_ORDER ? KB_MAX_MULTI_ORDER_SIZE : KB_MAX_HEUN_BASIS_ORDER;

    if (size < 1 || size > limit)
        return kb_fail(ctx, KB_BAD_INPUT, "the size must be from 1 to %d in this representation",
                       limit);
    if (order == KB_MULTI_ORDER)
        return KB_OK;
    if (order < size - 1)
        return kb_fail(ctx, KB_BAD_INPUT, "the order must be at least the size less one");
    return check_order(order, KB_MAX_HEUN_BASIS_ORDER, ctx);
}

static kb_status
attempt_representation(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    kb_representation_struct *res = job->representation;
    const acb_mat_struct *parts[] = {res->polynomials, res->weights, res->auxiliary,
                                     res->gram,        res->xi,      res->L0,
                                     res->L1,          res->L2,      res->L};
    kb_status status = kb_representation_compute(res, C, prec, ctx);

    for (size_t i = 0; i < sizeof parts / sizeof parts[0] && status == KB_OK; i++)
        status = kb_require_matrix_digits(parts[i], job->digits, ctx);
    return status;
}

kb_status
kb_solve_representation(kb_representation_t res, const kb_operator *op, slong digits,
                        kb_context *ctx)
{
    heun_job job = {.digits = digits, .representation = res};

    if (kb_check_representation(res->size, res->order, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_attempt_digits(attempt_representation, &job, op, digits,
                             3 * kb_heun_basis_loss(FLINT_MAX(res->size, res->order)), ctx);
}
