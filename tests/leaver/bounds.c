/* The true error of a tail stays far below its bound, so sampling it cannot show that the bound is
   the lemma's. These tests recompute the lemmas' quantities from spec/, and pin the code to them. */
#include "support/support.h"

#include "core/kerr/angular_kernel.h"
#include "core/leaver/radial_kernel.h"
#include "core/leaver/tail_kernel.h"

#define PREC 256
#define TOP_ORDER 24
#define ROUNDING 1e-5 /* what some hundred roundings to 30 bits may cost, relatively */

/* The exact quantities of a lemma, and the size of the terms that cancel in its margin. */
typedef struct
{
    arb_struct part[KB_TAIL_PARTS], radius_unit[1];
    double terms;
} lemma;

static void
lemma_init(lemma *x)
{
    for (slong i = 0; i < KB_TAIL_PARTS; i++)
        arb_init(x->part + i);
    arb_init(x->radius_unit);
}

static void
lemma_clear(lemma *x)
{
    for (slong i = 0; i < KB_TAIL_PARTS; i++)
        arb_clear(x->part + i);
    arb_clear(x->radius_unit);
}

static double
number(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

/* The sign of bound - x, or zero if they agree to the working precision. */
static int
compare(const mag_t bound, const arb_t x)
{
    arb_t y;
    int sign;

    assert_true(arb_is_finite(x));
    arb_init(y);
    arf_set_mag(arb_midref(y), bound);
    sign = arb_gt(y, x) - arb_lt(y, x);
    arb_clear(y);
    return sign;
}

/* Each part errs on the safe side, and if tight only by rounding. */
static void
assert_part(mag_srcptr parts, const lemma *x, slong i, int tight)
{
    double bound = mag_get_d(parts + i), exact = number(x->part + i);

    if (i == KB_TAIL_MARGIN)
    {
        assert_true(mag_is_zero(parts + i) || compare(parts + i, x->part + i) <= 0);
        assert_true(!tight || bound >= exact - ROUNDING * x->terms);
        return;
    }
    assert_true(compare(parts + i, x->part + i) >= 0);
    assert_true(!tight || bound <= exact * (1 + ROUNDING));
}

/* Whether defect + curvature σ² < margin σ, where the tail's radius is factor × bound. */
static int
traps(const lemma *x, const mag_t bound, double factor)
{
    arb_t sigma, room;
    int trapped;

    arb_init(sigma);
    arb_init(room);
    arf_set_mag(arb_midref(sigma), bound);
    arb_set_d(room, factor);
    arb_mul(sigma, sigma, room, PREC);
    arb_div(sigma, sigma, x->radius_unit, PREC);
    arb_set(room, x->part + KB_TAIL_MARGIN);
    arb_submul(room, x->part + KB_TAIL_CURVATURE, sigma, PREC);
    arb_mul(room, room, sigma, PREC);
    trapped = arb_gt(room, x->part + KB_TAIL_DEFECT);
    arb_clear(sigma);
    arb_clear(room);
    return trapped;
}

typedef struct
{
    slong proved, refused, halves;
} tally;

/* The code's radius is 2 defect / margin. Half of that fails the inequality by the quadratic term
   alone, which rounding may hide; a little less than half always fails. */
static void
assert_verdict(tally *count, const lemma *x, int proved, const mag_t bound, int tight)
{
    double defect = number(x->part + KB_TAIL_DEFECT), margin = number(x->part + KB_TAIL_MARGIN);
    double load = 4 * defect * number(x->part + KB_TAIL_CURVATURE) / (margin * margin);

    if (proved)
        assert_true(traps(x, bound, 1));
    if (!tight || (margin > 0 && margin < 0.01 * x->terms))
        return;
    if (!proved)
    {
        assert_true(margin <= 0 || load > 0.999);
        count->refused++;
        return;
    }
    assert_true(mag_get_d(bound) >= (1 - 1e-12) * 2 * defect / margin * number(x->radius_unit));
    assert_false(traps(x, bound, 0.499));
    if (load > 0.01)
    {
        assert_false(traps(x, bound, 0.5));
        count->halves++;
    }
    count->proved++;
}

/* A radial series at a point, the same on a box about it, and what the code made of the latter. */
typedef struct
{
    slong order, depth, closed;
    acb_ptr series, box;
    mag_ptr work;
    mag_t error;
    int proved;
} radial_case;

static void
set_series(acb_ptr series, acb_srcptr C, const radial_case *c)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE + 1), w = recurrence + KB_RECURRENCE;

    _kb_radial_recurrence(recurrence, C, C + 5, PREC);
    _kb_tail_series(w, series, recurrence, C + 2, 0, c->order, c->depth, PREC);
    _acb_vec_clear(recurrence, KB_RECURRENCE + 1);
}

static int
bound_radial(radial_case *c)
{
    return _kb_radial_tail_bound(c->error, c->work, c->box, c->order, c->depth, c->closed);
}

/* The box has radius 2^-bits, or is the point if bits is zero. */
static void
radial_init(radial_case *c, uint64_t *seed, slong bits)
{
    acb_ptr C = _acb_vec_init(12), box = C + 6;
    double size = random_between(seed, 0, 1) ? 0.5 : 3;

    c->closed = random_between(seed, 0, 2) == 0;
    c->order = random_between(seed, 3 + c->closed, random_between(seed, 0, 1) ? 8 : TOP_ORDER);
    c->depth = random_between(seed, 2, random_between(seed, 0, 3) ? 60 : 3000);
    c->series = _acb_vec_init(KB_TAIL_WORK(TOP_ORDER));
    c->box = _acb_vec_init(KB_TAIL_WORK(TOP_ORDER));
    c->work = _mag_vec_init(KB_TAIL_BOUND_WORK(TOP_ORDER));
    mag_init(c->error);
    for (slong j = 0; j < 6; j++)
    {
        random_point(C + j, seed, size);
        acb_set(box + j, C + j);
        if (bits)
            box_and_corner(box + j, C + j, bits, seed);
    }
    set_series(c->series, C, c);
    set_series(c->box, box, c);

    /* The workspace may hold anything. */
    for (slong j = 0; j < KB_TAIL_BOUND_WORK(TOP_ORDER); j++)
        mag_set_ui(c->work + j, 1000);
    c->proved = bound_radial(c);
    _acb_vec_clear(C, 12);
}

static void
radial_clear(radial_case *c)
{
    _acb_vec_clear(c->series, KB_TAIL_WORK(TOP_ORDER));
    _acb_vec_clear(c->box, KB_TAIL_WORK(TOP_ORDER));
    _mag_vec_clear(c->work, KB_TAIL_BOUND_WORK(TOP_ORDER));
    mag_clear(c->error);
}

/* Σ |c_i| (t0 x)^(step i), as a polynomial in x. */
static void
majorant(arb_poly_t res, acb_srcptr c, slong length, slong step, slong depth)
{
    arb_t size, power;

    arb_init(size);
    arb_init(power);
    for (slong i = 0; i < length; i++)
    {
        arb_rsqrt_ui(power, depth, PREC);
        arb_pow_ui(power, power, step * i, PREC);
        acb_abs(size, c + i, PREC);
        arb_mul(size, size, power, PREC);
        arb_poly_set_coeff_arb(res, step * i, size);
    }
    arb_clear(size);
    arb_clear(power);
}

static void
add_terms_from(arb_t res, const arb_poly_t p, slong degree)
{
    for (slong n = degree; n < p->length; n++)
        arb_add(res, res, p->coeffs + n, PREC);
}

static void
exact_theta(arb_t res, const radial_case *c)
{
    arb_ptr term = _arb_vec_init(2), factor = term + 1;

    arb_zero(res);
    for (slong n = c->order + 1; n <= c->order + 2; n++)
        for (slong j = n % 2; j < c->order; j += 2)
        {
            arb_set_d(term, (n - 5) / 2.0);
            arb_bin_ui(term, term, (n - j) / 2, PREC);
            arb_abs(term, term);
            acb_abs(factor, c->series + KB_TAIL_Y + j, PREC);
            arb_mul(term, term, factor, PREC);
            arb_rsqrt_ui(factor, c->depth, PREC);
            arb_pow_ui(factor, factor, n, PREC);
            arb_addmul(res, term, factor, PREC);
        }
    arb_set_si(factor, c->depth - 1);
    arb_div_si(factor, factor, c->depth, PREC);
    arb_pow_ui(factor, factor, c->order / 2, PREC);
    arb_div(res, res, factor, PREC);
    _arb_vec_clear(term, 2);
}

/* Θ, D, η, and the part of Λ that does not depend on the h_n. */
static void
exact_sizes(lemma *x, const radial_case *c)
{
    arb_ptr t0 = _arb_vec_init(5), t = t0 + 1, norm_g = t0 + 2, norm_Y = t0 + 3, norm_S = t0 + 4;
    arb_ptr theta = x->part + KB_TAIL_CUT, D = x->part + KB_TAIL_DEFECT;
    arb_ptr eta = x->part + KB_TAIL_ETA, loss = x->part + KB_TAIL_LOSS;
    arb_poly_struct p[5], *g = p + 1, *delta = p + 2, *Y = p + 3, *S = p + 4;

    for (slong i = 0; i < COUNT(p); i++)
        arb_poly_init(p + i);
    arb_rsqrt_ui(t0, c->depth, PREC);
    majorant(g, c->series + KB_TAIL_G, 3, 2, c->depth);
    majorant(delta, c->series + KB_TAIL_DELTA, 4, 2, c->depth);
    majorant(Y, c->series + KB_TAIL_Y, c->order, 1, c->depth);
    majorant(S, c->series + KB_TAIL_S(c->order), c->order + 1, 1, c->depth);
    exact_theta(theta, c);
    add_terms_from(norm_g, g, 0);
    add_terms_from(norm_Y, Y, 0);
    arb_set(norm_S, theta);
    add_terms_from(norm_S, S, 0);

    arb_poly_mul(p, g, S, PREC);
    arb_mul(D, theta, norm_g, PREC);
    add_terms_from(D, p, c->order + 1);
    arb_div(D, D, t0, PREC);
    arb_addmul(D, theta, norm_Y, PREC);
    add_terms_from(D, delta, c->order);
    arb_poly_add(p, Y, S, PREC);
    arb_poly_mul(p, p, Y, PREC);
    add_terms_from(D, p, c->order);

    arb_add(t, norm_Y, norm_S, PREC);
    arb_mul(eta, t, t0, PREC);
    add_terms_from(eta, g, 1);

    arb_add(t, t, norm_Y, PREC);
    arb_mul(t, t, norm_S, PREC);
    arb_mul(loss, t, t0, PREC);
    arb_div_si(loss, loss, 2, PREC);
    arb_addmul(loss, theta, norm_g, PREC);
    for (slong i = 0; i < COUNT(p); i++)
        arb_poly_clear(p + i);
    _arb_vec_clear(t0, 5);
}

static void
exact_radial(lemma *x, const radial_case *c)
{
    acb_ptr h = _acb_vec_init(c->order + 7), term = h + c->order + 5, conjugate = term + 1;
    arb_ptr t0 = _arb_vec_init(4), t = t0 + 1, kappa = t0 + 2, least = t0 + 3;
    arb_ptr loss = x->part + KB_TAIL_LOSS, mu = x->part + KB_TAIL_MARGIN;

    exact_sizes(x, c);
    arb_rsqrt_ui(t0, c->depth, PREC);
    for (slong n = 0; n <= c->order; n++)
        for (slong i = 0; i < 3; i++)
        {
            acb_set(term, c->series + KB_TAIL_S(c->order) + n);
            acb_addmul_si(term, c->series + KB_TAIL_Y + n, 2, PREC);
            acb_conj(conjugate, c->series + KB_TAIL_G + i);
            acb_addmul(h + n + 2 * i, term, conjugate, PREC);
        }
    for (slong n = 2; n <= c->order + 4; n++)
        if (arb_is_negative(acb_realref(h + n)))
        {
            arb_pow_ui(t, t0, n, PREC);
            arb_submul(loss, acb_realref(h + n), t, PREC);
        }

    arb_set_d(kappa, (c->order - 3 - c->closed) / 2.0);
    arb_sub_si(least, x->part + KB_TAIL_ETA, 1, PREC);
    arb_sqr(t, least, PREC);
    arb_mul(t, t, kappa, PREC);
    arb_add(t, t, acb_realref(h + 1), PREC);
    arb_sub(mu, acb_realref(h), loss, PREC);
    arb_addmul(mu, t, t0, PREC);
    if (!c->closed)
        arb_min(mu, mu, acb_realref(h), PREC);
    arb_add_si(t, x->part + KB_TAIL_ETA, 1, PREC);
    arb_div(mu, mu, t, PREC);
    if (!arb_is_negative(least))
        arb_zero(mu);
    x->terms = number(acb_realref(h)) + number(loss) + number(kappa) * number(t0);

    arb_div_si(t, kappa, c->depth, PREC);
    arb_add_si(x->part + KB_TAIL_CURVATURE, t, 1, PREC);
    arb_mul_si(x->radius_unit, t0, c->depth * c->depth, PREC);
    _acb_vec_clear(h, c->order + 7);
    _arb_vec_clear(t0, 4);
}

static void
the_radial_bound_is_the_lemmas(void **state)
{
    uint64_t seed = 11;
    tally count[2] = {{0}};
    slong boxes = 0;
    lemma x;

    (void) state;
    lemma_init(&x);
    for (int i = 0; i < 900; i++)
    {
        slong bits = i % 3 ? 0 : random_between(&seed, 6, 16);
        radial_case c;

        radial_init(&c, &seed, bits);
        exact_radial(&x, &c);
        for (slong part = 0; part < KB_TAIL_PARTS; part++)
            assert_part(c.work, &x, part, !bits);
        assert_verdict(count + c.closed, &x, c.proved, c.error, !bits);
        boxes += bits && c.proved;
        radial_clear(&c);
    }
    for (slong closed = 0; closed < 2; closed++)
        assert_true(count[closed].proved > 50 && count[closed].refused > 20 &&
                    count[closed].halves > 10);
    assert_true(boxes > 50);
    lemma_clear(&x);
}

/* On the axis Re u is zero, and only the closed variant has a margin: the minorant with h_0 = 0. */
static void
the_closed_bound_ignores_a_sign_that_it_cannot_tell(void **state)
{
    acb_ptr C = _acb_vec_init(6);
    uint64_t seed = 12;
    radial_case c;
    lemma x;

    (void) state;
    lemma_init(&x);
    radial_init(&c, &seed, 0);
    c.order = 6;
    c.depth = 4000;
    acb_set_d(C + 2, 0.01);
    set_series(c.series, C, &c);
    _acb_vec_set(c.box, c.series, KB_TAIL_LENGTH(c.order));
    mag_set_d(arb_radref(acb_realref(c.box + KB_TAIL_Y)), 1e-7);
    c.closed = 0;
    assert_false(bound_radial(&c));
    c.closed = 1;
    assert_true(bound_radial(&c));
    exact_radial(&x, &c);
    assert_part(c.work, &x, KB_TAIL_MARGIN, 1);
    assert_true(traps(&x, c.error, 1));
    c.order = 3;
    assert_false(bound_radial(&c));
    radial_clear(&c);
    _acb_vec_clear(C, 6);
    lemma_clear(&x);
}

/* The left sides of (a), (b) and (c) at t, from their definitions, with the whole of S. */
static void
radial_sides(arb_ptr side, const radial_case *c, const arb_t t)
{
    acb_ptr z = _acb_vec_init(7), g = z + 1, e = z + 2, Y = z + 3, next = z + 4, P = z + 5,
            N = z + 6;
    arb_ptr shrink = _arb_vec_init(2), size = shrink + 1;

    acb_set_arb(z, t);
    _acb_poly_evaluate(Y, c->series + KB_TAIL_Y, c->order, z, PREC);
    acb_sqr(z, z, PREC);
    _acb_poly_evaluate(g, c->series + KB_TAIL_G, 3, z, PREC);
    _acb_poly_evaluate(e, c->series + KB_TAIL_DELTA, 4, z, PREC);
    arb_one(shrink);
    arb_submul(shrink, t, t, PREC);
    arb_sqrt(shrink, shrink, PREC);
    arb_div(acb_realref(z), t, shrink, PREC);
    _acb_poly_evaluate(next, c->series + KB_TAIL_Y, c->order, z, PREC);
    arb_pow_ui(shrink, shrink, 3, PREC);
    acb_mul_arb(next, next, shrink, PREC);

    acb_sub(z, next, Y, PREC);
    acb_div_arb(z, z, t, PREC);
    acb_submul(e, g, z, PREC);
    acb_submul(e, Y, next, PREC);
    acb_abs(side + 0, e, PREC);

    acb_set(P, g);
    acb_addmul_arb(P, Y, t, PREC);
    acb_set(N, g);
    acb_submul_arb(N, next, t, PREC);
    acb_sub_si(z, P, 1, PREC);
    acb_abs(side + 1, z, PREC);
    acb_sub_si(z, N, 1, PREC);
    acb_abs(size, z, PREC);
    arb_max(side + 1, side + 1, size, PREC);

    acb_abs(side + 2, N, PREC);
    acb_abs(size, P, PREC);
    arb_sub(side + 2, size, side + 2, PREC);
    arb_div(side + 2, side + 2, t, PREC);
    arb_mul_si(size, size, c->order - 3 - c->closed, PREC);
    arb_div_si(size, size, 2, PREC);
    arb_addmul(side + 2, size, t, PREC);
    _acb_vec_clear(z, 7);
    _arb_vec_clear(shrink, 2);
}

/* This checks the formulas of spec/ too. Each hypothesis is all but sharp somewhere. */
static void
the_radial_hypotheses_hold_and_are_sharp(void **state)
{
    static const slong parts[3] = {KB_TAIL_DEFECT, KB_TAIL_ETA, KB_TAIL_MARGIN};
    arb_ptr side = _arb_vec_init(4), t = side + 3;
    double sharpest[3] = {0};
    uint64_t seed = 13;

    (void) state;
    for (int i = 0; i < 300; i++)
    {
        radial_case c;

        radial_init(&c, &seed, 0);
        for (slong step = 1; step <= 16 && c.proved; step *= 2)
        {
            arb_rsqrt_ui(t, c.depth * step * step, PREC);
            radial_sides(side, &c, t);
            arb_ui_pow_ui(t, step, c.order, PREC);
            arb_mul(side + 0, side + 0, t, PREC);
            arb_mul_si(side + 2, side + 2, c.closed ? step : 1, PREC);
            for (slong j = 0; j < 3; j++)
            {
                double ratio = number(side + j) / mag_get_d(c.work + parts[j]);

                assert_int_equal(compare(c.work + parts[j], side + j), j < 2 ? 1 : -1);
                sharpest[j] = FLINT_MAX(sharpest[j], j < 2 ? ratio : 1 / ratio);
            }
        }
        radial_clear(&c);
    }
    for (slong j = 0; j < 3; j++)
        assert_true(sharpest[j] > 0.8);
    _arb_vec_clear(side, 4);
}

static void
exact_angular(lemma *x, acb_srcptr recurrence, slong depth)
{
    arb_ptr term = _arb_vec_init(2), power = term + 1;
    arb_ptr defect = x->part + KB_TAIL_DEFECT, margin = x->part + KB_TAIL_MARGIN;

    arb_zero(defect);
    for (slong i = 0; i <= 3; i++)
    {
        acb_abs(term, recurrence + KB_GAMMA + i, PREC);
        arb_ui_pow_ui(power, depth, 3 - i, PREC);
        arb_div(term, term, power, PREC);
        arb_add(defect, defect, term, PREC);
    }
    arb_one(margin);
    for (slong i = 0; i <= 1; i++)
        if (arb_is_negative(acb_realref(recurrence + KB_BETA + i)))
        {
            arb_ui_pow_ui(power, depth, 2 - i, PREC);
            arb_div(term, acb_realref(recurrence + KB_BETA + i), power, PREC);
            arb_add(margin, margin, term, PREC);
        }
    x->terms = 1;
    arb_set_si(x->radius_unit, depth + 1);
    arb_div_si(x->part + KB_TAIL_CURVATURE, x->radius_unit, depth * depth, PREC);
    _arb_vec_clear(term, 2);
}

static void
the_angular_bound_is_the_lemmas(void **state)
{
    acb_ptr point = _acb_vec_init(4 + 2 * KB_RECURRENCE), box = point + 2;
    acb_ptr recurrence = point + 4, wide = recurrence + KB_RECURRENCE;
    mag_ptr parts = _mag_vec_init(KB_TAIL_PARTS + 1), bound = parts + KB_TAIL_PARTS;
    uint64_t seed = 14;
    tally count = {0};
    lemma x;

    (void) state;
    lemma_init(&x);
    for (int i = 0; i < 3000; i++)
    {
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -5, 5);
        slong depth = random_between(&seed, 1, i % 2 ? 40 : 400), tight = i % 3;

        random_point(point, &seed, i % 5 ? 3 : 0.2);
        random_point(point + 1, &seed, 60);
        _acb_vec_set(box, point, 2);
        for (slong j = 0; j < 2 && !tight; j++)
            box_and_corner(box + j, point + j, random_between(&seed, 0, 8), &seed);
        _kb_angular_recurrence(recurrence, s, m, point, point + 1, PREC);
        _kb_angular_recurrence(wide, s, m, box, box + 1, PREC);
        exact_angular(&x, recurrence, depth);
        _kb_angular_tail_parts(parts + KB_TAIL_DEFECT, parts + KB_TAIL_CURVATURE,
                               parts + KB_TAIL_MARGIN, wide, depth);
        assert_part(parts, &x, KB_TAIL_DEFECT, tight);
        assert_part(parts, &x, KB_TAIL_CURVATURE, tight);
        assert_part(parts, &x, KB_TAIL_MARGIN, tight);
        assert_verdict(&count, &x, kb_angular_tail_bound(bound, wide, depth), bound, tight);
    }
    assert_true(count.proved > 500 && count.refused > 200 && count.halves > 200);
    _acb_vec_clear(point, 4 + 2 * KB_RECURRENCE);
    _mag_vec_clear(parts, KB_TAIL_PARTS + 1);
    lemma_clear(&x);
}

/* NaN, an infinite radius, or -∞. */
static void
spoil(acb_t z, slong how)
{
    if (how == 0)
        arf_nan(arb_midref(acb_realref(z)));
    else if (how == 1)
        mag_inf(arb_radref(acb_realref(z)));
    else
        arf_neg_inf(arb_midref(acb_realref(z)));
}

static void
an_unknown_term_gives_no_bound(void **state)
{
    acb_ptr c = _acb_vec_init(2 + KB_RECURRENCE), recurrence = c + 2;
    uint64_t seed = 15;
    radial_case r;

    (void) state;
    for (radial_init(&r, &seed, 0); !r.proved || r.order > 4; radial_init(&r, &seed, 0))
        radial_clear(&r);
    for (slong how = 0; how < 3; how++)
        for (slong i = 0; i < KB_TAIL_LENGTH(r.order); i++)
        {
            /* The first terms of δ enter through Y alone. */
            _acb_vec_set(r.box, r.series, KB_TAIL_LENGTH(r.order));
            spoil(r.box + i, how);
            assert_int_equal(bound_radial(&r), i == KB_TAIL_DELTA || i == KB_TAIL_DELTA + 1);
        }

    /* With c = 0 the defect is zero, and must not hide an unknown margin. */
    for (slong how = 0; how < 6; how++)
        for (slong i = 0; i < KB_RECURRENCE; i++)
        {
            acb_set_si(c, how / 3);
            _kb_angular_recurrence(recurrence, -2, 2, c, c + 1, PREC);
            assert_true(kb_angular_tail_bound(r.error, recurrence, 100));
            spoil(recurrence + i, how % 3);
            assert_false(kb_angular_tail_bound(r.error, recurrence, 100));
        }
    radial_clear(&r);
    _acb_vec_clear(c, 2 + KB_RECURRENCE);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_radial_bound_is_the_lemmas),
        cmocka_unit_test(the_closed_bound_ignores_a_sign_that_it_cannot_tell),
        cmocka_unit_test(the_radial_hypotheses_hold_and_are_sharp),
        cmocka_unit_test(the_angular_bound_is_the_lemmas),
        cmocka_unit_test(an_unknown_term_gives_no_bound)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
