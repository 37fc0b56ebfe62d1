#include "io/values.h"
#include "options/points.h"
#include "report/problem.h"
#include "solve/harmonic.h"

#define MAX_L_MAX 10000

/* Lets a rounded π through, and catches degrees. */
#define LARGEST_ANGLE_NUMERATOR 63
#define LARGEST_ANGLE_DENOMINATOR 20

static const kb_option angular_options[] = {
    {"a-omega", "C", "any complex aω, in place of -a and -n", 'c'},
    {"omega", "W", "any frequency, with -a, in place of -n", 0},
    {"guess", "W", "the mode near this frequency, in place of -n", 0},
    {"l-max", "L", "list the mixing coefficients up to this l (default: all that show)", 0},
    {"theta", "LIST", "give S at these angles in radians, such as 0.5,1 or 0:3:0.1", 0},
    {"points", "K", "give S at K evenly spaced angles from 0 to π", 0},
    {0}};

static kb_status
read_angles(kb_points *angles, const kb_call *call)
{
    kb_status status = KB_OK;
    slong count = 0;
    fmpq_t largest;

    if (kb_option_exclude(call, "theta", "points") != KB_OK ||
        kb_option_integer(&count, call, "points", 2, KB_MAX_POINTS) != KB_OK ||
        kb_option_points(angles, call, "theta") != KB_OK)
        return KB_BAD_INPUT;
    fmpq_init(largest);
    fmpq_set_si(largest, LARGEST_ANGLE_NUMERATOR, LARGEST_ANGLE_DENOMINATOR);
    for (slong i = 0; i < angles->len; i++)
        if (fmpq_sgn(angles->values + i) < 0 || fmpq_cmp(angles->values + i, largest) > 0)
            status =
                kb_fail(call->ctx, KB_BAD_INPUT, "--theta: angles run from 0 to π, in radians");
    fmpq_clear(largest);
    if (count > 0)
        kb_points_set_grid(angles, count, count - 1);
    return status;
}

/* aω from --a-omega, or from -a and --omega. */
static kb_status
read_a_omega(kb_exact_t c, const kb_call *call)
{
    static const char *const of_a_mode[] = {"n", "mirror", "guess"};
    const char *name = kb_option_given(call, "a-omega") ? "a-omega" : "omega";
    kb_status status;
    fmpq_t a;

    for (size_t i = 0; i < sizeof of_a_mode / sizeof *of_a_mode; i++)
        if (kb_option_exclude(call, name, of_a_mode[i]) != KB_OK)
            return KB_BAD_INPUT;
    if (kb_option_exclude(call, "a-omega", "a") != KB_OK ||
        kb_option_exclude(call, "a-omega", "omega") != KB_OK ||
        kb_option_complex(c, call, name) != KB_OK)
        return KB_BAD_INPUT;
    fmpq_init(a);
    fmpq_one(a);
    status = kb_option_given(call, "omega") ? kb_option_spin(a, call) : KB_OK;
    fmpq_mul(c->re, c->re, a);
    fmpq_mul(c->im, c->im, a);
    fmpq_clear(a);
    return status;
}

static kb_status
solve_at_a_omega(kb_harmonic_t harmonic, const kb_mode_id *id, const kb_call *call)
{
    kb_status status;
    kb_exact_t c;

    kb_exact_init(c);
    status = read_a_omega(c, call);
    if (status == KB_OK)
        status = kb_harmonic(harmonic, id->s, id->l, id->m, c, call->digits, call->ctx);
    if (status == KB_OK)
        json_object_update_new(call->result, json_pack("{sIsIsIss}", "s", (json_int_t) id->s, "l",
                                                       (json_int_t) id->l, "m", (json_int_t) id->m,
                                                       "label", kb_label_name(KB_LABEL_TRACKED)));
    kb_exact_clear(c);
    return status;
}

static kb_status
solve_at_mode(kb_harmonic_t harmonic, const kb_call *call)
{
    kb_problem_t problem;
    kb_status status;

    if (!kb_option_given(call, "a"))
        return kb_fail(call->ctx, KB_BAD_INPUT, "give aω by --a-omega, or a mode by -n and -a");
    kb_problem_init(problem);
    status = kb_option_problem(problem, call);
    if (status == KB_OK)
        status = kb_harmonic_of_mode(harmonic, problem, call->digits, call->ctx);
    if (status == KB_OK)
        kb_describe_problem(call, problem);
    kb_problem_clear(problem);
    return status;
}

static void
report_mixing(const kb_call *call, const kb_harmonic_t harmonic, slong l_max)
{
    json_t *list = json_array();
    mag_t remainder;
    acb_t C;

    mag_init(remainder);
    acb_init(C);
    for (slong l = kb_lowest_l(harmonic->s, harmonic->m); l <= l_max; l++)
    {
        kb_harmonic_mixing(C, harmonic, l);
        json_array_append_new(
            list, json_pack("{sIso}", "l", (json_int_t) l, "C", kb_json_ball(C, call->digits)));
    }
    kb_harmonic_remainder(remainder, harmonic, l_max);
    json_object_set_new(call->result, "mixing", list);
    json_object_set_new(call->result, "mixing_remainder", kb_json_bound(remainder));
    mag_clear(remainder);
    acb_clear(C);
}

static kb_status
report_samples(const kb_call *call, const kb_harmonic_t harmonic, const kb_points *angles)
{
    slong prec = kb_harmonic_angle_bits(harmonic);
    json_t *list = json_array();
    kb_status status = KB_OK;
    arb_t unit, theta;
    acb_t S;

    arb_init(unit);
    arb_init(theta);
    acb_init(S);
    arb_one(unit);
    if (kb_option_given(call, "points"))
        arb_const_pi(unit, prec);
    for (slong i = 0; i < angles->len && status == KB_OK; i++)
    {
        arb_set_fmpq(theta, angles->values + i, prec);
        arb_mul(theta, theta, unit, prec);
        kb_harmonic_evaluate(S, harmonic, theta);
        json_array_append_new(list,
                              json_pack("{soso}", "theta", kb_json_real_ball(theta, call->digits),
                                        "S", kb_json_ball(S, call->digits)));
        status = kb_poll(call->ctx);
    }
    json_object_set_new(call->result, "samples", list);
    arb_clear(unit);
    arb_clear(theta);
    acb_clear(S);
    return status;
}

static kb_status
solve_and_report(kb_harmonic_t harmonic, kb_points *angles, const kb_call *call)
{
    kb_status status;
    slong l_max = -1;
    kb_mode_id id;

    if (kb_option_mode_id(&id, call) != KB_OK || read_angles(angles, call) != KB_OK ||
        kb_option_integer(&l_max, call, "l-max", kb_lowest_l(id.s, id.m), MAX_L_MAX) != KB_OK)
        return KB_BAD_INPUT;
    status = kb_option_given(call, "a-omega") || kb_option_given(call, "omega")
                 ? solve_at_a_omega(harmonic, &id, call)
                 : solve_at_mode(harmonic, call);
    if (status != KB_OK)
        return status;
    json_object_set_new(call->result, "a_omega", kb_json_ball(harmonic->c, call->digits));
    json_object_set_new(call->result, "A", kb_json_ball(harmonic->A, call->digits));
    report_mixing(call, harmonic, l_max < 0 ? kb_harmonic_l_max(harmonic) : l_max);
    return angles->len > 0 ? report_samples(call, harmonic, angles) : KB_OK;
}

static kb_status
run(kb_call *call)
{
    kb_points angles = {0};
    kb_harmonic_t harmonic;
    kb_status status;

    kb_harmonic_init(harmonic);
    status = solve_and_report(harmonic, &angles, call);
    kb_harmonic_clear(harmonic);
    kb_points_clear(&angles);
    return status;
}

const kb_command kb_angular_command = {
    .name = "angular",
    .summary = "a spheroidal harmonic: its eigenvalue, mixing coefficients and values",
    .details =
        "Encloses the angular eigenvalue A, the coefficients C of S = Σ C_j sYjm, and S(θ),\n"
        "for a mode or for any complex aω. The sum of |C_j|² is 1, and C_l is positive.\n"
        "The values are proved. The label l is not: it follows the eigenvalue from\n"
        "l(l+1) - s(s+1) along the ray from 0 to aω, or along the mode's own path.",
    .examples = "kerrball angular -l 2 -m 2 -n 0 -a 0.7\n"
                "kerrball angular -s 0 -l 1 -m 0 --a-omega 6-8i --l-max 7\n"
                "kerrball angular -l 3 -m 2 -a 0.7 --omega 0.76-0.08i --points 19 --format csv",
    .options = (const kb_option *const[]){kb_mode_options, angular_options, NULL},
    .run = run,
    .rows = "samples"};
