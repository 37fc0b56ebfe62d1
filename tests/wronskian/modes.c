/* The Wronskian certificate on the reference modes, and at the imaginary axis. */
#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "solve/special.h"
#include "solve/wronskian.h"

/* Certifies the row's mode from its first bits. */
static void
certify_row(acb_ptr root, const json_t *row, slong guess_bits, slong digits)
{
    acb_ptr reference = _acb_vec_init(4), guess = reference + 2;
    kb_context ctx = {0};
    fmpq_t a;

    fmpq_init(a);
    assert_ok(kb_parse_real(a, field(row, "a"), &ctx));
    reference_ball(reference, row, "omega");
    reference_ball(reference + 1, row, "A");
    _acb_vec_set_round(guess, reference, 2, guess_bits + 4);
    assert_ok(kb_wronskian_mode(root, NULL, integer_field(row, "s"), integer_field(row, "m"), a,
                                guess, guess_bits, kb_digits_to_bits(digits), &ctx));
    assert_true(kb_vec_has_digits(root, 2, digits));
    assert_overlaps(root, reference);
    assert_overlaps(root + 1, reference + 1);
    _acb_vec_clear(reference, 4);
    fmpq_clear(a);
}

static void
certify_file(const char *file)
{
    json_t *rows = read_reference(file);
    acb_ptr root = _acb_vec_init(2);

    for (size_t i = 0; i < json_array_size(rows); i++)
        certify_row(root, json_array_get(rows, i), 125, 30);
    _acb_vec_clear(root, 2);
    json_decref(rows);
}

static void
encloses_the_reference_modes(void **state)
{
    (void) state;
    certify_file("modes.csv");
}

static void
encloses_the_hard_modes(void **state)
{
    (void) state;
    certify_file("hard-modes.csv");
}

static void
gives_few_digits_and_many(void **state)
{
    json_t *rows = read_reference("modes.csv");
    acb_ptr few = _acb_vec_init(4), many = few + 2;

    (void) state;
    certify_row(few, json_array_get(rows, 0), 10, 1);
    certify_row(many, json_array_get(rows, 0), 40, 200);
    assert_contains(few, many);
    _acb_vec_clear(few, 4);
    json_decref(rows);
}

/* At a = 0 a second zero lies beside the special frequency, just across the axis. */
static void
tells_the_sheets_apart(void **state)
{
    acb_ptr guess = _acb_vec_init(6), right = guess + 2, left = guess + 4;
    kb_context ctx = {0};
    kb_wronskian_equations equations = {.s = -2, .m = 0};
    fmpq_t a;

    (void) state;
    fmpq_init(a);
    equations.a = a;
    equations.sheet = KB_SHEET_RIGHT;
    ball_from_text(guess, "-0.0153245-1.9984118i");
    acb_set_si(guess + 1, 4);
    assert_ok(kb_wronskian_zero(right, NULL, &equations, guess, 20, 60, &ctx));
    assert_true(arb_is_negative(acb_realref(right)));

    /* The physical sheet on that side has no such zero; its mirror image is on the other sheet. */
    if (kb_wronskian_mode(left, NULL, -2, 0, a, guess, 20, 60, &ctx) == KB_OK)
        assert_false(acb_overlaps(left, right));
    equations.sheet = KB_SHEET_LEFT;
    arb_neg(acb_realref(guess), acb_realref(guess));
    assert_ok(kb_wronskian_zero(left, NULL, &equations, guess, 20, 60, &ctx));
    arb_neg(acb_realref(left), acb_realref(left));
    assert_overlaps(left, right);

    ball_from_text(guess, "-2i");
    assert_int_equal(kb_wronskian_mode(left, NULL, -2, 0, a, guess, 40, 30, &ctx), KB_UNCERTIFIED);
    assert_non_null(strstr(ctx.reason, "imaginary axis"));
    _acb_vec_clear(guess, 6);
    fmpq_clear(a);
}

static void
special_frequency_is_a_pole_for_one_sign_of_s(void **state)
{
    kb_context ctx = {0};
    kb_special facts;
    kb_mode_t mode;
    acb_t expected;

    (void) state;
    kb_mode_init(mode);
    acb_init(expected);
    for (slong s = -2; s <= 2; s += 4)
    {
        assert_ok(kb_special_mode(mode, &facts, s, 2, &ctx));
        acb_set_si_si(expected, 0, -2);
        assert_true(acb_equal(mode->omega, expected));
        assert_true(acb_equal_si(mode->A, 2 - s));
        assert_false(mag_is_zero(mode->unique));
        assert_int_equal(facts.pole, s < 0 ? KB_POLE_PRESENT : KB_POLE_ABSENT);

        for (slong l = 5; l <= 8; l++)
        {
            slong N = kb_special_overtone(s, l);

            assert_ok(kb_special_mode(mode, &facts, s, l, &ctx));
            assert_int_equal(facts.pole, s < 0 ? KB_POLE_PRESENT : KB_POLE_UNDECIDED);
            assert_int_equal(facts.solution.lowest, s < 0 ? N - 2 : 0);
            assert_int_equal(facts.solution.degree, N - 1);
        }
    }
    assert_int_equal(kb_special_mode(mode, &facts, -1, 2, &ctx), KB_BAD_INPUT);
    kb_mode_clear(mode);
    acb_clear(expected);
}

static int
always(void *user)
{
    (void) user;
    return 1;
}

static void
stops_when_asked(void **state)
{
    kb_context ctx = {.interrupted = always};
    acb_ptr guess = _acb_vec_init(2);
    fmpq_t a;

    (void) state;
    fmpq_init(a);
    ball_from_text(guess, "0.37367-0.08896i");
    acb_set_si(guess + 1, 4);
    assert_int_equal(kb_wronskian_mode(guess, NULL, -2, 0, a, guess, 12, 60, &ctx), KB_INTERRUPTED);
    _acb_vec_clear(guess, 2);
    fmpq_clear(a);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encloses_the_reference_modes),
        cmocka_unit_test(encloses_the_hard_modes),
        cmocka_unit_test(gives_few_digits_and_many),
        cmocka_unit_test(tells_the_sheets_apart),
        cmocka_unit_test(special_frequency_is_a_pole_for_one_sign_of_s),
        cmocka_unit_test(stops_when_asked),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
