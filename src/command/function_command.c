#include "io/render.h"
#include "io/values.h"
#include "options/basis.h"
#include "options/points.h"
#include "report/problem.h"
#include "solve/comparison.h"
#include "solve/spectrum.h"

#define DEFAULT_POINTS 10

/* Text shows the residual and the error this briefly. */
#define BRIEF_DIGITS 2

static const kb_option function_options[] = {
    {"index", "K", "take A from the matrix's eigenvalue K, by growing modulus (default 0)", 0},
    {"near", "A", "take A from the eigenvalue near this", 0},
    {"A", "A", "any separation constant, eigenvalue or not", 0},
    {"size", "N", "terms of the expansion, or 0 for none (default 24; 0 for a mode with -r)", 0},
    {"match", "D", "how near the matrix's eigenvalue the operator's must be (default 1e-3)", 0},
    {"xi", "LIST", "points 0 <= ξ < 1, such as 0.5,0.999 or 0:0.9:0.1", 0},
    {"points", "K", "the points ξ = 0, 1/K, ..., 1 - 1/K (default 10)", 0},
    {"r", "LIST", "radii outside the horizon, at which to give Teukolsky's R too", 0},
    {0}};

typedef struct
{
    kb_problem_t problem;
    kb_points list;
    kb_radial_points points;
    fmpq_t a, distance;
    kb_exact_t A; /* from -A or --near */
    slong size, index, l;
    int is_mode, is_spheroidal;
} request;

static kb_status
exclude_pairs(const kb_call *call, const char *const *names, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (kb_option_exclude(call, names[i], names[j]) != KB_OK)
                return KB_BAD_INPUT;
    return KB_OK;
}

static kb_status
read_points(request *r, const kb_call *call)
{
    static const char *const names[] = {"xi", "points", "r"};
    const char *name = kb_option_given(call, "r") ? "r" : "xi";
    slong count = DEFAULT_POINTS;

    if (exclude_pairs(call, names, 3) != KB_OK ||
        kb_option_exclude(call, "r", "constants") != KB_OK ||
        kb_option_integer(&count, call, "points", 1, KB_MAX_POINTS) != KB_OK ||
        kb_option_points(&r->list, call, name) != KB_OK ||
        (kb_option_given(call, "r") && kb_option_spin(r->a, call) != KB_OK))
        return KB_BAD_INPUT;
    if (!kb_option_given(call, name))
        kb_points_set_grid(&r->list, count, count);
    r->points =
        (kb_radial_points){r->list.values, r->list.len, kb_option_given(call, "r") ? r->a : NULL};
    return kb_option_blame(call, name, kb_check_radial_points(&r->points, call->ctx));
}

/* The options that choose A, and the expansion that goes with it. */
static kb_status
read_choice(request *r, const kb_call *call)
{
    static const char *const names[] = {"l", "index", "near", "A"};
    int has_l = kb_option_given(call, "l"), is_free;

    r->is_spheroidal = has_l && kb_option_given(call, "omega");
    r->is_mode = has_l && !r->is_spheroidal;
    is_free = r->is_spheroidal || kb_option_given(call, "A");
    r->size = is_free || (r->is_mode && kb_option_given(call, "r")) ? 0 : KB_DEFAULT_SIZE;
    fmpq_set_si(r->distance, 1, 1000);
    if (exclude_pairs(call, names, 4) != KB_OK ||
        kb_option_integer(&r->size, call, "size", 0, KB_MAX_SIZE) != KB_OK ||
        kb_option_complex(r->A, call, kb_option_given(call, "A") ? "A" : "near") != KB_OK ||
        kb_option_exclude(call, "match", "l") != KB_OK ||
        kb_option_exclude(call, "match", "A") != KB_OK ||
        kb_option_real(r->distance, call, "match") != KB_OK)
        return KB_BAD_INPUT;
    if (fmpq_sgn(r->distance) <= 0)
        return kb_fail(call->ctx, KB_BAD_INPUT, "--match must be positive");
    if (is_free && r->size > 0)
        return kb_fail(call->ctx, KB_BAD_INPUT,
                       "--size: only an eigenfunction has an expansion; choose one by --index or "
                       "--near, or name a mode");
    if (!is_free && !r->is_mode && !kb_option_given(call, "near") && r->size == 0)
        return kb_fail(call->ctx, KB_BAD_INPUT, "--size 0 needs --near, -A or -l to choose A");
    return kb_option_integer(&r->index, call, "index", 0, r->size - 1);
}

/* Beside --omega, -l names an angular eigenvalue and is no part of the operator. */
static kb_status
read_problem(request *r, const kb_call *call)
{
    json_t *options = json_copy((json_t *) call->options);
    kb_call rest = *call;
    kb_status status = KB_OK;
    kb_mode_id id = {0};

    if (r->is_spheroidal)
    {
        status = kb_option_mode_id(&id, call);
        r->l = id.l;
        json_object_del(options, "l");
    }
    rest.options = options;
    if (status == KB_OK)
        status = kb_option_problem(r->problem, &rest);
    json_decref(options);
    return status;
}

/* A guess at A, from --near or --index. */
static kb_status
find_guess(acb_t guess, request *r, const kb_call *call)
{
    kb_operator op = kb_problem_operator(r->problem);
    kb_status status;
    acb_ptr values;

    if (kb_option_given(call, "near"))
    {
        kb_exact_get_acb(guess, r->A, 64 + 4 * call->digits);
        return r->size > 0 ? KB_OK
                           : kb_operator_eigenvalue(guess, &op, guess, call->digits, call->ctx);
    }
    values = _acb_vec_init(r->size);
    status = kb_matrix_eigenvalues(values, &op, r->size, KB_ROUTE_AUTO, call->digits, call->ctx);
    acb_swap(guess, values + r->index);
    _acb_vec_clear(values, r->size);
    return status;
}

static kb_status
compute(kb_comparison_t res, request *r, const kb_call *call)
{
    kb_separation A = {.kind = KB_A_EIGENVALUE, .l = r->l, .exact = r->A};
    kb_status status = KB_OK;
    acb_t guess;

    acb_init(guess);
    A.near = guess;
    if (kb_option_given(call, "l"))
        A.kind = r->is_mode ? KB_A_OF_MODE : KB_A_SPHEROIDAL;
    else if (kb_option_given(call, "A"))
        A.kind = KB_A_EXACT;
    else
        status = find_guess(guess, r, call);
    if (status == KB_OK && A.kind == KB_A_EIGENVALUE && r->size > 0)
        status = kb_compare_from_matrix(res, r->problem, guess, r->size, r->distance, call->digits,
                                        call->ctx);
    else if (status == KB_OK)
        status = kb_compare_from_operator(res, r->problem, &A, r->size, call->digits, call->ctx);
    acb_clear(guess);
    return status;
}

static void
set_ball(json_t *object, const char *key, const acb_t z, slong digits)
{
    json_object_set_new(object, key, kb_json_ball(z, digits));
}

static json_t *
sample(const kb_comparison_t res, slong i, const arb_t xi, slong digits)
{
    json_t *row = json_pack("{so}", res->R ? "r" : "xi", kb_json_real(res->points->values + i));

    if (res->R != NULL)
        json_object_set_new(row, "xi", kb_json_real_ball(xi, digits));
    if (res->has_function && res->R != NULL)
    {
        set_ball(row, "R", res->R + 2 * i, digits);
        set_ball(row, "dR_dr", res->R + 2 * i + 1, digits);
    }
    if (res->has_function)
    {
        set_ball(row, "f", res->f + 2 * i, digits);
        set_ball(row, "df_dxi", res->f + 2 * i + 1, digits);
    }
    if (res->has_expansion)
    {
        set_ball(row, "expansion", res->expansion + i, digits);
        set_ball(row, "residual", res->residual + i, digits);
    }
    if (res->has_function && res->has_expansion)
        set_ball(row, "error", res->error + i, digits);
    return row;
}

static void
report(const kb_call *call, const kb_comparison_t res, const request *r)
{
    arb_ptr xi = _arb_vec_init(r->points.len);
    json_t *samples = json_array();

    kb_describe_problem(call, r->problem);
    if (r->is_spheroidal)
        json_object_set_new(call->result, "l", json_integer(r->l));
    json_object_set_new(call->result, "A",
                        res->has_function ? kb_json_ball(res->A, call->digits) : json_null());
    if (res->has_expansion)
    {
        json_object_set_new(call->result, "size", json_integer(r->size));
        set_ball(call->result, "matrix_A", res->matrix_A, call->digits);
    }
    if (res->match != KB_MATCH_UNCHECKED)
        json_object_set_new(call->result, "status", json_string(kb_match_name(res->match)));
    kb_radial_points_xi(xi, &r->points, 64 + 4 * call->digits);
    for (slong i = 0; i < r->points.len; i++)
        json_array_append_new(samples, sample(res, i, xi + i, call->digits));
    json_object_set_new(call->result, "samples", samples);
    _arb_vec_clear(xi, r->points.len);
}

static kb_status
read_and_run(request *r, const kb_call *call)
{
    kb_comparison_t res;
    kb_status status;

    if (read_points(r, call) != KB_OK || read_choice(r, call) != KB_OK)
        return KB_BAD_INPUT;
    status = read_problem(r, call);
    if (status != KB_OK)
        return status;
    kb_comparison_init(res, &r->points);
    status = compute(res, r, call);
    if (status == KB_OK && !res->has_function && res->R != NULL)
        status = kb_fail(call->ctx, KB_UNCERTIFIED,
                         "this eigenvalue of the matrix is an artefact of truncation, so it has no "
                         "R; raise --size or --match");
    /* One side is worth having even where the other fails. */
    if (status == KB_OK || (status == KB_UNCERTIFIED && res->has_function != res->has_expansion))
        report(call, res, r);
    kb_comparison_clear(res);
    return status;
}

static kb_status
run(kb_call *call)
{
    request r = {0};
    kb_status status;

    kb_problem_init(r.problem);
    fmpq_init(r.a);
    fmpq_init(r.distance);
    kb_exact_init(r.A);
    status = read_and_run(&r, call);
    kb_problem_clear(r.problem);
    kb_points_clear(&r.list);
    fmpq_clear(r.a);
    fmpq_clear(r.distance);
    kb_exact_clear(r.A);
    return status;
}

/* Adds a table of the point and two values, if the samples have the first of them. */
static void
add_table(json_t *document, const char *title, const json_t *samples, const char *const *keys)
{
    json_t *table = json_array(), *sample_i;
    size_t i;

    json_array_foreach(samples, i, sample_i)
    {
        const char *point = json_object_get(sample_i, "r") != NULL ? "r" : "xi";
        json_t *row = json_pack("{sO}", point, json_object_get(sample_i, point));

        for (int k = 0; keys[k] != NULL; k++)
            if (json_object_get(sample_i, keys[k]) != NULL)
                json_object_set(row, keys[k], json_object_get(sample_i, keys[k]));
        json_array_append_new(table, row);
    }
    if (json_object_get(json_array_get(table, 0), keys[0]) != NULL)
        json_object_set(document, title, table);
    json_decref(table);
}

static void
shorten(json_t *row, const char *key)
{
    char *text;

    if (json_object_get(row, key) == NULL)
        return;
    text = kb_value_get_text(json_object_get(row, key), BRIEF_DIGITS);
    json_object_set_new(row, key, json_string(text));
    flint_free(text);
}

/* One table would be too wide for a terminal. */
static void
write_text(FILE *out, const json_t *result, slong digits)
{
    json_t *document = json_deep_copy(result), *samples = json_object_get(document, "samples");

    for (size_t i = 0; i < json_array_size(samples); i++)
    {
        shorten(json_array_get(samples, i), "residual");
        shorten(json_array_get(samples, i), "error");
    }
    add_table(document, "Teukolsky's function", samples, (const char *[]){"R", "dR_dr", NULL});
    add_table(document, "true function", samples, (const char *[]){"f", "df_dxi", NULL});
    add_table(document, "expansion", samples,
              (const char *[]){"expansion", "residual", "error", NULL});
    json_object_del(document, "samples");
    kb_write_text(out, document, digits);
    json_decref(document);
}

const kb_command kb_function_command = {
    .name = "function",
    .summary = "a radial function, its expansion in the natural basis, and the error of that",
    .details =
        "Encloses the solution f(ξ) of L f = A f with f(0) = 1, and with -r Teukolsky's R(r).\n"
        "For an eigenfunction it adds the expansion f_N from the matrix's eigenvector, its\n"
        "residual |(L - A_N) f_N| / |f_N|, and its error |f_N - f|. All are proved.\n"
        "A is that of the mode, or is chosen by --index, --near or -A. With --omega, -l\n"
        "takes the angular eigenvalue, and so gives the solution that is ingoing at the horizon.",
    .examples = "kerrball function -l 2 -m 2 -n 3 -a 0.7\n"
                "kerrball function -l 2 -m 2 -a 0.7 -r 2,10,1000\n"
                "kerrball function -m 2 -a 0.7 --omega 0.4239-1.0954i --index 1 --xi 0.5,0.999999\n"
                "kerrball function -s 2 -l 2 -m 2 -a 0 --omega -1.2-1.8i -r 3:10:1 --format csv",
    .options =
        (const kb_option *const[]){kb_mode_options, kb_problem_options, function_options, NULL},
    .run = run,
    .rows = "samples",
    .write_text = write_text};
