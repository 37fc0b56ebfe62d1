/* The paper's steps, as a program sees them through kerrball.h. */
#include "support/support.h"

#include "kerrball.h"
#include "solve/tridiagonal_near.h"

#define SIZE 6
#define PREC 256

static void
set_constants(acb_ptr C)
{
    kb_context ctx = {0};
    kb_problem_t problem;

    kb_problem_init(problem);
    fmpq_set_si(problem->a, 7, 10);
    assert_ok(kb_parse_complex(problem->omega, "0.4239-1.0954i", &ctx));
    assert_ok(kb_problem_set_frequency(problem, -2, 2, problem->a, problem->omega, &ctx));
    assert_int_equal(kb_problem_constants(C, problem, 1, &ctx), KB_BAD_INPUT);
    assert_ok(kb_problem_constants(C, problem, PREC, &ctx));
    kb_problem_clear(problem);
}

static void
gram_schmidt_gives_the_polynomials_of_the_recursion(void **state)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS), m = _acb_vec_init(5 * SIZE + 3);
    acb_ptr a = m + 2 * SIZE, b = a + SIZE, norms = b + SIZE, x = norms + SIZE, norm = x + 1;
    acb_srcptr zero = x + 2;
    kb_context ctx = {0};
    acb_mat_t P;

    (void) state;
    acb_mat_init(P, SIZE, SIZE);
    acb_mat_ones(P);
    set_constants(C);
    assert_ok(kb_moments(m, C, 2 * SIZE, PREC, &ctx));
    assert_ok(kb_gram_schmidt(P, norms, m, PREC, &ctx));
    assert_ok(kb_recursion(a, b, C, m, SIZE, KB_ROUTE_AUTO, PREC, &ctx));
    acb_one(norm);
    for (slong q = 0; q < SIZE; q++)
    {
        acb_mul(norm, norm, b + q, PREC);
        assert_overlaps(norms + q, norm);
        assert_true(acb_rel_accuracy_bits(norms + q) > 100);
        assert_true(acb_is_one(acb_mat_entry(P, q, q)));
        for (slong j = 0; j < SIZE; j++)
        {
            kb_scalar_product(x, acb_mat_entry(P, q, 0), SIZE, acb_mat_entry(P, j, 0), SIZE, m,
                              PREC);
            assert_overlaps(x, j == q ? norm : zero);
            assert_true(kb_ball_has_digits(x, 30));
        }
    }
    acb_mat_clear(P);
    _acb_vec_clear(m, 5 * SIZE + 3);
    _acb_vec_clear(C, KB_CONSTANTS);
}

/* The vectors are NULL, so that any access would show. */
static void
assert_refused(acb_srcptr C, slong size, slong prec)
{
    kb_basis_t basis;
    acb_mat_t empty;

    kb_basis_init(basis, size);
    acb_mat_init(empty, 0, 0);
    assert_int_equal(kb_moments(NULL, C, size, prec, NULL), KB_BAD_INPUT);
    for (kb_route route = KB_ROUTE_AUTO; route <= KB_ROUTE_GRAM_SCHMIDT; route++)
    {
        assert_int_equal(kb_recursion(NULL, NULL, C, NULL, size, route, prec, NULL), KB_BAD_INPUT);
        assert_int_equal(kb_basis_compute(basis, C, route, prec, NULL), KB_BAD_INPUT);
    }
    assert_int_equal(kb_tridiagonal_eigenvalues(NULL, NULL, NULL, size, 53, prec, NULL),
                     KB_BAD_INPUT);
    assert_int_equal(kb_tridiagonal_eigenvalue_nearest(NULL, NULL, NULL, size, C, 53, prec, NULL),
                     KB_BAD_INPUT);
    assert_int_equal(kb_tridiagonal_eigenvalue_near(NULL, NULL, NULL, size, C, 53, prec, NULL),
                     KB_BAD_INPUT);
    assert_int_equal(
        kb_tridiagonal_eigenpairs(NULL, empty, NULL, NULL, size, KB_BY_MODULUS, 53, prec, NULL),
        KB_BAD_INPUT);
    assert_int_equal(kb_heun_eigenvalues(NULL, C, size - 1, 53, prec, NULL), KB_BAD_INPUT);
    acb_mat_clear(empty);
    kb_basis_clear(basis);
}

static void
bad_sizes_touch_nothing(void **state)
{
    static const slong cases[][2] = {{0, PREC}, {-3, PREC}, {WORD_MAX, PREC},
                                     {4, 1},    {4, -64},   {4, WORD_MAX}};
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 1), x = C + KB_CONSTANTS;
    acb_mat_t P;

    (void) state;
    set_constants(C);
    for (slong i = 0; i < COUNT(cases); i++)
        assert_refused(C, cases[i][0], cases[i][1]);
    assert_int_equal(kb_recursion(NULL, NULL, C, NULL, 4, (kb_route) 9, PREC, NULL), KB_BAD_INPUT);
    assert_int_equal(kb_recursion(NULL, NULL, C, NULL, 1001, KB_ROUTE_GRAM_SCHMIDT, PREC, NULL),
                     KB_BAD_INPUT);
    for (slong rows = 0; rows < 3; rows++)
    {
        acb_mat_init(P, rows, 2 * rows);
        assert_int_equal(kb_gram_schmidt(P, NULL, NULL, PREC, NULL), KB_BAD_INPUT);
        acb_mat_clear(P);
    }
    for (slong size = -2; size <= 0; size++)
    {
        acb_one(x);
        kb_matrix_diagonal(x, C, C, size, PREC);
        kb_matrix_squares(x, C, C, size, PREC);
        kb_tridiagonal_eigenvector(x, C, C, size, C, PREC);
        assert_true(acb_is_one(x));
        kb_scalar_product(x, C, size, C, 2, C, PREC);
        assert_true(acb_is_zero(x));
    }
    _acb_vec_clear(C, KB_CONSTANTS + 1);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gram_schmidt_gives_the_polynomials_of_the_recursion),
        cmocka_unit_test(bad_sizes_touch_nothing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
