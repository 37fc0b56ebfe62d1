/* The core's tubes, chains and counts, given honest, damaged and hostile witnesses. */
#include "support/support.h"

#include <math.h>

#include "core/census/ingoing.h"
#include "core/census/overtone.h"
#include "core/census/range.h"
#include "core/census/slope.h"
#include "core/kerr/special.h"
#include "search/tube.h"
#include "search/walk.h"
#include "solve/chain.h"
#include "solve/locate.h"
#include "solve/winding.h"

#define PREC 256
#define POINTS 3

/* Exact numbers that last until the test ends. */
static kb_exact_struct numbers[128];
static slong numbers_used;

static kb_exact_struct *
exact(const char *text)
{
    kb_exact_struct *z = numbers + numbers_used;

    assert_true(numbers_used++ < COUNT(numbers));
    kb_exact_init(z);
    assert_int_equal(kb_parse_complex(z, text, NULL), KB_OK);
    return z;
}

static int
forget_numbers(void **state)
{
    (void) state;
    while (numbers_used > 0)
        kb_exact_clear(numbers + --numbers_used);
    return 0;
}

/* x = (ω, A) of overtone n of s = -2 and m = 2. */
static void
certify(acb_ptr x, slong l, slong n, const fmpq_t a, slong digits)
{
    kb_context ctx = {0};
    kb_mode_t mode;

    kb_mode_init(mode);
    assert_ok(kb_mode(mode, &(kb_mode_id){.s = -2, .l = l, .m = 2, .n = n}, a, digits, 0, &ctx));
    _acb_vec_set(x, KB_MODE_BALLS(mode), 2);
    kb_mode_clear(mode);
}

/* The angular eigenvalue near A, by the secant method on the fraction in balls. */
static void
polish_eigenvalue(acb_t A, const kb_pencil *pencil, const kb_exact_t omega)
{
    const kb_plan plan = {.depth = 80, .prec = PREC};
    acb_ptr c = _acb_vec_init(4), step = c + 1, F = c + 2;
    mag_t tail, size;

    mag_init(tail);
    mag_init(size);
    kb_exact_get_acb(c, omega, PREC);
    acb_set_fmpq(step, pencil->a, PREC);
    acb_mul(c, c, step, PREC);
    acb_set_d(step, 0.01);
    for (int i = 0; i == 0 || mag_cmp_2exp_si(size, -120) > 0; i++)
    {
        assert_true(i < 20);
        acb_swap(F, F + 1);
        assert_true(kb_angular_fraction(F, tail, pencil->s, pencil->m, c, A, &plan));
        acb_sub(F + 1, F + 1, F, PREC);
        acb_mul(step, step, F, PREC);
        acb_div(step, step, F + 1, PREC);
        acb_get_mid(step, step);
        acb_add(A, A, step, PREC);
        acb_get_mag(size, step);
    }
    _acb_vec_clear(c, 4);
    mag_clear(tail);
    mag_clear(size);
}

/* Small, or past every limit. */
static slong
hostile_integer(uint64_t *seed, slong honest)
{
    static const slong extremes[] = {WORD_MIN, -1, 0, 1, 2, 3, WORD(1) << 30, WORD_MAX};

    if (random_between(seed, 0, 2) == 0)
        return extremes[random_between(seed, 0, COUNT(extremes) - 1)];
    return random_between(seed, 0, 2 * FLINT_MAX(0, FLINT_MIN(honest, 1000)) + 2);
}

static void
damage_plan(kb_plan *plan, uint64_t *seed)
{
    slong *fields[] = {&plan->inversion, &plan->depth, &plan->depth, &plan->order, &plan->prec};
    slong *field = fields[random_between(seed, 0, COUNT(fields) - 1)];

    *field = hostile_integer(seed, *field);
}

static void
damage_polynomial(acb_poly_struct *f, uint64_t *seed)
{
    slong j = random_between(seed, 0, 1) ? 0 : random_between(seed, 0, f->length);
    slong kind = random_between(seed, 0, 11);
    acb_t z, change;

    acb_init(z);
    acb_init(change);
    acb_poly_get_coeff_acb(z, f, j);
    random_point(change, seed, 1);
    acb_mul_2exp_si(change, change, -random_between(seed, 0, 40));
    acb_add(z, z, change, PREC);
    if (kind == 0)
        arf_nan(arb_midref(acb_realref(z)));
    else if (kind == 1)
        arf_neg_inf(arb_midref(acb_imagref(z)));
    else if (kind == 2)
        acb_mul_2exp_si(z, z, random_between(seed, 0, 1) ? WORD_MAX : -WORD_MAX);
    else if (kind == 3)
        mag_one(arb_radref(acb_realref(z)));
    acb_poly_set_coeff_acb(f, j, z);
    if (kind == 4)
        acb_poly_truncate(f, j);
    acb_clear(z);
    acb_clear(change);
}

static void
damage_fraction(fmpq_t x, uint64_t *seed)
{
    fmpq_t change;

    fmpq_init(change);
    fmpq_set_si(change, random_between(seed, -3, 3), 1);
    fmpq_div_2exp(change, change, random_between(seed, 0, random_between(seed, 0, 40)));
    if (fmpq_is_canonical(x))
        fmpq_add(x, x, change);
    if (random_between(seed, 0, 7) == 0)
        fmpz_mul_si(fmpq_denref(x), fmpq_denref(x), random_between(seed, -1, 0));
    fmpq_clear(change);
}

static void
damage_tube(kb_tube_witness *w, slong dim, uint64_t *seed)
{
    static const double factors[] = {NAN,   INFINITY, -1, 0,        1e300, 1e-300,
                                     0.999, 0.5,      2,  1 + 1e-6, 1.001, 1 - 1e-9};
    slong kind = random_between(seed, 0, 9);

    if (kind == 0)
        w->radius *= factors[random_between(seed, 0, COUNT(factors) - 1)];
    else if (kind == 1)
        damage_fraction(random_between(seed, 0, 2) ? w->centre->re : w->centre->im, seed);
    else if (kind == 2)
        w->terms = hostile_integer(seed, w->terms);
    else if (kind == 3)
        w->reach = hostile_integer(seed, w->reach);
    else if (kind <= 5)
        damage_plan(dim == 2 && kind == 5 ? &w->plan.radial : &w->plan.angular, seed);
    else if (kind == 6)
        damage_polynomial(w->inverse + random_between(seed, 0, dim * dim - 1), seed);
    else
        damage_polynomial(w->x + random_between(seed, 0, dim - 1), seed);
}

static void
copy_witness(kb_tube_witness *res, const kb_tube_witness *w)
{
    kb_exact_set(res->centre, w->centre);
    for (slong i = 0; i < COUNT(w->x); i++)
        acb_poly_set(res->x + i, w->x + i);
    for (slong i = 0; i < COUNT(w->inverse); i++)
        acb_poly_set(res->inverse + i, w->inverse + i);
    res->radius = w->radius;
    res->terms = w->terms;
    res->reach = w->reach;
    res->plan = w->plan;
}

/* Whatever tube a damaged witness proves must enclose the true zeros at the points. The first
   witness is not damaged. Returns how many were accepted. */
static slong
attack_tube(const kb_pencil *pencil, const kb_tube_witness *honest, kb_exact_struct *const *points,
            acb_srcptr zeros, slong trials, uint64_t *seed)
{
    slong dim = kb_pencil_unknowns(pencil), accepted = 0;
    acb_ptr x = _acb_vec_init(dim);
    kb_tube_witness w;
    kb_tube tube;

    kb_tube_witness_init(&w);
    kb_tube_init(&tube);
    for (slong trial = 0; trial < trials; trial++)
    {
        int proved;

        copy_witness(&w, honest);
        for (slong i = trial == 0 ? 0 : 1 + trial % 5 / 4; i > 0; i--)
            damage_tube(&w, dim, seed);
        proved = kb_tube_check(&tube, pencil, &w);
        accepted += proved;
        for (slong k = 0; k < POINTS; k++)
            if (kb_tube_evaluate(x, &tube, points[k]))
            {
                assert_true(proved);
                for (slong i = 0; i < dim; i++)
                    assert_contains(x + i, zeros + k * dim + i);
            }
    }
    kb_tube_witness_clear(&w);
    kb_tube_clear(&tube);
    _acb_vec_clear(x, dim);
    return accepted;
}

static void
tubes_in_spin_are_true_or_refused(void **state)
{
    kb_exact_struct *points[POINTS] = {exact("0.69"), exact("0.7"), exact("0.71")};
    const kb_pencil pencil = {-2, 2, NULL};
    acb_ptr zeros = _acb_vec_init(2 * POINTS);
    kb_tube_witness honest;
    uint64_t seed = 11;

    (void) state;
    kb_tube_witness_init(&honest);
    for (slong k = 0; k < POINTS; k++)
        certify(zeros + 2 * k, 2, 0, points[k]->re, 40);
    assert_true(kb_tube_fit(&honest, &pencil, points[0], points[2], zeros + 2, 0));
    assert_int_equal(attack_tube(&pencil, &honest, points, zeros, 1, &seed), 1);
    assert_in_range(attack_tube(&pencil, &honest, points, zeros, 100, &seed), 15, 85);
    assert_int_equal(attack_tube(&(kb_pencil){2, 2, NULL}, &honest, points, zeros, 5, &seed), 0);
    assert_int_equal(attack_tube(&(kb_pencil){-2, 1, NULL}, &honest, points, zeros, 5, &seed), 0);
    kb_tube_witness_clear(&honest);
    _acb_vec_clear(zeros, 2 * POINTS);
}

/* The witness is for a = 0.7, and the claims are for that spin and for others near it. */
static void
tubes_in_omega_are_true_or_refused(void **state)
{
    static const char *const spins[] = {"0.7", "0.7000000001", "0.6999999", "0.70001", "0.71"};
    kb_exact_struct *points[POINTS] = {exact("0.4-0.3i"), exact("0.5-0.1i"), exact("0.6-0.1i")};
    kb_pencil pencil = {-2, 2, exact(spins[0])->re};
    acb_ptr zeros = _acb_vec_init(POINTS);
    kb_tube_witness honest;
    uint64_t seed = 12;

    (void) state;
    kb_tube_witness_init(&honest);
    acb_set_si(zeros, 3);
    assert_true(kb_tube_fit(&honest, &pencil, points[0], points[2], zeros, 0));
    for (slong i = 0; i < COUNT(spins); i++)
    {
        slong accepted;

        pencil.a = exact(spins[i])->re;
        for (slong k = 0; k < POINTS; k++)
        {
            acb_set_si(zeros + k, 3);
            polish_eigenvalue(zeros + k, &pencil, points[k]);
        }
        accepted = attack_tube(&pencil, &honest, points, zeros, 300, &seed);
        assert_in_range(accepted, i < 4 ? 30 : 0, i < 4 ? 270 : 30);
    }
    kb_tube_witness_clear(&honest);
    _acb_vec_clear(zeros, POINTS);
}

/* Some of these would take minutes, if they were tried. */
static void
oversize_witnesses_are_refused_at_once(void **state)
{
    const kb_pencil pencil = {-2, 2, NULL};
    acb_ptr x = _acb_vec_init(2);
    kb_tube_witness honest, w;
    const struct
    {
        slong *field, limit;
    } cases[] = {{&w.terms, KB_MAX_TUBE_TERMS},
                 {&w.reach, KB_MAX_TUBE_REACH},
                 {&w.plan.radial.depth, KB_MAX_DEPTH},
                 {&w.plan.radial.order, KB_MAX_TAIL_ORDER},
                 {&w.plan.radial.prec, KB_MAX_WITNESS_BITS},
                 {&w.plan.angular.depth, KB_MAX_DEPTH},
                 {&w.plan.angular.prec, KB_MAX_WITNESS_BITS}};
    kb_tube tube;

    (void) state;
    kb_tube_witness_init(&honest);
    kb_tube_witness_init(&w);
    kb_tube_init(&tube);
    certify(x, 2, 0, exact("0.7")->re, 20);
    assert_true(kb_tube_fit(&honest, &pencil, exact("0.69"), exact("0.71"), x, 0));
    for (slong i = 0; i < COUNT(cases); i++)
    {
        copy_witness(&w, &honest);
        *cases[i].field = cases[i].limit + 1;
        assert_false(kb_tube_check(&tube, &pencil, &w));
    }
    copy_witness(&w, &honest);
    fmpq_div_2exp(w.centre->re, exact("1")->re, KB_MAX_RATIONAL_BITS);
    fmpq_add(w.centre->re, w.centre->re, honest.centre->re);
    assert_false(kb_tube_check(&tube, &pencil, &w));
    copy_witness(&w, &honest);
    w.terms = KB_MAX_TUBE_TERMS;
    w.plan.radial.order = KB_MAX_TAIL_ORDER;
    w.plan.radial.prec = KB_MAX_WITNESS_BITS;
    assert_false(kb_tube_check(&tube, &pencil, &w));
    kb_tube_witness_clear(&honest);
    kb_tube_witness_clear(&w);
    kb_tube_clear(&tube);
    _acb_vec_clear(x, 2);
}

/* Offers the chain a tube of overtone n between two spins, for the piece up to end. */
static int
offer_link(kb_chain *chain, const char *end, slong n, const char *from, const char *to)
{
    acb_ptr x = _acb_vec_init(2);
    kb_tube tube;
    int taken;

    kb_tube_init(&tube);
    certify(x, 2, n, exact(from)->re, 10);
    assert_true(kb_tube_find(&tube, &(kb_pencil){-2, 2, NULL}, exact(from), exact(to), x, 40) > 0);
    taken = kb_chain_append(chain, exact(end)->re, &tube);
    kb_tube_clear(&tube);
    _acb_vec_clear(x, 2);
    return taken;
}

static void
chains_have_no_gap_and_no_jump(void **state)
{
    const fmpq *from = exact("0.5")->re, *to = exact("0.52")->re, *width = exact("0.02")->re;
    acb_ptr x = _acb_vec_init(6), range = x + 2, slopes = x + 4;
    kb_chain sides[2], other;

    (void) state;
    kb_chain_init_spins(sides + 0, -2, 2, from, to);
    kb_chain_init_spins(sides + 1, -2, 2, from, exact("0.48")->re);
    kb_chain_init_spins(&other, -2, 1, from, to);
    certify(x, 2, 0, from, 20);
    assert_false(offer_link(&other, "0.5", 0, "0.5", "0.51"));
    assert_false(offer_link(sides, "0.55", 0, "0.5", "0.51"));
    assert_false(offer_link(sides, "0", 0, "0.5", "0.51"));
    assert_false(offer_link(sides, "0.5", 0, "0.501", "0.51"));
    assert_true(offer_link(sides, "0.5", 0, "0.5", "0.51"));
    assert_false(kb_chain_starts_at(sides, x));
    assert_false(offer_link(sides, "1", 1, "0.51", "0.52"));
    assert_false(offer_link(sides, "1.01", 0, "0.51", "0.53"));
    assert_true(offer_link(sides, "1", 0, "0.51", "0.52"));
    assert_true(kb_chain_starts_at(sides, x));
    assert_false(kb_chain_ends_at(sides, x));

    assert_false(kb_range_check(range, slopes, -2, 2, from, width, x, sides));
    assert_true(offer_link(sides + 1, "1", 0, "0.5", "0.48"));
    assert_true(kb_range_check(range, slopes, -2, 2, from, width, x, sides));
    assert_false(kb_range_check(range, slopes, -2, 2, from, exact("0.0200000001")->re, x, sides));
    assert_false(kb_range_check(range, slopes, 2, 2, from, width, x, sides));
    certify(x, 2, 1, from, 20);
    assert_false(kb_range_check(range, slopes, -2, 2, from, width, x, sides));
    kb_chain_clear(sides + 0);
    kb_chain_clear(sides + 1);
    kb_chain_clear(&other);
    _acb_vec_clear(x, 6);
}

/* Coarse differences still enclose the slope that the finest gives. */
static void
slopes_are_true_for_every_step(void **state)
{
    static const slong steps[] = {60, 20, 12, 9};
    acb_ptr below = _acb_vec_init(8), above = below + 2, slope = below + 4, finest = below + 6;
    kb_exact_struct *a = exact("0.5"), *spin = exact("0");
    kb_tube tube;

    (void) state;
    kb_tube_init(&tube);
    certify(below, 2, 0, a->re, 20);
    assert_true(kb_tube_find(&tube, &(kb_pencil){-2, 2, NULL}, a, exact("0.52"), below, 0) > 0);
    a = tube.centre;
    for (slong i = 0; i < COUNT(steps); i++)
    {
        for (int sign = -1; sign <= 1; sign += 2)
        {
            assert_true(kb_spin_beside(spin, a, sign, steps[i]));
            certify(sign < 0 ? below : above, 2, 0, spin->re, 50);
        }
        assert_true(kb_tube_slope_check(i ? slope : finest, &tube, a, steps[i], below, above));
        for (int k = 0; k < 2 && i > 0; k++)
            assert_contains(slope + k, finest + k);
    }
    assert_false(kb_tube_slope_check(slope, &tube, a, 9, above, below));
    assert_false(kb_tube_slope_check(slope, &tube, a, WORD_MIN, below, above));
    assert_false(kb_tube_slope_check(slope, &tube, a, WORD_MAX, below, above));
    kb_tube_clear(&tube);
    _acb_vec_clear(below, 8);
}

/* A tube of the eigenvalue near guess, over the disc with this diameter. */
static void
angular_tube(kb_tube *tube, const kb_pencil *pencil, const kb_exact_t from, const kb_exact_t to,
             slong guess)
{
    acb_t A;

    acb_init(A);
    acb_set_si(A, guess);
    assert_true(kb_tube_find(tube, pencil, from, to, A, 0) > 0);
    acb_clear(A);
}

static void
branches_take_only_their_own_eigenvalue(void **state)
{
    const kb_pencil pencil = {-2, 2, exact("0.7")->re};
    kb_context ctx = {0};
    kb_branch branch;
    kb_tube tube;
    kb_box box;
    acb_t A;

    (void) state;
    acb_init(A);
    kb_tube_init(&tube);
    kb_box_init(&box, exact("0.4-0.2i"), exact("0.6"));

    /* The ray follows l = 3, but the claim is l = 2 the first time. */
    for (slong l = 2; l <= 3; l++)
    {
        kb_branch_init(&branch, -2, l, 2, pencil.a, &box);
        angular_tube(&tube, &pencil, box.low, box.high, 9);
        assert_false(kb_branch_fill(&branch, &tube));
        acb_set_si(A, 10);
        assert_ok(kb_chain_cover(&branch.ray, A, 0, &ctx));
        assert_int_equal(kb_branch_fill(&branch, &tube), l == 3);
        kb_branch_clear(&branch);
    }
    kb_branch_init(&branch, -2, 3, 2, pencil.a, &box);
    assert_ok(kb_chain_cover(&branch.ray, A, 0, &ctx));
    angular_tube(&tube, &pencil, exact("0.41-0.19i"), box.high, 9);
    assert_false(kb_branch_fill(&branch, &tube));
    angular_tube(&tube, &(kb_pencil){-2, 2, exact("0.700000000001")->re}, box.low, box.high, 9);
    assert_false(kb_branch_fill(&branch, &tube));
    for (slong level = 0; level <= KB_MAX_PATCH_LEVEL; level++)
        assert_int_equal(kb_branch_halve(&branch), level < KB_MAX_PATCH_LEVEL);
    while (branch.open > 0)
    {
        assert_null(kb_branch_find(&branch, branch.ray.segment.to));
        angular_tube(&tube, &pencil, box.low, box.high, 3);
        assert_false(kb_branch_fill(&branch, &tube));
        angular_tube(&tube, &pencil, box.low, box.high, 9);
        assert_true(kb_branch_fill(&branch, &tube));
    }
    assert_non_null(kb_branch_find(&branch, box.low));
    kb_branch_clear(&branch);
    kb_box_clear(&box);
    kb_tube_clear(&tube);
    acb_clear(A);
}

/* Offers damaged pieces before the honest one. Returns whether the core took one of them. */
static int
attack_piece(kb_contour *contour, const kb_tube *tube, const kb_piece_witness *honest,
             uint64_t *seed)
{
    kb_piece_witness piece;
    int taken = 0;
    mag_t error;

    mag_init(error);
    fmpq_init(piece.end);
    for (int i = 0; i < 3 && !taken; i++)
    {
        slong kind = random_between(seed, 0, 5);

        fmpq_set(piece.end, honest->end);
        piece.plan = honest->plan;
        piece.terms = kind == 0 ? hostile_integer(seed, honest->terms) : honest->terms;
        if (kind == 1)
            damage_fraction(piece.end, seed);
        if (kind > 1)
            damage_plan(&piece.plan, seed);
        taken = kb_contour_append(error, contour, tube, &piece);
    }
    mag_clear(error);
    fmpq_clear(piece.end);
    return taken;
}

/* Walks as the solver does, but mostly by damaged pieces. Returns how many of those were taken. */
static slong
attack_contour(kb_contour *contour, const kb_tube *stranger, uint64_t *seed)
{
    kb_exact_struct *from = exact("0"), *to = exact("0");
    kb_piece_witness piece;
    slong taken = 0;
    kb_walk walk;
    kb_tube tube;
    mag_t error;

    fmpq_init(piece.end);
    kb_tube_init(&tube);
    mag_init(error);
    kb_walk_init(&walk, &contour->box);
    while (!kb_contour_is_closed(contour))
    {
        slong bits = kb_walk_tube_bits(&walk);
        double growth;

        kb_walk_next(&piece, &walk, contour);
        assert_int_equal(kb_contour_count(contour), -1);
        assert_true(kb_segment_piece(from, to, &contour->edge, piece.end));
        growth = kb_tube_find_beside(&tube, kb_branch_find(contour->branch, from), from, to, bits);
        assert_true(growth > 0 && kb_walk_plan(&piece, &walk, &tube) && !kb_walk_is_stuck(&walk));
        assert_false(kb_contour_append(error, contour, stranger, &piece));
        if (attack_piece(contour, &tube, &piece, seed))
            taken++;
        else if (kb_contour_append(error, contour, &tube, &piece))
            kb_walk_adapt(&walk, &piece, &tube, error, growth);
        else
            kb_walk_adapt(&walk, &piece, &tube, error, 0);
    }
    assert_false(kb_contour_append(error, contour, &tube, &piece));
    fmpq_clear(piece.end);
    kb_tube_clear(&tube);
    mag_clear(error);
    return taken;
}

static void
contours_count_truly_or_not_at_all(void **state)
{
    static const struct
    {
        const char *corner, *opposite;
        slong count;
    } cases[] = {
        /* Overtone 0 is at 0.5326 - 0.0808i, 3 at 0.4713 - 0.5843i, 4 at 0.4404 - 0.7539i. */
        {"0.532-0.09i", "0.54-0.07i", 1},
        {"0.533-0.09i", "0.54-0.07i", 0},
        {"0.42-0.78i", "0.5-0.56i", 2}};
    const kb_pencil pencil = {-2, 2, exact("0.7")->re};
    kb_context ctx = {0};
    uint64_t seed = 13;
    kb_tube stranger;

    (void) state;
    kb_tube_init(&stranger);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        kb_contour contour;
        kb_branch branch;
        kb_box box;

        kb_box_init(&box, exact(cases[i].corner), exact(cases[i].opposite));
        kb_branch_init(&branch, -2, 2, 2, pencil.a, &box);
        kb_contour_init(&contour, &branch, &box);
        angular_tube(&stranger, &pencil, box.low, box.high, 9);
        assert_ok(kb_branch_cover(&branch, &ctx));
        assert_true(attack_contour(&contour, &stranger, &seed) >= 3);
        assert_int_equal(kb_contour_count(&contour), cases[i].count);
        kb_contour_clear(&contour);
        kb_branch_clear(&branch);
        kb_box_clear(&box);
    }
    kb_tube_clear(&stranger);
}

/* At a = 0.6 and m = 2, B0 + 1 is 0 for s = -2 at ω = 1/3 - 2i/3, which is inside the box. */
static void
rosters_take_each_ingoing_mode_once(void **state)
{
    const kb_pencil pencil = {-2, 2, exact("0.6")->re};
    kb_exact_struct *resonant = exact("1/3-2/3i");
    acb_ptr x = _acb_vec_init(2);
    kb_context ctx = {0};
    kb_roster roster;
    kb_box box;

    (void) state;
    kb_box_init(&box, exact("0.3-0.7i"), exact("0.5-0.35i"));
    kb_roster_init(&roster, -2, 2, 2, pencil.a, &box, 0);
    assert_ok(kb_branch_cover(&roster.branch, &ctx));
    assert_false(kb_roster_count(&roster));
    assert_ok(kb_contour_close(&roster.contour, &ctx));
    assert_true(kb_roster_count(&roster));
    assert_int_equal(roster.count, 2);

    kb_exact_get_acb(x, resonant, PREC);
    acb_set_si(x + 1, 3);
    polish_eigenvalue(x + 1, &pencil, resonant);
    assert_true(kb_branch_holds(&roster.branch, x, x + 1));
    assert_false(kb_roster_add(&roster, x));

    certify(x, 3, 2, pencil.a, 20);
    assert_false(kb_roster_add(&roster, x));
    for (slong n = 1; n <= 4; n++)
    {
        certify(x, 2, n, pencil.a, 20);
        acb_add_ui(x + 1, x + 1, 1, PREC);
        assert_false(kb_roster_add(&roster, x));
        acb_sub_ui(x + 1, x + 1, 1, PREC);
        assert_int_equal(kb_roster_add(&roster, x), n == 2 || n == 3);
        assert_false(kb_roster_add(&roster, x));
        assert_int_equal(kb_roster_is_complete(&roster), n >= 3);
    }
    kb_roster_clear(&roster);
    kb_box_clear(&box);
    _acb_vec_clear(x, 2);
}

/* Lines in spin that pass through that point, and that miss it narrowly. */
static void
resonance_is_found_along_a_track(void **state)
{
    static const char *const offsets[] = {"0", "1e-9", "-1e-9i", "0.01"};
    const fmpq *centre = exact("0.59")->re;
    acb_ptr line = _acb_vec_init(3), t = line + 2;
    kb_model_t omega;

    (void) state;
    kb_model_init(omega, 2);
    for (slong i = 0; i < COUNT(offsets); i++)
    {
        kb_exact_get_acb(line, exact("1/3-2/3i"), PREC);
        kb_exact_get_acb(t, exact(offsets[i]), PREC);
        acb_add(line, line, t, PREC);

        /* a = 0.6 at t = 0.32. */
        acb_set_d_d(line + 1, 0.01, 0.02);
        kb_exact_get_acb(t, exact("0.32"), PREC);
        acb_submul(line, line + 1, t, PREC);
        kb_model_set_terms(omega, line, 2);
        assert_int_equal(kb_is_ingoing_along(-2, 2, centre, 0.03125, omega, PREC), i > 0);
    }
    kb_model_clear(omega);
    _acb_vec_clear(line, 3);
}

/* The number of the last of overtones 0 to last at a = 0, if they were a whole count without the
   special frequency and without the overtone missing. */
static slong
number_last(slong l, acb_srcptr overtones, slong last, slong missing)
{
    acb_ptr list = _acb_vec_init(last + 1);
    slong index = -1, number;
    kb_roster roster;
    kb_box box;

    kb_box_init(&box, exact("0.005-11i"), exact("2"));
    kb_roster_init(&roster, -2, l, 2, exact("0")->re, &box, 0);
    roster.frequencies = list;
    for (slong n = 0; n <= last; n++)
        if (n != kb_special_overtone(-2, l) && n != missing)
            acb_set(list + roster.length++, overtones + n);
    roster.count = roster.length;
    number = kb_last_overtone(&index, &roster);
    assert_int_equal(index, roster.length - 1);
    kb_roster_clear(&roster);
    kb_box_clear(&box);
    return number;
}

static void
special_frequency_has_its_place(void **state)
{
    static const slong places[] = {8, 40};
    const fmpq *zero = exact("0")->re;

    (void) state;
    for (slong l = 2; l <= 3; l++)
    {
        slong N = places[l - 2];
        acb_ptr overtones = _acb_vec_init(N + 3);

        assert_int_equal(kb_special_overtone(-2, l), N);
        for (slong n = 0; n <= N + 1; n++)
            if (n != N)
                certify(overtones + n, l, n, zero, 3);
        assert_int_equal(number_last(l, overtones, N - 1, -1), N - 1);
        assert_int_equal(number_last(l, overtones, N + 1, -1), N + 1);

        /* Too few before it, too many, and one that may be on either side. */
        assert_int_equal(number_last(l, overtones, N + 1, N - 1), -1);
        acb_set_d_d(overtones + N + 1, 0.1, 0.01 - N / 4.0);
        assert_int_equal(number_last(l, overtones, N + 1, -1), -1);
        mag_set_d(arb_radref(acb_imagref(overtones + N + 1)), 0.02);
        assert_int_equal(number_last(l, overtones, N + 1, -1), -1);
        _acb_vec_clear(overtones, N + 3);
    }
}

static void
labels_are_true_or_refused(void **state)
{
    static const char *const regions[][2] = {
        {"0.02-0.35i", "2"}, {"0.03-0.35i", "2"}, {"0.02-0.35i", "1"}, {"0.02-0.35i", "2-0.01i"}};
    static const kb_mode_id wrong[] = {
        {-2, 2, 2, 0, 0, 0}, {-2, 2, 2, 2, 0, 0}, {-2, 3, 2, 1, 0, 0}, {-2, 2, 1, 1, 0, 0},
        {2, 2, 2, 1, 0, 0},  {-2, 2, 2, 1, 2, 0}, {-2, 2, 2, 1, 0, 1}, {-2, 2, 2, -1, 0, 0}};
    const fmpq *zero = exact("0")->re, *a = exact("0.01")->re;
    acb_ptr start = _acb_vec_init(8), end = start + 4;
    kb_mode_id id = {.s = -2, .l = 2, .m = 2, .n = 1};
    kb_context ctx = {0};
    kb_chain chain[2];

    (void) state;
    for (slong n = 0; n < 2; n++)
    {
        certify(start + 2 * n, 2, n, zero, 30);
        certify(end + 2 * n, 2, n, a, 30);
        kb_chain_init_spins(chain + n, -2, 2, zero, a);
        assert_ok(kb_chain_cover(chain + n, start + 2 * n, 0, &ctx));
    }
    for (slong i = 0; i < COUNT(regions); i++)
    {
        kb_census census = {0};
        kb_roster roster;
        kb_box box;

        kb_box_init(&box, exact(regions[i][0]), exact(regions[i][1]));
        kb_roster_init(&roster, -2, 2, 2, zero, &box, 0);
        assert_ok(kb_locate_modes(&census, &roster, 1, &ctx));

        /* Each of the start, the chain and the end is that of overtone 0 or 1. */
        for (int k = 0; k < 8; k++)
            assert_int_equal(kb_overtone_check(&id, a, end + (k & 2), &roster, start + 2 * (k / 4),
                                               chain + k % 2),
                             i == 0 && k == 7);
        for (slong k = 0; k < COUNT(wrong); k++)
            assert_false(kb_overtone_check(wrong + k, a, end + 2, &roster, start + 2, chain + 1));
        assert_false(kb_overtone_check(&id, exact("0.01000000000000000001")->re, end + 2, &roster,
                                       start + 2, chain + 1));
        kb_census_clear(&census);
        kb_roster_clear(&roster);
        kb_box_clear(&box);
    }
    kb_chain_clear(chain + 0);
    kb_chain_clear(chain + 1);
    _acb_vec_clear(start, 8);
}

/* -1/2 with its sign below the line compares as a positive number. */
static void
regions_must_have_true_fractions(void **state)
{
    (void) state;
    for (slong denominator = -2; denominator <= 0; denominator += 2)
    {
        kb_census census = {0};
        kb_context ctx = {0};
        kb_roster roster;
        slong index;
        kb_box box;

        kb_box_init(&box, exact("0.02-0.6i"), exact("2+1i"));
        fmpz_set_si(fmpq_denref(box.high->im), denominator);
        kb_roster_init(&roster, -2, 2, 2, exact("0")->re, &box, 0);
        assert_true(fmpq_is_zero(roster.box.high->re));
        assert_int_equal(kb_locate_modes(&census, &roster, 1, &ctx), KB_UNCERTIFIED);
        assert_int_equal(kb_last_overtone(&index, &roster), -1);
        kb_roster_clear(&roster);
        kb_box_clear(&box);
    }
}

/* The search is handed const pointers to these, and must not reach anything that it could write. */
#define IS_CONST(pointer, type) _Generic((pointer), const type * : 1, default : 0)
#define MEMBER(type, name) (((const type *) NULL)->name)

_Static_assert(IS_CONST(MEMBER(kb_tube, x->terms), acb_struct), "a tube's polynomials");
_Static_assert(IS_CONST(&MEMBER(kb_tube, x->error), mag_struct), "a tube's errors");
_Static_assert(IS_CONST(MEMBER(kb_chain, links), kb_link), "a chain's links");
_Static_assert(IS_CONST(MEMBER(kb_branch, patches), kb_patch), "a branch's patches");
_Static_assert(IS_CONST(&MEMBER(kb_branch, gaps[0]), kb_gap), "a branch's gaps");
_Static_assert(IS_CONST(MEMBER(kb_contour, branch), kb_branch), "a contour's branch");
_Static_assert(IS_CONST(MEMBER(kb_roster, frequencies), acb_struct), "a roster's modes");

#define TEST(name) cmocka_unit_test_teardown(name, forget_numbers)

int
main(void)
{
    const struct CMUnitTest tests[] = {TEST(tubes_in_spin_are_true_or_refused),
                                       TEST(tubes_in_omega_are_true_or_refused),
                                       TEST(oversize_witnesses_are_refused_at_once),
                                       TEST(chains_have_no_gap_and_no_jump),
                                       TEST(slopes_are_true_for_every_step),
                                       TEST(branches_take_only_their_own_eigenvalue),
                                       TEST(contours_count_truly_or_not_at_all),
                                       TEST(rosters_take_each_ingoing_mode_once),
                                       TEST(resonance_is_found_along_a_track),
                                       TEST(special_frequency_has_its_place),
                                       TEST(labels_are_true_or_refused),
                                       TEST(regions_must_have_true_fractions)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
