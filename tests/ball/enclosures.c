#include "support/support.h"

#include "core/ball/disc_vector.h"
#include "core/ball/model.h"
#include "core/ball/root_test.h"

#define EXACT 2048

/* A point just inside the rim of the disc, where errors are largest. */
static void
rim_point(acb_t res, const acb_t centre, const mag_t radius, uint64_t *seed)
{
    arb_t scale;

    arb_init(scale);
    acb_set_d(res, random_real(seed, 0, 2));
    acb_exp_pi_i(res, res, 64);
    arf_set_mag(arb_midref(scale), radius);
    arb_mul_ui(scale, scale, 999999, EXACT);
    arb_div_ui(scale, scale, 1000000, EXACT);
    acb_mul_arb(res, res, scale, EXACT);
    acb_add(res, res, centre, EXACT);
    acb_get_mid(res, res);
    arb_clear(scale);
}

static void
assert_near(const acb_t value, const acb_t centre, const mag_t radius)
{
    acb_t shift;
    mag_t distance;

    acb_init(shift);
    mag_init(distance);
    acb_get_mid(shift, centre);
    acb_sub(shift, value, shift, EXACT);
    acb_get_mag_lower(distance, shift);
    assert_true(mag_cmp(distance, radius) <= 0);
    acb_clear(shift);
    mag_clear(distance);
}

static void
random_disc(kb_disc_t disc, acb_t point, uint64_t *seed)
{
    acb_t centre;

    acb_init(centre);
    random_point(centre, seed, 3);
    acb_mul_2exp_si(centre, centre, random_between(seed, -3, 3));
    kb_disc_set_acb(disc, centre);
    mag_set_ui_2exp_si(&disc->rad, random_between(seed, 0, 3), -random_between(seed, 2, 60));
    rim_point(point, centre, &disc->rad, seed);
    acb_clear(centre);
}

static void
discs_contain_every_result(void **state)
{
    kb_disc_ptr x = kb_disc_vec_init(6), y = x + 5;
    acb_ptr p = _acb_vec_init(7), q = p + 5, centre = p + 6;
    slong finite = 0, count = 20000;
    uint64_t seed = 2;

    (void) state;
    for (slong i = 0; i < count; i++)
    {
        slong prec = random_between(&seed, 2, 140), k = random_between(&seed, 0, 1 << (i % 25));

        for (slong j = 0; j < 6; j++)
            random_disc(x + j, p + j, &seed);
        switch (i % 5)
        {
        case 0:
            kb_disc_add(y, x, y, prec);
            acb_add(q, p, q, EXACT);
            break;
        case 1:
            kb_disc_mul(y, x, y, prec);
            acb_mul(q, p, q, EXACT);
            break;
        case 2:
            kb_disc_div(y, x, y, prec);
            acb_div(q, p, q, EXACT);
            break;
        case 3:
            kb_disc_neg(y, y);
            acb_neg(q, q);
            break;
        default:
            kb_disc_polynomial(y, x, 1 + i % 7 % 5, k, prec);
            acb_set_si(centre, k);
            _acb_poly_evaluate(q, p, 1 + i % 7 % 5, centre, EXACT);
        }
        kb_disc_get_acb(centre, y);
        assert_near(q, centre, &y->rad);
        finite += acb_is_finite(centre);
    }
    assert_true(finite > count * 99 / 100);
    kb_disc_vec_clear(x, 6);
    _acb_vec_clear(p, 7);
}

/* Arb's complex product takes other paths when a part is zero, and when the factors are long. The
   operands are exact, so the radius is rounding alone. */
static void
results_may_replace_operands(void **state)
{
    kb_disc_ptr x = kb_disc_vec_init(3);
    acb_ptr p = _acb_vec_init(4), exact = p + 2, centre = p + 3;
    uint64_t seed = 5;

    (void) state;
    for (slong i = 0; i < 4000; i++)
    {
        slong prec = i % 8 < 2 ? 1500 : random_between(&seed, 2, 140);
        slong second = random_between(&seed, 0, 1);
        kb_disc_ptr z = x + random_between(&seed, 0, 2);

        for (slong j = 0; j < 2; j++)
        {
            slong shape = random_between(&seed, 0, 3);

            random_point(p + j, &seed, 3);
            acb_div_ui(p + j, p + j, 7, prec + 20);
            acb_get_mid(p + j, p + j);
            if (shape < 2)
                arb_zero(shape ? acb_realref(p + j) : acb_imagref(p + j));
            kb_disc_set_acb(x + j, p + j);
        }
        (i % 2 ? kb_disc_mul : kb_disc_div)(z, x, x + second, prec);
        (i % 2 ? acb_mul : acb_div)(exact, p, p + second, EXACT);
        kb_disc_get_acb(centre, z);
        assert_true(acb_rel_accuracy_bits(centre) >= prec - 6);
        assert_near(exact, centre, &z->rad);
    }
    kb_disc_vec_clear(x, 3);
    _acb_vec_clear(p, 4);
}

static void
zero_does_not_hide_a_pole(void **state)
{
    kb_disc_ptr zero = kb_disc_vec_init(2), pole = zero + 1;

    (void) state;
    kb_disc_div(pole, zero, zero, 64);
    assert_true(mag_is_inf(&pole->rad));
    kb_disc_mul(pole, zero, pole, 64);
    assert_true(mag_is_inf(&pole->rad));
    kb_disc_div(pole, zero, pole, 64);
    assert_true(mag_is_inf(&pole->rad));
    kb_disc_vec_clear(zero, 2);
}

/* sqrt(f g + 9) / (g + 3) - f, for random cubics f and g. */
static void
models_contain_their_functions(void **state)
{
    acb_ptr terms = _acb_vec_init(13), x = terms + 8, u = x + 1, v = x + 2, w = x + 3, zero = x + 4;
    uint64_t seed = 3;
    mag_t one;

    (void) state;
    mag_init(one);
    mag_one(one);
    for (int i = 0; i < 1000; i++)
    {
        slong prec = random_between(&seed, 10, 100);
        kb_model_ptr f = kb_model_vec_init(3, random_between(&seed, 1, 9)), g = f + 1, h = f + 2;

        for (slong j = 0; j < 8; j++)
            random_point(terms + j, &seed, 0.4 / (1 + j % 4));
        kb_model_set_terms(f, terms, 4);
        kb_model_set_terms(g, terms + 4, 4);
        kb_model_mul(h, f, g, prec);
        kb_model_add_si(h, h, 9, prec);
        kb_model_sqrt(h, h, prec);
        kb_model_add_si(g, g, 3, prec);
        kb_model_div(h, h, g, prec);
        kb_model_sub(h, h, f, prec);
        assert_true(kb_model_is_finite(h));

        rim_point(x, zero, one, &seed);
        _acb_poly_evaluate(u, terms, 4, x, EXACT);
        _acb_poly_evaluate(v, terms + 4, 4, x, EXACT);
        acb_mul(w, u, v, EXACT);
        acb_add_si(w, w, 9, EXACT);
        acb_sqrt(w, w, EXACT);
        acb_add_si(v, v, 3, EXACT);
        acb_div(w, w, v, EXACT);
        acb_sub(w, w, u, EXACT);
        kb_model_evaluate(u, h, x, EXACT);
        assert_near(w, u, &h->error);
        kb_model_vec_clear(f, 3);
    }
    _acb_vec_clear(terms, 13);
    mag_clear(one);
}

/* The root test for z² - 2 on a disc. */
static int
isolates_root_of_two(acb_t root, double centre, double radius)
{
    acb_ptr c = _acb_vec_init(3), value = c + 1, slope = c + 2;
    int proved;
    mag_t r;

    mag_init(r);
    mag_set_d(r, radius);
    acb_set_d(c, centre);
    acb_sqr(value, c, EXACT);
    acb_sub_si(value, value, 2, EXACT);
    acb_set(slope, c);
    acb_add_error_mag(slope, r);
    acb_mul_2exp_si(slope, slope, 1);
    proved = kb_root_test(root, c, r, value, slope, 1, 128);
    _acb_vec_clear(c, 3);
    mag_clear(r);
    return proved;
}

static void
root_test_needs_exactly_one_root(void **state)
{
    acb_t root, exact;

    (void) state;
    acb_init(root);
    acb_init(exact);
    arb_sqrt_ui(acb_realref(exact), 2, EXACT);
    for (int i = -20; i <= 20; i++)
    {
        assert_true(isolates_root_of_two(root, 1.41 + 0.005 * i, 0.2));
        assert_contains(root, exact);
    }
    assert_false(isolates_root_of_two(root, 1.4, 0.0142));
    assert_false(isolates_root_of_two(root, 1.4, 3));
    assert_false(isolates_root_of_two(root, 0, 2));
    acb_clear(root);
    acb_clear(exact);
}

/* The ball -1 + [-2, 0] i touches the cut from below, and holds -1, whose principal root is i. */
static void
roots_on_the_cut_are_principal(void **state)
{
    acb_t z, root, point;

    (void) state;
    acb_init(z);
    acb_init(root);
    acb_init(point);
    acb_set_si_si(z, -1, -1);
    mag_one(arb_radref(acb_imagref(z)));
    kb_ball_sqrt(root, z, 64);
    assert_true(acb_is_finite(root));
    for (slong im = -2; im <= 0; im++)
    {
        acb_set_si_si(point, -1, im);
        acb_sqrt(point, point, EXACT);
        assert_true(acb_contains(root, point));
    }
    kb_ball_sqrt(z, z, 64);
    assert_true(acb_equal(z, root));
    acb_clear(z);
    acb_clear(root);
    acb_clear(point);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(discs_contain_every_result),
                                       cmocka_unit_test(results_may_replace_operands),
                                       cmocka_unit_test(zero_does_not_hide_a_pole),
                                       cmocka_unit_test(roots_on_the_cut_are_principal),
                                       cmocka_unit_test(models_contain_their_functions),
                                       cmocka_unit_test(root_test_needs_exactly_one_root)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
