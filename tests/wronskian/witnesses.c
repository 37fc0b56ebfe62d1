/* The checkers of the Wronskians and of the radial function, on honest, random and hostile
   witnesses. Whatever they accept must be true. */
#include "support/support.h"

#include <math.h>
#include <string.h>

#include "core/ball/root_test.h"
#include "core/kerr/special_zero.h"
#include "core/wronskian/real_axis.h"
#include "search/wronskians.h"
#include "solve/mode.h"
#include "solve/wronskian.h"

#define PREC 400
#define BOX_BITS 56

static const slong hostile_integers[] = {WORD_MIN, -1000000, -1, KB_MAX_WITNESS_BITS + 1, WORD_MAX};
static const double hostile_doubles[] = {NAN, INFINITY, -INFINITY, 1e300, -17};

#define PICK(array, seed) ((array)[random_between(seed, 0, COUNT(array) - 1)])

/* A zero known to many digits, a witness for it, and what the core last said. */
typedef struct
{
    fmpq_t a;
    kb_wronskian_equations equations;
    kb_wronskian_survey survey;
    acb_ptr truth;
    kb_root_box box;
    kb_wronskian_plan plan;
    kb_root_proof proof;
    kb_zero_kind kind;
    mag_ptr unique;
} trial;

static void
trial_init(trial *t, slong m, slong tenths)
{
    fmpq_init(t->a);
    fmpq_set_si(t->a, tenths, 10);
    t->equations = (kb_wronskian_equations){.s = -2, .m = m, .a = t->a, .sheet = KB_SHEET_RIGHT};
    t->truth = _acb_vec_init(2);
    t->unique = _mag_vec_init(2);
    kb_root_box_init(&t->box);
    kb_root_proof_init(&t->proof);
}

static void
trial_clear(trial *t)
{
    fmpq_clear(t->a);
    _acb_vec_clear(t->truth, 2);
    _mag_vec_clear(t->unique, 2);
    kb_root_box_clear(&t->box);
    kb_root_proof_clear(&t->proof);
}

static void
set_box(trial *t, slong bits)
{
    t->box.prec = 2 * bits;
    for (slong i = 0; i < 2; i++)
    {
        acb_get_mid(t->box.centre + i, t->truth + i);
        mag_set_ui_2exp_si(t->box.radius + i, 1, -bits);
    }
}

static void
make_honest(trial *t, slong bits)
{
    kb_context ctx = {0};

    assert_ok(kb_survey_wronskians(&t->survey, &t->equations, t->truth, &ctx));
    set_box(t, bits);
    kb_plan_wronskians(&t->plan, &t->survey, &t->box, (kb_aims){bits + 8, 10});
}

/* The truth comes from Leaver's fractions, which share no bound with the Wronskians. */
static void
fundamental_mode(trial *t)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = 2};
    kb_context ctx = {0};
    kb_mode_t mode;

    trial_init(t, id.m, 7);
    kb_mode_init(mode);
    assert_ok(kb_mode(mode, &id, t->a, 60, KB_METHOD_LEAVER, &ctx));
    acb_set(t->truth, mode->omega);
    acb_set(t->truth + 1, mode->A);
    kb_mode_clear(mode);
    make_honest(t, BOX_BITS);
}

static kb_status
check(trial *t, const kb_wronskian_plan *plan, kb_context *ctx)
{
    return kb_check_wronskian_zero(&t->proof, t->unique, &t->kind, &t->equations, &t->box, plan,
                                   ctx);
}

/* Returns the verdict, having asserted that a yes is true. */
static int
accepts(trial *t, const kb_wronskian_plan *plan)
{
    if (check(t, plan, NULL) != KB_OK)
        return 0;
    for (slong i = 0; i < 2; i++)
    {
        assert_overlaps(t->proof.root + i, t->truth + i);
        assert_true(kb_ball_is_within(t->truth + i, t->box.centre + i, t->box.radius + i));
        assert_true(mag_cmp(t->unique + i, t->box.radius + i) <= 0);
    }
    return 1;
}

/* Moves one unknown of the centre by this many of its radii, in any direction. */
static void
move_centre(trial *t, double radii, uint64_t *seed)
{
    slong i = random_between(seed, 0, 1);
    double angle = random_real(seed, 0, 6.3), size = radii * mag_get_d(t->box.radius + i);
    acb_t shift;

    acb_init(shift);
    acb_set_d_d(shift, size * cos(angle), size * sin(angle));
    acb_add(t->box.centre + i, t->box.centre + i, shift, ARF_PREC_EXACT);
    acb_clear(shift);
}

static void
accepts_a_box_only_if_it_holds_the_mode(void **state)
{
    uint64_t seed = 1;
    trial t;

    (void) state;
    fundamental_mode(&t);
    for (slong i = 0; i < 12; i++)
    {
        set_box(&t, BOX_BITS);
        move_centre(&t, i % 2 ? 1.0001 : random_real(&seed, 0, 0.8), &seed);
        assert_int_equal(accepts(&t, &t.plan), i % 2 == 0);
        assert_int_equal(t.kind, KB_ZERO_MODE);
    }

    /* The same witness, for problems that differ a little. */
    set_box(&t, BOX_BITS);
    t.equations.m = 1;
    assert_int_equal(check(&t, &t.plan, NULL), KB_UNCERTIFIED);
    t.equations.m = 2;
    t.equations.sheet = KB_SHEET_LEFT;
    assert_int_equal(check(&t, &t.plan, NULL), KB_UNCERTIFIED);
    t.equations.sheet = KB_SHEET_RIGHT;
    fmpq_set_si(t.a, WORD(7000000000000001), WORD(10000000000000000));
    assert_int_equal(check(&t, &t.plan, NULL), KB_UNCERTIFIED);
    trial_clear(&t);
}

static void
alter_route(kb_wronskian_route *route, uint64_t *seed)
{
    slong i = random_between(seed, 0, route->len - 1);
    double re = route->u[i].re, im = route->u[i].im, size = hypot(re, im);

    switch (random_between(seed, 0, 6))
    {
    case 0:
        route->bits = random_between(seed, 0, route->bits + 20);
        break;
    case 1:
        route->len = i + 1;
        break;
    case 2:
        route->u[i].im = -im;
        break;
    case 3:
        route->u[i].re = -size;
        break;
    case 4:
        route->u[i].im = random_between(seed, 0, 1) ? 0 : 5e-324;
        break;
    case 5:
        route->u[i].re = 1;
        route->u[i].im = 0;
        break;
    default:
        route->u[i].re += random_real(seed, -0.3, 0.3) * size;
        route->u[i].im += random_real(seed, -0.3, 0.3) * size;
    }
}

static kb_wronskian_route *
any_route(kb_wronskian_plan *plan, uint64_t *seed)
{
    kb_wronskian_route *routes[] = {&plan->value, &plan->cover, &plan->steps};

    return PICK(routes, seed);
}

static void
random_witnesses_prove_nothing_false(void **state)
{
    slong accepted = 0, count = 120;
    uint64_t seed = 2;
    trial t;

    (void) state;
    fundamental_mode(&t);
    for (slong i = 0; i < count; i++)
    {
        kb_wronskian_plan plan = t.plan;

        set_box(&t, BOX_BITS + random_between(&seed, 0, 3));
        move_centre(&t, i % 3 == 0 ? random_real(&seed, 1.0001, 1.1) : 0.5, &seed);
        alter_route(any_route(&plan, &seed), &seed);
        if (i % 4 == 0)
        {
            slong shift = random_between(&seed, -16, 19);

            plan.discs.outer[0] += shift;
            plan.discs.outer[1] += shift;
            plan.discs.scale -= shift + random_between(&seed, -1, 1);
            t.box.prec = random_between(&seed, 2, 200);
        }
        accepted += accepts(&t, &plan);
    }
    assert_in_range(accepted, count / 8, count / 2);
    trial_clear(&t);
}

/* A turn about the irregular point would carry the horizon solution to another branch. */
static void
refuses_a_route_that_leaves_the_sheet(void **state)
{
    static const double turn[][2] = {{0.5, -0.5}, {-0.5, -0.5}, {-0.5, 0.5}, {0.5, 0.5}};
    kb_context ctx = {0};
    kb_wronskian_route route;
    trial t;

    (void) state;
    fundamental_mode(&t);
    route = t.plan.value;
    memmove(route.u + 1 + COUNT(turn), route.u + 1, (route.len - 1) * sizeof route.u[0]);
    memcpy(route.u + 1, turn, sizeof turn);
    route.len += COUNT(turn);
    assert_int_equal(kb_wronskians(t.proof.value, &t.equations, t.truth, &route, &ctx),
                     KB_UNCERTIFIED);
    assert_non_null(strstr(ctx.reason, "leaves the sheet"));
    trial_clear(&t);
}

static void
break_limit(trial *t, kb_wronskian_plan *plan, uint64_t *seed)
{
    kb_wronskian_route *route = any_route(plan, seed);
    slong i = random_between(seed, 0, 1), corner = random_between(seed, 0, route->len - 1);
    slong integer = PICK(hostile_integers, seed), exponent = integer == -1 ? 1 : integer;
    slong *integers[] = {&route->bits, &route->len, &t->box.prec};
    slong *exponents[] = {&plan->discs.scale, plan->discs.outer + i};
    arb_ptr part = acb_imagref(t->box.centre + i);

    switch (random_between(seed, 0, 7))
    {
    case 0:
        *PICK(integers, seed) = integer;
        break;
    case 1:
        *PICK(exponents, seed) = exponent;
        break;
    case 2:
        *(i ? &route->u[corner].re : &route->u[corner].im) = PICK(hostile_doubles, seed);
        break;
    case 3:
        route->u[corner].re = route->u[corner].im = i ? 0 : 1e-300;
        break;
    case 4:
        arf_set_d(arb_midref(part), hostile_doubles[random_between(seed, 0, 3)]);
        break;
    case 5:
        mag_set_ui_2exp_si(arb_radref(part), 1, -PREC);
        break;
    case 6:
        mag_inf(t->box.radius + i);
        break;
    default:
        mag_set_ui_2exp_si(t->box.radius + i, 1, WORD_MAX / 4);
    }
}

static int
must_not_start(void *user)
{
    (void) user;
    fail_msg("the core began to work");
    return 1;
}

static void
refuses_at_once_what_is_past_a_limit(void **state)
{
    kb_context ctx = {.interrupted = must_not_start};
    uint64_t seed = 3;
    trial t;

    (void) state;
    fundamental_mode(&t);
    for (slong i = 0; i < 2000; i++)
    {
        kb_wronskian_plan plan = t.plan;

        set_box(&t, BOX_BITS);
        break_limit(&t, &plan, &seed);
        assert_int_equal(check(&t, &plan, &ctx), KB_UNCERTIFIED);
        assert_non_null(strstr(ctx.reason, mag_cmp_2exp_si(t.box.radius, 0) > 0 ||
                                                   mag_cmp_2exp_si(t.box.radius + 1, 0) > 0
                                               ? "cover"
                                               : "limits"));
    }

    set_box(&t, BOX_BITS - 1);
    t.plan.discs.scale = -BOX_BITS - t.plan.discs.outer[0];
    assert_int_equal(check(&t, &t.plan, &ctx), KB_UNCERTIFIED);
    t.equations.m = WORD_MIN;
    assert_int_equal(check(&t, &t.plan, &ctx), KB_BAD_INPUT);
    t.equations.m = 2;
    fmpq_one(t.a);
    assert_int_equal(check(&t, &t.plan, &ctx), KB_BAD_INPUT);
    trial_clear(&t);
}

/* Exact sums with such a centre would need more memory than there is. */
static void
survives_a_centre_with_a_vast_exponent(void **state)
{
    trial t;

    (void) state;
    fundamental_mode(&t);
    for (slong i = 0; i < 4; i++)
    {
        acb_ptr z = t.box.centre + i / 2;

        set_box(&t, BOX_BITS);
        arf_set_si_2exp_si(arb_midref(i % 2 ? acb_realref(z) : acb_imagref(z)), 1, WORD_MIN / 4);
        assert_false(accepts(&t, &t.plan));
    }
    trial_clear(&t);
}

static void
a_zero_across_the_axis_is_no_mode(void **state)
{
    kb_context ctx = {0};
    trial t;

    (void) state;
    trial_init(&t, 0, 0);
    ball_from_text(t.truth, "-0.0153245-1.9984118i");
    acb_set_si(t.truth + 1, 4);
    assert_ok(kb_wronskian_zero(t.truth, NULL, &t.equations, t.truth, 20, 140, &ctx));
    make_honest(&t, 100);
    assert_true(accepts(&t, &t.plan));
    assert_int_equal(t.kind, KB_ZERO_UNPHYSICAL);
    trial_clear(&t);
}

/* At a = 3/5, m = 2 and s = -2, B0 + 1 = 3 - 4.5i (ω - 1/3), which is 0 and -3 at the first two. */
static void
a_zero_is_a_mode_only_off_the_axis_and_the_resonances(void **state)
{
    static const struct
    {
        double re, im;
        kb_zero_kind right, left;
    } cases[] = {{1.0 / 3, -2.0 / 3, KB_ZERO_RESONANT, KB_ZERO_UNPHYSICAL},
                 {1.0 / 3, -4.0 / 3, KB_ZERO_RESONANT, KB_ZERO_UNPHYSICAL},
                 {1.0 / 3, -4.0 / 9, KB_ZERO_MODE, KB_ZERO_UNPHYSICAL},
                 {1.0 / 3 + 1e-10, -2.0 / 3, KB_ZERO_MODE, KB_ZERO_UNPHYSICAL},
                 {-1e-10, -1, KB_ZERO_UNPHYSICAL, KB_ZERO_MODE},
                 {5e-12, -1, KB_ZERO_NEAR_AXIS, KB_ZERO_UNPHYSICAL},
                 {5e-13, -1, KB_ZERO_ON_AXIS, KB_ZERO_ON_AXIS},
                 {0, 0.5, KB_ZERO_MODE, KB_ZERO_MODE}};
    trial t;

    (void) state;
    trial_init(&t, 2, 6);
    for (slong i = 0; i < 2 * COUNT(cases); i++)
    {
        double re = cases[i / 2].re, im = cases[i / 2].im;

        t.equations.sheet = i % 2 ? KB_SHEET_LEFT : KB_SHEET_RIGHT;
        acb_set_d_d(t.truth, re, im);
        mag_set_d(t.unique, 1e-12);
        acb_add_error_mag(t.truth, t.unique);
        mag_one(t.unique);
        t.kind = kb_classify_zero(t.unique, &t.equations, t.truth, 60);
        assert_int_equal(t.kind, i % 2 ? cases[i / 2].left : cases[i / 2].right);
        if (t.kind == KB_ZERO_MODE)
            assert_true(mag_get_d(t.unique) <= (im > 0 ? im : fabs(re)));
    }
    trial_clear(&t);
}

static void
the_special_frequency_needs_its_own_box(void **state)
{
    kb_context ctx = {0};
    uint64_t seed = 4;
    kb_special facts;
    trial t;

    (void) state;
    trial_init(&t, 0, 0);
    t.equations = kb_special_equations(2);
    kb_special_frequency(t.truth, t.truth + 1, 2, 2);
    make_honest(&t, 100);
    assert_ok(kb_check_special_zero(&facts, t.unique, 2, 2, &t.box, &t.plan, &ctx));
    assert_int_equal(facts.pole, KB_POLE_ABSENT);
    assert_true(accepts(&t, &t.plan));
    assert_int_equal(t.kind, KB_ZERO_ON_AXIS);

    assert_int_equal(kb_check_special_zero(&facts, t.unique, 2, 3, &t.box, &t.plan, &ctx),
                     KB_UNCERTIFIED);
    assert_int_equal(facts.pole, KB_POLE_UNDECIDED);
    t.plan.steps.bits = 20;
    assert_int_equal(kb_check_special_zero(&facts, t.unique, 2, 2, &t.box, &t.plan, &ctx),
                     KB_UNCERTIFIED);
    assert_int_equal(facts.pole, KB_POLE_UNDECIDED);

    /* This box holds the zero, but its radii are not about it. */
    make_honest(&t, 100);
    move_centre(&t, 0.5, &seed);
    assert_int_equal(kb_check_special_zero(&facts, t.unique, 2, 2, &t.box, &t.plan, &ctx),
                     KB_UNCERTIFIED);
    trial_clear(&t);
}

static void
any_stretches_enclose_the_function(void **state)
{
    static const double points[] = {0.99, 0, 0.1, 0.6, 0.93};
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), A = C + KB_CONSTANTS;
    acb_ptr truth = _acb_vec_init(2 * COUNT(points)), f = _acb_vec_init(2 * COUNT(points));
    arb_ptr xi = _arb_vec_init(COUNT(points));
    kb_context ctx = {0};
    uint64_t seed = 5;
    slong sharp = 0;

    (void) state;
    for (slong i = 0; i < COUNT(points); i++)
        arb_set_d(xi + i, points[i]);
    for (slong round = 0; round < 100; round++)
    {
        kb_stretches witness = {random_between(&seed, 0, 60), random_between(&seed, 0, 30),
                                ldexp(random_real(&seed, 0, 0.5), -(int) (round % 5))};

        if (round % 20 == 0)
        {
            for (slong i = 0; i <= KB_CONSTANTS; i++)
                random_point(C + i, &seed, 1);
            assert_ok(kb_heun_solution(truth, C, A, 0, xi, COUNT(points),
                                       &(kb_stretches){.bits = 200}, &ctx));
        }
        if (kb_heun_solution(f, C, A, 0, xi, COUNT(points), &witness, &ctx) != KB_OK)
            continue;
        for (slong i = 0; i < 2 * COUNT(points); i++)
            assert_true(acb_overlaps(f + i, truth + i));
        sharp += witness.u0 > 1 - points[0] && acb_rel_accuracy_bits(f) > 2;
    }
    assert_true(sharp >= 10);

    ctx.interrupted = must_not_start;
    for (slong i = 0; i < COUNT(hostile_doubles); i++)
    {
        kb_stretches witnesses[] = {{hostile_integers[i], 30, 0.1},
                                    {30, hostile_integers[i], 0.1},
                                    {30, 30, hostile_doubles[i]},
                                    {30, 30, 0.51},
                                    {KB_MAX_WITNESS_BITS, KB_MAX_WITNESS_BITS, 0.5}};

        for (slong j = 0; j < COUNT(witnesses); j++)
            assert_int_equal(kb_heun_solution(f, C, A, 0, xi, 1, witnesses + j, &ctx),
                             KB_UNCERTIFIED);
    }
    _acb_vec_clear(C, KB_CONSTANTS + 1);
    _acb_vec_clear(truth, 2 * COUNT(points));
    _acb_vec_clear(f, 2 * COUNT(points));
    _arb_vec_clear(xi, COUNT(points));
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accepts_a_box_only_if_it_holds_the_mode),
        cmocka_unit_test(random_witnesses_prove_nothing_false),
        cmocka_unit_test(refuses_a_route_that_leaves_the_sheet),
        cmocka_unit_test(refuses_at_once_what_is_past_a_limit),
        cmocka_unit_test(survives_a_centre_with_a_vast_exponent),
        cmocka_unit_test(a_zero_across_the_axis_is_no_mode),
        cmocka_unit_test(a_zero_is_a_mode_only_off_the_axis_and_the_resonances),
        cmocka_unit_test(the_special_frequency_needs_its_own_box),
        cmocka_unit_test(any_stretches_enclose_the_function),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
