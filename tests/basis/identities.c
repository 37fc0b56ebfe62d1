/* The identities of London and Foucoin's paper, on random operators. */
#include "support/support.h"

#include "core/ball/decimal.h"
#include "core/basis/basis.h"
#include "core/basis/moments.h"
#include "core/basis/product.h"
#include "solve/heun_basis.h"
#include "solve/spectrum.h"
#include "core/kerr/constants.h"
#include "solve/duality.h"
#include "solve/heun.h"

#define PREC 640
#define TRIALS 8
#define MAX_SIZE 8

/* Both sides are tight, so that their overlap says something. */
#define assert_same(x, y) assert_true(same(x, y))

static int
same(const acb_t x, const acb_t y)
{
    return kb_ball_has_digits(x, 25) && kb_ball_has_digits(y, 25) && acb_overlaps(x, y);
}

/* An operator, its basis and its polynomials u_q, with two scratch numbers. */
typedef struct
{
    slong size;
    acb_ptr C, m, x, y;
    kb_basis_t basis;
    acb_mat_t u;
    uint64_t *seed;
} sample;

#define MOMENTS (2 * MAX_SIZE + 6)

/* Half are black holes. */
static void
random_constants(acb_ptr C, uint64_t *seed)
{
    acb_t a, omega;

    acb_init(a);
    acb_init(omega);
    for (slong i = 0; i < KB_CONSTANTS; i++)
        random_point(C + i, seed, 4);
    acb_set_d(a, random_real(seed, -0.99, 0.99));
    random_point(omega, seed, 2);
    if (random_between(seed, 0, 1))
    {
        slong s = random_between(seed, -2, 2);

        kb_kerr_constants(C, s, random_between(seed, -4, 4), a, omega, PREC);
    }
    acb_clear(a);
    acb_clear(omega);
}

typedef struct
{
    void (*check)(const sample *S);
} property;

static void
on_random_operators(void **state)
{
    const property *wanted = *state;
    kb_context ctx = {0};
    uint64_t seed = 11;

    for (int trial = 0; trial < TRIALS; trial++)
    {
        acb_ptr all = _acb_vec_init(KB_CONSTANTS + MOMENTS + 2), m = all + KB_CONSTANTS;
        sample S = {.size = random_between(&seed, 3, MAX_SIZE),
                    .C = all,
                    .m = m,
                    .x = m + MOMENTS,
                    .y = m + MOMENTS + 1,
                    .seed = &seed};

        random_constants(S.C, &seed);
        kb_basis_init(S.basis, S.size);
        acb_mat_init(S.u, S.size, S.size);
        assert_ok(kb_moments(S.m, S.C, MOMENTS, PREC, &ctx));
        assert_ok(kb_basis_compute(S.basis, S.C, KB_ROUTE_GRAM_SCHMIDT, PREC, &ctx));
        kb_basis_polynomials(S.u, S.basis, PREC);
        wanted->check(&S);
        kb_basis_clear(S.basis);
        acb_mat_clear(S.u);
        _acb_vec_clear(all, KB_CONSTANTS + MOMENTS + 2);
    }
}

/* The len + 1 coefficients of L f, from the differential operator as it is written. */
static acb_ptr
apply_operator(acb_srcptr C, acb_srcptr f, slong len)
{
    acb_ptr res = _acb_vec_init(len + 1);
    acb_poly_t derivative, w, factor, sum;

    acb_poly_init(derivative);
    acb_poly_init(w);
    acb_poly_init(factor);
    acb_poly_init(sum);
    for (slong k = 0; k < len; k++)
        acb_poly_set_coeff_acb(derivative, k, f + k);
    acb_poly_set_coeff_si(w, 0, 1);
    acb_poly_set_coeff_si(w, 1, -1);
    for (slong order = 0; order <= 2; order++)
    {
        /* In powers of w = 1 - ξ; the last is ξ w² = w² - w³. */
        acb_poly_zero(factor);
        for (slong k = 0; k < order + 2 && order < 2; k++)
            acb_poly_set_coeff_acb(factor, k, C + 2 * order + k);
        if (order == 2)
            acb_poly_shift_left(factor, w, 2);
        acb_poly_compose(factor, factor, w, PREC);
        acb_poly_mul(factor, factor, derivative, PREC);
        acb_poly_add(sum, sum, factor, PREC);
        acb_poly_derivative(derivative, derivative, PREC);
    }
    for (slong k = 0; k <= len; k++)
        acb_poly_get_coeff_acb(res + k, sum, k);
    acb_poly_clear(derivative);
    acb_poly_clear(w);
    acb_poly_clear(factor);
    acb_poly_clear(sum);
    return res;
}

/* ⟨f, L g⟩ */
static void
matrix_element(acb_t res, const sample *S, acb_srcptr C, acb_srcptr f, acb_srcptr g, slong len)
{
    acb_ptr image = apply_operator(C, g, len);

    kb_scalar_product(res, f, len, image, len + 1, S->m, PREC);
    _acb_vec_clear(image, len + 1);
}

static acb_srcptr
row(const acb_mat_t matrix, slong i)
{
    return acb_mat_entry(matrix, i, 0);
}

static void
tridiagonal_entry(acb_t res, const kb_basis_t basis, slong p, slong q)
{
    acb_zero(res);
    if (FLINT_ABS(p - q) <= 1)
        acb_set(res, p == q ? basis->diagonal + p : basis->off_diagonal + FLINT_MIN(p, q));
}

static void
moments_follow_their_formula(const sample *S)
{
    slong p = random_between(S->seed, 2, MOMENTS - 1);

    kb_moment(S->x, S->C, p, PREC);
    assert_same(S->x, S->m + p);
}

static void
routes_and_precisions_overlap(const sample *S)
{
    kb_context ctx = {0};
    kb_basis_t other;

    kb_basis_init(other, S->size);
    for (int route = KB_ROUTE_AUTO; route <= KB_ROUTE_GRAM_SCHMIDT; route++)
    {
        assert_ok(kb_basis_compute(other, S->C, route, random_between(S->seed, 350, PREC), &ctx));
        for (slong q = 0; q < S->size; q++)
        {
            assert_same(other->a + q, S->basis->a + q);
            assert_same(other->b + q, S->basis->b + q);
            assert_same(other->leading + q, S->basis->leading + q);
        }
    }
    kb_basis_clear(other);
}

static void
basis_is_orthonormal_and_tridiagonalises(const sample *S)
{
    for (slong p = 0; p < S->size; p++)
        for (slong q = 0; q < S->size; q++)
        {
            kb_scalar_product(S->x, row(S->u, p), p + 1, row(S->u, q), q + 1, S->m, PREC);
            acb_set_si(S->y, p == q);
            assert_same(S->x, S->y);
            matrix_element(S->x, S, S->C, row(S->u, p), row(S->u, q), S->size);
            tridiagonal_entry(S->y, S->basis, p, q);
            assert_same(S->x, S->y);
        }
}

/* u_0² = 1 / m_0 and u_1² = m_0 / (m_0 m_2 - m_1²) (ξ - m_1 / m_0)² */
static void
first_polynomials_have_their_closed_form(const sample *S)
{
    acb_sqr(S->x, row(S->u, 0), PREC);
    acb_inv(S->y, S->m, PREC);
    assert_same(S->x, S->y);
    acb_sqr(S->x, row(S->u, 1) + 1, PREC);
    acb_mul(S->y, S->m, S->m + 2, PREC);
    acb_submul(S->y, S->m + 1, S->m + 1, PREC);
    acb_div(S->y, S->m, S->y, PREC);
    assert_same(S->x, S->y);
}

static void
values_agree_and_have_the_papers_sign(const sample *S)
{
    acb_ptr values = _acb_vec_init(S->size), sum = _acb_vec_init(S->size);

    acb_one(S->x);
    kb_basis_values(values, S->basis, S->x, PREC);
    for (slong q = 0; q < S->size; q++)
    {
        _acb_poly_evaluate(S->y, row(S->u, q), q + 1, S->x, PREC);
        assert_same(S->y, values + q);
        assert_true(arb_is_positive(acb_realref(S->y)));
    }
    kb_basis_expand(sum, S->basis, S->basis->a, PREC);
    _acb_poly_evaluate(S->y, sum, S->size, S->x, PREC);
    acb_dot(S->x, NULL, 0, values, 1, S->basis->a, 1, S->size, PREC);
    assert_same(S->x, S->y);
    _acb_vec_clear(values, S->size);
    _acb_vec_clear(sum, S->size);
}

/* alpha_p = (p - p⁺)(p - p⁻) at three p, which also gives their sum and product. */
static void
pseudo_orders_factor_alpha(const sample *S)
{
    acb_ptr orders = _acb_vec_init(2);

    kb_pseudo_orders(orders, orders + 1, S->C, PREC);
    assert_true(arb_gt(acb_realref(orders), acb_realref(orders + 1)));
    for (slong p = 0; p < 3; p++)
    {
        acb_sub_si(S->x, orders, p, PREC);
        acb_sub_si(S->y, orders + 1, p, PREC);
        acb_mul(S->x, S->x, S->y, PREC);
        kb_heun_alpha(S->y, S->C, p, PREC);
        assert_same(S->x, S->y);
    }
    _acb_vec_clear(orders, 2);
}

/* For a black hole, one of them is -1 + 4iω. */
static void
pseudo_orders_have_their_closed_form(const sample *S)
{
    acb_ptr orders = _acb_vec_init(2), C = _acb_vec_init(KB_CONSTANTS);
    slong s = random_between(S->seed, -2, 2), m = random_between(S->seed, -4, 4);

    acb_set_d(S->x, random_real(S->seed, 0.1, 0.99));
    random_point(S->y, S->seed, 2);
    kb_kerr_constants(C, s, m, S->x, S->y, PREC);
    kb_pseudo_orders(orders, orders + 1, C, PREC);
    acb_set_si_si(S->x, 0, 4);
    acb_mul(S->y, S->y, S->x, PREC);
    acb_sub_si(S->y, S->y, 1, PREC);
    assert_int_equal(same(orders, S->y) + same(orders + 1, S->y), 1);
    _acb_vec_clear(orders, 2);
    _acb_vec_clear(C, KB_CONSTANTS);
}

static void
new_heun_basis(kb_heun_basis_t heun, const sample *S, slong order)
{
    kb_context ctx = {0};

    kb_heun_basis_init(heun, order);
    assert_ok(kb_heun_basis_compute(heun, S->C, S->m, PREC, &ctx));
}

/* D y = (λ + μ ξ) y */
static void
heun_polynomials_solve_their_equation(const sample *S)
{
    acb_ptr D = _acb_vec_init(KB_CONSTANTS);
    kb_heun_basis_t heun;

    new_heun_basis(heun, S, S->size - 1);
    _acb_vec_set(D + 2, S->C + 2, 3);
    kb_heun_mu(S->y, S->C, heun->order, PREC);
    for (slong k = 0; k < S->size; k++)
    {
        acb_srcptr y = row(heun->polynomials, k);
        acb_ptr image = apply_operator(D, y, S->size);

        _acb_vec_scalar_submul(image, y, S->size, heun->lambda + k, PREC);
        _acb_vec_scalar_submul(image + 1, y, S->size, S->y, PREC);
        for (slong j = 0; j <= S->size; j++)
            assert_same(image + j, S->x);
        assert_true(k == 0 ||
                    arb_lt(acb_imagref(heun->lambda + k - 1), acb_imagref(heun->lambda + k)));
        _acb_vec_clear(image, S->size + 1);
    }
    kb_heun_basis_clear(heun);
    _acb_vec_clear(D, KB_CONSTANTS);
}

static void
heun_polynomials_are_an_orthonormal_basis(const sample *S)
{
    acb_ptr noise = _acb_vec_init(S->size), weights = _acb_vec_init(S->size);
    kb_heun_basis_t heun;
    acb_mat_t matrix;

    new_heun_basis(heun, S, S->size - 1);
    acb_mat_init(matrix, S->size, S->size);
    kb_heun_basis_operator(matrix, heun, S->C, S->m, PREC);
    kb_polynomial_noise(noise, weights, heun, S->m, PREC, PREC);
    for (slong j = 0; j < S->size; j++)
    {
        acb_srcptr y = row(heun->polynomials, j);

        acb_zero(S->x);
        assert_same(noise + j, S->x);
        for (slong k = 0; k < S->size; k++)
        {
            kb_scalar_product(S->x, y, S->size, row(heun->polynomials, k), S->size, S->m, PREC);
            acb_set_si(S->y, j == k);
            assert_same(S->x, S->y);
            matrix_element(S->x, S, S->C, y, row(heun->polynomials, k), S->size);
            assert_same(S->x, acb_mat_entry(matrix, j, k));
        }
    }
    acb_mat_clear(matrix);
    kb_heun_basis_clear(heun);
    _acb_vec_clear(noise, S->size);
    _acb_vec_clear(weights, S->size);
}

/* (λ - λ') ⟨y', y⟩ = (μ' - μ) ⟨y', ξ y⟩ */
static void
different_orders_are_related(const sample *S)
{
    slong p = S->size - 1, q = random_between(S->seed, 0, p - 1);
    slong j = random_between(S->seed, 0, p), k = random_between(S->seed, 0, q);
    kb_heun_basis_t high, low;
    acb_t product;

    acb_init(product);
    new_heun_basis(high, S, p);
    new_heun_basis(low, S, q);
    kb_heun_mu(S->x, S->C, p, PREC);
    kb_heun_mu(S->y, S->C, q, PREC);
    acb_sub(S->y, S->y, S->x, PREC);
    acb_sub(S->x, high->lambda + j, low->lambda + k, PREC);
    for (slong shift = 0; shift < 2; shift++)
    {
        kb_scalar_product(product, row(high->polynomials, j), p + 1, row(low->polynomials, k),
                          q + 1, S->m + shift, PREC);
        acb_mul(S->x + shift, S->x + shift, product, PREC);
    }
    assert_same(S->x, S->y);
    kb_heun_basis_clear(high);
    kb_heun_basis_clear(low);
    acb_clear(product);
}

static void
new_representation(kb_representation_t parts, const sample *S, slong order)
{
    kb_context ctx = {0};

    kb_representation_init(parts, S->size, order);
    assert_ok(kb_representation_compute(parts, S->C, PREC, &ctx));
    for (slong p = 0; p < S->size; p++)
        for (slong q = 0; q < S->size; q++)
        {
            assert_same(acb_mat_entry(parts->polynomials, p, q), acb_mat_entry(S->u, p, q));
            tridiagonal_entry(S->x, S->basis, p, q);
            assert_same(acb_mat_entry(parts->L, p, q), S->x);
            acb_set_si(S->x, p == q);
            assert_same(acb_mat_entry(parts->gram, p, q), S->x);
            if (FLINT_ABS(p - q) > 1)
            {
                assert_same(acb_mat_entry(parts->xi, p, q), S->x);
                assert_same(acb_mat_entry(parts->L1, p, q), S->x);
            }
        }
}

/* L1 is symmetric, and v_q has order q + 1. */
static void
single_order_route_gives_the_matrix(const sample *S)
{
    slong order = S->size + random_between(S->seed, -1, 1);
    kb_representation_t parts;

    new_representation(parts, S, order);
    acb_zero(S->x);
    for (slong q = 0; q < S->size; q++)
    {
        assert_same(acb_mat_entry(parts->xi, q, q), S->basis->a + q);
        for (slong p = 0; p < q; p++)
            assert_same(acb_mat_entry(parts->L1, p, q), acb_mat_entry(parts->L1, q, p));
        for (slong k = q + 2; k <= order; k++)
            assert_same(acb_mat_entry(parts->auxiliary, q, k), S->x);
    }
    kb_representation_clear(parts);
}

/* L1 has nothing below its diagonal, and σ_q3 = -(2(q-1) + C4) σ_q0: the paper's last form of
   this has the other sign. */
static void
multi_order_route_gives_the_matrix(const sample *S)
{
    kb_representation_t parts;

    new_representation(parts, S, KB_MULTI_ORDER);
    for (slong q = 1; q < S->size; q++)
    {
        acb_zero(S->x);
        assert_same(acb_mat_entry(parts->L1, q, q - 1), S->x);
        acb_add_si(S->x, S->C + 4, 2 * (q - 1), PREC);
        acb_mul(S->x, S->x, acb_mat_entry(parts->xi, q - 1, q), PREC);
        assert_false(same(acb_mat_entry(parts->L1, q - 1, q), S->x));
        acb_neg(S->x, S->x);
        assert_same(acb_mat_entry(parts->L1, q - 1, q), S->x);
    }
    kb_representation_clear(parts);
}

static kb_status
fixed_constants(acb_ptr C, slong prec, void *data, kb_context *ctx)
{
    (void) ctx;
    _acb_vec_set_round(C, data, KB_CONSTANTS, prec);
    return KB_OK;
}

/* The first block's eigenpairs are the λ_pk and ±⟨u_q, y_pk⟩, and each block's traces agree. */
static void
duality_splits_the_matrix(const sample *S)
{
    slong p = random_between(S->seed, 0, S->size - 2);
    kb_operator op = {fixed_constants, S->C};
    kb_context ctx = {0};
    kb_heun_basis_t heun;
    kb_duality_t duality;

    new_heun_basis(heun, S, p);
    kb_duality_init(duality, p, S->size);
    assert_ok(kb_solve_duality(duality, &op, KB_ROUTE_AUTO, 30, &ctx));
    matrix_element(S->x, S, duality->basis->C, row(S->u, p), row(S->u, p + 1), S->size);
    assert_same(S->x, duality->basis->off_diagonal + p);
    for (slong k = 0; k <= p; k++)
    {
        assert_same(duality->polynomial.values + k, heun->lambda + k);
        for (slong q = 0; q <= p; q++)
        {
            kb_scalar_product(S->x, row(S->u, q), q + 1, row(heun->polynomials, k), p + 1, S->m,
                              PREC);
            acb_sqr(S->x, S->x, PREC);
            acb_sqr(S->y, acb_mat_entry(duality->polynomial.vectors, k, q), PREC);
            assert_same(S->x, S->y);
        }
    }
    acb_zero(S->x);
    acb_zero(S->y);
    for (slong q = p + 1; q < S->size; q++)
    {
        acb_add(S->x, S->x, duality->basis->diagonal + q, PREC);
        acb_add(S->y, S->y, duality->non_polynomial.values + q - p - 1, PREC);
    }
    assert_same(S->x, S->y);
    kb_duality_clear(duality);
    kb_heun_basis_clear(heun);
}

#define PROPERTY(check)                                                                            \
    {                                                                                              \
#check, on_random_operators, NULL, NULL, &(property)                                       \
        {                                                                                          \
            check                                                                                  \
        }                                                                                          \
    }

int
main(void)
{
    const struct CMUnitTest tests[] = {
        PROPERTY(moments_follow_their_formula),
        PROPERTY(routes_and_precisions_overlap),
        PROPERTY(basis_is_orthonormal_and_tridiagonalises),
        PROPERTY(first_polynomials_have_their_closed_form),
        PROPERTY(values_agree_and_have_the_papers_sign),
        PROPERTY(pseudo_orders_factor_alpha),
        PROPERTY(pseudo_orders_have_their_closed_form),
        PROPERTY(heun_polynomials_solve_their_equation),
        PROPERTY(heun_polynomials_are_an_orthonormal_basis),
        PROPERTY(different_orders_are_related),
        PROPERTY(single_order_route_gives_the_matrix),
        PROPERTY(multi_order_route_gives_the_matrix),
        PROPERTY(duality_splits_the_matrix),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
