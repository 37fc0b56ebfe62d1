/* The commands basis, spectrum, heun and mixing, against reference values and closed forms. */
#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/basis/moments.h"
#include "solve/problem.h"
#include "solve/spectrum.h"

#define PREC 256

/* The weight is 1, so the natural polynomials are Legendre's. */
#define LEGENDRE "--constants 0,1,0,-2,3"

static const json_t *
item(const json_t *object, const char *key, slong index)
{
    return json_array_get(json_object_get(object, key), index);
}

static void
assert_meets(const json_t *value, const acb_t expected, slong digits)
{
    acb_t z;

    acb_init(z);
    ball_from_json(z, value);
    assert_overlaps(z, expected);
    assert_true(kb_ball_has_digits(z, digits - 2));
    acb_clear(z);
}

static void
assert_holds(const json_t *value, const char *text)
{
    acb_t expected;

    acb_init(expected);
    ball_from_text(expected, text);
    assert_meets(value, expected, 20);
    acb_clear(expected);
}

static void
assert_reference(const json_t *value, const json_t *row, const char *column)
{
    acb_t expected;

    acb_init(expected);
    reference_ball(expected, row, column);
    assert_meets(value, expected, 30);
    acb_clear(expected);
}

static void
every_route_encloses_the_reference_recursion(void **state)
{
    const slong sizes[] = {300, 24, 60, 24};
    json_t *rows = read_reference("recursion.csv"), *row;
    size_t i;

    (void) state;
    for (slong route = 0; route < COUNT(sizes); route++)
    {
        json_t *result = run_command(KB_OK, "basis " FIDUCIAL " --digits 30 --size %ld --route %s",
                                     (long) sizes[route], kb_route_names[route]);

        assert_int_equal(json_array_size(json_object_get(result, "moments")), 2 * sizes[route]);
        assert_int_equal(json_array_size(json_object_get(result, "off_diagonal")),
                         sizes[route] - 1);
        json_array_foreach(rows, i, row)
        {
            slong q = integer_field(row, "q");

            if (q >= sizes[route])
                continue;
            assert_reference(item(result, "a", q), row, "a");
            assert_reference(item(result, "b", q), row, "b");
            assert_reference(item(result, "diagonal", q), row, "d");
        }
        json_decref(result);
    }
    json_decref(rows);
}

static void
assert_spectrum(const char *options, const char *file, const char *key, const char *status)
{
    json_t *result = run_command(KB_OK, "spectrum " FIDUCIAL " --digits 30 %s", options);
    json_t *rows = read_reference(file), *row;
    size_t i;

    json_array_foreach(rows, i, row)
    {
        assert_reference(json_object_get(item(result, "eigenvalues", i), key), row, "A");
        assert_string_equal(field(item(result, "eigenvalues", i), "status"), status);
    }
    json_decref(rows);
    json_decref(result);
}

static void
encloses_the_reference_eigenvalues(void **state)
{
    (void) state;
    assert_spectrum("--matrix-only --eigenvectors", "matrix-eigenvalues-24.csv", "matrix",
                    "unchecked");
    assert_spectrum("--matrix-only --size 60", "matrix-eigenvalues-60.csv", "matrix", "unchecked");
    assert_spectrum("--size 16", "operator-eigenvalues.csv", "operator", "converged");
}

static void
removes_spectral_pollution(void **state)
{
    json_t *result = run_command(KB_OK, "spectrum " FIDUCIAL " --size 24");

    (void) state;
    for (slong k = 0; k < 24; k++)
    {
        const json_t *row = item(result, "eigenvalues", k);

        assert_string_equal(field(row, "status"), k < 13 ? "converged" : "truncation");
        assert_int_equal(json_is_null(json_object_get(row, "operator")), k >= 13);
    }
    json_decref(result);
}

/* The reference values put the first three truncation errors at 1.1e-24, 1.3e-23 and 8.8e-27. */
static void
a_fine_match_needs_no_more_digits(void **state)
{
    json_t *result = run_command(KB_OK, "spectrum " FIDUCIAL " --match 1e-25 --digits 3");

    (void) state;
    for (slong k = 0; k < 3; k++)
        assert_string_equal(field(item(result, "eigenvalues", k), "status"),
                            k < 2 ? "truncation" : "converged");
    json_decref(result);
}

/* At this size the guesses need more than hardware precision, and the low eigenvalues of the matrix
   are the operator's to 40 digits. */
static void
reaches_large_sizes(void **state)
{
    (void) state;
    assert_spectrum("--matrix-only --size 300", "operator-eigenvalues.csv", "matrix", "unchecked");
}

static void
finds_one_eigenvalue(void **state)
{
    json_t *rows = read_reference("matrix-eigenvalues-24.csv");
    kb_context ctx = {0};
    kb_problem_t problem;
    kb_operator op = kb_problem_operator(problem);
    acb_t value, expected;

    (void) state;
    acb_init(value);
    acb_init(expected);
    kb_problem_init(problem);
    fmpq_set_si(problem->a, 7, 10);
    assert_ok(kb_parse_complex(problem->omega, "0.4239-1.0954i", &ctx));
    assert_ok(kb_problem_set_frequency(problem, -2, 2, problem->a, problem->omega, &ctx));
    ball_from_text(value, "3.6+2.4i");
    assert_ok(kb_matrix_eigenvalue_near(value, &op, 24, value, 35, &ctx));
    reference_ball(expected, json_array_get(rows, 1), "A");
    assert_overlaps(value, expected);
    assert_true(kb_ball_has_digits(value, 35));
    assert_int_equal(kb_matrix_eigenvalue_near(value, &op, 0, expected, 35, &ctx), KB_BAD_INPUT);
    kb_problem_clear(problem);
    acb_clear(value);
    acb_clear(expected);
    json_decref(rows);
}

static void
reduces_to_legendre(void **state)
{
    json_t *result = run_command(KB_OK, "basis " LEGENDRE " --size 5 --polynomials");

    (void) state;
    assert_holds(item(result, "moments", 6), "1/7");
    assert_holds(item(result, "a", 4), "1/2");
    assert_holds(item(result, "b", 2), "1/15");
    assert_holds(json_array_get(item(result, "polynomials", 4), 1), "-60");
    json_decref(result);
}

/* With C4 = 0 both fast recurrences divide by zero, and m_p = e^C2 Γ(a) U(a, a + 2 - p, z) with
   a = p + 2 and z = 2. Here m_1 / m_0 = 1/2, as U(a, a + 1, z) = z^-a. */
static void
avoids_vanishing_divisors(void **state)
{
    json_t *result = run_command(KB_OK, "basis --constants 0,1,-2,4,0 --size 6");

    (void) state;
    assert_string_equal(field(result, "route"), "chebyshev");
    assert_holds(item(result, "a", 0), "1/2");
    json_decref(result);
}

/* A ball about an integer -B1 gives a moment that holds those of its points. */
static void
bounds_tricomi_near_an_integer(void **state)
{
    const char *constants[] = {"0", "0", "-1.5+0.25i", "0.5-0.25i", "2.375+1i"};
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    acb_t wide, point, step;

    (void) state;
    acb_init(wide);
    acb_init(point);
    acb_init(step);
    for (slong i = 0; i < KB_CONSTANTS; i++)
        ball_from_text(C + i, constants[i]);
    acb_set_d(step, 0x1p-100);
    acb_add(C + 3, C + 3, step, PREC);
    kb_moment(point, C, 1, 2 * PREC);
    acb_add_error_arb(C + 3, acb_realref(step));
    kb_moment(wide, C, 1, PREC);
    assert_contains(wide, point);
    assert_true(kb_ball_has_digits(wide, 10));
    _acb_vec_clear(C, KB_CONSTANTS);
    acb_clear(wide);
    acb_clear(point);
    acb_clear(step);
}

/* On the cut, U is the limit from Re ω < 0. At -0.5i, -B1 is an integer as well. */
static void
is_continuous_onto_the_imaginary_axis(void **state)
{
    const char *const frequencies[] = {"-0.3i", "-0.5i", "+0.25i"};
    acb_t beside;

    (void) state;
    acb_init(beside);
    for (slong i = 0; i < COUNT(frequencies); i++)
    {
        json_t *on = run_command(KB_OK, "basis -m 2 -a 0.7 --size 4 --omega 0%s", frequencies[i]);
        json_t *off =
            run_command(KB_OK, "basis -m 2 -a 0.7 --size 4 --omega -1e-40%s", frequencies[i]);

        ball_from_json(beside, item(off, "diagonal", 3));
        mag_set_d(arb_radref(acb_realref(beside)), 1e-20);
        mag_set_d(arb_radref(acb_imagref(beside)), 1e-20);
        assert_meets(item(on, "diagonal", 3), beside, 20);
        json_decref(on);
        json_decref(off);
    }
    acb_clear(beside);
}

/* C1 = μ_2, so p⁺ = 2 and the estimates are eigenvalues of the matrix of any larger size. */
static void
a_polynomial_case_is_exact(void **state)
{
    const char *constants = "--constants 1,8,-2+1i,1,3";
    json_t *heun = run_command(KB_OK, "heun %s --polynomials --duality --size 6", constants);
    json_t *spectrum =
        run_command(KB_OK, "spectrum %s --size 7 --matrix-only --eigenvectors", constants);
    slong found = 0;
    acb_t x, y;

    (void) state;
    acb_init(x);
    acb_init(y);
    assert_holds(json_object_get(heun, "p_plus"), "2");
    assert_holds(json_object_get(heun, "p_minus"), "-4");
    assert_holds(json_object_get(heun, "alpha"), "0");
    assert_holds(json_array_get(item(heun, "matrix", 0), 2), "0");
    assert_holds(item(json_object_get(heun, "duality"), "off_diagonal", 2), "0");
    assert_true(json_is_true(json_object_get(item(heun, "near_integer", 0), "near")));
    assert_true(json_is_false(json_object_get(item(heun, "near_integer", 1), "near")));
    for (slong k = 0; k < 3 * 7; k++)
    {
        ball_from_json(x, item(heun, "estimates", k / 7));
        ball_from_json(y, json_object_get(item(spectrum, "eigenvalues", k % 7), "matrix"));
        found += acb_overlaps(x, y);
    }
    assert_int_equal(found, 3);
    acb_clear(x);
    acb_clear(y);
    json_decref(heun);
    json_decref(spectrum);
}

/* For s = 0 and real ω the discriminant is on the cut, and p⁺ has the larger imaginary part. */
static void
pseudo_orders_on_the_cut(void **state)
{
    json_t *result = run_command(KB_OK, "heun -s 0 -m 1 -a 0.6 --omega 0.1 --order 1");

    (void) state;
    assert_holds(json_object_get(result, "p_plus"), "-1+0.4i");
    assert_holds(json_object_get(result, "p_minus"), "-1-0.3i");
    json_decref(result);
}

static void
both_representations_give_the_matrix(void **state)
{
    const char *const kinds[] = {"multi-order", "single-order", "single-order --order 12"};
    acb_t expected;

    (void) state;
    acb_init(expected);
    for (slong i = 0; i < COUNT(kinds); i++)
    {
        json_t *result =
            run_command(KB_OK, "basis " FIDUCIAL " --size 10 --representation %s", kinds[i]);

        ball_from_json(expected, item(result, "off_diagonal", 8));
        assert_meets(json_array_get(item(json_object_get(result, "representation"), "L", 9), 8),
                     expected, 20);
        json_decref(result);
    }
    acb_clear(expected);
}

static void
refusals_name_their_cause(void **state)
{
    const struct
    {
        kb_status status;
        const char *line, *cause;
    } cases[] = {
        {KB_UNCERTIFIED, "spectrum -m 2 -a 0.7 --omega 0", "Γ(B1 + 1) has a pole"},
        {KB_UNCERTIFIED, "basis -m 0 -a 0 --omega 0-2i", "Γ(B0 + 1) has a pole"},
        {KB_UNCERTIFIED, "heun -m 0 -a 0 --omega 0-2i --order 2 --polynomials", "pole"},
        {KB_UNCERTIFIED, "basis --constants 0,1,0,-0.5,1", "vanishing norm"},
        {KB_UNCERTIFIED, "basis --constants 0,1,-2,4,0 --route laguerre-freud", "another route"},
        {KB_UNCERTIFIED, "spectrum --constants 0,3i,0,-2.5,4 --size 2", "degenerate"},
        {KB_UNCERTIFIED, "heun --constants 0,1,-1,2i,1 --order 1", "degenerate"},
        {KB_UNCERTIFIED, "basis --constants 0,1,-2,4,0 --size 2 --representation multi-order",
         "singular"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --size 0", "size"},
        {KB_BAD_INPUT, "spectrum " FIDUCIAL " --size 1001", "size"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --size 301 --route gram-schmidt", "300"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --route fast", "chebyshev"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --order 30", "single-order"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --representation single-order --order 3", "at least"},
        {KB_BAD_INPUT, "basis " FIDUCIAL " --representation multi-order --size 101", "100"},
        {KB_BAD_INPUT, "spectrum " FIDUCIAL " --match 0", "positive"},
        {KB_BAD_INPUT, "spectrum " FIDUCIAL " --match 1 --matrix-only", "matrix-only"},
        {KB_BAD_INPUT, "heun " FIDUCIAL " --order -1", "order"},
        {KB_BAD_INPUT, "heun " FIDUCIAL " --order 301 --polynomials", "300"},
        {KB_BAD_INPUT, "heun " FIDUCIAL " --duality --size 7", "at least 8"},
        {KB_BAD_INPUT, "heun " FIDUCIAL " --size 7", "duality"},
        {KB_BAD_INPUT, "mixing -l 2 -m 2 -a 1", "-a"},
    };

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(cases[i].status, "%s", cases[i].line);

        if (strstr(field(result, "reason"), cases[i].cause) == NULL)
            fail_msg("%s: %s", cases[i].line, field(result, "reason"));
        assert_int_equal(json_object_size(result), 1);
        json_decref(result);
    }
}

/* Whether these numbers are real, or on which side of the cut they lie, depends on the precision. */
static void
one_document_has_one_order_and_one_sign(void **state)
{
    static const char *const kinds[] = {"single-order", "multi-order"};
    json_t *heun = run_command(
        KB_OK, "heun --constants 0,1,-2.5,1-1e-60i,3.25 --order 8 --polynomials --noise 24");
    acb_ptr x = _acb_vec_init(2), y = x + 1;

    (void) state;
    for (slong k = 0; k <= 8; k++)
    {
        /* The first row of the recurrence: λ y_0 = mid_0 y_0 + up_0 y_1, and mid_0 = 0. */
        ball_from_json(x, json_array_get(item(heun, "polynomials", k), 1));
        ball_from_json(y, json_array_get(item(heun, "polynomials", k), 0));
        acb_div(x, x, y, PREC);
        ball_from_text(y, "1.75-1e-60i");
        acb_mul(x, x, y, PREC);
        assert_meets(item(heun, "lambda", k), x, 20);
    }
    for (slong i = 0; i < COUNT(kinds); i++)
    {
        json_t *basis = run_command(
            KB_OK,
            "basis --constants 0,1,-2.5,1,0.25+1e-50i --size 3 --digits 4 --representation %s",
            kinds[i]);
        const json_t *parts = json_object_get(basis, "representation");

        for (slong q = 0; q < 2; q++)
        {
            ball_from_json(x, item(basis, "off_diagonal", q));
            assert_meets(json_array_get(item(parts, "L", q), q + 1), x, 4);
            assert_meets(json_array_get(item(parts, "L", q + 1), q), x, 4);
        }
        json_decref(basis);
    }
    _acb_vec_clear(x, 2);
    json_decref(heun);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_route_encloses_the_reference_recursion),
        cmocka_unit_test(encloses_the_reference_eigenvalues),
        cmocka_unit_test(removes_spectral_pollution),
        cmocka_unit_test(a_fine_match_needs_no_more_digits),
        cmocka_unit_test(reaches_large_sizes),
        cmocka_unit_test(finds_one_eigenvalue),
        cmocka_unit_test(reduces_to_legendre),
        cmocka_unit_test(avoids_vanishing_divisors),
        cmocka_unit_test(bounds_tricomi_near_an_integer),
        cmocka_unit_test(is_continuous_onto_the_imaginary_axis),
        cmocka_unit_test(a_polynomial_case_is_exact),
        cmocka_unit_test(pseudo_orders_on_the_cut),
        cmocka_unit_test(both_representations_give_the_matrix),
        cmocka_unit_test(one_document_has_one_order_and_one_sign),
        cmocka_unit_test(refusals_name_their_cause),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
