#include "io/values.h"
#include "options/basis.h"
#include "options/match.h"
#include "report/balls.h"
#include "report/candidates.h"
#include "report/problem.h"
#include "solve/duality.h"
#include "solve/heun.h"

#define DEFAULT_TOLERANCE_TENTHS 3

static const kb_option own_options[] = {
    {"order", "P", "of the polynomials (default: the integer nearest to Re p+, or 0)", 0},
    {"tolerance", "T", "of the near-integer test (default 0.3)", 0},
    {"polynomials", NULL, "add the orthonormal polynomials, and the operator's matrix in them", 0},
    {"noise", "BITS", "add the error in 1 = sum of y <y, 1> with weights of so many bits", 0},
    {"duality", NULL, "add the two blocks of L^(p) in the natural basis, with their eigenpairs", 0},
    {0}};

typedef struct
{
    slong order; /* negative until it is known */
    slong noise_bits, size;
    kb_route route;
    fmpq_t tolerance, distance;
} request;

/* These limits depend on other options, and the order may itself be a result. */
static kb_status
check_order(const request *wanted, const kb_call *call)
{
    int polynomials = kb_option_given(call, "polynomials") || kb_option_given(call, "noise");
    int limit = polynomials ? KB_MAX_HEUN_BASIS_ORDER : KB_MAX_ORDER;

    if (wanted->order > limit)
        return kb_fail(call->ctx, KB_BAD_INPUT, "the order %ld is past the limit of %d%s",
                       (long) wanted->order, limit,
                       polynomials ? " for --polynomials and --noise" : "");
    if (kb_option_given(call, "duality") && wanted->size < wanted->order + 2)
        return kb_fail(call->ctx, KB_BAD_INPUT,
                       "--duality at order %ld needs a --size of at least %ld",
                       (long) wanted->order, (long) wanted->order + 2);
    return KB_OK;
}

static kb_status
read_request(request *wanted, const kb_call *call)
{
    static const char *const of_duality[] = {"size", "route", "match", "matrix-only", NULL};

    fmpq_set_si(wanted->tolerance, DEFAULT_TOLERANCE_TENTHS, 10);
    if (kb_option_integer(&wanted->order, call, "order", 0, KB_MAX_ORDER) != KB_OK ||
        kb_option_integer(&wanted->noise_bits, call, "noise", 2, KB_MAX_NOISE_BITS) != KB_OK ||
        kb_option_positive(wanted->tolerance, call, "tolerance") != KB_OK ||
        kb_option_match(wanted->distance, call) != KB_OK ||
        kb_option_basis(&wanted->size, &wanted->route, call) != KB_OK)
        return KB_BAD_INPUT;
    for (const char *const *name = of_duality; *name != NULL; name++)
        if (kb_option_given(call, *name) && !kb_option_given(call, "duality"))
            return kb_fail(call->ctx, KB_BAD_INPUT, "--%s needs --duality", *name);
    return check_order(wanted, call);
}

/* null if x is not finite. */
static json_t *
bound_json(const arb_t x)
{
    json_t *value;
    mag_t bound;

    mag_init(bound);
    arb_get_mag(bound, x);
    value = mag_is_finite(bound) ? kb_json_bound(bound) : json_null();
    mag_clear(bound);
    return value;
}

static json_t *
near_integer_json(const char *name, const kb_pseudo_order *order, const fmpq_t tolerance)
{
    int verdict = kb_is_near_integer(order, tolerance);

    return json_pack("{s:s, s:I, s:o, s:o, s:o}", "of", name, "nearest",
                     (json_int_t) order->nearest, "offset", bound_json(order->offset), "slope",
                     bound_json(order->slope), "near",
                     verdict < 0 ? json_null() : json_boolean(verdict));
}

static kb_status
add_pseudo_orders(request *wanted, const kb_call *call, const kb_operator *op)
{
    static const char *const names[] = {"p_plus", "p_minus"};
    json_t *tests = json_array();
    kb_pseudo_order orders[2];
    kb_status status;

    kb_pseudo_order_init(orders);
    kb_pseudo_order_init(orders + 1);
    status = kb_solve_pseudo_orders(orders, op, call->digits, call->ctx);
    for (int i = 0; i < 2 && status == KB_OK; i++)
    {
        json_object_set_new(call->result, names[i], kb_json_ball(orders[i].value, call->digits));
        json_array_append_new(tests, near_integer_json(names[i], orders + i, wanted->tolerance));
    }
    json_object_set_new(call->result, "near_integer", tests);
    if (wanted->order < 0)
        wanted->order = FLINT_MAX(0, orders[0].nearest);
    kb_pseudo_order_clear(orders);
    kb_pseudo_order_clear(orders + 1);
    return status == KB_OK ? check_order(wanted, call) : status;
}

static void
put_results(const kb_heun_results *res, const kb_call *call)
{
    slong count = res->order + 1, digits = call->digits;

    json_object_set_new(call->result, "order", json_integer(res->order));
    json_object_set_new(call->result, "alpha", kb_json_ball(res->alpha, digits));
    kb_put_balls(call->result, "lambda", res->lambda, count, digits);
    kb_put_balls(call->result, "estimates", res->estimates, count, digits);
    if (res->matrix != NULL)
    {
        kb_put_matrix(call->result, "polynomials", res->heun->polynomials, digits);
        kb_put_matrix(call->result, "matrix", res->matrix, digits);
    }
    if (res->noise != NULL)
    {
        json_t *object = json_pack("{s:I}", "bits", (json_int_t) res->noise_bits);

        kb_put_balls(object, "weights", res->weights, count, digits);
        kb_put_balls(object, "error", res->noise, count, digits);
        json_object_set_new(call->result, "noise", object);
    }
}

static kb_status
add_results(const request *wanted, const kb_call *call, const kb_operator *op)
{
    int with_matrix = kb_option_given(call, "polynomials"), with_noise = wanted->noise_bits > 0;
    slong count = wanted->order + 1, rows = with_matrix ? count : 0;
    acb_ptr balls = _acb_vec_init(4 * count + 1);
    kb_heun_basis_t heun;
    acb_mat_t matrix;
    kb_heun_results res = {.order = wanted->order,
                           .noise_bits = wanted->noise_bits,
                           .lambda = balls,
                           .estimates = balls + count,
                           .noise = with_noise ? balls + 2 * count : NULL,
                           .weights = with_noise ? balls + 3 * count : NULL,
                           .alpha = balls + 4 * count,
                           .heun = with_matrix || with_noise ? heun : NULL,
                           .matrix = with_matrix ? matrix : NULL};
    kb_status status;

    kb_heun_basis_init(heun, res.heun != NULL ? wanted->order : 0);
    acb_mat_init(matrix, rows, rows);
    status = kb_solve_heun(&res, op, call->digits, call->ctx);
    if (status == KB_OK)
        put_results(&res, call);
    acb_mat_clear(matrix);
    kb_heun_basis_clear(heun);
    _acb_vec_clear(balls, 4 * count + 1);
    return status;
}

static json_t *
block_json(const kb_block *block, slong digits)
{
    json_t *object = json_object();

    kb_put_balls(object, "eigenvalues", block->values, block->size, digits);
    kb_put_matrix(object, "eigenvectors", block->vectors, digits);
    return object;
}

static kb_status
add_duality(const request *wanted, const kb_call *call, const kb_operator *op)
{
    kb_terminating source = {op, wanted->order};
    kb_operator terminating = kb_terminating_operator(&source);
    kb_duality_t duality;
    kb_status status;

    kb_duality_init(duality, wanted->order, wanted->size);
    status = kb_solve_duality(duality, op, wanted->route, call->digits, call->ctx);
    if (status == KB_OK)
    {
        json_t *object = json_pack("{s:I}", "size", (json_int_t) wanted->size);

        kb_put_balls(object, "diagonal", duality->basis->diagonal, wanted->size, call->digits);
        kb_put_balls(object, "off_diagonal", duality->basis->off_diagonal, wanted->size - 1,
                     call->digits);
        json_object_set_new(object, "polynomial", block_json(&duality->polynomial, call->digits));
        json_object_set_new(object, "non_polynomial",
                            block_json(&duality->non_polynomial, call->digits));
        json_object_set_new(call->result, "duality", object);
        status = kb_put_candidates(json_object_get(object, "non_polynomial"), "candidates", call,
                                   &terminating, duality->non_polynomial.values,
                                   duality->non_polynomial.size, wanted->distance);
    }
    kb_duality_clear(duality);
    return status;
}

static kb_status
run(kb_call *call)
{
    request wanted = {.order = -1};
    kb_problem_t problem;
    kb_operator op = kb_problem_operator(problem);
    kb_status status;

    fmpq_init(wanted.tolerance);
    fmpq_init(wanted.distance);
    kb_problem_init(problem);
    status = read_request(&wanted, call);
    if (status == KB_OK)
        status = kb_option_problem(problem, call);
    if (status == KB_OK)
    {
        kb_describe_problem(call, problem);
        status = add_pseudo_orders(&wanted, call, &op);
    }
    if (status == KB_OK)
        status = add_results(&wanted, call, &op);
    if (status == KB_OK && kb_option_given(call, "duality"))
        status = add_duality(&wanted, call, &op);
    if (status != KB_OK)
        json_object_clear(call->result);
    kb_problem_clear(problem);
    fmpq_clear(wanted.tolerance);
    fmpq_clear(wanted.distance);
    return status;
}

static const kb_option *const options[] = {kb_mode_options,  kb_problem_options, own_options,
                                           kb_basis_options, kb_match_options,   NULL};

const kb_command kb_heun_command = {
    .name = "heun",
    .summary = "confluent Heun polynomials, pseudo-polynomial orders and duality",
    .details =
        "Encloses the pseudo-polynomial orders p+ and p-, the eigenvalues lambda of the Heun\n"
        "polynomials of one order, by growing imaginary part, and C0 + C1 + lambda. These\n"
        "last are eigenvalues of the operator if alpha is zero, and only estimates otherwise.",
    .examples = "kerrball heun -m 2 -a 0.7 --omega 0.4239-1.0954i --order 6\n"
                "kerrball heun -l 2 -m 2 -n 6 -a 0.7 --duality --size 20 --format json\n"
                "kerrball heun --constants 0,1,-2,1,3 --order 3 --polynomials --noise 24",
    .options = options,
    .run = run};
