/* The checkers for a spheroidal harmonic, on honest, careless and hostile witnesses. */
#include "support/support.h"

#include <math.h>

#include "core/ball/limits.h"
#include "search/spheroidal.h"
#include "solve/harmonic.h"
#include "support/hostile.h"

#define PREC 400

/* A random harmonic to 80 digits, with |c| small enough to keep the other eigenvalues away. */
static void
random_harmonic(kb_harmonic_t res, uint64_t *seed)
{
    slong s = random_between(seed, -2, 2), m = random_between(seed, -3, 3);
    slong l = kb_lowest_l(s, m) + random_between(seed, 1, 3);
    kb_context ctx = {0};
    kb_exact_t c;

    kb_exact_init(c);
    fmpq_set_si(c->re, random_between(seed, -9, 9), 11);
    fmpq_set_si(c->im, random_between(seed, -1, 1), 3);
    assert_ok(kb_harmonic(res, s, l, m, c, 80, &ctx));
    kb_exact_clear(c);
}

static void
set_claim(kb_harmonic_t res, const kb_harmonic_t truth)
{
    res->s = truth->s;
    res->l = truth->l;
    res->m = truth->m;
    res->digits = 30;
    acb_set(res->c, truth->c);
    acb_set(res->A, truth->A);
}

static void
assert_encloses(const kb_harmonic_t h, const kb_harmonic_t truth)
{
    acb_ptr x = _acb_vec_init(2), y = x + 1;
    arb_t theta;

    arb_init(theta);
    assert_overlaps(h->A, truth->A);
    for (slong j = 0; j < h->l + h->len + 4; j++)
    {
        kb_harmonic_mixing(x, h, j);
        kb_harmonic_mixing(y, truth, j);
        assert_overlaps(x, y);
    }
    arb_one(theta);
    kb_harmonic_evaluate(x, h, theta);
    kb_harmonic_evaluate(y, truth, theta);
    assert_overlaps(x, y);
    arb_clear(theta);
    _acb_vec_clear(x, 2);
}

static void
honest_witnesses_pass_unless_the_eigenvalue_is_false(void **state)
{
    kb_harmonic_t truth, h;
    kb_harmonic_witness w;
    uint64_t seed = 1;
    acb_t shift;

    (void) state;
    kb_harmonic_init(truth);
    kb_harmonic_init(h);
    kb_harmonic_witness_init(&w);
    acb_init(shift);
    for (int trial = 0; trial < 20; trial++)
    {
        random_harmonic(truth, &seed);
        kb_spheroidal_witness(&w, truth->s, truth->l, truth->m, truth->c, truth->A, 160);
        set_claim(h, truth);
        assert_true(kb_prove_harmonic_of(h, &w) && kb_harmonic_has_digits(h));
        assert_encloses(h, truth);
        assert_true(kb_prove_harmonic(h, &w) && kb_harmonic_has_digits(h));
        assert_encloses(h, truth);

        random_point(shift, &seed, 0x1p-130);
        acb_add(h->A, truth->A, shift, PREC);
        assert_false(kb_prove_harmonic_of(h, &w));
        assert_false(acb_is_finite(h->A) || kb_harmonic_has_digits(h));
    }
    acb_clear(shift);
    kb_harmonic_witness_clear(&w);
    kb_harmonic_clear(truth);
    kb_harmonic_clear(h);
}

static void
careless_witness(kb_harmonic_witness *w, const kb_harmonic_t truth, uint64_t *seed)
{
    slong fault = random_between(seed, 0, 15);

    random_point(w->centre, seed, ldexp(1, (int) -random_between(seed, 1, 60)));
    acb_add(w->centre, w->centre, truth->A, PREC);
    acb_get_mid(w->centre, w->centre);
    w->size = fault == 0 ? hostile_integer(seed) : random_between(seed, 1, 12);
    w->pivot = fault == 1 ? hostile_integer(seed) : random_between(seed, 0, 4);
    w->prec = fault == 2 ? hostile_integer(seed) : random_between(seed, 2, 100);
    if (fault == 3)
        hostile_point(w->centre, seed);
}

static void
harmonics_are_true_or_refused(void **state)
{
    slong accepted[2] = {0, 0}, refused = 0;
    kb_harmonic_t truth, h;
    kb_harmonic_witness w;
    uint64_t seed = 2;

    (void) state;
    kb_harmonic_init(truth);
    kb_harmonic_init(h);
    kb_harmonic_witness_init(&w);
    for (int trial = 0; trial < 3000; trial++)
    {
        if (trial % 100 == 0)
            random_harmonic(truth, &seed);
        set_claim(h, truth);
        careless_witness(&w, truth, &seed);
        if (trial % 2 ? kb_prove_harmonic_of(h, &w) : kb_prove_harmonic(h, &w))
        {
            assert_encloses(h, truth);
            accepted[trial % 2]++;
        }
        else
        {
            assert_false(acb_is_finite(h->A) || mag_is_finite(h->tail));
            refused++;
        }
    }
    assert_true(accepted[0] > 150 && accepted[1] > 150 && refused > 1000);
    kb_harmonic_witness_clear(&w);
    kb_harmonic_clear(truth);
    kb_harmonic_clear(h);
}

static void
oversize_witnesses_are_refused_at_once(void **state)
{
    static const slong cases[][2] = {{KB_MAX_HARMONIC_ROWS + 1, 64},
                                     {20, KB_MAX_WITNESS_BITS + 1},
                                     {KB_MAX_HARMONIC_ROWS, KB_MAX_WITNESS_BITS}};
    kb_harmonic_t truth, h;
    kb_harmonic_witness w;
    uint64_t seed = 3;

    (void) state;
    kb_harmonic_init(truth);
    kb_harmonic_init(h);
    kb_harmonic_witness_init(&w);
    random_harmonic(truth, &seed);
    kb_spheroidal_witness(&w, truth->s, truth->l, truth->m, truth->c, truth->A, 64);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        w.size = cases[i][0];
        w.prec = cases[i][1];
        set_claim(h, truth);
        assert_false(kb_prove_harmonic_of(h, &w) || kb_prove_harmonic(h, &w));
        assert_int_equal(h->len, 0);
    }
    kb_harmonic_witness_clear(&w);
    kb_harmonic_clear(truth);
    kb_harmonic_clear(h);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(honest_witnesses_pass_unless_the_eigenvalue_is_false),
        cmocka_unit_test(harmonics_are_true_or_refused),
        cmocka_unit_test(oversize_witnesses_are_refused_at_once),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
