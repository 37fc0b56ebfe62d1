/* The pieces of the Wronskian, against closed forms and against each other. */
#include "support/support.h"

#include "core/kerr/wronskians.h"
#include "core/wronskian/ode.h"
#include "core/wronskian/outgoing.h"
#include "search/route.h"

#define PREC 400

static void
random_operator(acb_ptr C, uint64_t *seed, double size)
{
    for (slong i = 0; i <= KB_CONSTANTS; i++)
        random_point(C + i, seed, size);
}

/* x y'' + (b - x) y' - a y = 0, whose regular solution is M(a, b, x)/Γ(b). */
static void
set_kummer(kb_ode_t ode, const acb_t a, const acb_t b)
{
    acb_neg(&ode->P[0][0], a);
    acb_set(&ode->P[1][0], b);
    acb_set_si(&ode->P[1][1], -1);
    acb_one(&ode->P[2][1]);
}

/* Few bits make the remainders, not the rounding, decide whether the ball is right. */
static void
regular_solution_is_kummers(void **state)
{
    acb_ptr a = _acb_vec_init(6), b = a + 1, x = a + 2, exact = a + 3, y = a + 4;
    kb_context ctx = {0};
    uint64_t seed = 1;
    kb_ode_t ode;

    (void) state;
    kb_ode_init(ode);
    for (slong trial = 0; trial < 300; trial++)
    {
        slong bits = random_between(&seed, 1, 120), wrapping = 0;

        random_point(a, &seed, 8);
        random_point(b, &seed, 8);
        random_point(x, &seed, 6);
        if (trial % 3 == 0)
        {
            /* Γ has a pole. A rectangle may lose half a bit in each of the -b products. */
            slong pole = random_between(&seed, trial % 2 ? -9 : -300, 0);

            acb_set_si(b, pole);
            wrapping = -pole / 2;
        }
        set_kummer(ode, a, b);
        assert_ok(kb_ode_regular(y, ode, 0, x, bits, &ctx));
        acb_hypgeom_m(exact, a, b, x, 1, PREC);
        assert_overlaps(y, exact);
        assert_true(acb_rel_accuracy_bits(y) > bits - 40 - wrapping);
    }
    kb_ode_clear(ode);
    _acb_vec_clear(a, 6);
}

/* res = (U, U') */
static void
tricomi(acb_ptr res, const acb_t a, const acb_t b, const acb_t x)
{
    acb_add_ui(res, a, 1, PREC);
    acb_add_ui(res + 1, b, 1, PREC);
    acb_hypgeom_u(res + 1, res, res + 1, x, PREC);
    acb_mul(res + 1, res + 1, a, PREC);
    acb_neg(res + 1, res + 1);
    acb_hypgeom_u(res, a, b, x, PREC);
}

static void
transport_carries_tricomis_function(void **state)
{
    acb_ptr a = _acb_vec_init(10), b = a + 1, path = a + 2, start = a + 5, end = a + 7, y = a + 9;
    kb_context ctx = {0};
    uint64_t seed = 2;
    acb_mat_t matrix;
    kb_ode_t ode;

    (void) state;
    kb_ode_init(ode);
    acb_mat_init(matrix, 2, 2);
    for (slong trial = 0; trial < 40; trial++)
    {
        slong bits = random_between(&seed, 4, 150);

        random_point(a, &seed, 3);
        random_point(b, &seed, 3);
        for (slong i = 0; i < 3; i++)
            acb_set_d_d(path + i, random_real(&seed, -6, 6), random_real(&seed, 0.01, 4));
        set_kummer(ode, a, b);
        assert_ok(kb_ode_transport(matrix, ode, path, 3, bits, &ctx));
        tricomi(start, a, b, path);
        tricomi(end, a, b, path + 2);
        for (slong i = 0; i < 2; i++)
        {
            acb_dot(y, NULL, 0, acb_mat_entry(matrix, i, 0), 1, start, 1, 2, PREC);
            assert_overlaps(y, end + i);
            assert_true(acb_rel_accuracy_bits(y) > bits - 50);
        }
    }

    acb_set_si(path, -1);
    acb_set_si(path + 1, 2);
    assert_int_equal(kb_ode_transport(matrix, ode, path, 2, 8, &ctx), KB_UNCERTIFIED);
    acb_mat_clear(matrix);
    kb_ode_clear(ode);
    _acb_vec_clear(a, 10);
}

/* A short sum, where the remainder is all of the radius, must hold the value of a long one. */
static void
outgoing_remainder_holds(void **state)
{
    acb_ptr C = _acb_vec_init(11), u = C + 6, rough = C + 7, fine = C + 9;
    uint64_t seed = 3;
    slong compared = 0;

    (void) state;
    for (slong trial = 0; trial < 500; trial++)
    {
        random_operator(C, &seed, 4);
        acb_set_d_d(u, -random_real(&seed, 0, 60), random_real(&seed, -60, 60));
        acb_div(u, C + 2, u, PREC);
        if (!kb_outgoing_series(rough, C, C + 5, u, random_between(&seed, 0, 10), PREC) ||
            !kb_outgoing_series(fine, C, C + 5, u, 30, PREC))
            continue;
        assert_overlaps(rough, fine);
        assert_overlaps(rough + 1, fine + 1);
        compared++;
    }
    assert_true(compared > 300);

    /* On this ray the other solution is the recessive one. */
    acb_div_ui(u, C + 2, 100, PREC);
    assert_false(kb_outgoing_series(rough, C, C + 5, u, 10, PREC));
    _acb_vec_clear(C, 11);
}

static kb_status
wronskian(acb_t res, acb_srcptr C, const acb_t A, kb_sheet sheet, slong bits, kb_context *ctx)
{
    kb_wronskian_route route;

    kb_find_route(&route, C, A, sheet, bits);
    return kb_heun_wronskian(res, C, A, sheet, &route, ctx);
}

/* Other bits mean another end point and another path. Both sheets are physical for Re C2 < 0. */
static void
wronskian_depends_on_no_choice(void **state)
{
    acb_ptr C = _acb_vec_init(8), first = C + 6, second = C + 7;
    kb_context ctx = {0};
    uint64_t seed = 4;

    (void) state;
    for (slong trial = 0; trial < 40; trial++)
    {
        kb_sheet sheet = trial % 2 ? KB_SHEET_LEFT : KB_SHEET_RIGHT;

        random_operator(C, &seed, 5);
        assert_ok(wronskian(first, C, C + 5, sheet, random_between(&seed, 4, 50), &ctx));
        if (arb_is_negative(acb_realref(C + 2)))
            sheet = -sheet;
        assert_ok(wronskian(second, C, C + 5, sheet, 90, &ctx));
        assert_overlaps(first, second);
        assert_true(acb_rel_accuracy_bits(second) > 40);
    }

    acb_zero(C + 2);
    assert_int_equal(wronskian(first, C, C + 5, KB_SHEET_RIGHT, 30, &ctx), KB_UNCERTIFIED);
    _acb_vec_clear(C, 8);
}

static kb_status
at_rest(acb_t res, const acb_t omega, const acb_t A, slong bits, kb_context *ctx)
{
    const fmpq a = {0, 1};
    kb_wronskian_equations equations = {.s = -2, .m = 0, .a = &a, .sheet = KB_SHEET_RIGHT};
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    kb_status status;

    kb_wronskian_constants(C, &equations, omega, bits);
    status = wronskian(res, C, A, equations.sheet, bits, ctx);
    _acb_vec_clear(C, KB_CONSTANTS);
    return status;
}

/* At a = 0 and ω = -i, B0 + 1 = -1 and ω lies on the cut of Leaver's fraction. */
static void
ball_across_the_axis_holds_its_points(void **state)
{
    acb_ptr omega = _acb_vec_init(5), A = omega + 1, point = A + 1, wide = A + 2, w = A + 3;
    kb_context ctx = {0};
    uint64_t seed = 5;

    (void) state;
    acb_set_si(A, 4);
    acb_set_si_si(omega, 0, -1);
    mag_set_d(arb_radref(acb_realref(omega)), 1e-8);
    mag_set_d(arb_radref(acb_imagref(omega)), 1e-8);
    assert_ok(at_rest(wide, omega, A, 36, &ctx));
    assert_false(acb_contains_zero(wide));
    for (slong trial = 0; trial < 8; trial++)
    {
        random_point(point, &seed, trial == 0 ? 0 : 1e-8);
        arb_sub_ui(acb_imagref(point), acb_imagref(point), 1, PREC);
        assert_ok(at_rest(w, point, A, 60, &ctx));
        assert_contains(wide, w);
    }
    _acb_vec_clear(omega, 5);
}

static void
angular_zeros_are_spherical_at_rest(void **state)
{
    acb_ptr c = _acb_vec_init(3), A = c + 1, w = c + 2;
    kb_context ctx = {0};

    (void) state;
    for (slong s = -2; s <= 2; s++)
        for (slong m = -3; m <= 3; m++)
            for (slong l = 0; l < 7; l++)
            {
                acb_set_si(A, l * (l + 1) - s * (s + 1));
                assert_ok(kb_angular_wronskian(w, s, m, c, A, 60, &ctx));
                assert_int_equal(acb_contains_zero(w), l >= FLINT_ABS(s) && l >= FLINT_ABS(m));
            }
    _acb_vec_clear(c, 3);
}

/* (x, y) → (exp(xy), x³ - y) */
static void
example(acb_ptr value, acb_srcptr box)
{
    acb_mul(value, box, box + 1, PREC);
    acb_exp(value, value, PREC);
    acb_pow_ui(value + 1, box, 3, PREC);
    acb_sub(value + 1, value + 1, box + 1, PREC);
}

static void
jacobian_holds_over_the_small_polydisc(void **state)
{
    acb_ptr centre = _acb_vec_init(26), corner = centre + 2, value = centre + 4;
    acb_ptr jacobian = centre + 6, exact = centre + 10, probes = centre + 14, probed = centre + 20;
    uint64_t seed = 6;

    (void) state;
    for (slong trial = 0; trial < 200; trial++)
    {
        kb_polydiscs discs = {.scale = trial % 2 ? -2 : -random_between(&seed, 2, 90)};

        for (slong i = 0; i < 2; i++)
        {
            discs.outer[i] = -random_between(&seed, 0, 8);
            random_point(centre + i, &seed, 2);
            acb_set_si(corner + i, 1);
            acb_mul_2exp_si(corner + i, corner + i, discs.outer[i] + discs.scale);
            acb_sub(corner + i, centre + i, corner + i, PREC);
        }
        assert_true(kb_polydiscs_are_valid(&discs));
        kb_cauchy_probes(probes, centre, &discs, PREC);
        for (slong i = 0; i < KB_PROBE_SIZE; i += 2)
            example(probed + i, probes + i);
        example(value, centre);
        kb_cauchy_jacobian(jacobian, value, probed, &discs, PREC);

        example(exact, corner);
        acb_mul(exact + 1, exact, corner, PREC);
        acb_mul(exact, exact, corner + 1, PREC);
        acb_sqr(exact + 2, corner, PREC);
        acb_mul_ui(exact + 2, exact + 2, 3, PREC);
        acb_set_si(exact + 3, -1);
        for (slong i = 0; i < 4; i++)
            assert_contains(jacobian + i, exact + i);
        assert_true(acb_rel_error_bits(jacobian + 3) < discs.scale + 24);
    }
    _acb_vec_clear(centre, 26);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regular_solution_is_kummers),
        cmocka_unit_test(transport_carries_tricomis_function),
        cmocka_unit_test(outgoing_remainder_holds),
        cmocka_unit_test(wronskian_depends_on_no_choice),
        cmocka_unit_test(ball_across_the_axis_holds_its_points),
        cmocka_unit_test(angular_zeros_are_spherical_at_rest),
        cmocka_unit_test(jacobian_holds_over_the_small_polydisc),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
