#include "core/basis/heun_steps.h"
#include "io/values.h"
#include "options/basis.h"
#include "report/balls.h"
#include "report/problem.h"
#include "solve/heun.h"
#include "solve/spectrum.h"

static const char *const representations[] = {"single-order", "multi-order", NULL};

static const kb_option own_options[] = {
    {"polynomials", NULL, "add the coefficients of the orthonormal polynomials", 0},
    {"representation", "NAME",
     "add the matrix's parts from Heun polynomials: single-order or multi-order", 0},
    {"order", "P", "of the single-order representation (default N - 1)", 0},
    {0}};

static kb_status
read_order(slong *order, slong size, const kb_call *call)
{
    int multi = 0;

    *order = size - 1;
    if (kb_option_choice(&multi, call, "representation", representations) != KB_OK ||
        kb_option_integer(order, call, "order", 0, KB_MAX_HEUN_BASIS_ORDER) != KB_OK)
        return KB_BAD_INPUT;
    if (kb_option_given(call, "order") && (multi || !kb_option_given(call, "representation")))
        return kb_fail(call->ctx, KB_BAD_INPUT, "--order needs --representation single-order");
    if (multi)
        *order = KB_MULTI_ORDER;
    return kb_option_given(call, "representation")
               ? kb_check_representation(size, *order, call->ctx)
               : KB_OK;
}

static kb_status
add_basis(kb_basis_t basis, const kb_call *call, const kb_operator *op, kb_route route)
{
    slong size = basis->size;
    slong rows = kb_option_given(call, "polynomials") ? size : 0, digits = call->digits;
    acb_mat_t polynomials;
    kb_status status;

    acb_mat_init(polynomials, rows, rows);
    status = kb_natural_basis(basis, rows > 0 ? polynomials : NULL, op, route, digits, call->ctx);
    if (status == KB_OK)
    {
        json_object_set_new(call->result, "size", json_integer(size));
        json_object_set_new(call->result, "route", json_string(kb_route_names[basis->route]));
        kb_put_balls(call->result, "C", basis->C, KB_CONSTANTS, digits);
        kb_put_balls(call->result, "moments", basis->moments, 2 * size, digits);
        kb_put_balls(call->result, "a", basis->a, size, digits);
        kb_put_balls(call->result, "b", basis->b, size, digits);
        kb_put_balls(call->result, "diagonal", basis->diagonal, size, digits);
        kb_put_balls(call->result, "off_diagonal", basis->off_diagonal, size - 1, digits);
    }
    if (status == KB_OK && rows > 0)
        kb_put_triangle(call->result, "polynomials", polynomials, digits);
    acb_mat_clear(polynomials);
    return status;
}

static json_t *
representation_json(const kb_representation_t parts, slong digits)
{
    int multi = parts->order == KB_MULTI_ORDER;
    json_t *object = json_pack("{s:s, s:o}", "kind", representations[multi], "order",
                               multi ? json_null() : json_integer(parts->order));

    kb_put_triangle(object, "polynomials", parts->polynomials, digits);
    (multi ? kb_put_triangle : kb_put_matrix)(object, "weights", parts->weights, digits);
    (multi ? kb_put_triangle : kb_put_matrix)(object, "auxiliary", parts->auxiliary, digits);
    kb_put_matrix(object, "gram", parts->gram, digits);
    kb_put_matrix(object, "xi", parts->xi, digits);
    kb_put_matrix(object, "L0", parts->L0, digits);
    kb_put_matrix(object, "L1", parts->L1, digits);
    kb_put_matrix(object, "L2", parts->L2, digits);
    kb_put_matrix(object, "L", parts->L, digits);
    return object;
}

static kb_status
add_representation(const kb_call *call, const kb_operator *op, const kb_basis_t basis, slong order)
{
    kb_representation_t parts;
    kb_status status;

    kb_representation_init(parts, basis->size, order);
    status = kb_solve_representation(parts, op, call->digits, call->ctx);
    if (status == KB_OK && !kb_representation_orient(parts, basis))
        status = kb_fail(call->ctx, KB_UNCERTIFIED,
                         "the representation's signs could not be matched with those of the basis");
    if (status == KB_OK)
        json_object_set_new(call->result, "representation",
                            representation_json(parts, call->digits));
    kb_representation_clear(parts);
    return status;
}

/* The key a belongs to the recursion here, so the spin goes by another name. */
static void
describe(const kb_call *call, const kb_problem_t problem)
{
    kb_describe_problem(call, problem);
    if (problem->kind == KB_PROBLEM_FREQUENCY)
    {
        json_object_set(call->result, "spin", json_object_get(call->result, "a"));
        json_object_del(call->result, "a");
    }
}

static kb_status
solve(const kb_call *call, kb_problem_t problem, slong size, slong order, kb_route route)
{
    kb_operator op = kb_problem_operator(problem);
    kb_basis_t basis;
    kb_status status;

    kb_basis_init(basis, size);
    describe(call, problem);
    status = add_basis(basis, call, &op, route);
    if (status == KB_OK && kb_option_given(call, "representation"))
        status = add_representation(call, &op, basis, order);
    kb_basis_clear(basis);
    return status;
}

static kb_status
run(kb_call *call)
{
    kb_problem_t problem;
    slong size, order = 0;
    kb_status status;
    kb_route route;

    kb_problem_init(problem);
    status = kb_option_basis(&size, &route, call);
    if (status == KB_OK)
        status = read_order(&order, size, call);
    if (status == KB_OK)
        status = kb_option_problem(problem, call);
    if (status == KB_OK)
        status = solve(call, problem, size, order, route);
    if (status != KB_OK)
        json_object_clear(call->result);
    kb_problem_clear(problem);
    return status;
}

static const kb_option *const options[] = {kb_mode_options, kb_problem_options, kb_basis_options,
                                           own_options, NULL};

const kb_command kb_basis_command = {
    .name = "basis",
    .summary = "the natural polynomials: moments, recursion and tridiagonal matrix",
    .details = "Encloses the moments, the recursion P[q+1] = (x - a[q]) P[q] - b[q] P[q-1] with\n"
               "b[0] the zeroth moment, and the operator's symmetric tridiagonal matrix in the\n"
               "orthonormal basis of London and Foucoin.",
    .examples = "kerrball basis -m 2 -a 0.7 --omega 0.4239-1.0954i --size 6\n"
                "kerrball basis -l 2 -m 2 -n 0 -a 0.7 --size 5 --polynomials --route gram-schmidt\n"
                "kerrball basis --constants 0,1,-2,1,3 --size 4 --representation multi-order",
    .options = options,
    .run = run};
