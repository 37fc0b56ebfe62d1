#include "support/support.h"

#include <math.h>

#include "core/leaver/fraction_model.h"
#include "core/leaver/radial_kernel.h"
#include "core/leaver/tail_series.h"

#define PREC 384
#define MAX_ORDER 30

/* The constants, and then A. */
#define PARAMETERS (KB_CONSTANTS + 1)

static void
random_parameters(acb_ptr C, uint64_t *seed)
{
    for (slong j = 0; j < PARAMETERS; j++)
        random_point(C + j, seed, 3);
}

static void
tail_at(acb_t w, acb_ptr series, acb_ptr recurrence, acb_srcptr C, slong order, slong depth)
{
    _kb_radial_recurrence(recurrence, C, C + KB_CONSTANTS, PREC);
    _kb_tail_series(w, series, recurrence, C + 2, 0, order, depth, PREC);
}

/* log2 of the amount by which the values at depth and depth - 1 miss one level of the fraction. */
static double
mismatch_bits(acb_srcptr C, slong order, slong depth)
{
    slong count = KB_TAIL_WORK(MAX_ORDER) + KB_RECURRENCE + 4;
    acb_ptr w = _acb_vec_init(count), before = w + 1, k = w + 2, t = w + 3;
    acb_ptr recurrence = w + 4, series = recurrence + KB_RECURRENCE;
    double bits;
    mag_t size;

    mag_init(size);
    tail_at(w, series, recurrence, C, order, depth);
    tail_at(before, series, recurrence, C, order, depth - 1);
    acb_set_si(k, depth);
    _acb_poly_evaluate(t, recurrence + KB_BETA, KB_BETA_LENGTH, k, PREC);
    acb_add(w, w, t, PREC);
    _acb_poly_evaluate(t, recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k, PREC);
    acb_addmul(t, before, w, PREC);
    assert_true(acb_rel_accuracy_bits(t) > 10);
    acb_get_mag(size, t);
    bits = log2(mag_get_d(size));
    _acb_vec_clear(w, count);
    mag_clear(size);
    return bits;
}

/* The mismatch is k³ e(t), so it falls by order - 6 bits when the depth is made four times as
   great. Any wrong term would make that less by a bit or more. */
static void
the_series_solves_the_fraction_to_its_order(void **state)
{
    acb_ptr C = _acb_vec_init(PARAMETERS);
    uint64_t seed = 11;

    (void) state;
    for (slong order = 3; order <= MAX_ORDER; order++)
    {
        random_parameters(C, &seed);
        assert_float_equal(mismatch_bits(C, order, 1 << 20) - mismatch_bits(C, order, 1 << 22),
                           order - 6, 0.3);
    }
    _acb_vec_clear(C, PARAMETERS);
}

/* The first slope is along A, and the second along a direction of the constants. */
static void
slopes_match_difference_quotients(void **state)
{
    const slong step_bits = 120, count = 3 * PARAMETERS + 7 + 3 * KB_RECURRENCE;
    acb_ptr C = _acb_vec_init(count), dC = C + PARAMETERS, moved = dC + PARAMETERS;
    acb_ptr w = moved + PARAMETERS, C2 = w + 3, quotient = C2 + 3, recurrence = quotient + 1;
    acb_ptr along_A = recurrence + KB_RECURRENCE, series = _acb_vec_init(KB_TAIL_WORK(MAX_ORDER));
    uint64_t seed = 12;

    (void) state;
    acb_set_si(along_A + KB_BETA, -1);
    for (slong order = 3; order <= MAX_ORDER; order++)
    {
        slong depth = random_between(&seed, 2, 200);

        random_parameters(C, &seed);
        random_parameters(dC, &seed);
        acb_zero(dC + KB_CONSTANTS);
        acb_set(C2, C + 2);
        acb_set(C2 + 2, dC + 2);
        _kb_radial_recurrence(recurrence, C, C + KB_CONSTANTS, PREC);
        _kb_radial_recurrence_slope(along_A + KB_RECURRENCE, C, dC, PREC);
        _kb_tail_series(w, series, recurrence, C2, 2, order, depth, PREC);
        for (slong d = 2; d >= 1; d--)
        {
            _acb_vec_scalar_mul_2exp_si(moved, dC, PARAMETERS, -step_bits);
            _acb_vec_add(moved, moved, C, PARAMETERS, PREC);
            tail_at(quotient, series, recurrence, moved, order, depth);
            acb_sub(quotient, quotient, w, PREC);
            acb_mul_2exp_si(quotient, quotient, step_bits);
            acb_div(quotient, quotient, w + d, PREC);
            acb_sub_si(quotient, quotient, 1, PREC);
            assert_true(arf_cmpabs_2exp_si(arb_midref(acb_realref(quotient)), -100) < 0);
            assert_true(arf_cmpabs_2exp_si(arb_midref(acb_imagref(quotient)), -100) < 0);
            assert_true(acb_is_finite(quotient));
            _acb_vec_zero(dC, PARAMETERS);
            acb_one(dC + KB_CONSTANTS);
        }
    }
    _acb_vec_clear(C, count);
    _acb_vec_clear(series, KB_TAIL_WORK(MAX_ORDER));
}

static void
models_contain_the_series_on_the_rim(void **state)
{
    const slong count = 2 * PARAMETERS + 5 + KB_RECURRENCE + KB_TAIL_WORK(MAX_ORDER);
    acb_ptr C = _acb_vec_init(count), dC = C + PARAMETERS, line = dC + PARAMETERS, x = line + 2;
    acb_ptr w = x + 1, value = w + 1, recurrence = value + 1, series = recurrence + KB_RECURRENCE;
    uint64_t seed = 13;
    slong proved = 0;

    (void) state;
    for (int i = 0; i < 40; i++)
    {
        kb_plan plan = {0, random_between(&seed, 50, 300), random_between(&seed, 3, 14), 128};
        kb_model_ptr f = kb_model_vec_init(PARAMETERS + KB_RECURRENCE + 1, 2 + i % 5);
        kb_model_ptr tail = f + PARAMETERS + KB_RECURRENCE;

        random_parameters(C, &seed);
        random_parameters(dC, &seed);
        _acb_vec_scalar_mul_2exp_si(dC, dC, PARAMETERS, -7);
        acb_set_si_si(x, i % 2, i % 2 - 1);
        for (slong j = 0; j < PARAMETERS; j++)
        {
            acb_set(line, C + j);
            acb_set(line + 1, dC + j);
            kb_model_set_terms(f + j, line, 2);
            acb_addmul(C + j, dC + j, x, PREC);
        }
        kb_radial_recurrence_model(f + PARAMETERS, f, f + KB_CONSTANTS, plan.prec);
        if (kb_radial_tail_model(tail, f + PARAMETERS, f + 2, &plan))
        {
            tail_at(w, series, recurrence, C, plan.order, plan.depth);
            kb_model_evaluate(value, tail, x, PREC);
            assert_contains(value, w);
            proved++;
        }
        kb_model_vec_clear(f, PARAMETERS + KB_RECURRENCE + 1);
    }
    assert_true(proved >= 20);
    _acb_vec_clear(C, count);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_series_solves_the_fraction_to_its_order),
        cmocka_unit_test(slopes_match_difference_quotients),
        cmocka_unit_test(models_contain_the_series_on_the_rim),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
