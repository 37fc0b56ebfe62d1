#include "core/census/box.h"

int
kb_rational_is_valid(const fmpq_t x)
{
    return fmpq_height_bits(x) <= KB_MAX_RATIONAL_BITS && fmpq_is_canonical(x);
}

int
kb_exact_is_valid(const kb_exact_t z)
{
    return kb_rational_is_valid(z->re) && kb_rational_is_valid(z->im);
}

void
kb_exact_middle(kb_exact_t res, const kb_exact_t from, const kb_exact_t to)
{
    fmpq_add(res->re, from->re, to->re);
    fmpq_add(res->im, from->im, to->im);
    fmpq_div_2exp(res->re, res->re, 1);
    fmpq_div_2exp(res->im, res->im, 1);
}

static void
between(fmpq_t res, const fmpq_t from, const fmpq_t to, const fmpq_t part)
{
    fmpq_sub(res, to, from);
    fmpq_mul(res, res, part);
    fmpq_add(res, res, from);
}

void
kb_exact_between(kb_exact_t res, const kb_exact_t from, const kb_exact_t to, const fmpq_t part)
{
    between(res->re, from->re, to->re, part);
    between(res->im, from->im, to->im, part);
}

void
kb_segment_init(kb_segment *segment, const kb_exact_t from, const kb_exact_t to)
{
    kb_exact_init(segment->from);
    kb_exact_init(segment->to);
    fmpq_init(segment->done);
    kb_exact_set(segment->from, from);
    kb_exact_set(segment->to, to);
}

void
kb_segment_clear(kb_segment *segment)
{
    kb_exact_clear(segment->from);
    kb_exact_clear(segment->to);
    fmpq_clear(segment->done);
}

int
kb_segment_piece(kb_exact_t from, kb_exact_t to, const kb_segment *segment, const fmpq_t end)
{
    if (!kb_rational_is_valid(end) || fmpq_cmp(end, segment->done) <= 0 || fmpq_cmp_ui(end, 1) > 0)
        return 0;
    kb_exact_between(from, segment->from, segment->to, segment->done);
    kb_exact_between(to, segment->from, segment->to, end);
    return 1;
}

static void
set_sorted(fmpq_t low, fmpq_t high, const fmpq_t x, const fmpq_t y)
{
    int rising = fmpq_cmp(x, y) <= 0;

    fmpq_set(low, rising ? x : y);
    fmpq_set(high, rising ? y : x);
}

void
kb_box_init(kb_box *box, const kb_exact_t corner, const kb_exact_t opposite)
{
    kb_exact_init(box->low);
    kb_exact_init(box->high);
    set_sorted(box->low->re, box->high->re, corner->re, opposite->re);
    set_sorted(box->low->im, box->high->im, corner->im, opposite->im);
}

void
kb_box_clear(kb_box *box)
{
    kb_exact_clear(box->low);
    kb_exact_clear(box->high);
}

void
kb_box_corner(kb_exact_t res, const kb_box *box, int index)
{
    fmpq_set(res->re, index == 1 || index == 2 ? box->high->re : box->low->re);
    fmpq_set(res->im, index == 2 || index == 3 ? box->high->im : box->low->im);
}

void
kb_box_cut(kb_box halves[2], const kb_box *box, slong numerator, slong denominator)
{
    kb_exact_t point;
    fmpq_t part;
    int wide;

    kb_exact_init(point);
    fmpq_init(part);
    fmpq_sub(point->re, box->high->re, box->low->re);
    fmpq_sub(point->im, box->high->im, box->low->im);
    wide = fmpq_cmp(point->re, point->im) > 0;
    fmpq_set_si(part, numerator, denominator);
    kb_exact_between(point, box->low, box->high, part);
    kb_box_init(halves + 0, box->low, box->high);
    kb_box_init(halves + 1, box->low, box->high);
    fmpq_set(wide ? halves[0].high->re : halves[0].high->im, wide ? point->re : point->im);
    fmpq_set(wide ? halves[1].low->re : halves[1].low->im, wide ? point->re : point->im);
    kb_exact_clear(point);
    fmpq_clear(part);
}

void
kb_box_mirror(kb_box *box)
{
    fmpq_swap(box->low->re, box->high->re);
    fmpq_neg(box->low->re, box->low->re);
    fmpq_neg(box->high->re, box->high->re);
}

int
kb_box_contains(const kb_box *box, const kb_exact_t z)
{
    return fmpq_cmp(box->low->re, z->re) <= 0 && fmpq_cmp(z->re, box->high->re) <= 0 &&
           fmpq_cmp(box->low->im, z->im) <= 0 && fmpq_cmp(z->im, box->high->im) <= 0;
}

int
kb_box_contains_ball(const kb_box *box, const acb_t z)
{
    slong prec = acb_bits(z) + FLINT_BITS;
    acb_t low, high;
    int inside;

    acb_init(low);
    acb_init(high);
    kb_exact_get_acb(low, box->low, prec);
    kb_exact_get_acb(high, box->high, prec);
    inside = arb_le(acb_realref(low), acb_realref(z)) && arb_le(acb_imagref(low), acb_imagref(z)) &&
             arb_le(acb_realref(z), acb_realref(high)) && arb_le(acb_imagref(z), acb_imagref(high));
    acb_clear(low);
    acb_clear(high);
    return inside;
}
