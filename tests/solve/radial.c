#include "support/support.h"

#include <math.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "core/kerr/constants.h"
#include "search/stretches.h"
#include "solve/comparison.h"

#define PREC 1024

static void
sample_ball(acb_t res, const json_t *result, size_t index, const char *key)
{
    ball_from_json(res,
                   json_object_get(json_array_get(json_object_get(result, "samples"), index), key));
}

static double
sample_size(const json_t *result, size_t index, const char *key)
{
    double size;
    acb_t z;

    acb_init(z);
    sample_ball(z, result, index, key);
    acb_abs(acb_realref(z), z, PREC);
    size = arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR);
    acb_clear(z);
    return size;
}

/* Δ R'' + 2(s+1)(r-1) R' + [(K² - 2is(r-1)K)/Δ + 4isωr - A - a²ω² + 2amω] R */
static void
teukolsky_residual(acb_t res, acb_srcptr R, const kb_problem_t p, const acb_t A, double radius)
{
    acb_ptr r = _acb_vec_init(6), a = r + 1, omega = r + 2, Delta = r + 3, K = r + 4, t = r + 5;
    slong s = p->id.s, m = p->id.m;

    acb_set_d(r, radius);
    acb_set_fmpq(a, p->a, PREC);
    kb_exact_get_acb(omega, p->omega, PREC);
    acb_sqr(Delta, r, PREC);
    acb_addmul(Delta, a, a, PREC);
    acb_mul(K, Delta, omega, PREC);
    acb_submul_si(K, a, m, PREC);
    acb_submul_ui(Delta, r, 2, PREC);

    acb_set_d_d(t, 0, -2 * s * (radius - 1));
    acb_add(t, t, K, PREC);
    acb_mul(t, t, K, PREC);
    acb_div(res, t, Delta, PREC);
    acb_set_d_d(t, 0, 4 * s * radius);
    acb_addmul(res, t, omega, PREC);
    acb_sub(res, res, A, PREC);
    acb_mul(K, a, omega, PREC);
    acb_sub_si(t, K, 2 * m, PREC);
    acb_submul(res, t, K, PREC);

    acb_mul(res, res, R, PREC);
    acb_set_d(t, 2 * (s + 1) * (radius - 1));
    acb_addmul(res, t, R + 1, PREC);
    acb_addmul(res, Delta, R + 2, PREC);
    _acb_vec_clear(r, 6);
}

/* The central difference of step 2^-100. It is widened by 2^-150 of its size, which is far more
   than its own error, so that it stands for the derivative without any use of the equation. */
static void
differentiate(acb_t res, const acb_t before, const acb_t after)
{
    mag_t error;

    mag_init(error);
    acb_sub(res, after, before, PREC);
    acb_mul_2exp_si(res, res, 99);
    acb_get_mag(error, res);
    mag_mul_2exp_si(error, error, -150);
    acb_add_error_mag(res, error);
    mag_clear(error);
}

static void
check_teukolsky(kb_problem_t problem, slong l, double radius)
{
    acb_ptr f = _acb_vec_init(17), R = f + 6, jet = f + 12, A = f + 15, x = f + 16;
    kb_separation separation = {.kind = KB_A_SPHEROIDAL, .l = l};
    kb_context ctx = {0};
    fmpq r[3];
    kb_radial_points points = {r, 3, problem->a};

    for (slong k = 0; k < 3; k++)
    {
        fmpq_init(r + k);
        fmpq_set_si(r + k, lround(16 * radius), 1);
        fmpq_mul_2exp(r + k, r + k, 96);
        fmpq_add_si(r + k, r + k, k - 1);
        fmpq_div_2exp(r + k, r + k, 100);
    }
    assert_ok(kb_radial_function(A, f, R, problem, &separation, &points, 100, &ctx));
    differentiate(x, R, R + 4);
    assert_overlaps(x, R + 3);
    _acb_vec_set(jet, R + 2, 2);
    differentiate(jet + 2, R + 1, R + 5);
    assert_true(acb_rel_accuracy_bits(jet + 2) > 140);
    teukolsky_residual(x, jet, problem, A, radius);
    assert_true(acb_is_finite(x) && acb_contains_zero(x));
    for (slong k = 0; k < 3; k++)
        fmpq_clear(r + k);
    _acb_vec_clear(f, 17);
}

static void
R_solves_teukolskys_equation(void **state)
{
    static const double radii[] = {2.0625, 3, 11.5, 60, 5000};
    kb_context ctx = {0};
    uint64_t seed = 3;
    kb_problem_t p;

    (void) state;
    kb_problem_init(p);
    for (slong trial = 0; trial < 20; trial++)
    {
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -3, 3);

        fmpq_set_si(p->a, random_between(&seed, -99, 99), 100);
        fmpq_set_si(p->omega->re, 2 * random_between(&seed, -100, 100) + 1, 100);
        fmpq_set_si(p->omega->im, random_between(&seed, -150, 30), 100);
        assert_ok(kb_problem_set_frequency(p, s, m, p->a, p->omega, &ctx));
        check_teukolsky(p, kb_lowest_l(s, m) + trial % 3, radii[trial % COUNT(radii)]);
    }
    fmpq_zero(p->a);
    assert_ok(kb_parse_complex(p->omega, "-1.2-1.8i", &ctx));
    assert_ok(kb_problem_set_frequency(p, 2, 2, p->a, p->omega, &ctx));
    for (slong i = 0; i < COUNT(radii); i++)
        check_teukolsky(p, 2, radii[i]);
    kb_problem_clear(p);
}

/* From mpmath's integrator, on Teukolsky's own equation and its series at the horizon. */
static void
a_strongly_damped_case_is_right_at_any_digits(void **state)
{
    static const char *const keys[] = {"R", "dR_dr"};
    static const char *const values[] = {
        "8.88584288717308618869020789477796-10.2246477818585918764683854384104i",
        "0.314918594902609914728231701975027-31.2421475526064222016861177758645i"};
    acb_t z, expected;

    (void) state;
    acb_init(z);
    acb_init(expected);
    for (slong digits = 1; digits < 300; digits = 3 * digits + 2)
    {
        json_t *result = run_command(
            KB_OK, "function -s 2 -l 2 -m 2 -a 0 --omega -1.2-1.8i -r 10 --digits %ld", digits);

        for (slong k = 0; k < 2; k++)
        {
            sample_ball(z, result, 0, keys[k]);
            ball_from_text(expected, values[k]);
            acb_set_round(expected, expected, 90);
            assert_overlaps(z, expected);
            assert_true(acb_rel_accuracy_bits(z) > 3 * digits);
        }
        json_decref(result);
    }
    acb_clear(z);
    acb_clear(expected);
}

/* A coarse far field, whose remainder is what sets the radius, against Taylor steps all the way. */
static void
check_far_field(acb_srcptr C, const acb_t A, int is_eigenvalue, double distance)
{
    acb_ptr far = _acb_vec_init(4), stepped = far + 2;
    kb_stretches coarse, steps_only = {.bits = 300};
    kb_context ctx = {0};
    arb_t xi;

    arb_init(xi);
    arb_set_d(xi, 1 - distance);
    coarse = kb_find_stretches(C, A, xi, 1, 300, 40);
    assert_true(coarse.u0 > distance);
    assert_ok(kb_heun_solution(far, C, A, is_eigenvalue, xi, 1, &coarse, &ctx));
    assert_ok(kb_heun_solution(stepped, C, A, 0, xi, 1, &steps_only, &ctx));
    for (slong k = 0; k < 2; k++)
        assert_contains(far + k, stepped + k);
    assert_true(acb_rel_accuracy_bits(far) > 5);
    _acb_vec_clear(far, 4);
    arb_clear(xi);
}

static void
the_far_field_encloses_the_solution(void **state)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), A = C + KB_CONSTANTS;
    uint64_t seed = 4;

    (void) state;
    for (int trial = 0; trial < 20; trial++)
    {
        double angle = random_real(&seed, 0, 6.3);

        for (slong i = 0; i <= KB_CONSTANTS; i++)
            random_point(C + i, &seed, 1.5);
        acb_set_d_d(C + 2, 2 * cos(angle), 2 * sin(angle));
        check_far_field(C, A, 0, 1.0 / 300);
    }
    _acb_vec_clear(C, KB_CONSTANTS + 1);
}

/* With C2 < 0 the second solution grows like exp(-C2/(1-ξ)), and an eigenfunction must shed it. */
static void
an_eigenfunction_stays_bounded(void **state)
{
    static const char *const constants[] = {"0.3", "0.7", "-1", "0.4", "2.5"};
    json_t *result = run_command(KB_OK, "function --constants 0.3,0.7,-1,0.4,2.5 --digits 110 "
                                        "--xi 0.99,0.99999999999999999999");
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), A = C + KB_CONSTANTS;

    (void) state;
    assert_true(sample_size(result, 1, "error") < 1e-6);
    for (slong i = 0; i < KB_CONSTANTS; i++)
        ball_from_text(C + i, constants[i]);
    ball_from_json(A, json_object_get(result, "A"));
    check_far_field(C, A, 1, 1.0 / 120);
    _acb_vec_clear(C, KB_CONSTANTS + 1);
    json_decref(result);
}

static void
the_expansion_converges_to_the_function(void **state)
{
    static const char *const keys[] = {"residual", "error"};
    const char *command = "function -l 2 -m 2 -n 3 -a 0.7 --xi 0.9999999,0,0.1,0.6,0.95 --size";
    json_t *small = run_command(KB_OK, "%s 12", command);
    json_t *large = run_command(KB_OK, "%s 36", command);

    (void) state;
    assert_true(sample_size(large, 1, "error") == 0);
    for (size_t i = 0; i < 5; i++)
        for (slong k = 0; k < 2 - (i == 1); k++)
        {
            assert_true(sample_size(large, i, keys[k]) > 0);
            assert_true(sample_size(large, i, keys[k]) < 1e-4 * sample_size(small, i, keys[k]));
        }
    json_decref(small);
    json_decref(large);
}

/* With one term f_N = 1, so the residual is |L 1 - A_N| = |C0 + C1 (1 - ξ) - A_N|. */
static void
the_residual_is_that_of_the_operator(void **state)
{
    json_t *result =
        run_command(KB_OK, "function --constants 1,2,-1+i,0.5,3 --size 1 --xi 0.25 --match 1e-9");
    acb_t A, z;

    (void) state;
    acb_init(A);
    acb_init(z);
    assert_string_equal(field(result, "status"), "truncation");
    assert_true(json_is_null(json_object_get(result, "A")));
    ball_from_json(A, json_object_get(result, "matrix_A"));
    acb_set_d(z, 2.5);
    acb_sub(A, z, A, PREC);
    acb_abs(acb_realref(A), A, PREC);
    arb_zero(acb_imagref(A));
    sample_ball(z, result, 0, "residual");
    assert_overlaps(z, A);
    acb_clear(A);
    acb_clear(z);
    json_decref(result);
}

static void
failures_name_their_cause(void **state)
{
    static const struct
    {
        kb_status status;
        const char *options, *cause;
    } cases[] = {{KB_BAD_INPUT, FIDUCIAL " --xi 1", "ξ < 1"},
                 {KB_BAD_INPUT, FIDUCIAL " --xi -0.1", "ξ < 1"},
                 {KB_BAD_INPUT, FIDUCIAL " -r 1.7", "horizon"},
                 {KB_BAD_INPUT, FIDUCIAL " -r 0.1", "horizon"},
                 {KB_BAD_INPUT, FIDUCIAL " -r 1e9", "limit"},
                 {KB_BAD_INPUT, FIDUCIAL " --index 24", "--index"},
                 {KB_BAD_INPUT, FIDUCIAL " --size 0", "--near"},
                 {KB_BAD_INPUT, FIDUCIAL " -A 1 --size 5", "eigenfunction"},
                 {KB_BAD_INPUT, FIDUCIAL " -A 1 --index 2", "cannot go with"},
                 {KB_BAD_INPUT, "--constants 1,2,3,4,5 -r 3", "cannot go with"},
                 {KB_UNCERTIFIED, FIDUCIAL " --size 2 --match 1e-9 -r 3", "truncation"},
                 {KB_UNCERTIFIED, "-m 2 -a 0 --omega -2i -A 4", "resonant"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(cases[i].status, "function %s", cases[i].options);

        assert_non_null(strstr(field(result, "reason"), cases[i].cause));
        json_decref(result);
    }
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(R_solves_teukolskys_equation),
        cmocka_unit_test(a_strongly_damped_case_is_right_at_any_digits),
        cmocka_unit_test(the_far_field_encloses_the_solution),
        cmocka_unit_test(an_eigenfunction_stays_bounded),
        cmocka_unit_test(the_expansion_converges_to_the_function),
        cmocka_unit_test(the_residual_is_that_of_the_operator),
        cmocka_unit_test(failures_name_their_cause)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
