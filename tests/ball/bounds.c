/* How Arb's bounds treat zero and infinity. proofs/stand-in/core/ball/ relies on each of these. */
#include "support/support.h"

static void
special_values(void **state)
{
    mag_t zero, one, infinite, res;

    (void) state;
    mag_init(zero);
    mag_init(one);
    mag_init(infinite);
    mag_init(res);
    mag_one(one);
    mag_inf(infinite);

    assert_true(mag_is_zero(zero));
    assert_int_equal(mag_cmp(infinite, infinite), 0);
    assert_true(mag_cmp(infinite, one) > 0 && mag_cmp_2exp_si(infinite, -1) > 0);
    mag_add(res, zero, infinite);
    assert_true(mag_is_inf(res));
    mag_mul(res, one, infinite);
    assert_true(mag_is_inf(res));
    mag_one(res);
    mag_addmul(res, one, infinite);
    assert_true(mag_is_inf(res));
    mag_mul_2exp_si(res, infinite, 1);
    assert_true(mag_is_inf(res));
    mag_div(res, zero, zero);
    assert_true(mag_is_inf(res));
    mag_div(res, infinite, one);
    assert_true(mag_is_inf(res));
    mag_sub_lower(res, one, infinite);
    assert_true(mag_is_zero(res));

    mag_clear(zero);
    mag_clear(one);
    mag_clear(infinite);
    mag_clear(res);
}

static void
indeterminate_ball(void **state)
{
    acb_t z;
    mag_t size;

    (void) state;
    acb_init(z);
    mag_init(size);
    acb_div(z, z, z, 64);
    acb_get_mag(size, z);
    assert_true(mag_is_inf(size));
    acb_get_mag_lower(size, z);
    assert_true(mag_is_zero(size));
    acb_clear(z);
    mag_clear(size);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(special_values),
                                       cmocka_unit_test(indeterminate_ball)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
