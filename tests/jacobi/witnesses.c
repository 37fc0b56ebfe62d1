/* The checkers for a matrix's eigenvalues, on honest, careless and hostile witnesses. */
#include "support/support.h"

#include <math.h>

#include "core/ball/sizes.h"
#include "core/jacobi/all_eigenvalues.h"
#include "search/tridiagonal.h"
#include "support/hostile.h"

#define PREC 512
#define MAX_SIZE 7

/* A family of matrices whose eigenvalues are known exactly: those of its centre, moved by up to
   spread along the real axis. */
typedef struct
{
    slong n;
    acb_ptr d, e, values;
    double spread;
} family;

/* Clement's matrix times a complex number, plus another; or a diagonal one with a close pair. */
static family
random_family(uint64_t *seed)
{
    slong n = random_between(seed, 1, MAX_SIZE), is_diagonal = random_between(seed, 0, 3) == 0;
    acb_ptr all = _acb_vec_init(3 * n + 2), scale = all + 3 * n, shift = scale + 1;
    family T = {n, all, all + n, all + 2 * n, 0};

    random_point(scale, seed, 2);
    random_point(shift, seed, 10);
    if (random_between(seed, 0, 2) == 0)
        T.spread = ldexp(1, (int) -random_between(seed, 50, 70));
    for (slong k = 0; k < n; k++)
    {
        acb_mul_si(T.values + k, scale, 2 * k + 1 - n, PREC);
        if (is_diagonal && k == 1)
        {
            acb_mul_2exp_si(T.values + k, scale, -random_between(seed, 1, 24));
            acb_addmul_si(T.values + k, scale, 1 - n, PREC);
        }
        acb_add(T.values + k, T.values + k, shift, PREC);
        acb_set(T.d + k, is_diagonal ? T.values + k : shift);
        mag_set_d(arb_radref(acb_realref(T.d + k)), T.spread);
        acb_sqr(T.e + k, scale, PREC);
        acb_mul_si(T.e + k, T.e + k, is_diagonal ? 0 : (k + 1) * (n - 1 - k), PREC);
    }
    return T;
}

static void
free_family(family T)
{
    _acb_vec_clear(T.d, 3 * T.n + 2);
}

/* The one eigenvalue that the ball holds, for the whole family. */
static slong
index_held(const acb_t ball, family T)
{
    slong index = -1, count = 0;
    acb_t range;

    acb_init(range);
    for (slong k = 0; k < T.n; k++)
        if (acb_contains(ball, T.values + k))
        {
            index = k;
            count++;
        }
    assert_int_equal(count, 1);
    acb_set(range, T.values + index);
    mag_set_d_lower(arb_radref(acb_realref(range)), T.spread);
    assert_contains(ball, range);
    acb_clear(range);
    return index;
}

static void
get_distance(arb_t res, const acb_t x, const acb_t y)
{
    acb_t offset;

    acb_init(offset);
    acb_sub(offset, x, y, PREC);
    acb_abs(res, offset, PREC);
    acb_clear(offset);
}

/* The disc holds no other eigenvalue, and none is as near to the target, if there is one. */
static void
assert_alone(slong index, family T, const kb_tridiagonal_witness *w, const acb_t target)
{
    arb_ptr x = _arb_vec_init(2), y = x + 1;

    for (slong k = 0; k < T.n; k++)
    {
        get_distance(x, T.values + k, w->centre);
        arb_zero(y);
        arf_set_mag(arb_midref(y), w->radius);
        assert_true(k == index ? arb_le(x, y) : arb_gt(x, y));
        if (target != NULL && k != index)
        {
            get_distance(x, T.values + k, target);
            get_distance(y, T.values + index, target);
            assert_true(arb_gt(x, y));
        }
    }
    _arb_vec_clear(x, 2);
}

static void
move(acb_t res, const acb_t z, uint64_t *seed, slong least_bits, slong most_bits)
{
    random_point(res, seed, ldexp(1, (int) -random_between(seed, least_bits, most_bits)));
    acb_add(res, res, z, PREC);
    acb_get_mid(res, res);
}

static void
honest_witnesses_pass(void **state)
{
    kb_tridiagonal_witness w;
    uint64_t seed = 1;
    acb_t target;

    (void) state;
    kb_tridiagonal_witness_init(&w);
    acb_init(target);
    for (int trial = 0; trial < 200; trial++)
    {
        family T = random_family(&seed);
        acb_ptr points = _acb_vec_init(2 * T.n), res = points + T.n;
        slong k = random_between(&seed, 0, T.n - 1);

        assert_true(kb_guess_eigenvalues(points, T.d, T.e, T.n, 200, NULL));
        assert_int_equal(kb_prove_eigenvalues(res, T.d, T.e, T.n, points, PREC, NULL), KB_OK);
        move(target, T.values + k, &seed, 32, 80);
        assert_true(kb_guess_eigenvalue(&w, T.d, T.e, T.n, target, 1, 100, PREC));
        /* At odd sizes some eigenvectors have a zero entry, where a pivot vanishes. */
        if (T.n % 2 == 0)
        {
            assert_true(kb_prove_nearest_eigenvalue(res, T.d, T.e, T.n, target, &w));
            assert_int_equal(index_held(res, T), k);
            assert_true(acb_rel_one_accuracy_bits(res) >= (T.spread > 0 ? 45 : 100));
        }
        _acb_vec_clear(points, 2 * T.n);
        free_family(T);
    }
    acb_clear(target);
    kb_tridiagonal_witness_clear(&w);
}

static void
all_eigenvalues_are_true_or_refused(void **state)
{
    slong accepted = 0, refused = 0;
    uint64_t seed = 2;

    (void) state;
    for (int trial = 0; trial < 4000; trial++)
    {
        family T = random_family(&seed);
        acb_ptr points = _acb_vec_init(2 * T.n), res = points + T.n;
        slong prec = random_between(&seed, 2, 100), k = random_between(&seed, 0, T.n - 1), held = 0;
        slong fault = random_between(&seed, 0, 7), bits = random_between(&seed, 0, 12);

        for (slong i = 0; i < T.n; i++)
            move(points + i, T.values + i, &seed, bits, 3 * bits);
        if (fault == 0)
            hostile_point(points + k, &seed);
        if (fault == 1)
            move(points + k, T.values, &seed, 0, 80);
        if (fault == 2)
            prec = hostile_integer(&seed);
        if (kb_prove_eigenvalues(res, T.d, T.e, T.n, points, prec, NULL) == KB_OK)
        {
            for (slong i = 0; i < T.n; i++)
                held |= 1L << index_held(res + i, T);
            assert_int_equal(held, (1L << T.n) - 1);
            accepted++;
        }
        else
        {
            assert_false(acb_is_finite(res + k));
            refused++;
        }
        _acb_vec_clear(points, 2 * T.n);
        free_family(T);
    }
    assert_true(accepted > 1000 && refused > 1000);
}

static void
careless_witness(kb_tridiagonal_witness *w, const acb_t eigenvalue, slong n, uint64_t *seed)
{
    slong fault = random_between(seed, 0, 15);

    move(w->centre, eigenvalue, seed, 0, 30);
    mag_set_d(w->radius, exp2(random_real(seed, -8, 3)));
    w->row = fault == 0 ? hostile_integer(seed) : random_between(seed, 0, n - 1);
    w->prec = fault == 1 ? hostile_integer(seed) : random_between(seed, 2, 100);
    if (fault == 2)
        hostile_point(w->centre, seed);
    if (fault == 3)
        hostile_radius(w->radius, seed);
}

static void
one_eigenvalue_is_true_or_refused(void **state)
{
    slong accepted[2] = {0, 0}, trials = 12000;
    acb_ptr res = _acb_vec_init(2), target = res + 1;
    kb_tridiagonal_witness w;
    uint64_t seed = 3;

    (void) state;
    kb_tridiagonal_witness_init(&w);
    for (slong trial = 0; trial < trials; trial++)
    {
        family T = random_family(&seed);
        slong k = random_between(&seed, 0, T.n - 1), is_nearest = trial % 2;

        careless_witness(&w, T.values + k, T.n, &seed);
        move(target, T.values + k, &seed, -2, 8);
        if (trial % 50 == 1)
            hostile_point(target, &seed);
        if (is_nearest ? kb_prove_nearest_eigenvalue(res, T.d, T.e, T.n, target, &w)
                       : kb_prove_eigenvalue(res, T.d, T.e, T.n, &w))
        {
            assert_alone(index_held(res, T), T, &w, is_nearest ? target : NULL);
            accepted[is_nearest]++;
        }
        else
            assert_false(acb_is_finite(res));
        free_family(T);
    }
    assert_true(accepted[1] > 400 && accepted[0] > accepted[1] && accepted[0] < trials / 2 - 1000);
    kb_tridiagonal_witness_clear(&w);
    _acb_vec_clear(res, 2);
}

/* The eigenvalues are 0 and 1. Zero is the nearest up to a target of 1/2, and no farther. */
static void
a_slightly_false_choice_is_refused(void **state)
{
    acb_ptr d = _acb_vec_init(5), e = d + 2, target = d + 3, res = d + 4;
    kb_tridiagonal_witness w;
    slong index;

    (void) state;
    kb_tridiagonal_witness_init(&w);
    acb_one(d + 1);
    w.prec = 64;
    for (int side = -1; side <= 1; side++)
    {
        acb_set_d(target, 0.5 + side * 0x1p-20);
        mag_set_d(w.radius, 1 - 0x1p-22);
        assert_int_equal(kb_prove_nearest_eigenvalue(res, d, e, 2, target, &w), side < 0);
        mag_set_d(w.radius, 1.25);
        assert_false(kb_prove_nearest_eigenvalue(res, d, e, 2, target, &w));
        assert_int_equal(kb_nearest_ball(&index, d, 2, target, PREC), side != 0);
        assert_int_equal(index, side > 0);
    }
    acb_set_d(target, 0.5 - 0x1p-20);
    mag_set_d(arb_radref(acb_realref(target)), 0x1p-20);
    mag_set_d(w.radius, 1 - 0x1p-22);
    assert_false(kb_prove_nearest_eigenvalue(res, d, e, 2, target, &w));
    assert_false(kb_nearest_ball(&index, d, 2, target, PREC));
    kb_tridiagonal_witness_clear(&w);
    _acb_vec_clear(d, 5);
}

/* Checked in earnest, any of these would take minutes. */
static void
oversize_witnesses_are_refused_at_once(void **state)
{
    slong n = 2000;
    acb_ptr d = _acb_vec_init(4 * n), e = d + n, points = e + n, res = points + n;
    kb_tridiagonal_witness w;

    (void) state;
    kb_tridiagonal_witness_init(&w);
    for (slong k = 0; k < n; k++)
    {
        acb_set_si(d + k, 10 * k);
        acb_one(e + k);
        acb_set_d(points + k, 10 * k + 0.1);
    }
    assert_int_equal(kb_prove_eigenvalues(res, d, e, n, points, KB_MAX_WITNESS_BITS + 1, NULL),
                     KB_UNCERTIFIED);
    assert_int_equal(kb_prove_eigenvalues(res, d, e, WORD_MAX, points, 64, NULL), KB_UNCERTIFIED);
    acb_set_d(w.centre, -0.1);
    mag_set_d(w.radius, 0.5);
    w.prec = 64;
    assert_true(kb_prove_eigenvalue(res, d, e, n, &w));
    w.prec = KB_MAX_WITNESS_BITS + 1;
    assert_false(kb_prove_eigenvalue(res, d, e, n, &w));
    w.prec = 64;
    acb_div_ui(w.centre, w.centre, 3, KB_MAX_WITNESS_BITS + 64);
    acb_get_mid(w.centre, w.centre);
    assert_false(kb_prove_eigenvalue(res, d, e, n, &w));
    acb_set(points + n - 1, w.centre);
    assert_int_equal(kb_prove_eigenvalues(res, d, e, n, points, KB_MAX_WITNESS_BITS, NULL),
                     KB_UNCERTIFIED);
    kb_tridiagonal_witness_clear(&w);
    _acb_vec_clear(d, 4 * n);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(honest_witnesses_pass),
        cmocka_unit_test(all_eigenvalues_are_true_or_refused),
        cmocka_unit_test(one_eigenvalue_is_true_or_refused),
        cmocka_unit_test(a_slightly_false_choice_is_refused),
        cmocka_unit_test(oversize_witnesses_are_refused_at_once),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
