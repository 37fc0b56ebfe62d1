#include "solve/uncertain.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/census/slope.h"

/* The real and imaginary parts of ω and of A. */
#define PARTS 4

/* Each link is cut into this many slices, and each slice enclosed by the mean value theorem. */
#define SLICES 32

#define SPARE_BITS 20

/* Where the first derivatives vanish, the range is a power of the uncertainty. */
#define HIGHEST_POWER 4

void
kb_uncertain_init(kb_uncertain_t res)
{
    for (int i = 0; i < 2; i++)
    {
        acb_init(res->range + i);
        acb_init(res->slope + i);
        acb_init(res->slope_range + i);
    }
}

void
kb_uncertain_clear(kb_uncertain_t res)
{
    for (int i = 0; i < 2; i++)
    {
        acb_clear(res->range + i);
        acb_clear(res->slope + i);
        acb_clear(res->slope_range + i);
    }
}

kb_status
kb_check_uncertain_spin(const fmpq_t a, const fmpq_t uncertainty, kb_context *ctx)
{
    kb_status status = kb_check_spin(a, ctx);
    fmpq_t x;

    fmpq_init(x);
    kb_power_of_ten(x, -KB_MAX_UNCERTAINTY_DECADES);
    if (status == KB_OK && fmpq_sgn(uncertainty) < 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the uncertainty must not be negative");
    if (status == KB_OK && !fmpq_is_zero(uncertainty) && fmpq_cmp(uncertainty, x) < 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the uncertainty is below the limit of 1e-%d",
                         KB_MAX_UNCERTAINTY_DECADES);
    fmpq_abs(x, a);
    fmpq_add(x, x, uncertainty);
    if (status == KB_OK && kb_check_spin(x, ctx) != KB_OK)
        status = kb_fail(ctx, KB_BAD_INPUT, "all over the interval, %s", ctx ? ctx->reason : "");
    fmpq_clear(x);
    return status;
}

/* For each part: a ball that holds all its values, one for its slopes, and balls about the highest
   and the lowest of the values sampled. */
typedef struct
{
    arb_ptr values, slopes, highest, lowest;
    int empty[2];
} hull;

static void
add_to_hull(hull *h, slong unknown, const acb_t sample, const acb_t values, const acb_t slopes,
            slong prec)
{
    for (slong part = 0, i = 2 * unknown; part < 2; part++, i++)
    {
        arb_srcptr x = part ? acb_imagref(sample) : acb_realref(sample);
        arb_srcptr y = part ? acb_imagref(values) : acb_realref(values);
        arb_srcptr dy = part ? acb_imagref(slopes) : acb_realref(slopes);
        int first = h->empty[unknown];

        arb_max(h->highest + i, first ? x : h->highest + i, x, prec);
        arb_min(h->lowest + i, first ? x : h->lowest + i, x, prec);
        arb_union(h->values + i, first ? y : h->values + i, y, prec);
        arb_union(h->slopes + i, first ? dy : h->slopes + i, dy, prec);
    }
    h->empty[unknown] = 0;
}

/* The real t between from and to, which lie in the tube's disc. */
static void
add_slice(hull *h, const kb_tube *tube, const acb_t from, const acb_t to)
{
    acb_ptr t = _acb_vec_init(5), offset = t + 1, sample = t + 2, values = t + 3, slopes = t + 4;
    slong prec = tube->prec;

    arb_union(acb_realref(t), acb_realref(from), acb_realref(to), prec);
    for (slong i = 0; i < 2; i++)
    {
        acb_get_mid(offset, t);
        kb_model_evaluate(sample, tube->x + i, offset, prec);
        kb_tube_slope(slopes, tube->x + i, t, prec);
        acb_sub(offset, t, offset, prec);
        acb_set(values, sample);
        acb_addmul(values, slopes, offset, prec);
        acb_set_d(offset, tube->radius);
        acb_div(slopes, slopes, offset, prec);
        add_to_hull(h, i, sample, values, slopes, prec);
    }
    _acb_vec_clear(t, 5);
}

static void
add_link(hull *h, const kb_link *link)
{
    acb_ptr from = _acb_vec_init(2), to = from + 1;
    kb_exact_t point;
    fmpq_t part;

    kb_exact_init(point);
    fmpq_init(part);
    for (slong i = 0; i <= SLICES; i++)
    {
        fmpq_set_si(part, i, SLICES);
        kb_exact_between(point, link->from, link->to, part);
        kb_exact_get_acb(to, point, link->tube.prec);
        kb_tube_locate(to, &link->tube, to);
        if (i > 0)
            add_slice(h, &link->tube, from, to);
        acb_swap(from, to);
    }
    kb_exact_clear(point);
    fmpq_clear(part);
    _acb_vec_clear(from, 2);
}

/* Whether each part's ball is at most 9/8 as wide as the distance between two of its values. */
static int
is_tight(const hull *h)
{
    int tight = 1;
    arb_t spread;
    mag_t least;

    arb_init(spread);
    mag_init(least);
    for (slong i = 0; i < PARTS; i++)
    {
        arb_sub(spread, h->highest + i, h->lowest + i, MAG_BITS);
        arb_mul_ui(spread, spread, 9, MAG_BITS);
        arb_get_mag_lower(least, spread);
        mag_mul_2exp_si(least, least, -4);
        tight = tight && mag_cmp(arb_radref(h->values + i), least) <= 0;
    }
    arb_clear(spread);
    mag_clear(least);
    return tight;
}

static int
set_ranges(kb_uncertain_t res, const kb_chain sides[2])
{
    arb_ptr v = _arb_vec_init(4 * PARTS);
    hull h = {v, v + PARTS, v + 2 * PARTS, v + 3 * PARTS, {1, 1}};
    int tight;

    for (int side = 0; side < 2; side++)
        for (slong i = 0; i < sides[side].length; i++)
            add_link(&h, sides[side].links + i);
    for (slong i = 0; i < 2; i++)
    {
        acb_set_arb_arb(res->range + i, h.values + 2 * i, h.values + 2 * i + 1);
        acb_set_arb_arb(res->slope_range + i, h.slopes + 2 * i, h.slopes + 2 * i + 1);
    }
    tight = is_tight(&h);
    _arb_vec_clear(v, 4 * PARTS);
    return tight;
}

static kb_status
cover_both_sides(kb_chain sides[2], slong s, slong m, const fmpq_t a, const fmpq_t uncertainty,
                 const kb_mode_t mode, slong power, kb_context *ctx)
{
    slong bits = SPARE_BITS - power * (slong) log2(fmpq_get_d(uncertainty));
    kb_status status = KB_OK;
    fmpq_t end;

    fmpq_init(end);
    for (int side = 0; side < 2 && status == KB_OK; side++)
    {
        (side ? fmpq_sub : fmpq_add)(end, a, uncertainty);
        kb_chain_clear(sides + side);
        status = kb_chain_follow(sides + side, s, m, mode, a, end, bits, ctx);
    }
    fmpq_clear(end);
    return status;
}

static kb_status
enclose_interval(kb_uncertain_t res, kb_chain sides[2], slong s, slong m, const fmpq_t a,
                 const fmpq_t uncertainty, const kb_mode_t mode, kb_context *ctx)
{
    for (slong power = 1; power <= HIGHEST_POWER; power *= 2)
    {
        kb_status status = cover_both_sides(sides, s, m, a, uncertainty, mode, power, ctx);

        if (status != KB_OK || set_ranges(res, sides))
            return status;
    }
    return kb_fail(ctx, KB_UNCERTIFIED, "the mode changes too little for a tight enclosure");
}

/* Any short piece of the path gives the slope. */
static kb_status
cover_a_little(kb_chain *chain, slong s, slong m, const fmpq_t a, const kb_mode_t mode,
               kb_context *ctx)
{
    kb_status status;
    fmpq_t end;

    fmpq_init(end);
    fmpq_set_si(end, fmpq_sgn(a) > 0 ? -1 : 1, 1);
    fmpq_div_2exp(end, end, 12 - (slong) log2(1 - fabs(fmpq_get_d(a))));
    fmpq_add(end, end, a);
    status = kb_chain_follow(chain, s, m, mode, a, end, 0, ctx);
    fmpq_clear(end);
    return status;
}

kb_status
kb_uncertain_mode(kb_uncertain_t res, slong s, slong m, const fmpq_t a, const fmpq_t uncertainty,
                  const kb_mode_t mode, slong digits, kb_context *ctx)
{
    kb_status status = kb_check_uncertain_spin(a, uncertainty, ctx);
    kb_chain sides[2] = {{0}, {0}};
    int exact = fmpq_is_zero(uncertainty);

    if (status == KB_OK && (digits < 1 || digits > KB_MAX_DIGITS))
        status = kb_fail(ctx, KB_BAD_INPUT, "the digits must be from 1 to %d", KB_MAX_DIGITS);
    if (status == KB_OK)
        status = exact ? cover_a_little(sides, s, m, a, mode, ctx)
                       : enclose_interval(res, sides, s, m, a, uncertainty, mode, ctx);
    if (status == KB_OK)
        status = kb_tube_slope_to_digits(res->slope, &sides->links->tube, s, m, a, digits, ctx);
    if (status == KB_OK && exact)
    {
        acb_set(res->range + 0, mode->omega);
        acb_set(res->range + 1, mode->A);
        _acb_vec_set(res->slope_range, res->slope, 2);
    }
    kb_chain_clear(sides + 0);
    kb_chain_clear(sides + 1);
    return status;
}
