#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"

static void
assert_text(char *text, const char *expected)
{
    assert_string_equal(text, expected);
    flint_free(text);
}

static void
numbers_are_exact(void **state)
{
    static const char *const cases[][2] = {
        {"0.7", "0.7"},        {"7e-1", "0.7"},    {"7/10", "0.7"},
        {" +.70 ", "0.7"},     {"1/3", "1/3"},     {"-2.5E3", "-2500"},
        {"i", "0+1i"},         {"-2j", "0-2i"},    {"0.42-1.09i", "0.42-1.09i"},
        {"(1 + 2j)", "1+2i"},  {"1e-9", "1e-9"},   {"1e+2-1e-2i", "100-0.01i"},
        {"\u22120.5", "-0.5"}, {"1/2-i", "0.5-1i"}};
    kb_context ctx = {0};
    kb_exact_t z;

    (void) state;
    kb_exact_init(z);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        assert_ok(kb_parse_complex(z, cases[i][0], &ctx));
        assert_text(kb_exact_get_str(z), cases[i][1]);
    }
    kb_exact_clear(z);
}

static void
malformed_numbers_name_their_fault(void **state)
{
    static const char *const cases[][2] = {
        {"", "not a number"},    {"abc", "not a number"}, {"nan", "not a number"},
        {"inf", "not a number"}, {"1e", "not a number"},  {"1+2", "not a number"},
        {"--1", "not a number"}, {"(1", "not a number"},  {"0x10", "not a number"},
        {"0,7", "not a number"}, {"1/0", "zero"},         {"1e99999999999999999999", "exponent"}};
    static char endless[KB_MAX_NUMBER_LENGTH + 2];
    kb_context ctx = {0};
    kb_exact_t z;

    (void) state;
    kb_exact_init(z);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        assert_int_equal(kb_parse_complex(z, cases[i][0], &ctx), KB_BAD_INPUT);
        assert_non_null(strstr(ctx.reason, cases[i][1]));
    }
    memset(endless, '1', sizeof endless - 1);
    assert_int_equal(kb_parse_complex(z, endless, &ctx), KB_BAD_INPUT);
    assert_int_equal(kb_parse_real(z->re, "1+i", NULL), KB_BAD_INPUT);
    kb_exact_clear(z);
}

/* The printed disc holds every corner of the ball, and meets the promise on its radius. */
static void
printed_discs_contain_their_balls(void **state)
{
    uint64_t seed = 1;
    acb_t z, centre;
    arb_t radius, size;

    (void) state;
    acb_init(z);
    acb_init(centre);
    arb_init(radius);
    arb_init(size);
    for (int i = 0; i < 3000; i++)
    {
        slong digits = random_between(&seed, 1, 60);
        kb_decimal disc;

        random_point(z, &seed, 1);
        acb_div_ui(z, z, 7, random_between(&seed, 4, 300));
        acb_mul_2exp_si(z, z, random_between(&seed, -200, 200));
        kb_decimal_init(&disc, z, digits);
        arb_set_str(acb_realref(centre), disc.re, 2048);
        arb_set_str(acb_imagref(centre), disc.im, 2048);
        arb_set_str(radius, disc.rad, 2048);
        acb_abs(size, centre, 2048);
        acb_sub(centre, z, centre, 2048);
        acb_get_abs_ubound_arf(arb_midref(acb_realref(centre)), centre, 2048);
        mag_zero(arb_radref(acb_realref(centre)));
        assert_false(arb_gt(acb_realref(centre), radius));
        arb_ui_pow_ui(acb_realref(centre), 10, digits, 2048);
        arb_mul(radius, radius, acb_realref(centre), 2048);
        if (kb_ball_has_digits(z, digits))
            assert_true(arb_le(radius, size) || arf_cmp_si(arb_midref(radius), 1) < 0);
        kb_decimal_clear(&disc);
    }
    acb_clear(z);
    acb_clear(centre);
    arb_clear(radius);
    arb_clear(size);
}

static void
text_shows_only_shared_digits(void **state)
{
    static const char *const cases[][3] = {
        {"0.123456789 +/- 1e-12", "0", "0.12345…"},
        {"-0.99999999 +/- 1e-12", "0", "-0.99999…"},
        {"0.123456789 +/- 2e-5", "0", "0.1234…"},
        {"4", "-0.5", "4-0.5i"},
        {"0.52831 +/- 0.0043", "0", "(0.5283±0.0044)"},
        {"1234.56789 +/- 1e-9", "-2.71828 +/- 1e-9", "1234.56…-2.71…i"},
        {"1.23456789e-30 +/- 1e-45", "0", "1.23456…e-30"},
        {"4 +/- 0.99e-9", "0", "(4.00000±1.0e-9)"},
        {"1", "0 +/- 0.99e-9", "1+(0.0±1.0e-9)i"}};
    acb_t z;

    (void) state;
    acb_init(z);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        arb_set_str(acb_realref(z), cases[i][0], 200);
        arb_set_str(acb_imagref(z), cases[i][1], 200);
        assert_text(kb_proved_digits(z, 4), cases[i][2]);
    }
    acb_clear(z);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(numbers_are_exact),
                                       cmocka_unit_test(malformed_numbers_name_their_fault),
                                       cmocka_unit_test(printed_discs_contain_their_balls),
                                       cmocka_unit_test(text_shows_only_shared_digits)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
