#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/kerr/spheroidal_vector.h"
#include "search/spheroidal.h"
#include "solve/eigenvalue.h"
#include "solve/harmonic.h"

#define PREC 600

static void
solve(kb_harmonic_t h, slong s, slong l, slong m, const char *a_omega, slong digits)
{
    kb_context ctx = {0};
    kb_exact_t c;

    kb_exact_init(c);
    assert_ok(kb_parse_complex(c, a_omega, &ctx));
    assert_ok(kb_harmonic(h, s, l, m, c, digits, &ctx));
    kb_exact_clear(c);
}

static void
assert_near(const acb_t z, const char *text, double tolerance)
{
    acb_t expected;

    acb_init(expected);
    ball_from_text(expected, text);
    mag_set_d(arb_radref(acb_realref(expected)), tolerance);
    mag_set_d(arb_radref(acb_imagref(expected)), tolerance);
    assert_contains(expected, z);
    acb_clear(expected);
}

/* The values come from dense diagonalisation with NumPy, at 300 points of each ray. */
static void
hard_cases_have_their_labels_at_any_digits(void **state)
{
    static const struct
    {
        slong s, l, m;
        const char *c, *A;
    } cases[] = {{0, 30, 2, "0.1", "929.99502018085"},
                 {1, 2, 2, "2.12", "0.62101224869"},
                 {0, 1, 0, "10", "-81.02793802375"},
                 {0, 1, 0, "9.6+2.8i", "-66.14637100247-48.15130406454i"},
                 {0, 1, 0, "8+6i", "-13.02056081565-83.98207735196i"},
                 {0, 1, 0, "6+8i", "22.17437278162-18.07702341807i"},
                 {0, 1, 0, "2.8+9.6i", "26.94300960287-8.44018656463i"},
                 {0, 1, 0, "10i", "28.13346373283"},
                 {0, 1, 0, "-8-6i", "-13.02056081565-83.98207735196i"},
                 {2, 2, 0, "1.5-0.5i", "-1.07409979025+0.86545026699i"},
                 {-2, 3, 1, "3-2i", "7.21032024596+5.43301597863i"},
                 {-1, 1, 0, "4", "-7.99965587707"},
                 {0, 0, 0, "0", "0"},
                 {-2, 5, 1, "0", "28"}};
    kb_harmonic_t coarse, fine;
    kb_context ctx = {0};
    acb_t leaver;

    (void) state;
    kb_harmonic_init(coarse);
    kb_harmonic_init(fine);
    acb_init(leaver);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        solve(fine, cases[i].s, cases[i].l, cases[i].m, cases[i].c, 120);
        assert_true(kb_ball_has_digits(fine->A, 120));
        assert_near(fine->A, cases[i].A, 1e-10);
        assert_ok(kb_angular_eigenvalue(leaver, fine->s, fine->m, fine->c, fine->A, 80, &ctx));
        assert_overlaps(leaver, fine->A);
        for (slong digits = 1; digits < 40; digits += 15)
        {
            solve(coarse, cases[i].s, cases[i].l, cases[i].m, cases[i].c, digits);
            assert_overlaps(coarse->A, fine->A);
        }
    }
    kb_harmonic_clear(coarse);
    kb_harmonic_clear(fine);
    acb_clear(leaver);
}

/* On the real axis eigenvalues never cross, though at aω = 50 pairs agree to some 35 digits. */
static void
close_pairs_keep_their_order(void **state)
{
    kb_harmonic_t h;
    arb_t previous;

    (void) state;
    kb_harmonic_init(h);
    arb_init(previous);
    for (slong s = -2; s <= 0; s++)
    {
        arb_neg_inf(previous);
        for (slong l = kb_lowest_l(s, 1); l < 6; l++)
        {
            solve(h, s, l, 1, "50", 60);
            assert_true(arb_lt(previous, acb_realref(h->A)));
            arb_set(previous, acb_realref(h->A));
        }
    }
    kb_harmonic_clear(h);
    arb_clear(previous);
}

/* For s = m = 0, l = 0 and l = 2 meet at half of this aω. The values are those of the two sheets. */
static void
a_ray_through_a_branch_point_has_no_label(void **state)
{
    json_t *result = run_command(
        KB_UNCERTIFIED,
        "angular -s 0 -l 0 -m 0 --a-omega 5.2033413857806366808+3.6495414984176093973i");
    kb_harmonic_t h;

    (void) state;
    assert_non_null(strstr(field(result, "reason"), "2.6016706928"));
    kb_harmonic_init(h);
    solve(h, 0, 0, 0, "5.2033413857+3.6495414984176i", 10);
    assert_near(h->A, "2.86125425-5.27197739i", 1e-7);
    solve(h, 0, 2, 0, "5.2033413858+3.6495414984176i", 10);
    assert_near(h->A, "2.86125425-5.27197739i", 1e-7);
    solve(h, 0, 0, 0, "5.2033413858+3.6495414984176i", 10);
    assert_near(h->A, "-4.39856489-30.65593080i", 1e-7);
    kb_harmonic_clear(h);
    json_decref(result);
}

/* The residual of the angular equation, by central differences of step 2^-80. */
static void
angular_residual(acb_t res, const kb_harmonic_t h, double angle)
{
    acb_ptr S = _acb_vec_init(5), x = S + 3, t = S + 4;
    arb_t theta, sine;

    arb_init(theta);
    arb_init(sine);
    for (slong k = 0; k < 3; k++)
    {
        arb_set_d(theta, angle);
        arb_set_si(sine, k - 1);
        arb_mul_2exp_si(sine, sine, -80);
        arb_add(theta, theta, sine, PREC);
        kb_harmonic_evaluate(S + k, h, theta);
        assert_true(kb_ball_has_digits(S + k, h->digits));
    }
    arb_set_d(theta, angle);
    arb_sin_cos(sine, acb_realref(x), theta, PREC);

    acb_mul_si(t, x, h->s, PREC);
    acb_add_si(t, t, h->m, PREC);
    acb_div_arb(t, t, sine, PREC);
    acb_sub_si(res, h->A, h->s * (h->s - 1), PREC);
    acb_submul(res, t, t, PREC);
    acb_mul(t, h->c, x, PREC);
    acb_sub_si(t, t, h->s, PREC);
    acb_addmul(res, t, t, PREC);
    acb_mul(res, res, S + 1, PREC);

    acb_sub(t, S + 2, S, PREC);
    acb_mul_2exp_si(t, t, 79);
    acb_div_arb(t, t, sine, PREC);
    acb_addmul(res, t, x, PREC);
    acb_add(t, S + 2, S, PREC);
    acb_submul_ui(t, S + 1, 2, PREC);
    acb_mul_2exp_si(t, t, 160);
    acb_add(res, res, t, PREC);
    _acb_vec_clear(S, 5);
    arb_clear(theta);
    arb_clear(sine);
}

static void
random_harmonic(kb_harmonic_t h, uint64_t *seed, slong digits)
{
    slong s = random_between(seed, -2, 2), m = random_between(seed, -4, 4);
    slong l = kb_lowest_l(s, m) + random_between(seed, 0, 5);
    char *c = kb_format("%.2f%+.2fi", random_real(seed, -8, 8), random_real(seed, -8, 8));

    solve(h, s, l, m, c, digits);
    flint_free(c);
}

static void
harmonics_solve_their_equation_with_unit_norm(void **state)
{
    uint64_t seed = 1;
    kb_harmonic_t h;
    acb_t x, C;

    (void) state;
    kb_harmonic_init(h);
    acb_init(x);
    acb_init(C);
    for (int trial = 0; trial < 25; trial++)
    {
        random_harmonic(h, &seed, 90);
        angular_residual(x, h, random_real(&seed, 0.2, 2.9));
        assert_near(x, "0", 1e-38);
        acb_zero(x);
        for (slong i = 0; i < h->len; i++)
        {
            acb_conj(C, h->mixing + i);
            acb_addmul(x, C, h->mixing + i, PREC);
        }
        assert_near(x, "1", 1e-88);
        kb_harmonic_mixing(C, h, h->l);
        assert_true(acb_is_real(C) && arb_is_positive(acb_realref(C)));
    }
    kb_harmonic_clear(h);
    acb_clear(x);
    acb_clear(C);
}

/* Returns 1 if a cut after size rows gave enclosures, which must then hold the true vector. */
static int
check_cut(const kb_harmonic_t h, slong size)
{
    slong lowest = kb_lowest_l(h->s, h->m), total = (2 * KB_BAND + 1) * size + 2;
    acb_ptr band = _acb_vec_init(total), work = band + KB_BAND * size, v = work + KB_BAND * size;
    acb_ptr F = v + size, C = F + 1;
    kb_spheroidal_cut cut = {h->s, h->m, size, h->l - lowest, h->c, band};
    mag_t tail, rest;
    int exists;

    mag_init(tail);
    mag_init(rest);
    kb_spheroidal_band(band, h->s, h->m, h->c, size, PREC);
    exists = kb_spheroidal_vector(v, tail, F, work, &cut, h->A, PREC);
    kb_spheroidal_normalise(v, tail, size, cut.pivot, PREC);
    exists = exists && mag_is_finite(tail) && acb_is_finite(v);
    for (slong i = 0; i < size && exists; i++)
    {
        kb_harmonic_mixing(C, h, lowest + i);
        assert_overlaps(v + i, C);
    }
    kb_harmonic_remainder(rest, h, lowest + size - 1);
    assert_true(!exists || (acb_contains_zero(F) && mag_cmp(rest, tail) <= 0));
    _acb_vec_clear(band, total);
    mag_clear(tail);
    mag_clear(rest);
    return exists;
}

static void
short_cuts_still_enclose_the_vector(void **state)
{
    uint64_t seed = 2;
    slong checked = 0;
    kb_harmonic_t h;

    (void) state;
    kb_harmonic_init(h);
    for (int trial = 0; trial < 20; trial++)
    {
        random_harmonic(h, &seed, 80);
        for (slong size = 8; size < 24; size++)
            checked += check_cut(h, size);
    }
    assert_true(checked > 100);
    kb_harmonic_clear(h);
}

static void
assert_entry_near(const json_t *document, const char *list, size_t index, const char *key,
                  const char *expected, double tolerance)
{
    acb_t z;

    acb_init(z);
    ball_from_json(z, json_object_get(json_array_get(json_object_get(document, list), index), key));
    assert_near(z, expected, tolerance);
    acb_clear(z);
}

static void
conventions_are_those_of_qnm(void **state)
{
    json_t *mixed = run_command(KB_OK, "angular -l 3 -m 2 -a 0.5 --omega 1-0.5i --l-max 5");
    /* -2Y21 = sqrt(5/16π) sin θ (1 + cos θ), and 0Y11 = -sqrt(3/8π) sin θ. */
    json_t *tensor = run_command(KB_OK, "angular -l 2 -m 1 --a-omega 0 --points 3");
    json_t *scalar = run_command(KB_OK, "angular -s 0 -l 1 -m 1 --a-omega 0 --theta 1");

    (void) state;
    assert_int_equal(json_array_size(json_object_get(mixed, "mixing")), 4);
    assert_entry_near(mixed, "mixing", 0, "C", "-0.09373293+0.0475036i", 1e-8);
    assert_entry_near(mixed, "mixing", 1, "C", "0.98853801", 1e-8);
    assert_entry_near(mixed, "mixing", 3, "C", "0.0049608-0.00686261i", 1e-8);
    assert_entry_near(tensor, "samples", 1, "S", "0.31539156525252", 1e-13);
    assert_entry_near(tensor, "samples", 2, "S", "0", 1e-20);
    assert_entry_near(scalar, "samples", 0, "S", "-0.29072330220", 1e-10);
    json_decref(mixed);
    json_decref(tensor);
    json_decref(scalar);
}

static void
a_mode_keeps_its_own_eigenvalue(void **state)
{
    json_t *result = run_command(KB_OK, "angular -l 3 -m -1 -n 2 -a 0.9 --mirror --digits 40");
    acb_t A, c, expected;

    (void) state;
    acb_init(A);
    acb_init(c);
    acb_init(expected);
    ball_from_json(A, json_object_get(result, "A"));
    ball_from_json(c, json_object_get(result, "a_omega"));
    assert_true(arb_is_negative(acb_realref(c)));
    assert_true(kb_spheroidal_guess(expected, -2, 3, -1, c));
    acb_sub(A, A, expected, PREC);
    assert_near(A, "0", 1e-9);
    acb_clear(A);
    acb_clear(c);
    acb_clear(expected);
    json_decref(result);
}

static void
bad_requests_name_their_cause(void **state)
{
    static const char *const cases[][2] = {{"-l 2 -m 2", "--a-omega"},
                                           {"-l 1 -m 0 --a-omega 1", "at least |s|"},
                                           {"-l 2 -m 2 --a-omega 1e400", "limit"},
                                           {"-l 2 -m 2 --a-omega 1 -a 0.5", "cannot go with"},
                                           {"-l 2 -m 2 --a-omega 1 -n 1", "cannot go with"},
                                           {"-l 2 -m 2 --omega 1", "-a is required"},
                                           {"-l 2 -m 2 --a-omega 1 --theta 45", "radians"},
                                           {"-l 2 -m 2 --a-omega 1 --theta 0:3:1e-6", "limit"},
                                           {"-l 2 -m 2 --a-omega 1 --l-max 1", "--l-max"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_BAD_INPUT, "angular %s", cases[i][0]);

        assert_non_null(strstr(field(result, "reason"), cases[i][1]));
        json_decref(result);
    }
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hard_cases_have_their_labels_at_any_digits),
        cmocka_unit_test(close_pairs_keep_their_order),
        cmocka_unit_test(a_ray_through_a_branch_point_has_no_label),
        cmocka_unit_test(harmonics_solve_their_equation_with_unit_norm),
        cmocka_unit_test(short_cuts_still_enclose_the_vector),
        cmocka_unit_test(conventions_are_those_of_qnm),
        cmocka_unit_test(a_mode_keeps_its_own_eigenvalue),
        cmocka_unit_test(bad_requests_name_their_cause)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
