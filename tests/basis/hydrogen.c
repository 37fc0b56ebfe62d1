/* The worked example of docs/constants.md: the hydrogen molecular ion at a separation of 2 bohr. */
#include "support/support.h"

#include "core/ball/decimal.h"
#include "core/ball/exact.h"

/* C0 = σ² + σ + 2pσ - p², C1 = -σ², C2 = -4p, C3 = 4p + 2σ and C4 = 1 - 2σ with σ = 2/p - 1,
   as coefficients of 1/p², 1/p, 1, p and p². */
static const int coefficients[5][5] = {
    {4, -2, 4, -2, -1}, {-4, 4, -1, 0, 0}, {0, 0, 0, -4, 0}, {0, 4, -2, 4, 0}, {0, -4, 3, 0, 0}};

static char *
constant_text(int index, const fmpq_t p)
{
    fmpq_t sum, term;
    char *text;

    fmpq_init(sum);
    fmpq_init(term);
    for (int k = 0; k < 5; k++)
    {
        fmpq_pow_si(term, p, k - 2);
        fmpq_mul_si(term, term, coefficients[index][k]);
        fmpq_add(sum, sum, term);
    }
    text = kb_real_get_str(sum);
    fmpq_clear(sum);
    fmpq_clear(term);
    return text;
}

/* The sign of the radial separation constant less the angular one. */
static int
mismatch_sign(const char *p_text)
{
    json_t *radial, *angular = run_command(KB_OK, "angular -s 0 -l 0 -m 0 --a-omega %s", p_text);
    kb_context ctx = {0};
    char *C[5];
    acb_t x, y;
    fmpq_t p;
    int sign;

    acb_init(x);
    acb_init(y);
    fmpq_init(p);
    assert_ok(kb_parse_real(p, p_text, &ctx));
    for (int i = 0; i < 5; i++)
        C[i] = constant_text(i, p);
    radial = run_command(KB_OK, "spectrum --size 3 --constants %s,%s,%s,%s,%s", C[0], C[1], C[2],
                         C[3], C[4]);
    ball_from_json(
        x, json_object_get(json_array_get(json_object_get(radial, "eigenvalues"), 0), "operator"));
    ball_from_json(y, json_object_get(angular, "A"));
    sign = arb_gt(acb_realref(x), acb_realref(y)) - arb_lt(acb_realref(x), acb_realref(y));
    for (int i = 0; i < 5; i++)
        flint_free(C[i]);
    json_decref(radial);
    json_decref(angular);
    acb_clear(x);
    acb_clear(y);
    fmpq_clear(p);
    return sign;
}

/* The accepted energy, -1.1026342144949 hartree, is -p²/2 at p = 1.4850146224835. */
static void
brackets_the_ground_state(void **state)
{
    (void) state;
    assert_int_equal(mismatch_sign("40/27"), 1);
    assert_int_equal(mismatch_sign("1.48501462248352"), 1);
    assert_int_equal(mismatch_sign("1.48501462248353"), -1);
    assert_int_equal(mismatch_sign("3/2"), -1);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(brackets_the_ground_state)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
