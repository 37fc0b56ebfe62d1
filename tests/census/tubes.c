/* Taylor models of the equations, tubes, and modes over an interval of spins. */
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "core/kerr/constants.h"
#include "solve/chain.h"
#include "solve/uncertain.h"

#define PREC 512

static void
set_real(fmpq_t res, const char *text)
{
    assert_int_equal(kb_parse_real(res, text, NULL), KB_OK);
}

static void
constants_agree_with_balls(void **state)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS + 2, 10), line = C + KB_CONSTANTS;
    acb_ptr exact = _acb_vec_init(KB_CONSTANTS + 4), point = exact + KB_CONSTANTS;
    acb_ptr t = point + 2, value = point + 3;
    uint64_t seed = 1;

    (void) state;
    for (int trial = 0; trial < 40; trial++)
    {
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -4, 4);

        random_point(t, &seed, 0.7);
        for (int i = 0; i < 2; i++)
        {
            random_point(point + i, &seed, i ? 2 : 0.5);
            random_point(value, &seed, 0.03);
            kb_model_set_line(line + i, point + i, value);
            acb_addmul(point + i, value, t, PREC);
        }
        kb_kerr_constants_model(C, s, m, line, line + 1, 128);
        kb_kerr_constants(exact, s, m, point, point + 1, PREC);
        for (int i = 0; i < KB_CONSTANTS; i++)
        {
            kb_model_evaluate(value, C + i, t, PREC);
            assert_contains(value, exact + i);
            assert_true(mag_get_d(&C[i].error) < 1e-6);
        }
    }
    kb_model_vec_clear(C, KB_CONSTANTS + 2);
    _acb_vec_clear(exact, KB_CONSTANTS + 4);
}

/* The tube of (2, 2, n) for 0.69 <= a <= 0.71; mode is left at a = 0.7. */
static void
fit_overtone(kb_tube *tube, kb_mode_t mode, slong n)
{
    kb_context ctx = {0};
    kb_exact_t from, to;

    kb_exact_init(from);
    kb_exact_init(to);
    set_real(from->re, "0.7");
    assert_ok(kb_mode(mode, &(kb_mode_id){.s = -2, .l = 2, .m = 2, .n = n}, from->re, 20,
                      KB_METHOD_AUTO, &ctx));
    set_real(from->re, "0.69");
    set_real(to->re, "0.71");
    kb_tube_init(tube);
    assert_true(kb_tube_find(tube, &(kb_pencil){-2, 2, NULL}, from, to, KB_MODE_BALLS(mode), 0) >
                0);
    kb_exact_clear(from);
    kb_exact_clear(to);
}

static void
tubes_tell_neighbours_apart(void **state)
{
    kb_context ctx = {0};
    kb_mode_t mode[2];
    kb_tube tube[2];
    kb_exact_t far;

    (void) state;
    kb_exact_init(far);
    for (int n = 0; n < 2; n++)
    {
        kb_mode_init(mode[n]);
        fit_overtone(tube + n, mode[n], n);
    }
    assert_true(kb_tubes_meet(tube, tube, tube->centre));
    assert_false(kb_tubes_meet(tube, tube + 1, tube->centre));
    assert_true(kb_tube_holds(tube, tube->centre, KB_MODE_BALLS(mode[0])));
    assert_false(kb_tube_holds(tube, tube->centre, KB_MODE_BALLS(mode[1])));

    /* Just outside its disc a tube claims nothing, though its polynomials still fit. */
    set_real(far->re, "0.711");
    assert_ok(kb_mode(mode[0], &(kb_mode_id){.s = -2, .l = 2, .m = 2}, far->re, 20, 0, &ctx));
    assert_false(kb_tube_holds(tube, far, KB_MODE_BALLS(mode[0])));
    for (int n = 0; n < 2; n++)
    {
        kb_mode_clear(mode[n]);
        kb_tube_clear(tube + n);
    }
    kb_exact_clear(far);
}

/* At a = 0 the eigenvalue is 4 for every ω, and the fraction is 4 - A. */
static void
proof_rejects_a_wrong_curve(void **state)
{
    kb_tube_witness witness;
    const kb_pencil pencil = {-2, 2, witness.centre->re};
    kb_tube tube;

    (void) state;
    kb_tube_init(&tube);
    kb_tube_witness_init(&witness);
    witness.radius = 0.1;
    witness.terms = 1;
    witness.reach = 4;
    witness.plan.angular = (kb_plan){.depth = 20, .prec = 128};
    acb_poly_set_si(witness.inverse, -1);
    acb_poly_set_si(witness.x, 4);
    acb_set_d(witness.x->coeffs, 4 + 0x1p-20);
    assert_true(kb_tube_check(&tube, &pencil, &witness));
    assert_true(mag_cmp_2exp_si(&tube.x->error, -20) >= 0);
    acb_set_d(witness.x->coeffs, 4.01);
    assert_false(kb_tube_check(&tube, &pencil, &witness));
    acb_poly_set_si(witness.x, 4);
    acb_poly_zero(witness.inverse);
    assert_false(kb_tube_check(&tube, &pencil, &witness));
    kb_tube_witness_clear(&witness);
    kb_tube_clear(&tube);
}

#define SAMPLES 8

static void
assert_at_most_twice(const arb_t enclosure, const arb_t sampled)
{
    assert_true(mag_get_d(arb_radref(enclosure)) <= 2 * mag_get_d(arb_radref(sampled)));
}

/* Modes certified one by one lie in the range and fill half of it, and their secants are slopes. */
static void
check_samples(const kb_uncertain_t u, kb_track *track, const fmpq_t a, const fmpq_t uncertainty)
{
    acb_ptr hull = _acb_vec_init(6), last = hull + 2, secant = hull + 4, step = hull + 5;
    kb_context ctx = {0};
    kb_mode_t mode;
    fmpq_t spin;

    kb_mode_init(mode);
    fmpq_init(spin);
    acb_set_fmpq(step, uncertainty, PREC);
    acb_div_si(step, step, SAMPLES / 2, PREC);
    for (slong k = 0; k <= SAMPLES; k++)
    {
        fmpq_set_si(spin, 2 * k - SAMPLES, SAMPLES);
        fmpq_mul(spin, spin, uncertainty);
        fmpq_add(spin, spin, a);
        assert_ok(kb_track_mode(mode, track, spin, 60, KB_METHOD_AUTO, &ctx));
        for (int i = 0; i < 2; i++)
        {
            acb_srcptr x = i ? mode->A : mode->omega;

            assert_contains(u->range + i, x);
            acb_union(hull + i, k ? hull + i : x, x, PREC);
            acb_sub(secant, x, last + i, PREC);
            acb_div(secant, secant, step, PREC);
            assert_true(k == 0 || ball_contains(u->slope_range + i, secant));
            acb_set(last + i, x);
        }
    }
    for (int i = 0; i < 2; i++)
    {
        assert_at_most_twice(acb_realref(u->range + i), acb_realref(hull + i));
        assert_at_most_twice(acb_imagref(u->range + i), acb_imagref(hull + i));
    }
    kb_mode_clear(mode);
    fmpq_clear(spin);
    _acb_vec_clear(hull, 6);
}

/* A one-sided quotient over 10^-40, whose own error is far below the 20 digits tested. */
static void
check_slope(const kb_uncertain_t u, kb_track *track, const fmpq_t a)
{
    acb_ptr quotient = _acb_vec_init(3), h = quotient + 2;
    kb_context ctx = {0};
    kb_mode_t mode;
    fmpq_t spin;

    kb_mode_init(mode);
    fmpq_init(spin);
    kb_power_of_ten(spin, -40);
    acb_set_fmpq(h, spin, PREC);
    fmpq_add(spin, spin, a);
    for (int sign = 1; sign >= -1; sign -= 2)
    {
        assert_ok(kb_track_mode(mode, track, sign > 0 ? spin : a, 80, KB_METHOD_AUTO, &ctx));
        acb_addmul_si(quotient + 0, mode->omega, sign, PREC);
        acb_addmul_si(quotient + 1, mode->A, sign, PREC);
    }
    for (int i = 0; i < 2; i++)
    {
        acb_div(quotient + i, quotient + i, h, PREC);
        mag_set_d(arb_radref(acb_realref(quotient + i)), 1e-36);
        mag_set_d(arb_radref(acb_imagref(quotient + i)), 1e-36);
        assert_overlaps(u->slope + i, quotient + i);
    }
    assert_true(kb_vec_has_digits(u->slope, 2, 20));
    kb_mode_clear(mode);
    fmpq_clear(spin);
    _acb_vec_clear(quotient, 3);
}

static void
intervals_are_enclosed_tightly(void **state)
{
    static const struct
    {
        kb_mode_id id;
        const char *a, *uncertainty;
    } cases[] = {{{-2, 2, 2, 0, 0, 0}, "0.69", "0.01"}, {{-2, 2, 2, 1, 0, 0}, "-1/3", "1e-25"},
                 {{-2, 2, 0, 0, 0, 0}, "0", "1e-12"},   {{1, 3, -2, 0, 0, 1}, "0.1", "0.6"},
                 {{0, 1, 1, 0, 0, 0}, "0.99", "0.001"}, {{-2, 2, 1, 0, 0, 0}, "0.5", "0"}};
    kb_context ctx = {0};
    fmpq_t a, uncertainty;
    kb_uncertain_t u;
    kb_mode_t mode;

    (void) state;
    fmpq_init(a);
    fmpq_init(uncertainty);
    kb_uncertain_init(u);
    kb_mode_init(mode);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        const kb_mode_id *id = &cases[i].id;
        kb_track *track = kb_track_new(id);

        set_real(a, cases[i].a);
        set_real(uncertainty, cases[i].uncertainty);
        assert_ok(kb_track_mode(mode, track, a, 5, KB_METHOD_AUTO, &ctx));
        assert_ok(kb_uncertain_mode(u, id->s, id->m, a, uncertainty, mode, 20, &ctx));
        if (!fmpq_is_zero(uncertainty))
            check_samples(u, track, a, uncertainty);
        check_slope(u, track, a);
        kb_track_free(track);
    }
    fmpq_clear(a);
    fmpq_clear(uncertainty);
    kb_uncertain_clear(u);
    kb_mode_clear(mode);
}

static double
number(const json_t *object, const char *key)
{
    return strtod(field(object, key), NULL);
}

static void
commands_take_an_uncertain_spin(void **state)
{
    json_t *result = run_command(KB_OK, "mode -l 2 -m 2 -a 0.69±0.01 --mass 62 --digits 8");
    json_t *end = run_command(KB_OK, "mode -l 2 -m 2 -a 0.7 --mass 62 --size 0");
    json_t *bounds = json_object_get(result, "bounds"), *omega = json_object_get(end, "omega");
    double highest = number(json_array_get(bounds, 0), "max");
    double hertz = number(json_object_get(end, "frequency_hz"), "re");

    (void) state;
    assert_string_equal(field(result, "a_uncertainty"), "0.01");
    assert_true(number(omega, "re") <= highest && highest < number(omega, "re") + 1e-5);
    assert_string_equal(field(json_array_get(bounds, 8), "of"), "frequency_hz");
    assert_true(fabs(number(json_array_get(bounds, 8), "max") - 0.005 - hertz) <= 0.005);

    /* The true range is 0.0086 long. */
    assert_in_range(1e4 * number(json_object_get(result, "omega"), "rad"), 43, 86);
    assert_true(fabs(number(json_object_get(result, "domega_da"), "re") - 0.4311275) < 1e-7);
    json_decref(result);
    json_decref(end);
}

static void
bad_intervals_are_refused(void **state)
{
    static const char *const cases[][2] = {
        {"0.9+/-0.1", "|a| < 1"},     {"-0.9+-0.2", "|a| < 1"},   {"0.5+/--0.1", "negative"},
        {"0.5+/-", "is missing"},     {"±0.1", "is missing"},     {"0.5+/-x", "'x'"},
        {"0.5+/-1e-70", "the limit"}, {"0.5+/-0.1+/-0.1", "0.1+"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_BAD_INPUT, "mode -l 2 -m 2 -a %s", cases[i][0]);

        assert_non_null(strstr(field(result, "reason"), cases[i][1]));
        json_decref(result);
    }
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(constants_agree_with_balls),
                                       cmocka_unit_test(tubes_tell_neighbours_apart),
                                       cmocka_unit_test(proof_rejects_a_wrong_curve),
                                       cmocka_unit_test(intervals_are_enclosed_tightly),
                                       cmocka_unit_test(commands_take_an_uncertain_spin),
                                       cmocka_unit_test(bad_intervals_are_refused)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
