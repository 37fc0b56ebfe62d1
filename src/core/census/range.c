#include "core/census/range.h"

#include "core/census/slope.h"

/* The real and imaginary parts of ω and of A. */
#define PARTS 4

/* Each link is cut into this many slices, and each slice enclosed by the mean value theorem. */
#define SLICES 32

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

/* The real t from ends[0] to ends[2], about the point ends[1] between them. */
static void
add_slice(hull *h, const kb_tube *tube, acb_srcptr ends)
{
    acb_ptr t = _acb_vec_init(6), offset = t + 1, radius = t + 2;
    acb_ptr sample = t + 3, values = t + 4, slopes = t + 5;
    slong prec = tube->prec;

    arb_union(acb_realref(t), acb_realref(ends), acb_realref(ends + 2), prec);
    acb_sub(offset, t, ends + 1, prec);
    acb_set_d(radius, tube->radius);
    for (slong i = 0; i < 2; i++)
    {
        kb_tube_value(sample, tube, i, ends + 1);
        kb_tube_slope(slopes, tube, i, t);
        acb_set(values, sample);
        acb_addmul(values, slopes, offset, prec);
        acb_div(slopes, slopes, radius, prec);
        add_to_hull(h, i, sample, values, slopes, prec);
    }
    _acb_vec_clear(t, 6);
}

static void
add_link(hull *h, const kb_link *link)
{
    acb_ptr t = _acb_vec_init(2 * SLICES + 1);
    kb_exact_t point;
    fmpq_t part;

    kb_exact_init(point);
    fmpq_init(part);
    for (slong i = 0; i <= 2 * SLICES; i++)
    {
        fmpq_set_si(part, i, 2 * SLICES);
        kb_exact_between(point, link->from, link->to, part);
        kb_tube_locate(t + i, &link->tube, point);
    }
    for (slong i = 0; i < SLICES; i++)
        add_slice(h, &link->tube, t + 2 * i);
    kb_exact_clear(point);
    fmpq_clear(part);
    _acb_vec_clear(t, 2 * SLICES + 1);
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
        tight =
            tight && arb_is_finite(h->values + i) && mag_cmp(arb_radref(h->values + i), least) <= 0;
    }
    arb_clear(spread);
    mag_clear(least);
    return tight;
}

static int
reach_both_ends(const kb_chain sides[2], slong s, slong m, const fmpq_t a, const fmpq_t uncertainty,
                acb_srcptr mode)
{
    int reach = 1;
    fmpq_t end;

    fmpq_init(end);
    for (int side = 0; side < 2 && reach; side++)
    {
        (side ? fmpq_sub : fmpq_add)(end, a, uncertainty);
        reach =
            kb_chain_spans(sides + side, s, m, a, end) && kb_chain_starts_at(sides + side, mode);
    }
    fmpq_clear(end);
    return reach;
}

int
kb_range_check(acb_ptr range, acb_ptr slope_range, slong s, slong m, const fmpq_t a,
               const fmpq_t uncertainty, acb_srcptr mode, const kb_chain sides[2])
{
    int tight;
    arb_ptr v;
    hull h;

    if (!reach_both_ends(sides, s, m, a, uncertainty, mode))
        return 0;
    v = _arb_vec_init(4 * PARTS);
    h = (hull){v, v + PARTS, v + 2 * PARTS, v + 3 * PARTS, {1, 1}};
    for (int side = 0; side < 2; side++)
        for (slong i = 0; i < sides[side].length; i++)
            add_link(&h, sides[side].links + i);
    for (slong i = 0; i < 2; i++)
    {
        acb_set_arb_arb(range + i, h.values + 2 * i, h.values + 2 * i + 1);
        acb_set_arb_arb(slope_range + i, h.slopes + 2 * i, h.slopes + 2 * i + 1);
    }
    tight = is_tight(&h);
    _arb_vec_clear(v, 4 * PARTS);
    return tight;
}
