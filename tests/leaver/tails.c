#include "support/support.h"

#include "core/ball/disc_vector.h"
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

/* The tail at the plan's depth, or at one of the next few that has a bound. */
static int
first_radial_tail(acb_t w, acb_srcptr C, const acb_t A, kb_plan *plan)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE);
    int bounded = 0;
    mag_t error;

    mag_init(error);
    _kb_radial_recurrence(recurrence, C, A, PREC);
    for (int i = 0; i < 8 && !bounded; i++)
    {
        plan->depth += i ? plan->depth / 3 + 1 : 0;
        bounded = kb_radial_tail(w, error, recurrence, C + 2, plan);
    }
    _acb_vec_clear(recurrence, KB_RECURRENCE);
    mag_clear(error);
    return bounded;
}

static void
early_radial_discs_contain_the_deep_tail(void **state)
{
    acb_ptr C = _acb_vec_init(14 + KB_RECURRENCE), A = C + 5, box = C + 6, early = C + 12;
    acb_ptr deep = C + 13, recurrence = C + 14;
    slong proved = 0, small = 0;
    uint64_t seed = 4;

    (void) state;
    for (int i = 0; i < 300; i++)
    {
        kb_plan plan = {0, random_between(&seed, 2, i % 2 ? 12 : 150),
                        random_between(&seed, 3, i % 3 ? 6 : 25), PREC};
        kb_plan far = {0, 0, 50, PREC};
        slong bits = random_between(&seed, 6, 100);

        for (slong j = 0; j < 6; j++)
        {
            random_point(C + j, &seed, i % 4 ? 2 : 8);
            box_and_corner(box + j, C + j, bits, &seed);
        }
        if (!first_radial_tail(early, box, box + 5, &plan))
            continue;
        far.depth = 4 * plan.depth + 600;
        assert_true(first_radial_tail(deep, C, A, &far));
        _kb_radial_recurrence(recurrence, C, A, PREC);
        descend(deep, recurrence, far.depth, plan.depth);
        assert_contains(early, deep);
        proved++;
        small += plan.depth <= 20 && plan.order <= 5;
    }
    assert_true(proved > 150);
    assert_true(small > 20);
    _acb_vec_clear(C, 14 + KB_RECURRENCE);
}

/* With C2 >= 0 no solution is minimal, however deep one starts. */
static void
no_radial_disc_on_the_axis(void **state)
{
    acb_ptr C = _acb_vec_init(7);
    kb_plan plan = {0, 1000, 20, PREC};
    mag_t error;

    (void) state;
    mag_init(error);
    acb_one(C + 5);
    assert_false(kb_radial_fraction(C + 6, error, C, C + 5, &plan));
    acb_set_si(C + 2, 3);
    assert_false(kb_radial_fraction(C + 6, error, C, C + 5, &plan));
    acb_set_d_d(C + 2, 3, 1e-6);
    assert_true(kb_radial_fraction(C + 6, error, C, C + 5, &plan));
    mag_set_d(arb_radref(acb_imagref(C + 2)), 2e-6);
    assert_false(kb_radial_fraction(C + 6, error, C, C + 5, &plan));
    _acb_vec_clear(C, 7);
    mag_clear(error);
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

/* The radial fraction or the angular one, at x = (a, ω or c, A). */
static int
value(acb_t F, int radial, slong s, slong m, acb_srcptr x, const kb_plan *plan)
{
    mag_t error;
    int finite;

    mag_init(error);
    finite = radial ? kb_teukolsky_fraction(F, error, s, m, x, x + 1, x + 2, plan)
                    : kb_angular_fraction(F, error, s, m, x + 1, x + 2, plan);
    mag_clear(error);
    return finite;
}

static int
first_jet(acb_ptr F, int radial, slong s, slong m, acb_srcptr x, kb_fraction_witness *w)
{
    mag_ptr error = _mag_vec_init(2);
    int finite = 0;

    for (int i = 0; i < 8 && !finite; i++, w->jet.depth += w->jet.depth / 3 + 1)
        finite = radial ? kb_teukolsky_fraction_jet(F, error, s, m, x, x + 1, x + 2, w)
                        : kb_angular_fraction_jet(F, error, s, m, x + 1, x + 2, w);
    _mag_vec_clear(error, 2);
    return finite;
}

/* Even with a crude tail, a jet contains difference quotients taken from a fine one. */
static void
jets_contain_difference_quotients(void **state)
{
    acb_ptr x = _acb_vec_init(12), box = x + 3, jet = x + 6, F = x + 9, G = x + 10, h = x + 11;
    kb_fraction_witness crude;
    uint64_t seed = 6;
    slong proved = 0;

    (void) state;
    mag_init(crude.margin);
    acb_set_d(h, 0x1p-41);
    for (int i = 0; i < 120; i++)
    {
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -3, 3);
        slong n = random_between(&seed, 0, 3), moved = 1 + i / 2 % 2;
        int radial = i % 2;
        kb_plan fine = {n, radial ? 700 : 90, 50, PREC};

        crude.jet = (kb_plan){n, radial ? random_between(&seed, 20, 80) : 12,
                              random_between(&seed, 4, 14), PREC};
        mag_set_ui_2exp_si(crude.margin, 1, -random_between(&seed, 8, 20));
        acb_set_d(x, random_real(&seed, -0.9, 0.9));
        acb_set_d_d(x + 1, random_real(&seed, 0.3, 1), -0.4);
        random_point(x + 2, &seed, 5);
        _acb_vec_set(box, x, 3);
        mag_set_ui_2exp_si(arb_radref(acb_realref(box + moved)), 1, -40);
        if (!first_jet(jet, radial, s, m, box, &crude))
            continue;
        assert_true(value(F, radial, s, m, x, &fine));
        acb_add(x + moved, x + moved, h, PREC);
        assert_true(value(G, radial, s, m, x, &fine));
        acb_sub(G, G, F, PREC);
        acb_div(G, G, h, PREC);
        assert_contains(jet + 3 - moved, G);
        proved++;
    }
    assert_true(proved > 100);
    _acb_vec_clear(x, 12);
    mag_clear(crude.margin);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(early_radial_discs_contain_the_deep_tail),
                                       cmocka_unit_test(no_radial_disc_on_the_axis),
                                       cmocka_unit_test(early_angular_discs_contain_the_deep_tail),
                                       cmocka_unit_test(jets_contain_difference_quotients)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
