#include <string.h>

#include "budget/fractions.h"
#include "budget/rounding.h"
#include "budget/truncation.h"
#include "core/ball/decimal.h"
#include "io/values.h"
#include "options/basis.h"
#include "options/uncertain_spin.h"
#include "report/problem.h"
#include "report/uncertain_spin.h"
#include "solve/spectrum.h"
#include "table/ranges.h"

#define MAX_SWEEP_ROWS 10000
#define MAX_ACCURACY_DIGITS 300

/* Past this size Gram-Schmidt takes far longer than all the rest, so its stage is left out. */
#define MAX_COMPARED_SIZE 64

static const kb_option budget_options[] = {
    {"guess", "W", "the mode near this frequency, in place of -n", 0},
    {"size", "N", "size of the matrix (default 24); a list such as 4:60:4 makes a sweep", 0},
    {"precision", "BITS", "working precision (default: ample); a list makes a sweep", 0},
    {"route", "ROUTE", "to the recursion: auto (default), laguerre-freud, chebyshev, gram-schmidt",
     0},
    {"accuracy", "T", "find the least size and precision that give A to within T", 0},
    {0}};

typedef struct
{
    kb_problem_t problem;
    kb_integer_list sizes, precisions; /* a precision of 0 stands for an ample one */
    kb_route route;
    fmpq_t accuracy, uncertainty;
    int is_sweep;
} request;

static kb_status
read_list(kb_integer_list *list, request *r, const kb_call *call, const char *name, slong fallback,
          slong min, slong max)
{
    const char *given = kb_option_text(call, name);
    char *text = given ? kb_format("%s", given) : kb_format("%ld", (long) fallback);
    kb_status status = kb_integer_list_parse(list, text, given ? min : fallback, max, call->ctx);

    r->is_sweep |= strpbrk(text, ",:") != NULL || list->length > 1;
    flint_free(text);
    return kb_option_blame(call, name, status);
}

static kb_status
read_accuracy(fmpq_t accuracy, const kb_call *call)
{
    kb_status status = KB_OK;
    fmpq_t least;

    if (kb_option_exclude(call, "accuracy", "size") != KB_OK ||
        kb_option_exclude(call, "accuracy", "precision") != KB_OK ||
        kb_option_real(accuracy, call, "accuracy") != KB_OK)
        return KB_BAD_INPUT;
    fmpq_init(least);
    kb_power_of_ten(least, -MAX_ACCURACY_DIGITS);
    if (kb_option_given(call, "accuracy") &&
        (fmpq_cmp(accuracy, least) < 0 || fmpq_cmp_ui(accuracy, 1) >= 0))
        status = kb_fail(call->ctx, KB_BAD_INPUT,
                         "--accuracy is an error such as 1e-20: below 1, and at least 1e-%d",
                         MAX_ACCURACY_DIGITS);
    fmpq_clear(least);
    return status;
}

/* The problem is the mode at the centre of the interval of spins. */
static kb_status
read_mode(request *r, const kb_call *call)
{
    kb_call centre = *call;
    kb_status status;
    json_t *options;

    if (kb_option_uncertain_spin(r->problem->a, r->uncertainty, call) != KB_OK)
        return KB_BAD_INPUT;
    options = json_copy((json_t *) call->options);
    json_object_set_new(options, "a", kb_json_real(r->problem->a));
    centre.options = options;
    status = kb_option_problem(r->problem, &centre);
    json_decref(options);
    return status;
}

static kb_status
read_request(request *r, const kb_call *call)
{
    int route = KB_ROUTE_AUTO;

    if (kb_option_require(call, "l") != KB_OK || read_accuracy(r->accuracy, call) != KB_OK ||
        kb_option_choice(&route, call, "route", kb_route_names) != KB_OK ||
        read_list(&r->sizes, r, call, "size", KB_DEFAULT_SIZE, 1, KB_MAX_SIZE) != KB_OK ||
        read_list(&r->precisions, r, call, "precision", 0, KB_MIN_PRECISION, KB_MAX_PRECISION) !=
            KB_OK)
        return KB_BAD_INPUT;
    r->route = (kb_route) route;
    for (slong i = 0; i < r->sizes.length; i++)
        if (kb_check_size(r->sizes.items[i].value, r->route, call->ctx) != KB_OK)
            return kb_option_blame(call, "size", KB_BAD_INPUT);
    if (r->sizes.length * r->precisions.length > MAX_SWEEP_ROWS)
        return kb_fail(call->ctx, KB_BAD_INPUT, "the sweep is past the limit of %d rows",
                       MAX_SWEEP_ROWS);
    return read_mode(r, call);
}

/* A precision of 0 becomes one that leaves every stage with the digits. */
static kb_status
measure(kb_rounding_t run, request *r, const kb_call *call)
{
    kb_operator op = kb_problem_operator(r->problem);

    if (run->prec == 0)
        run->prec = kb_ample_precision(run, call->digits);
    return kb_rounding_measure(run, &op, r->problem->mode->A, call->ctx);
}

static json_t *
finite_bound(const mag_t x)
{
    return mag_is_finite(x) ? kb_json_bound(x) : json_null();
}

/* The bounds that depend on the precision. */
static void
put_errors(json_t *object, const kb_rounding_t run, const acb_t A)
{
    acb_srcptr z = run->eigenvalue;
    mag_t error;

    mag_init(error);
    kb_ball_radius(error, z);
    json_object_set_new(object, "rounding_error", finite_bound(error));
    kb_rounding_total_error(error, run, A);
    json_object_set_new(object, "total_error", finite_bound(error));
    mag_clear(error);
}

static json_t *
bits_lost(slong before, slong after)
{
    return after > 0 ? json_integer(before - after) : json_null();
}

static json_t *
stage_table(const kb_rounding_t run)
{
    json_t *rows = json_array();

    for (kb_stage stage = KB_STAGE_FIRST_MOMENTS; stage < KB_STAGES; stage++)
    {
        kb_stage input = kb_stage_input(run, stage);

        if (stage != KB_STAGE_GRAM_SCHMIDT || run->with_gram_schmidt)
            json_array_append_new(rows, json_pack("{sssssosI}", "stage", kb_stage_name(stage),
                                                  "input", kb_stage_name(input), "bits_lost",
                                                  bits_lost(run->bits[input], run->bits[stage]),
                                                  "bits_left", (json_int_t) run->bits[stage]));
    }
    return rows;
}

static kb_status
put_truncation(request *r, slong size, const kb_call *call)
{
    kb_truncation_t t;
    kb_status status;

    kb_truncation_init(t);
    status = kb_truncation(t, r->problem, size, call->digits, call->ctx);
    if (status == KB_OK)
        json_object_update_new(call->result,
                               json_pack("{sIsososo}", "size", (json_int_t) size, "matrix_A",
                                         kb_json_ball(t->eigenvalue, call->digits),
                                         "eigenvalue_condition",
                                         kb_json_ball(t->condition, call->digits),
                                         "truncation_error", kb_json_ball(t->error, call->digits)));
    kb_truncation_clear(t);
    return status;
}

static kb_status
put_rounding(request *r, slong size, const kb_call *call)
{
    kb_operator op = kb_problem_operator(r->problem);
    kb_rounding_t run;
    kb_status status;

    kb_rounding_init(run, size, r->precisions.items[0].value, r->route);
    run->with_gram_schmidt = size <= MAX_COMPARED_SIZE;
    if (kb_option_given(call, "accuracy"))
        status = kb_least_precision(run, &op, r->problem->mode->A, r->accuracy, call->ctx);
    else
        status = measure(run, r, call);
    if (status == KB_OK)
    {
        json_object_set_new(call->result, "precision", json_integer(run->prec));
        json_object_set_new(call->result, "route", json_string(kb_route_names[run->route]));
        put_errors(call->result, run, r->problem->mode->A);
        json_object_set_new(call->result, "stages", stage_table(run));
    }
    kb_rounding_clear(run);
    return status;
}

static json_t *
fraction_row(const kb_fraction_error *f, int is_radial)
{
    return json_pack(
        "{sssIsIsososososo}", "fraction", is_radial ? "radial" : "angular", "inversion",
        (json_int_t) f->plan.inversion, "depth", (json_int_t) f->plan.depth, "order",
        is_radial ? json_integer(f->plan.order) : json_null(), "precision",
        json_integer(f->plan.prec), "tail_error", kb_json_bound(f->tail_error), "value_error",
        kb_json_bound(f->value_error), "omega_error", kb_json_bound(f->omega_error));
}

static kb_status
put_fractions(request *r, const kb_call *call)
{
    kb_fraction_budget_t budget;
    kb_status status;

    kb_fraction_budget_init(budget);
    status = kb_fraction_budget(budget, r->problem, call->digits, call->ctx);
    if (status == KB_OK)
        json_object_update_new(call->result,
                               json_pack("{s[oo]so}", "fractions",
                                         fraction_row(budget->fraction + KB_RADIAL_FRACTION, 1),
                                         fraction_row(budget->fraction + KB_ANGULAR_FRACTION, 0),
                                         "mode_condition",
                                         kb_json_ball(budget->condition, call->digits)));
    kb_fraction_budget_clear(budget);
    return status;
}

static kb_status
one_budget(request *r, const kb_call *call)
{
    slong size = r->sizes.items[0].value;
    kb_status status = KB_OK;

    if (kb_option_given(call, "accuracy"))
    {
        json_object_set_new(call->result, "accuracy",
                            kb_json_text(kb_option_text(call, "accuracy")));
        status = kb_least_size(&size, r->problem, r->accuracy, call->ctx);
    }
    if (status == KB_OK)
        status = put_truncation(r, size, call);
    if (status == KB_OK)
        status = put_rounding(r, size, call);
    return status == KB_OK ? put_fractions(r, call) : status;
}

static kb_status
sweep_row(json_t *rows, request *r, slong size, slong prec, const acb_t error, const kb_call *call)
{
    kb_rounding_t run;
    kb_status status;

    kb_rounding_init(run, size, prec, r->route);
    status = measure(run, r, call);
    if (status == KB_OK)
    {
        json_t *row =
            json_pack("{sIsIsoso}", "size", (json_int_t) size, "precision", (json_int_t) run->prec,
                      "bits_lost", bits_lost(run->prec, run->bits[KB_STAGE_EIGENVALUE]),
                      "truncation_error", kb_json_ball(error, call->digits));

        put_errors(row, run, r->problem->mode->A);
        json_array_append_new(rows, row);
    }
    kb_rounding_clear(run);
    return status;
}

static kb_status
sweep(request *r, const kb_call *call)
{
    slong len = r->sizes.length, across = r->precisions.length;
    slong *sizes = flint_malloc(len * sizeof(slong));
    acb_ptr errors = _acb_vec_init(len);
    json_t *rows = json_array();
    kb_status status;

    for (slong i = 0; i < len; i++)
        sizes[i] = r->sizes.items[i].value;
    status = kb_truncation_errors(errors, r->problem, sizes, len, call->digits, call->ctx);
    for (slong k = 0; k < len * across && status == KB_OK; k++)
    {
        status = sweep_row(rows, r, sizes[k / across], r->precisions.items[k % across].value,
                           errors + k / across, call);
        kb_progress(call->ctx, k + 1, len * across);
    }
    json_object_set_new(call->result, "sweep", rows);
    _acb_vec_clear(errors, len);
    flint_free(sizes);
    return status;
}

static kb_status
put_mode(request *r, const kb_call *call)
{
    kb_problem_struct *p = r->problem;
    if (kb_spin_is_uncertain(call))
        return kb_describe_uncertain_mode(call, &p->id, p->a, r->uncertainty, p->mode);
    kb_describe_problem(call, p);
    return KB_OK;
}

static kb_status
run(kb_call *call)
{
    request r = {0};
    kb_status status;

    kb_problem_init(r.problem);
    fmpq_init(r.accuracy);
    fmpq_init(r.uncertainty);
    status = read_request(&r, call);
    if (status == KB_OK)
        status = put_mode(&r, call);
    if (status == KB_OK)
        status = r.is_sweep ? sweep(&r, call) : one_budget(&r, call);
    kb_problem_clear(r.problem);
    kb_integer_list_clear(&r.sizes);
    kb_integer_list_clear(&r.precisions);
    fmpq_clear(r.accuracy);
    fmpq_clear(r.uncertainty);
    return status;
}

const kb_command kb_budget_command = {
    .name = "budget",
    .summary = "where the error in one mode comes from",
    .details = "Gives a proved figure for each source of error: the bits that rounding takes at\n"
               "each stage from the moments to the eigenvalue, the truncation of the matrix, the\n"
               "tails of the two continued fractions, and the condition numbers. With\n"
               "-a 0.69+/-0.01 it adds the mode's range over those spins, and dω/da.",
    .examples = "kerrball budget -l 2 -m 2 -n 6 -a 0.7\n"
                "kerrball budget -l 2 -m 2 -a 0.69+/-0.01\n"
                "kerrball budget -l 2 -m 2 -a 0.7 --accuracy 1e-30\n"
                "kerrball budget -l 2 -m 2 -a 0.7 --size 4:40:4 --precision 128,256 --format csv",
    .options = (const kb_option *const[]){kb_mode_options, budget_options, NULL},
    .run = run,
    .rows = "sweep"};
