#include "solve/heun.h"

#include "core/ball/decimal.h"
#include "core/basis/moments.h"
#include "core/jacobi/eigen.h"
#include "solve/attempt.h"

/* Pseudo-polynomial orders may be larger only for constants far past the limits. */
#define MAX_NEAREST_BITS 60

/* What to compute; each attempt reads its own fields. */
typedef struct
{
    slong digits, order, bits;
    kb_pseudo_order *orders;
    acb_ptr lambda, estimates, alpha, noise, weights;
    kb_heun_basis_struct *heun;
    acb_mat_struct *matrix;
    kb_representation_struct *representation;
} heun_job;

void
kb_pseudo_order_init(kb_pseudo_order *order)
{
    order->nearest = 0;
    acb_init(order->value);
    arb_init(order->offset);
    arb_init(order->slope);
}

void
kb_pseudo_order_clear(kb_pseudo_order *order)
{
    acb_clear(order->value);
    arb_clear(order->offset);
    arb_clear(order->slope);
}

static kb_status
measure_order(kb_pseudo_order *order, slong digits, slong prec, kb_context *ctx)
{
    arb_srcptr re = acb_realref(order->value), im = acb_imagref(order->value);
    kb_status status = kb_require_digits(order->value, 1, digits, ctx);

    if (status != KB_OK)
        return status;
    if (arf_cmpabs_2exp_si(arb_midref(re), MAX_NEAREST_BITS) > 0)
        return kb_fail(ctx, KB_BAD_INPUT, "a pseudo-polynomial order is past 2^%d",
                       MAX_NEAREST_BITS);
    order->nearest = arf_get_si(arb_midref(re), ARF_RND_NEAR);
    arb_sub_si(order->offset, re, order->nearest, prec);
    arb_hypot(order->offset, order->offset, im, prec);
    arb_div(order->slope, im, re, prec);
    arb_abs(order->slope, order->slope);
    return KB_OK;
}

static kb_status
attempt_orders(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    kb_status status;

    kb_pseudo_orders(job->orders[0].value, job->orders[1].value, C, prec);
    status = measure_order(job->orders, job->digits, prec, ctx);
    return status == KB_OK ? measure_order(job->orders + 1, job->digits, prec, ctx) : status;
}

kb_status
kb_solve_pseudo_orders(kb_pseudo_order orders[2], const kb_operator *op, slong digits,
                       kb_context *ctx)
{
    heun_job job = {.digits = digits, .orders = orders};

    return kb_attempt_digits(attempt_orders, &job, op, digits, 0, ctx);
}

int
kb_is_near_integer(const kb_pseudo_order *order, const fmpq_t tolerance)
{
    arb_srcptr offset = order->offset, slope = order->slope;
    int verdict = -1;
    arb_t limit;

    arb_init(limit);
    arb_set_fmpq(limit, tolerance, FLINT_BITS + acb_bits(order->value));
    if (order->nearest < 1 || arb_ge(offset, limit) || arb_ge(slope, limit))
        verdict = 0;
    else if (arb_lt(offset, limit) && arb_lt(slope, limit))
        verdict = 1;
    arb_clear(limit);
    return verdict;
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
attempt_eigenvalues(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    /* The spare bits are for cancellation in the estimates. */
    slong bits = kb_digits_to_bits(job->digits) + FLINT_BITS / 2 + prec / 32,
          count = job->order + 1;
    kb_status status = kb_heun_eigenvalues(job->lambda, C, job->order, bits, prec, ctx);

    for (slong k = 0; k < count; k++)
    {
        acb_add(job->estimates + k, C, C + 1, prec);
        acb_add(job->estimates + k, job->estimates + k, job->lambda + k, prec);
    }
    kb_heun_alpha(job->alpha, C, job->order, prec);
    if (status == KB_OK)
        status = kb_require_digits(job->lambda, count, job->digits, ctx);
    if (status == KB_OK)
        status = kb_require_digits(job->estimates, count, job->digits, ctx);
    return status == KB_OK ? kb_require_digits(job->alpha, 1, job->digits, ctx) : status;
}

kb_status
kb_solve_heun_eigenvalues(acb_ptr lambda, acb_ptr estimates, acb_t alpha, const kb_operator *op,
                          slong order, slong digits, kb_context *ctx)
{
    heun_job job = {
        .digits = digits, .order = order, .lambda = lambda, .estimates = estimates, .alpha = alpha};

    if (check_order(order, KB_MAX_ORDER, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_attempt_digits(attempt_eigenvalues, &job, op, digits, kb_heun_basis_loss(order) / 2,
                             ctx);
}

static kb_status
finish_matrix(const heun_job *job, acb_srcptr C, acb_srcptr m, slong prec, kb_context *ctx)
{
    kb_status status = kb_require_matrix_digits(job->heun->polynomials, job->digits, ctx);

    if (status == KB_OK)
        status = kb_require_digits(job->heun->lambda, job->heun->order + 1, job->digits, ctx);
    if (status != KB_OK)
        return status;
    kb_heun_basis_operator(job->matrix, job->heun, C, m, prec);
    return kb_require_matrix_digits(job->matrix, job->digits, ctx);
}

static kb_status
finish_noise(const heun_job *job, acb_srcptr m, slong prec, kb_context *ctx)
{
    slong count = job->heun->order + 1;
    kb_status status;

    kb_polynomial_noise(job->noise, job->weights, job->heun, m, job->bits, prec);
    status = kb_require_digits(job->noise, count, job->digits, ctx);
    return status == KB_OK ? kb_require_digits(job->weights, count, job->digits, ctx) : status;
}

static kb_status
attempt_basis(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    const heun_job *job = data;
    slong count = 2 * job->heun->order + 2;
    acb_ptr m = _acb_vec_init(count);
    kb_status status = kb_moments(m, C, count, prec, ctx);

    if (status == KB_OK)
        status = kb_heun_basis_compute(job->heun, C, m, prec, ctx);
    if (status == KB_OK)
        status = job->matrix != NULL ? finish_matrix(job, C, m, prec, ctx)
                                     : finish_noise(job, m, prec, ctx);
    _acb_vec_clear(m, count);
    return status;
}

kb_status
kb_solve_heun_basis(kb_heun_basis_t heun, acb_mat_t matrix, const kb_operator *op, slong digits,
                    kb_context *ctx)
{
    heun_job job = {.digits = digits, .heun = heun, .matrix = matrix};

    if (check_order(heun->order, KB_MAX_HEUN_BASIS_ORDER, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_attempt_digits(attempt_basis, &job, op, digits, kb_heun_basis_loss(heun->order), ctx);
}

kb_status
kb_solve_polynomial_noise(acb_ptr noise, acb_ptr weights, const kb_operator *op, slong order,
                          slong bits, slong digits, kb_context *ctx)
{
    kb_heun_basis_t heun;
    heun_job job = {
        .digits = digits, .bits = bits, .heun = heun, .noise = noise, .weights = weights};
    kb_status status;

    if (bits < 2 || bits > KB_MAX_NOISE_BITS)
        return kb_fail(ctx, KB_BAD_INPUT, "the bits must be from 2 to %d", KB_MAX_NOISE_BITS);
    if (check_order(order, KB_MAX_HEUN_BASIS_ORDER, ctx) != KB_OK)
        return KB_BAD_INPUT;
    kb_heun_basis_init(heun, order);
    status =
        kb_attempt_digits(attempt_basis, &job, op, digits, kb_heun_basis_loss(order) + bits, ctx);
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
