/* Every instance of the templates against the proved one, which tests the bindings. */
#include "support/support.h"

#include <math.h>

#include "core/census/models.h"
#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"
#include "core/leaver/radial_kernel.h"
#include "search/twofold.h"

#define PREC 256
#define CASES 100

/* x holds a, ω, A and the tail. */
enum
{
    SPIN,
    OMEGA,
    SEPARATION,
    TAIL,
    INPUTS
};

typedef struct
{
    slong s, m;
    int radial;
    kb_plan plan;
    acb_ptr x;
} problem;

static problem
random_problem(uint64_t *seed)
{
    problem p = {.x = _acb_vec_init(INPUTS), .plan.prec = PREC};

    p.s = random_between(seed, -2, 2);
    p.m = random_between(seed, -4, 4);
    p.radial = random_between(seed, 0, 1);
    p.plan.depth = random_between(seed, 20, 40);
    p.plan.inversion = random_between(seed, 0, 5);
    acb_set_d(p.x + SPIN, random_real(seed, -0.9, 0.9));
    for (slong i = OMEGA; i < INPUTS; i++)
        random_point(p.x + i, seed, 1);
    return p;
}

/* Sets F, and the recurrence that follows it. */
static void
in_balls(acb_ptr F, const problem *p)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS), x = p->x;

    if (p->radial)
    {
        kb_kerr_constants(C, p->s, p->m, x + SPIN, x + OMEGA, PREC);
        _kb_radial_recurrence(F + 1, C, x + SEPARATION, PREC);
    }
    else
        _kb_angular_recurrence(F + 1, p->s, p->m, x + OMEGA, x + SEPARATION, PREC);
    acb_set(F, x + TAIL);
    assert_true(kb_fraction(F, F + 1, 0, &p->plan));
    _acb_vec_clear(C, KB_CONSTANTS);
}

static int
in_models(kb_model_t F, const problem *p, kb_model_srcptr x)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS + KB_RECURRENCE, F->len);
    kb_model_ptr recurrence = C + KB_CONSTANTS;
    int finite;

    if (p->radial)
    {
        kb_kerr_constants_model(C, p->s, p->m, x + SPIN, x + OMEGA, PREC);
        kb_radial_recurrence_model(recurrence, C, x + SEPARATION, PREC);
    }
    else
        kb_angular_recurrence_model(recurrence, p->s, p->m, x + OMEGA, x + SEPARATION, PREC);
    finite = kb_fraction_model(F, recurrence, x + TAIL, &p->plan);
    kb_model_vec_clear(C, KB_CONSTANTS + KB_RECURRENCE);
    return finite;
}

/* Each input moves on a line, and is compared at the line's end. */
static void
models_contain_the_balls(void **state)
{
    acb_ptr F = _acb_vec_init(KB_RECURRENCE + 3), value = F + KB_RECURRENCE + 1, step = value + 1;
    uint64_t seed = 1;

    (void) state;
    for (int i = 0; i < CASES; i++)
    {
        kb_model_ptr x = kb_model_vec_init(INPUTS + 1, 4), model = x + INPUTS;
        problem p = random_problem(&seed);

        for (slong j = 0; j < INPUTS; j++)
        {
            random_point(step, &seed, 1e-8);
            kb_model_set_line(x + j, p.x + j, step);
            acb_add(p.x + j, p.x + j, step, PREC);
        }
        in_balls(F, &p);
        assert_true(in_models(model, &p, x));
        assert_true(mag_get_d(&model->error) < 1e-15);
        acb_one(step);
        kb_model_evaluate(value, model, step, PREC);
        assert_contains(value, F);
        kb_model_vec_clear(x, INPUTS + 1);
        _acb_vec_clear(p.x, INPUTS);
    }
    _acb_vec_clear(F, KB_RECURRENCE + 3);
}

static void
doubles_are_near_the_balls(void **state)
{
    acb_ptr F = _acb_vec_init(KB_RECURRENCE + 1);
    uint64_t seed = 2;

    (void) state;
    for (int i = 0; i < CASES; i++)
    {
        problem p = random_problem(&seed);
        double complex omega = kb_rough_number(p.x + OMEGA), A = kb_rough_number(p.x + SEPARATION);
        double a = creal(kb_rough_number(p.x + SPIN)), noise;
        slong n = p.plan.inversion, depth = p.plan.depth;
        double complex tail, exact, rough;
        kb_rough f;

        if (p.radial)
            kb_rough_teukolsky(&f, p.s, p.m, a, sqrt(1 - a * a), omega, A, 0);
        else
            kb_rough_angular(&f, p.s, p.m, omega, A);
        tail = kb_rough_tail(&f, depth);
        kb_rough_get_acb(p.x + TAIL, tail);
        in_balls(F, &p);
        exact = kb_rough_number(F);
        rough = kb_rough_fraction(&noise, &f, n, depth);
        assert_true(rough == kb_rough_fraction(NULL, &f, n, depth));
        assert_true(cabs(rough - exact) < 100 * noise && noise < 1e-9);
        assert_true(cabs(kb_twofold_fraction(F + 1, tail, n, depth) - exact) < 3e-16 * cabs(exact));
        _acb_vec_clear(p.x, INPUTS);
    }
    _acb_vec_clear(F, KB_RECURRENCE + 1);
}

/* Of the constants within r of 1, the root of 1 - r lies farthest from 1. */
static void
root_of_a_model_is_sharp(void **state)
{
    kb_model_t f;

    (void) state;
    kb_model_init(f, 2);
    for (slong bits = 1; bits < 20; bits++)
    {
        double r = ldexp(1, -(int) bits), worst = r / (1 + sqrt(1 - r));

        kb_model_set_si(f, 1);
        mag_set_ui_2exp_si(&f->error, 1, -bits);
        kb_model_sqrt(f, f, PREC);
        assert_true(mag_get_d(&f->error) >= worst && mag_get_d(&f->error) < worst * (1 + r));
    }
    kb_model_clear(f);
}

/* With γ = 0 every quotient would be zero, were it not for the pivot β_3 = 0. */
static void
models_do_not_hide_a_zero_pivot(void **state)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE + 2, 3);
    kb_model_ptr tail = recurrence + KB_RECURRENCE, F = tail + 1;

    (void) state;
    kb_model_set_si(recurrence + KB_BETA, -3);
    kb_model_set_si(recurrence + KB_BETA + 1, 1);
    for (slong n = -1; n <= 7; n++)
    {
        kb_plan plan = {.inversion = n, .depth = 6, .prec = PREC};

        assert_int_equal(kb_fraction_model(F, recurrence, tail, &plan), n == 3);
    }
    kb_model_vec_clear(recurrence, KB_RECURRENCE + 2);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(models_contain_the_balls),
                                       cmocka_unit_test(doubles_are_near_the_balls),
                                       cmocka_unit_test(root_of_a_model_is_sharp),
                                       cmocka_unit_test(models_do_not_hide_a_zero_pivot)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
