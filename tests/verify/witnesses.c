/* The checkers of modes and of operators' eigenvalues, against witnesses that wish them ill. */
#include "support/support.h"

#include "core/ball/exact.h"
#include "core/kerr/constants.h"
#include "core/kerr/eigenvalues.h"
#include "solve/mode.h"
#include "solve/witness.h"

#define PREC 400

typedef struct
{
    kb_mode_claim claim;
    kb_mode_witness witness;
    kb_mode_proof proof;
    kb_mode_t truth; /* by the Wronskians, which share no fraction with the checker */
} trial;

static const struct
{
    kb_mode_id id;
    slong percent;
} modes[] = {{{-2, 2, 2, 0, 0, 0}, 70}, {{1, 2, -1, 2, 0, 1}, -40}, {{0, 1, 0, 1, 0, 0}, 90}};

static trial honest[COUNT(modes)];

static void
centre_disc(kb_exact_disc *disc, const acb_t z)
{
    arf_get_fmpq(disc->re, arb_midref(acb_realref(z)));
    arf_get_fmpq(disc->im, arb_midref(acb_imagref(z)));
    kb_power_of_ten(disc->rad, -12);
}

static void
trial_init(trial *t)
{
    kb_mode_claim_init(&t->claim);
    kb_mode_witness_init(&t->witness);
    kb_mode_proof_init(&t->proof);
    kb_mode_init(t->truth);
}

static void
trial_clear(trial *t)
{
    kb_mode_claim_clear(&t->claim);
    kb_mode_witness_clear(&t->witness);
    kb_mode_proof_clear(&t->proof);
    kb_mode_clear(t->truth);
}

static void
copy_fraction(kb_fraction_witness *res, const kb_fraction_witness *w)
{
    res->value = w->value;
    res->jet = w->jet;
    mag_set(res->margin, w->margin);
}

static void
reset(trial *t, const trial *from)
{
    t->claim.s = from->claim.s;
    t->claim.m = from->claim.m;
    fmpq_set(t->claim.a, from->claim.a);
    kb_mode_set(t->truth, from->truth);
    centre_disc(t->claim.disc, t->truth->omega);
    centre_disc(t->claim.disc + 1, t->truth->A);
    t->witness.box.prec = from->witness.box.prec;
    for (slong i = 0; i < 2; i++)
    {
        acb_set(t->witness.box.centre + i, from->witness.box.centre + i);
        mag_set(t->witness.box.radius + i, from->witness.box.radius + i);
    }
    copy_fraction(&t->witness.radial, &from->witness.radial);
    copy_fraction(&t->witness.angular, &from->witness.angular);
}

static kb_mode_verdict
check(trial *t)
{
    return kb_mode_check(&t->proof, &t->claim, &t->witness);
}

static int
set_up(void **state)
{
    kb_context ctx = {0};

    (void) state;
    for (slong i = 0; i < COUNT(modes); i++)
    {
        trial *t = honest + i;

        trial_init(t);
        t->claim.s = modes[i].id.s;
        t->claim.m = modes[i].id.m;
        fmpq_set_si(t->claim.a, modes[i].percent, 100);
        assert_ok(kb_mode(t->truth, &modes[i].id, t->claim.a, 40, KB_METHOD_WRONSKIAN, &ctx));
        centre_disc(t->claim.disc, t->truth->omega);
        centre_disc(t->claim.disc + 1, t->truth->A);
        assert_ok(kb_find_witness(&t->witness, &t->claim, &ctx));
        assert_int_equal(check(t), KB_MODE_PROVED);
    }
    return 0;
}

static int
tear_down(void **state)
{
    (void) state;
    for (slong i = 0; i < COUNT(modes); i++)
        trial_clear(honest + i);
    return 0;
}

/* Mostly a plausible value, so that many witnesses still pass. */
static slong
spoil_integer(slong x, uint64_t *seed)
{
    static const slong extremes[] = {0, 1, 2, 3, -1, WORD_MIN, WORD_MAX, KB_MAX_DEPTH + 1};

    switch (random_between(seed, 0, 5))
    {
    case 0:
        return extremes[random_between(seed, 0, COUNT(extremes) - 1)];
    case 1:
        return x >= 0 && x < 1000 ? x + random_between(seed, -2, 2) : x;
    default:
        return x >= 0 && x < 1000 ? random_between(seed, 0, x + x / 2 + 2) : x;
    }
}

static void
spoil_bound(mag_t x, uint64_t *seed)
{
    slong kind = random_between(seed, 0, 9);

    if (kind == 0)
        mag_zero(x);
    else if (kind == 1)
        mag_inf(x);
    else if (kind == 2)
        mag_mul_2exp_si(x, x, random_between(seed, 0, 1) ? WORD_MAX : WORD_MIN);
    else
        mag_mul_2exp_si(x, x, random_between(seed, -12, 40));
}

static void
spoil_centre(acb_t z, uint64_t *seed)
{
    slong kind = random_between(seed, 0, 11);
    acb_t shift;

    acb_init(shift);
    random_point(shift, seed, 1);
    acb_mul_2exp_si(shift, shift, -random_between(seed, 0, 60));
    if (kind == 0)
        arf_nan(arb_midref(acb_realref(z)));
    else if (kind == 1)
        arf_neg_inf(arb_midref(acb_imagref(z)));
    else if (kind == 2)
        acb_mul_2exp_si(z, z, random_between(seed, 0, 1) ? WORD_MAX : WORD_MIN);
    else if (kind == 3)
        arb_zero(acb_realref(z));
    else if (kind == 4)
        mag_set_ui_2exp_si(arb_radref(acb_realref(z)), 1, -45);
    else
    {
        acb_add(z, z, shift, PREC);
        acb_get_mid(z, z);
    }
    acb_clear(shift);
}

static void
spoil_fraction(kb_fraction_witness *w, uint64_t *seed)
{
    kb_plan *plan = random_between(seed, 0, 1) ? &w->value : &w->jet;
    slong *fields[] = {&plan->inversion, &plan->depth, &plan->order, &plan->prec};
    slong kind = random_between(seed, 0, 5);

    if (kind < 4)
        *fields[kind] = spoil_integer(*fields[kind], seed);
    else if (kind == 4)
        w->value.inversion = w->jet.inversion = spoil_integer(3, seed);
    else
        spoil_bound(w->margin, seed);
}

static void
spoil(kb_mode_witness *w, uint64_t *seed)
{
    for (slong count = random_between(seed, 1, 4); count > 0; count--)
    {
        slong kind = random_between(seed, 0, 8), i = random_between(seed, 0, 1);

        if (kind == 0)
            w->box.prec = spoil_integer(w->box.prec, seed);
        else if (kind == 1)
            spoil_centre(w->box.centre + i, seed);
        else if (kind == 2)
            spoil_bound(w->box.radius + i, seed);
        else
            spoil_fraction(i ? &w->radial : &w->angular, seed);
    }
}

/* Moves one disc so that it misses the mode by 2^-bits of its radius. */
static void
falsify(kb_exact_disc *disc, slong bits, uint64_t *seed)
{
    fmpq *part = random_between(seed, 0, 1) ? disc->re : disc->im;
    fmpq_t shift;

    fmpq_init(shift);
    fmpq_div_2exp(shift, disc->rad, bits);
    fmpq_add(shift, shift, disc->rad);
    if (random_between(seed, 0, 1))
        fmpq_neg(shift, shift);
    fmpq_add(part, part, shift);
    fmpq_clear(shift);
}

static void
no_witness_proves_a_false_claim(void **state)
{
    slong verdicts[KB_MODE_DISCS_PAST_BOX + 1] = {0};
    uint64_t seed = 11;
    trial t;

    (void) state;
    trial_init(&t);
    for (slong i = 0; i < 900; i++)
    {
        int is_false = i % 2;
        kb_mode_verdict verdict;

        reset(&t, honest + i % COUNT(modes));
        spoil(&t.witness, &seed);
        if (is_false)
            falsify(t.claim.disc + random_between(&seed, 0, 1), random_between(&seed, 0, 70),
                    &seed);
        verdict = check(&t);
        verdicts[verdict]++;
        assert_false(is_false && verdict == KB_MODE_PROVED);
        if (verdict == KB_MODE_PROVED || verdict >= KB_MODE_NOT_IN_DISCS)
        {
            assert_overlaps(t.proof.test.root, t.truth->omega);
            assert_overlaps(t.proof.test.root + 1, t.truth->A);
        }
    }
    /* The witnesses reach every way out of the checker. */
    for (slong verdict = 0; verdict < COUNT(verdicts); verdict++)
        assert_true(verdicts[verdict] > 0);
    assert_true(verdicts[KB_MODE_PROVED] > 50);
    trial_clear(&t);
}

static void
a_witness_proves_only_its_own_problem(void **state)
{
    trial t;

    (void) state;
    trial_init(&t);
    reset(&t, honest);
    t.claim.s = 2;
    assert_int_equal(check(&t), KB_MODE_NO_CONTRACTION);
    reset(&t, honest);
    t.claim.m = -2;
    assert_int_equal(check(&t), KB_MODE_NO_CONTRACTION);

    /* The spin as a double moves the mode in its 17th digit. */
    reset(&t, honest);
    kb_power_of_ten(t.claim.disc[0].rad, -19);
    assert_int_equal(check(&t), KB_MODE_PROVED);
    fmpq_set_si(t.claim.a, (slong) (0.7 * 0x1p53), UWORD(1) << 53);
    assert_int_equal(check(&t), KB_MODE_NOT_IN_DISCS);

    /* The value of one fraction with the Jacobian of another. */
    reset(&t, honest);
    t.witness.radial.jet.inversion++;
    assert_int_equal(check(&t), KB_MODE_PAST_LIMITS);

    /* This disc holds other overtones too. */
    reset(&t, honest);
    fmpq_one(t.claim.disc[0].rad);
    assert_int_equal(check(&t), KB_MODE_DISCS_PAST_BOX);
    trial_clear(&t);
}

/* Any work on these would take days. */
static void
a_witness_past_the_limits_is_refused_at_once(void **state)
{
    const kb_plan most = {0, KB_MAX_DEPTH, KB_MAX_TAIL_ORDER, KB_MAX_WITNESS_BITS};
    trial t;

    (void) state;
    trial_init(&t);
    for (slong i = 0; i < 17; i++)
    {
        kb_mode_witness *w = &t.witness;
        kb_plan *plans[] = {&w->radial.value, &w->radial.jet, &w->angular.value, &w->angular.jet};
        kb_plan *plan = plans[i % 4];
        slong *fields[] = {&plan->depth, &plan->order, &plan->prec};

        reset(&t, honest);
        for (slong j = 0; j < 4; j++)
            *plans[j] = most;
        if (i < 12)
            ++*fields[i / 4];
        w->box.prec = KB_MAX_WITNESS_BITS + (i == 12);
        t.claim.s = i == 13 ? 3 : -2;
        t.claim.m = i == 14 ? WORD_MIN : 2;
        if (i >= 15)
            fmpq_set_si(t.claim.a, i == 15 ? 1 : -3, 1);
        assert_int_equal(check(&t), KB_MODE_PAST_LIMITS);
    }
    trial_clear(&t);
}

/* For s = -2, m = 2 and a = 3/5, B0 + 1 = 3 - 2iσ vanishes at ω = 1/3 - 2i/3. */
static void
a_box_where_a_power_series_need_not_be_ingoing_is_refused(void **state)
{
    trial t;

    (void) state;
    trial_init(&t);
    reset(&t, honest);
    fmpq_set_si(t.claim.a, 3, 5);
    acb_set_d_d(t.witness.box.centre, 1.0 / 3, -2.0 / 3);
    assert_int_equal(check(&t), KB_MODE_RESONANT);
    acb_set_d_d(t.witness.box.centre, 1.0 / 3, -2.0 / 3 + 1e-6);
    assert_int_equal(check(&t), KB_MODE_NO_CONTRACTION);
    trial_clear(&t);
}

/* At a mode, A is an eigenvalue of both operators. */
static void
no_witness_gives_a_false_eigenvalue(void **state)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), c = C + KB_CONSTANTS;
    slong proved[2] = {0}, excluded = 0;
    uint64_t seed = 12;
    trial t;

    (void) state;
    trial_init(&t);
    for (slong i = 0; i < 600; i++)
    {
        kb_mode_witness *w = &t.witness;
        kb_root_proof *test = &t.proof.test;
        kb_mode_claim *claim = &t.claim;
        int radial = i % 2;

        reset(&t, honest + i % COUNT(modes));
        acb_set_fmpq(c, claim->a, PREC);
        kb_kerr_constants(C, claim->s, claim->m, c, t.truth->omega, PREC);
        acb_mul(c, c, t.truth->omega, PREC);
        acb_swap(w->box.centre, w->box.centre + 1);
        spoil(w, &seed);
        if (radial ? kb_radial_eigenvalue_prove(test, t.proof.radial, C, &w->box, &w->radial)
                   : kb_angular_eigenvalue_prove(test, t.proof.angular, claim->s, claim->m, c,
                                                 &w->box, &w->angular))
        {
            assert_overlaps(test->root, t.truth->A);
            proved[radial]++;
        }
        if (i % 5 > 0)
            continue;
        for (int near = 0; near < 2; near++)
        {
            kb_exclusion verdict;

            acb_set_d(c, near ? 0.999e-12 : 1e-6);
            acb_add(c, c, t.truth->A, PREC);
            verdict = kb_radial_eigenvalue_exclude(C, c, claim->disc[1].rad,
                                                   spoil_integer(3, &seed), &w->radial.value);
            assert_false(near && verdict == KB_EXCLUDED);
            excluded += verdict == KB_EXCLUDED;
        }
    }
    assert_true(proved[0] > 50 && proved[1] > 50 && excluded > 10);
    trial_clear(&t);
    _acb_vec_clear(C, KB_CONSTANTS + 1);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_witness_proves_a_false_claim),
        cmocka_unit_test(a_witness_proves_only_its_own_problem),
        cmocka_unit_test(a_witness_past_the_limits_is_refused_at_once),
        cmocka_unit_test(a_box_where_a_power_series_need_not_be_ingoing_is_refused),
        cmocka_unit_test(no_witness_gives_a_false_eigenvalue)};

    return cmocka_run_group_tests(tests, set_up, tear_down);
}
