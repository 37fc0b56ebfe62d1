#include "support/support.h"

#include "core/ball/decimal.h"
#include "core/jacobi/characteristic.h"
#include "core/jacobi/isolation.h"
#include "solve/tridiagonal.h"
#include "solve/tridiagonal_near.h"

#define PREC 400

typedef struct
{
    slong n;
    acb_ptr d, off, e, values;
} matrix;

static matrix
new_matrix(slong n)
{
    acb_ptr all = _acb_vec_init(4 * n);

    return (matrix){n, all, all + n, all + 2 * n, all + 3 * n};
}

static void
free_matrix(matrix T)
{
    _acb_vec_clear(T.d, 4 * T.n);
}

/* Some entries beside the diagonal vanish, so that the matrix splits. */
static matrix
random_matrix(uint64_t *seed, slong max_size)
{
    matrix T = new_matrix(random_between(seed, 1, max_size));

    for (slong k = 0; k < T.n; k++)
    {
        random_point(T.d + k, seed, 10);
        if (random_between(seed, 0, 7) > 0)
            random_point(T.off + k, seed, 10);
        acb_sqr(T.e + k, T.off + k, PREC);
    }
    return T;
}

static void
get_dense(acb_mat_t res, matrix T)
{
    for (slong k = 0; k < T.n; k++)
    {
        acb_set(acb_mat_entry(res, k, k), T.d + k);
        if (k > 0)
        {
            acb_set(acb_mat_entry(res, k, k - 1), T.off + k - 1);
            acb_set(acb_mat_entry(res, k - 1, k), T.off + k - 1);
        }
    }
}

static slong
count_overlaps(const acb_t x, acb_srcptr z, slong len)
{
    slong count = 0;

    for (slong i = 0; i < len; i++)
        count += acb_is_finite(x) && acb_overlaps(x, z + i);
    return count;
}

static void
agrees_with_the_dense_solver(void **state)
{
    kb_context ctx = {0};
    uint64_t seed = 1;

    (void) state;
    for (int trial = 0; trial < 30; trial++)
    {
        matrix T = random_matrix(&seed, 14);
        acb_ptr rough = _acb_vec_init(T.n), oracle = _acb_vec_init(T.n);
        slong digits = random_between(&seed, 5, 60);
        acb_mat_t dense, right;

        acb_mat_init(dense, T.n, T.n);
        acb_mat_init(right, T.n, T.n);
        get_dense(dense, T);
        acb_mat_approx_eig_qr(rough, NULL, right, dense, NULL, 0, PREC);
        assert_true(acb_mat_eig_simple(oracle, NULL, NULL, dense, rough, right, PREC));
        assert_ok(kb_tridiagonal_eigenvalues(T.values, T.d, T.e, T.n, kb_digits_to_bits(digits),
                                             PREC, &ctx));
        assert_true(kb_vec_has_digits(T.values, T.n, digits));
        for (slong k = 0; k < T.n; k++)
            assert_int_equal(count_overlaps(oracle + k, T.values, T.n), 1);
        acb_mat_clear(dense);
        acb_mat_clear(right);
        _acb_vec_clear(rough, T.n);
        _acb_vec_clear(oracle, T.n);
        free_matrix(T);
    }
}

/* Clement's matrix has a zero diagonal and the eigenvalues ±(n-1), ±(n-3), ..., so its pivots
   vanish and its moduli tie. */
static matrix
clement_matrix(slong n)
{
    matrix T = new_matrix(n);

    for (slong k = 0; k < n - 1; k++)
        acb_set_si(T.e + k, (k + 1) * (n - 1 - k));
    return T;
}

static void
orders_the_eigenvalues_of_clement(void **state)
{
    kb_context ctx = {0};
    acb_t expected;

    (void) state;
    acb_init(expected);
    for (slong n = 1; n < 70; n += 1 + n / 3)
    {
        matrix T = clement_matrix(n);

        assert_ok(kb_tridiagonal_eigenvalues(T.values, T.d, T.e, n, 100, PREC, &ctx));
        for (slong k = 0; k < n; k++)
        {
            acb_set_si(expected, (n - k) % 2 ? k : -k - 1);
            assert_contains(T.values + k, expected);
        }
        free_matrix(T);
    }
    acb_clear(expected);
}

/* Coarse points make the error term matter. */
static void
an_isolated_disc_holds_its_eigenvalue(void **state)
{
    slong isolated = 0, refused = 0;
    uint64_t seed = 2;
    acb_t root;
    mag_t error;

    (void) state;
    acb_init(root);
    mag_init(error);
    for (int trial = 0; trial < 400; trial++)
    {
        matrix T = clement_matrix(random_between(&seed, 2, 6));
        acb_ptr z = _acb_vec_init(T.n), minors = _acb_vec_init(T.n + 1);
        mag_ptr size = _mag_vec_init(T.n);
        double spread = random_real(&seed, 0, 0.7);

        for (slong i = 0; i < T.n; i++)
        {
            random_point(z + i, &seed, spread);
            acb_add_si(z + i, z + i, 2 * i + 1 - T.n, PREC);
        }
        for (slong i = 0; i < T.n; i++)
        {
            kb_leading_minors(minors, T.d, T.e, T.n, z + i, PREC);
            kb_weierstrass_correction(T.values + i, minors + T.n, z, T.n, i, PREC);
            acb_get_mag(size + i, T.values + i);
        }
        for (slong i = 0; i < T.n; i++)
            if (kb_disc_is_isolated(error, z, size, T.n, i))
            {
                acb_sub(T.values + i, z + i, T.values + i, PREC);
                acb_add_error_mag(T.values + i, error);
                acb_set_si(root, 2 * i + 1 - T.n);
                assert_contains(T.values + i, root);
                isolated++;
            }
            else
                refused++;
        _mag_vec_clear(size, T.n);
        _acb_vec_clear(z, T.n);
        _acb_vec_clear(minors, T.n + 1);
        free_matrix(T);
    }
    assert_true(isolated > 100 && refused > 100);
    acb_clear(root);
    mag_clear(error);
}

static void
eigenvectors_diagonalise_the_matrix(void **state)
{
    kb_context ctx = {0};
    uint64_t seed = 3;

    (void) state;
    for (int trial = 0; trial < 30; trial++)
    {
        matrix T = random_matrix(&seed, 12);
        acb_mat_t dense, rows, columns, product;

        acb_mat_init(dense, T.n, T.n);
        acb_mat_init(rows, T.n, T.n);
        acb_mat_init(columns, T.n, T.n);
        acb_mat_init(product, T.n, T.n);
        assert_ok(kb_tridiagonal_eigenpairs(T.values, rows, T.d, T.off, T.n, KB_BY_MODULUS, 200,
                                            PREC, &ctx));
        acb_mat_transpose(columns, rows);
        acb_mat_mul(product, rows, columns, PREC);
        acb_mat_one(dense);
        assert_true(acb_mat_contains(product, dense));
        get_dense(dense, T);
        for (slong k = 0; k < T.n; k++)
        {
            assert_true(kb_vec_has_digits(acb_mat_entry(rows, k, 0), T.n, 40));
            _acb_vec_scalar_mul(acb_mat_entry(rows, k, 0), acb_mat_entry(rows, k, 0), T.n,
                                T.values + k, PREC);
        }
        acb_mat_mul(product, columns, rows, PREC);
        assert_true(acb_mat_contains(product, dense));
        acb_mat_clear(dense);
        acb_mat_clear(rows);
        acb_mat_clear(columns);
        acb_mat_clear(product);
        free_matrix(T);
    }
}

/* From 0, Newton's method meets p' = 0 at once. */
static void
finds_one_eigenvalue_from_any_guess(void **state)
{
    matrix T = clement_matrix(6);
    kb_context ctx = {0};
    acb_t guess;

    (void) state;
    acb_init(guess);
    acb_set_d_d(guess, 3.1, 0.1);
    assert_ok(kb_tridiagonal_eigenvalue_near(T.values, T.d, T.e, T.n, guess, 200, PREC, &ctx));
    acb_set_si(guess, 3);
    assert_contains(T.values, guess);
    assert_true(kb_ball_has_digits(T.values, 55));
    acb_zero(guess);
    assert_ok(kb_tridiagonal_eigenvalue_near(T.values, T.d, T.e, T.n, guess, 200, PREC, &ctx));
    acb_sqr(T.values, T.values, PREC);
    acb_one(guess);
    assert_contains(T.values, guess);
    acb_clear(guess);
    free_matrix(T);
}

/* The eigenvalues are ±sqrt(1 + e). */
static void
tells_close_eigenvalues_from_double_ones(void **state)
{
    matrix T = new_matrix(2);
    kb_context ctx = {0};
    acb_t root;

    (void) state;
    acb_init(root);
    acb_one(T.d);
    acb_set_si(T.d + 1, -1);
    acb_set_si(T.e, -1);
    assert_int_equal(kb_tridiagonal_eigenvalues(T.values, T.d, T.e, 2, 64, PREC, &ctx),
                     KB_UNCERTIFIED);
    acb_set_d(root, 0x1p-100);
    acb_addmul(T.e, root, root, PREC);
    assert_ok(kb_tridiagonal_eigenvalues(T.values, T.d, T.e, 2, 64, PREC, &ctx));
    assert_contains(T.values + 1, root);
    mag_set_d(arb_radref(acb_realref(T.e)), 0x1p-199);
    assert_int_equal(kb_tridiagonal_eigenvalues(T.values, T.d, T.e, 2, 64, PREC, &ctx),
                     KB_UNCERTIFIED);
    acb_clear(root);
    free_matrix(T);
}

/* The eigenvalues are the odd numbers from -5 to 5, so an even real part is a tie. */
static void
the_nearest_eigenvalue_is_proved_or_refused(void **state)
{
    acb_ptr target = _acb_vec_init(2), expected = target + 1;
    matrix T = clement_matrix(6);
    kb_context ctx = {0};
    uint64_t seed = 4;

    (void) state;
    for (int trial = 0; trial < 60; trial++)
    {
        slong even = 2 * random_between(&seed, -2, 2), side = trial % 3 - 1;
        kb_status status;

        acb_set_si_si(target, side, 0);
        acb_mul_2exp_si(target, target, -random_between(&seed, 0, 150));
        acb_set_si_si(expected, even, random_between(&seed, -9, 9));
        acb_add(target, target, expected, PREC);
        status =
            kb_tridiagonal_eigenvalue_nearest(T.values, T.d, T.e, T.n, target, 100, PREC, &ctx);
        assert_int_equal(status, side == 0 ? KB_UNCERTIFIED : KB_OK);
        acb_set_si(expected, even + side);
        assert_true(side == 0
                        ? !acb_is_finite(T.values)
                        : ball_contains(T.values, expected) && kb_ball_has_digits(T.values, 27));
    }
    _acb_vec_clear(target, 2);
    free_matrix(T);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_the_dense_solver),
        cmocka_unit_test(orders_the_eigenvalues_of_clement),
        cmocka_unit_test(an_isolated_disc_holds_its_eigenvalue),
        cmocka_unit_test(eigenvectors_diagonalise_the_matrix),
        cmocka_unit_test(finds_one_eigenvalue_from_any_guess),
        cmocka_unit_test(the_nearest_eigenvalue_is_proved_or_refused),
        cmocka_unit_test(tells_close_eigenvalues_from_double_ones),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
