#include "search/newton.h"

#define MAX_ITERATIONS 60
#define MAX_FAILURES 5
#define MAX_EXTRA_BITS 4096

/* The box is this many bits wider than the error that it is expected to hold. */
#define BOX_SLACK 5

/* A step is trusted to double the good bits, less this many. */
#define STEP_LOSS 6

/* A Jacobian with fewer good bits cannot steer. */
#define USEFUL_BITS 3

/* One with this many is sure to pass the root test. */
#define AMPLE_BITS 12

/* Stands for infinitely many good bits. */
#define EXACT_BITS 1000000

void
kb_newton_init(kb_newton *it, acb_srcptr guess, slong dim, slong guess_bits, slong bits)
{
    *it =
        (kb_newton){.dim = dim, .bits = bits, .known = guess_bits, .goal = FLINT_MAX(bits, 32) + 1};
    kb_root_box_init(&it->box);
    kb_root_proof_init(&it->kept);
    for (slong i = 0; i < dim; i++)
        acb_get_mid(it->box.centre + i, guess + i);
}

void
kb_newton_clear(kb_newton *it)
{
    kb_root_box_clear(&it->box);
    kb_root_proof_clear(&it->kept);
}

/* A power of two just below max(1, |x|). */
static slong
scale_exponent(const acb_t x)
{
    return FLINT_MAX(1, FLINT_MAX(arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(x))),
                                  arf_abs_bound_lt_2exp_si(arb_midref(acb_imagref(x))))) -
           1;
}

/* About -log2 x, rounded down. */
static slong
smallness(const mag_t x)
{
    if (mag_cmp_2exp_si(x, -EXACT_BITS) < 0)
        return EXACT_BITS;
    return mag_cmp_2exp_si(x, EXACT_BITS) > 0 ? -EXACT_BITS : -fmpz_get_si(MAG_EXPREF(x));
}

/* How many bits below the unknowns the vector lies, by the given measure. */
static slong
bits_below(const kb_newton *it, acb_srcptr vector, void (*measure)(mag_t, const acb_t))
{
    slong bits = EXACT_BITS;
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < it->dim; i++)
    {
        measure(size, vector + i);
        bits = FLINT_MIN(bits, smallness(size) + scale_exponent(it->box.centre + i));
    }
    mag_clear(size);
    return bits;
}

/* Halving down from the goal leaves no short step at the highest precision. */
static slong
next_aim(const kb_newton *it)
{
    slong aim = it->goal;

    while (aim > 2 * it->known - STEP_LOSS && aim > 48)
        aim = aim / 2 + STEP_LOSS;
    return FLINT_MAX(aim, FLINT_MIN(it->known + 16, it->goal));
}

static slong
wanted_slope_bits(const kb_newton *it)
{
    return FLINT_MAX(it->aim - it->known, 4) + 4;
}

static int
all_finite(acb_srcptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        if (!acb_is_finite(z + i))
            return 0;
    return 1;
}

static int
has_kept_value(const kb_newton *it)
{
    return it->box_failed && all_finite(it->kept.value, it->dim);
}

int
kb_newton_propose(kb_newton *it)
{
    slong exponent = FLINT_MIN(BOX_SLACK - FLINT_MIN(it->known, it->goal), -8);

    if (it->rounds >= MAX_ITERATIONS || it->failures > MAX_FAILURES ||
        it->goal > it->bits + MAX_EXTRA_BITS || it->value_extra > MAX_EXTRA_BITS)
        return 0;
    it->aim = next_aim(it);
    it->aims.value = has_kept_value(it) ? 0 : it->aim + it->value_extra;
    it->aims.jacobian = wanted_slope_bits(it) + it->slope_extra;
    it->box.prec = FLINT_MAX(it->aim, FLINT_MIN(it->known, 2 * it->goal)) + 40 + it->slope_extra;
    for (slong i = 0; i < it->dim; i++)
        mag_set_ui_2exp_si(it->box.radius + i, it->aim == it->goal && !it->box_failed,
                           exponent + scale_exponent(it->box.centre + i));
    return 1;
}

/* The bits to which Y inverts the Jacobian. */
static slong
good_slope_bits(const kb_newton *it, const kb_root_proof *attempt)
{
    slong good = EXACT_BITS;

    for (slong j = 0; j < it->dim; j++)
    {
        acb_struct column[KB_MAX_UNKNOWNS];

        for (slong i = 0; i < it->dim; i++)
            column[i] = attempt->defect[i * it->dim + j];
        good = FLINT_MIN(good,
                         bits_below(it, column, acb_get_mag) - scale_exponent(it->box.centre + j));
    }
    return good;
}

/* Returns 0 if the step is too long to be of use. */
static int
advance(kb_newton *it, acb_srcptr step, slong slope_bits)
{
    slong aim = it->aim, prec = it->box.prec;
    slong noise = bits_below(it, step, kb_ball_radius), length = bits_below(it, step, acb_get_mag);

    if (noise < aim + 2)
        it->value_extra += FLINT_MIN(aim + 6 - noise, 64 + it->value_extra);
    if (noise < length + 2)
    {
        it->known = FLINT_MAX(it->known, length);
        return 1;
    }
    it->known = FLINT_MIN(FLINT_MIN(noise, prec - 8),
                          length + FLINT_MAX(0, FLINT_MIN(slope_bits, length - 4)));
    for (slong i = 0; i < it->dim; i++)
    {
        acb_sub(it->box.centre + i, it->box.centre + i, step + i, prec);
        acb_get_mid(it->box.centre + i, it->box.centre + i);
    }
    return length >= 0;
}

/* The round's Jacobian with the value that was kept. */
static const kb_root_proof *
complete(kb_newton *it, const kb_root_proof *attempt)
{
    slong entries = it->dim * it->dim;

    _acb_vec_set(it->kept.jacobian, attempt->jacobian, entries);
    _acb_vec_indeterminate(it->kept.defect, entries);
    kb_root_prove(&it->kept, &it->box, it->dim);
    return &it->kept;
}

/* The point works where the box did not, so the box was too large. The Jacobian's error shrinks
   with it. */
static void
demand_smaller_box(kb_newton *it)
{
    slong enough = FLINT_MIN(it->known, it->goal) + AMPLE_BITS - it->box_bits;

    it->goal = FLINT_MAX(it->goal, FLINT_MIN(enough, it->goal + FLINT_MIN(it->goal / 2, 256) + 16));
}

static void
learn(kb_newton *it, const kb_root_proof *attempt)
{
    int has_value = all_finite(attempt->value, it->dim), is_point = mag_is_zero(it->box.radius);
    int has_jacobian = all_finite(attempt->jacobian, it->dim * it->dim);
    int blame_value = !has_value && has_jacobian;
    slong good = good_slope_bits(it, attempt), wanted = wanted_slope_bits(it);

    it->enclosed = has_value && good >= USEFUL_BITS;
    _acb_vec_set(it->kept.value, attempt->value, it->dim);
    if (!it->enclosed && !is_point && !blame_value)
    {
        it->box_failed = 1;
        it->box_bits = good;
        return;
    }
    it->rounds++;
    it->failures += !it->enclosed;
    if (!has_value)
        it->value_extra += 32 + it->value_extra;
    if (is_point && !blame_value && good < wanted - 4)
        it->slope_extra += good > 0 ? wanted - good : 32 + it->slope_extra;
    if (it->enclosed && it->box_failed && it->known > it->goal / 2)
        demand_smaller_box(it);
    if (it->enclosed && !advance(it, attempt->step, good))
        it->rounds = MAX_ITERATIONS;
    /* If only the centre has a finite Jacobian, the same box would fail again. */
    it->box_failed =
        it->box_failed && !it->enclosed && has_jacobian && it->box_bits < -EXACT_BITS / 2;
}

void
kb_newton_learn(kb_newton *it, const kb_root_proof *attempt)
{
    learn(it, has_kept_value(it) ? complete(it, attempt) : attempt);
}
