#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "budget/fractions.h"
#include "budget/rounding.h"
#include "solve/eigenvalue.h"
#include "solve/spectrum.h"

#define MODE "-l 2 -m 2 -n 1 -a 0.7"
#define PREC 512

/* A bound, or the centre of a real ball; infinite for null. */
static double
number(const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);

    assert_non_null(value);
    if (json_is_object(value))
        value = json_object_get(value, "re");
    if (json_is_null(value))
        return INFINITY;
    return json_is_string(value) ? strtod(json_string_value(value), NULL)
                                 : json_number_value(value);
}

static const json_t *
row(const json_t *result, const char *list, size_t index)
{
    return json_array_get(json_object_get(result, list), index);
}

static void
set_mode(kb_problem_t problem, slong n)
{
    kb_context ctx = {0};

    kb_problem_init(problem);
    fmpq_set_si(problem->a, 7, 10);
    assert_ok(kb_problem_set_mode(problem, &(kb_mode_id){.s = -2, .l = 2, .m = 2, .n = n},
                                  problem->a, NULL, &ctx));
}

static void
truncation_is_the_distance_to_the_spectrum(void **state)
{
    json_t *budget = run_command(KB_OK, "budget " MODE " --size 12 --digits 40");
    json_t *spectrum =
        run_command(KB_OK, "spectrum " MODE " --size 12 --digits 40 --matrix-only --eigenvectors");
    acb_ptr A = _acb_vec_init(3), z = A + 1, claimed = A + 2;
    const json_t *first = row(spectrum, "eigenvalues", 0);
    double norm = 0;

    (void) state;
    ball_from_json(A, json_object_get(json_object_get(budget, "mode"), "A"));
    ball_from_json(z, json_object_get(first, "matrix"));
    acb_sub(z, z, A, PREC);
    acb_abs(acb_realref(z), z, PREC);
    arb_zero(acb_imagref(z));
    ball_from_json(claimed, json_object_get(budget, "truncation_error"));
    assert_overlaps(claimed, z);
    assert_true(acb_rel_accuracy_bits(z) > 60);
    assert_true(number(budget, "total_error") >= number(budget, "truncation_error"));

    for (size_t q = 0; q < 12; q++)
    {
        const json_t *entry = json_array_get(row(spectrum, "eigenvectors", 0), q);

        norm += pow(number(entry, "re"), 2) + pow(number(entry, "im"), 2);
    }
    assert_true(fabs(norm - number(budget, "eigenvalue_condition")) < 1e-12);
    _acb_vec_clear(A, 3);
    json_decref(budget);
    json_decref(spectrum);
}

static void
starved_runs_still_enclose_the_eigenvalue(void **state)
{
    slong finished = 0, broken = 0;
    kb_context ctx = {0};
    kb_problem_t problem;
    kb_rounding_t run;
    kb_operator op;
    acb_t exact;

    (void) state;
    set_mode(problem, 1);
    op = kb_problem_operator(problem);
    acb_init(exact);
    assert_ok(kb_matrix_eigenvalue_near(exact, &op, 10, problem->mode->A, 100, &ctx));
    for (slong prec = KB_MIN_PRECISION; prec < 220; prec += 7)
    {
        kb_rounding_init(run, 10, prec, (kb_route) (prec % 4));
        assert_ok(kb_rounding_measure(run, &op, problem->mode->A, &ctx));
        if (run->bits[KB_STAGE_EIGENVALUE] > 4)
        {
            assert_contains(run->eigenvalue, exact);
            assert_true(acb_rel_accuracy_bits(run->eigenvalue) >=
                        run->bits[KB_STAGE_EIGENVALUE] - 2);
            assert_true(run->bits[KB_STAGE_RECURSION] < run->bits[KB_STAGE_FIRST_MOMENTS]);
            finished++;
        }
        broken += !acb_is_finite(run->eigenvalue);
        kb_rounding_clear(run);
    }
    assert_true(finished > 10 && broken > 3);
    acb_clear(exact);
    kb_problem_clear(problem);
}

static void
the_least_size_and_precision_are_least(void **state)
{
    json_t *least = run_command(KB_OK, "budget " MODE " --accuracy 1e-16"), *sizes, *precisions;
    slong size = number(least, "size"), prec = number(least, "precision");

    (void) state;
    sizes = run_command(KB_OK, "budget " MODE " --size 1:%ld", size);
    for (slong n = 1; n <= size; n++)
        assert_int_equal(number(row(sizes, "sweep", n - 1), "truncation_error") < 1e-16, n == size);
    precisions =
        run_command(KB_OK, "budget " MODE " --size %ld --precision %ld,%ld", size, prec - 1, prec);
    assert_true(number(row(precisions, "sweep", 0), "total_error") > 1e-16);
    assert_true(number(row(precisions, "sweep", 1), "total_error") <= 1e-16);
    json_decref(least);
    json_decref(sizes);
    json_decref(precisions);
}

/* A_radial - A_angular at 2^-80 from the mode's frequency. */
static void
mismatch(acb_t res, kb_problem_t mode)
{
    kb_context ctx = {0};
    kb_problem_t moved;
    kb_operator op;
    acb_t c, A;

    kb_problem_init(moved);
    acb_init(c);
    acb_init(A);
    acb_one(c);
    acb_mul_2exp_si(c, c, -80);
    acb_add(c, c, mode->mode->omega, PREC);
    arf_get_fmpq(moved->omega->re, arb_midref(acb_realref(c)));
    arf_get_fmpq(moved->omega->im, arb_midref(acb_imagref(c)));
    assert_ok(kb_problem_set_frequency(moved, -2, 2, mode->a, moved->omega, &ctx));
    op = kb_problem_operator(moved);
    assert_ok(kb_operator_eigenvalue(res, &op, mode->mode->A, 50, &ctx));
    acb_set_fmpq(A, mode->a, PREC);
    acb_get_mid(c, c);
    acb_mul(c, c, A, PREC);
    assert_ok(kb_angular_eigenvalue(A, -2, 2, c, mode->mode->A, 50, &ctx));
    acb_sub(res, res, A, PREC);
    kb_problem_clear(moved);
    acb_clear(c);
    acb_clear(A);
}

static void
the_fractions_meet_their_digits(void **state)
{
    kb_fraction_budget_t budget;
    kb_context ctx = {0};
    kb_problem_t problem;
    acb_t slope;

    (void) state;
    set_mode(problem, 5);
    kb_fraction_budget_init(budget);
    acb_init(slope);
    for (slong digits = 10; digits <= 50; digits += 20)
    {
        assert_ok(kb_fraction_budget(budget, problem, digits, &ctx));
        for (slong i = 0; i < KB_FRACTIONS; i++)
        {
            double error = log10(mag_get_d(budget->fraction[i].omega_error));

            assert_true(error < -digits && error > -digits - 25);
        }
    }
    mismatch(slope, problem);
    acb_mul_2exp_si(slope, slope, 80);
    acb_mul(slope, slope, budget->condition, PREC);
    acb_abs(acb_realref(slope), slope, PREC);
    assert_true(fabs(arf_get_d(arb_midref(acb_realref(slope)), ARF_RND_NEAR) - 1) < 1e-14);
    acb_clear(slope);
    kb_fraction_budget_clear(budget);
    kb_problem_clear(problem);
}

static void
an_uncertain_spin_covers_its_ends(void **state)
{
    static const char *const ends[] = {"0.68", "0.7"};
    json_t *budget = run_command(KB_OK, "budget -l 2 -m 2 -a 0.69+/-0.01 --size 8");
    acb_t range, omega;

    (void) state;
    acb_init(range);
    acb_init(omega);
    ball_from_json(range, json_object_get(budget, "omega"));
    for (slong i = 0; i < COUNT(ends); i++)
    {
        json_t *end = run_command(KB_OK, "budget -l 2 -m 2 -a %s --size 8 --digits 50", ends[i]);

        ball_from_json(omega, json_object_get(json_object_get(end, "mode"), "omega"));
        assert_true(acb_rel_one_accuracy_bits(omega) > 166);
        assert_contains(range, omega);
        json_decref(end);
    }
    assert_true(fabs(number(budget, "domega_da") - 0.43) < 0.02);
    assert_true(number(budget, "truncation_error") < 1e-12);
    acb_clear(range);
    acb_clear(omega);
    json_decref(budget);
}

static void
bad_requests_name_their_cause(void **state)
{
    static const char *const cases[][2] = {{"--size 0", "--size"},
                                           {"--size 400 --route gram-schmidt", "Gram-Schmidt"},
                                           {"--precision 8", "--precision"},
                                           {"--accuracy 30", "such as"},
                                           {"--accuracy 0", "such as"},
                                           {"--accuracy 1e-9 --size 8", "cannot go with"},
                                           {"--size 1:1000 --precision 64:640", "limit"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_BAD_INPUT, "budget " MODE " %s", cases[i][0]);

        assert_non_null(strstr(field(result, "reason"), cases[i][1]));
        json_decref(result);
    }
}

/* The least distance from A to the whole spectrum of the matrix, and the eigenvalue that has it. */
static double
nearest_of_spectrum(acb_t res, const char *mode, slong size)
{
    json_t *spectrum = run_command(KB_OK, "spectrum %s --size %ld --matrix-only", mode, size);
    const json_t *A = json_object_get(json_object_get(spectrum, "mode"), "A");
    double least = INFINITY;

    for (slong k = 0; k < size; k++)
    {
        const json_t *z = json_object_get(row(spectrum, "eigenvalues", k), "matrix");
        double gap = hypot(number(z, "re") - number(A, "re"), number(z, "im") - number(A, "im"));

        if (gap < least)
            ball_from_json(res, z);
        least = fmin(least, gap);
    }
    json_decref(spectrum);
    return least;
}

static void
assert_has_ball(const json_t *object, const char *key, const acb_t expected)
{
    acb_t z;

    acb_init(z);
    ball_from_json(z, json_object_get(object, key));
    mag_set_d(arb_radref(acb_realref(z)), 1e-15);
    mag_set_d(arb_radref(acb_imagref(z)), 1e-15);
    assert_contains(z, expected);
    acb_clear(z);
}

/* At sizes 4 and 5, Newton's method from A reaches eigenvalues at distances of 17.4 and 14.1. */
static void
every_command_takes_the_nearest_eigenvalue(void **state)
{
    static const char mode[] = "-l 2 -m 2 -n 6 -a 0.7";
    static const double errors[] = {14.44550728, 6.15017974, 2.07249680, 0.00725091};
    json_t *sweep = run_command(KB_OK, "budget %s --size 4:7", mode);
    acb_t nearest;

    (void) state;
    acb_init(nearest);
    for (slong i = 0; i < COUNT(errors); i++)
    {
        json_t *budget = run_command(KB_OK, "budget %s --size %ld", mode, 4 + i);
        json_t *alone = run_command(KB_OK, "mode %s --size %ld", mode, 4 + i);
        json_t *function = run_command(KB_OK, "function %s --size %ld --xi 0.5", mode, 4 + i);
        const json_t *budgets[] = {budget, row(sweep, "sweep", i)};

        assert_true(fabs(nearest_of_spectrum(nearest, mode, 4 + i) - errors[i]) < 1e-8);
        assert_has_ball(budget, "matrix_A", nearest);
        assert_has_ball(function, "matrix_A", nearest);
        assert_has_ball(json_object_get(alone, "matrix"), "eigenvalue", nearest);
        for (slong j = 0; j < COUNT(budgets); j++)
        {
            double total = number(budgets[j], "total_error");

            assert_true(fabs(number(budgets[j], "truncation_error") - errors[i]) < 1e-8);
            assert_true(total >= errors[i] && total < 1.1 * errors[i]);
        }
        json_decref(budget);
        json_decref(alone);
        json_decref(function);
    }
    acb_clear(nearest);
    json_decref(sweep);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(truncation_is_the_distance_to_the_spectrum),
                                       cmocka_unit_test(starved_runs_still_enclose_the_eigenvalue),
                                       cmocka_unit_test(the_least_size_and_precision_are_least),
                                       cmocka_unit_test(the_fractions_meet_their_digits),
                                       cmocka_unit_test(an_uncertain_spin_covers_its_ends),
                                       cmocka_unit_test(every_command_takes_the_nearest_eigenvalue),
                                       cmocka_unit_test(bad_requests_name_their_cause)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
