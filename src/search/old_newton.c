/* Steers Newton's method toward a box that passes the root test. Every choice here is a heuristic:
   a result is accepted only on the word of kb_root_test and kb_root_is_alone. */
#include "core/ball/root_test.h"
#include "search/old_newton.h"

#include "core/ball/root_kernel.h"

#define MAX_ITERATIONS 60
#define MAX_FAILURES 5
#define MAX_EXTRA_BITS 4096

/* The box is this many bits wider than the error that it is expected to hold. */
#define BOX_SLACK 6

/* A Jacobian with fewer good bits cannot steer. */
#define USEFUL_BITS 3

/* Stands for infinitely many good bits. */
#define EXACT_BITS 1000000

typedef struct
{
    const kb_system *system;
    slong dim;
    acb_ptr x, box, value, step, jacobian, inverse, defect;
    mag_ptr radius;
    slong known;                    /* bits of x thought to be right */
    slong goal;                     /* more than asked for, if the box must be very small */
    slong value_extra, slope_extra; /* bits by which the system has missed its aims */
} newton;

static int
all_finite(acb_srcptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        if (!acb_is_finite(z + i))
            return 0;
    return 1;
}

static int
kb_approximate_inverse(acb_ptr inverse, acb_srcptr matrix, slong dim, slong prec)
{
    acb_ptr adjugate = _acb_vec_init(dim * dim);
    acb_t determinant;
    int regular;

    acb_init(determinant);
    acb_get_mid(determinant, matrix);
    acb_one(adjugate);
    if (dim == 2)
    {
        acb_get_mid(adjugate + 0, matrix + 3);
        acb_get_mid(adjugate + 1, matrix + 1);
        acb_get_mid(adjugate + 2, matrix + 2);
        acb_get_mid(adjugate + 3, matrix + 0);
        _acb_vec_neg(adjugate + 1, adjugate + 1, 2);
        acb_mul(determinant, adjugate + 0, adjugate + 3, prec);
        acb_submul(determinant, adjugate + 1, adjugate + 2, prec);
    }
    acb_inv(determinant, determinant, prec);
    _acb_vec_scalar_mul(inverse, adjugate, dim * dim, determinant, prec);
    regular = all_finite(inverse, dim * dim);
    for (slong i = 0; i < dim * dim; i++)
        acb_get_mid(inverse + i, inverse + i);
    _acb_vec_clear(adjugate, dim * dim);
    acb_clear(determinant);
    return regular;
}

static slong
ball_count(slong dim)
{
    return 4 * dim + 3 * dim * dim;
}

static void
newton_init(newton *it, const kb_system *system, acb_srcptr guess, slong guess_bits, slong bits)
{
    slong dim = system->dim;

    *it = (newton){.system = system, .dim = dim, .known = guess_bits, .goal = bits};
    it->x = _acb_vec_init(ball_count(dim));
    it->box = it->x + dim;
    it->value = it->box + dim;
    it->step = it->value + dim;
    it->jacobian = it->step + dim;
    it->inverse = it->jacobian + dim * dim;
    it->defect = it->inverse + dim * dim;
    it->radius = _mag_vec_init(dim);
    for (slong i = 0; i < dim; i++)
        acb_get_mid(it->x + i, guess + i);
}

static void
newton_clear(newton *it)
{
    _acb_vec_clear(it->x, ball_count(it->dim));
    _mag_vec_clear(it->radius, it->dim);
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
bits_below(const newton *it, acb_srcptr vector, void (*measure)(mag_t, const acb_t))
{
    slong bits = EXACT_BITS;
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < it->dim; i++)
    {
        measure(size, vector + i);
        bits = FLINT_MIN(bits, smallness(size) + scale_exponent(it->x + i));
    }
    mag_clear(size);
    return bits;
}

/* Encloses the Jacobian on the given region, forms Newton's step, and returns its good bits. */
static slong
linearise(newton *it, acb_srcptr region, slong bits, slong prec)
{
    const kb_system *system = it->system;
    slong good = EXACT_BITS;

    if (!system->jacobian(it->jacobian, region, bits + it->slope_extra, system->data) ||
        !kb_approximate_inverse(it->inverse, it->jacobian, it->dim, prec))
        return 0;
    _kb_root_precondition(it->step, it->defect, it->inverse, it->value, it->jacobian, it->dim,
                          prec);
    for (slong j = 0; j < it->dim; j++)
    {
        acb_struct column[KB_MAX_UNKNOWNS];

        for (slong i = 0; i < it->dim; i++)
            column[i] = it->defect[i * it->dim + j];
        good = FLINT_MIN(good, bits_below(it, column, acb_get_mag) - scale_exponent(it->x + j));
    }
    return good;
}

static void
surround(newton *it)
{
    for (slong i = 0; i < it->dim; i++)
    {
        slong exponent = BOX_SLACK - FLINT_MIN(it->known, it->goal);

        mag_set_ui_2exp_si(it->radius + i, 1, FLINT_MIN(exponent, -8) + scale_exponent(it->x + i));
        acb_set(it->box + i, it->x + i);
        acb_add_error_mag(it->box + i, it->radius + i);
    }
}

/* Halving down from the goal leaves no short step at the highest precision. */
static slong
next_aim(const newton *it)
{
    slong aim = it->goal;

    while (aim > 2 * it->known - BOX_SLACK && aim > 48)
        aim = aim / 2 + BOX_SLACK;
    return FLINT_MAX(aim, FLINT_MIN(it->known + 16, it->goal));
}

/* Returns 0 if the step is too long to be of use. */
static int
advance(newton *it, slong aim, slong slope_bits, slong prec)
{
    slong noise = bits_below(it, it->step, kb_ball_radius),
          length = bits_below(it, it->step, acb_get_mag);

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
        acb_sub(it->x + i, it->x + i, it->step + i, prec);
        acb_get_mid(it->x + i, it->x + i);
    }
    return length >= 0;
}

typedef enum
{
    ROUND_PROVED,
    ROUND_ADVANCED,
    ROUND_NO_ENCLOSURE,
    ROUND_DIVERGED
} round_result;

static round_result
newton_round(acb_ptr root, mag_ptr unique, newton *it, slong bits)
{
    slong aim = next_aim(it), prec = FLINT_MAX(aim, it->known) + 40 + it->slope_extra;
    slong wanted = FLINT_MAX(aim - it->known, 4) + 6, good = 0;

    if (!it->system->value(it->value, it->x, aim + it->value_extra, it->system->data))
    {
        it->value_extra += 32 + it->value_extra;
        return ROUND_NO_ENCLOSURE;
    }
    if (aim == it->goal)
    {
        surround(it);
        good = linearise(it, it->box, wanted, prec);
        if (good > 0 &&
            kb_root_test(root, it->x, it->radius, it->value, it->jacobian, it->dim, prec) &&
            bits_below(it, root, kb_ball_radius) >= bits &&
            kb_root_is_alone(unique, root,
                             &(kb_root_box){0,
                                            {it->x[0], it->x[it->dim - 1]},
                                            {it->radius[0], it->radius[it->dim - 1]}},
                             it->dim))
            return ROUND_PROVED;
    }
    if (good < USEFUL_BITS)
    {
        good = linearise(it, it->x, wanted, prec);
        if (good < wanted - 4)
            it->slope_extra += good > 0 ? wanted - good : 32 + it->slope_extra;
        if (good < USEFUL_BITS)
            return ROUND_NO_ENCLOSURE;
        /* The point works where the box did not, so the box was too large. */
        if (aim == it->goal && it->known > it->goal / 2)
            it->goal += FLINT_MIN(it->goal / 2, 256) + 16;
    }
    return advance(it, aim, good, prec) ? ROUND_ADVANCED : ROUND_DIVERGED;
}

kb_status
kb_root_refine(acb_ptr root, mag_ptr unique, const kb_system *system, acb_srcptr guess,
               slong guess_bits, slong bits, kb_context *ctx)
{
    acb_ptr found = _acb_vec_init(system->dim);
    mag_ptr alone = _mag_vec_init(system->dim);
    round_result result = ROUND_ADVANCED;
    kb_status status = KB_OK;
    slong failures = 0;
    newton it;

    newton_init(&it, system, guess, guess_bits, FLINT_MAX(bits, 32) + 1);
    for (slong i = 0; i < MAX_ITERATIONS && result != ROUND_PROVED && result != ROUND_DIVERGED; i++)
    {
        status = kb_poll(ctx);
        if (status != KB_OK || failures > MAX_FAILURES || it.goal > bits + MAX_EXTRA_BITS ||
            it.value_extra > MAX_EXTRA_BITS)
            break;
        result = newton_round(found, alone, &it, bits);
        failures += result == ROUND_NO_ENCLOSURE;
    }
    for (slong i = 0; i < system->dim && result == ROUND_PROVED; i++)
    {
        acb_swap(root + i, found + i);
        if (unique != NULL)
            mag_swap(unique + i, alone + i);
    }
    if (status == KB_OK && result != ROUND_PROVED)
        status = kb_fail(ctx, KB_UNCERTIFIED, "%s",
                         result == ROUND_NO_ENCLOSURE
                             ? "the equations have no tight enclosure near the guess"
                             : "Newton's method found no simple root near the guess");
    newton_clear(&it);
    _acb_vec_clear(found, system->dim);
    _mag_vec_clear(alone, system->dim);
    return status;
}
