#include "support/support.h"

#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"
#include "core/kerr/equations.h"
#include "core/leaver/radial.h"
#include "core/leaver/radial_kernel.h"
#include "core/leaver/tail.h"

#define PREC 256

/* From w_from to w_to. */
static void
descend(acb_t w, acb_srcptr recurrence, slong from, slong to)
{
    kb_disc_ptr discs = kb_disc_vec_init(KB_RECURRENCE + 2), value = discs + KB_RECURRENCE;

    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_disc_set_acb(discs + i, recurrence + i);
    kb_disc_set_acb(value, w);
    for (slong k = from; k > to; k--)
        _kb_fraction_step(value, value + 1, discs, k, k, PREC);
    kb_disc_get_acb(w, value);
    kb_disc_vec_clear(discs, KB_RECURRENCE + 2);
}

/* Widens the point to a box, and moves the point to one of its corners. */
static void
box_and_corner(acb_t box, acb_t point, slong bits, uint64_t *seed)
{
    acb_t shift;

    acb_init(shift);
    acb_set(box, point);
    mag_set_ui_2exp_si(arb_radref(acb_realref(box)), 1, -bits);
    mag_set_ui_2exp_si(arb_radref(acb_imagref(box)), 1, -bits);
    acb_set_si_si(shift, 2 * random_between(seed, 0, 1) - 1, 2 * random_between(seed, 0, 1) - 1);
    acb_mul_2exp_si(shift, shift, -bits);
    acb_add(point, point, shift, PREC);
    acb_clear(shift);
}

static void
early_radial_discs_contain_the_deep_tail(void **state)
{
    acb_ptr C = _acb_vec_init(14 + KB_RECURRENCE), A = C + 5, box = C + 6, early = C + 12;
    acb_ptr deep = C + 13, recurrence = C + 14;
    slong proved = 0, small = 0;
    uint64_t seed = 4;
    mag_t error;

    (void) state;
    mag_init(error);
    for (int i = 0; i < 300; i++)
    {
        kb_plan plan = {0, random_between(&seed, 2, i % 2 ? 12 : 150),
                        random_between(&seed, 3, i % 3 ? 6 : 25), PREC};
        kb_plan far = {0, 0, 50, PREC};
        slong depth, bits = random_between(&seed, 6, 100);

        for (slong j = 0; j < 6; j++)
        {
            random_point(C + j, &seed, i % 4 ? 2 : 8);
            box_and_corner(box + j, C + j, bits, &seed);
        }
        if (!kb_radial_tail(early, error, &depth, box, box + 5, &plan))
            continue;
        far.depth = 4 * depth + 600;
        assert_true(kb_radial_tail(deep, error, &far.depth, C, A, &far));
        _kb_radial_recurrence(recurrence, C, A, PREC);
        descend(deep, recurrence, far.depth, depth);
        assert_contains(early, deep);
        proved++;
        small += depth <= 20 && plan.order <= 5;
    }
    assert_true(proved > 150);
    assert_true(small > 20);
    _acb_vec_clear(C, 14 + KB_RECURRENCE);
    mag_clear(error);
}

/* With C2 >= 0 no solution is minimal, however deep one starts. */
static void
no_radial_disc_on_the_axis(void **state)
{
    acb_ptr C = _acb_vec_init(7);
    kb_plan plan = {0, 1000, 20, PREC};

    (void) state;
    acb_one(C + 5);
    assert_false(kb_radial_fraction(C + 6, C, C + 5, &plan));
    acb_set_si(C + 2, 3);
    assert_false(kb_radial_fraction(C + 6, C, C + 5, &plan));
    acb_set_d_d(C + 2, 3, 1e-6);
    assert_true(kb_radial_fraction(C + 6, C, C + 5, &plan));
    mag_set_d(arb_radref(acb_imagref(C + 2)), 2e-6);
    assert_false(kb_radial_fraction(C + 6, C, C + 5, &plan));
    _acb_vec_clear(C, 7);
}

static void
early_angular_discs_contain_the_deep_tail(void **state)
{
    acb_ptr c = _acb_vec_init(4 + KB_RECURRENCE), A = c + 1, early = c + 2, deep = c + 3;
    acb_ptr recurrence = c + 4;
    uint64_t seed = 5;
    slong proved = 0;
    mag_t bound;

    (void) state;
    mag_init(bound);
    for (int i = 0; i < 400; i++)
    {
        slong s = random_between(&seed, -2, 2), depth = random_between(&seed, 1, 40);

        random_point(c, &seed, i % 2 ? 0.2 : 3);
        random_point(A, &seed, 30);
        _kb_angular_recurrence(recurrence, s, random_between(&seed, -5, 5), c, A, PREC);
        if (!kb_angular_tail_bound(bound, recurrence, depth))
            continue;
        acb_zero(early);
        acb_add_error_mag(early, bound);
        acb_zero(deep);
        descend(deep, recurrence, depth + 200, depth);
        assert_contains(early, deep);
        proved++;
    }
    assert_true(proved > 150);
    _acb_vec_clear(c, 4 + KB_RECURRENCE);
    mag_clear(bound);
}

/* Even with a crude tail, the Jacobian contains difference quotients taken from a fine one. */
static void
jacobians_contain_difference_quotients(void **state)
{
    acb_ptr a = _acb_vec_init(15), x = a + 1, box = a + 3, J = a + 5, F = a + 9, G = a + 11;
    uint64_t seed = 6;
    slong proved = 0;
    mag_t margin;

    (void) state;
    mag_init(margin);
    for (int i = 0; i < 60; i++)
    {
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -3, 3), n = i % 4,
              j = i % 2;
        kb_mode_plan crude = {
            {n, random_between(&seed, 20, 80), random_between(&seed, 4, 14), PREC},
            {n, 12, 0, PREC}};
        kb_mode_plan fine = {{n, 700, 50, PREC}, {n, 90, 0, PREC}};

        acb_set_d(a, random_real(&seed, -0.9, 0.9));
        acb_set_d_d(x, random_real(&seed, 0.3, 1), -0.4);
        random_point(x + 1, &seed, 5);
        _acb_vec_set(box, x, 2);
        mag_set_ui_2exp_si(arb_radref(acb_realref(box + j)), 1, -40);
        mag_set_ui_2exp_si(margin, 1, -random_between(&seed, 8, 20));
        if (!kb_mode_jacobian(J, s, m, a, box, margin, &crude))
            continue;
        assert_true(kb_mode_equations(F, s, m, a, x, &fine));
        acb_set_d(a + 13, 0x1p-41);
        acb_add(x + j, x + j, a + 13, PREC);
        assert_true(kb_mode_equations(G, s, m, a, x, &fine));
        _acb_vec_sub(G, G, F, 2, PREC);
        _acb_vec_scalar_mul_2exp_si(G, G, 2, 41);
        assert_contains(J + j, G);
        assert_contains(J + 2 + j, G + 1);
        proved++;
    }
    assert_true(proved > 40);
    _acb_vec_clear(a, 15);
    mag_clear(margin);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(early_radial_discs_contain_the_deep_tail),
                                       cmocka_unit_test(no_radial_disc_on_the_axis),
                                       cmocka_unit_test(early_angular_discs_contain_the_deep_tail),
                                       cmocka_unit_test(jacobians_contain_difference_quotients)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
