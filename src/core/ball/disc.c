#define KB_INSIDE_DISCS /* Frama-C then reads the real header, and not its stand-in. */
#include "core/ball/disc.h"

/*@ requires valid: \valid(z);
    assigns PARTS(z);
    ensures zero: IS_DISC(z) && IS_ZERO(z) && HOLDS(z, num(0)); */
void
kb_disc_init(kb_disc_t z)
{
    arf_init(&z->re);
    arf_init(&z->im);
    mag_init(&z->rad);
}

/*@ requires valid: \valid(z);
    assigns PARTS(z); */
void
kb_disc_clear(kb_disc_t z)
{
    arf_clear(&z->re);
    arf_clear(&z->im);
    mag_clear(&z->rad);
}

/*@ requires valid: \valid(z);
    assigns PARTS(z);
    ensures zero: IS_DISC(z) && IS_ZERO(z) && HOLDS(z, num(0)); */
void
kb_disc_zero(kb_disc_t z)
{
    arf_zero(&z->re);
    arf_zero(&z->im);
    mag_zero(&z->rad);
}

/*@ requires valid: \valid(z);
    assigns PARTS(z);
    ensures unknown: IS_DISC(z) && !FINITE_DISC(z); */
static void
set_unknown(kb_disc_t z)
{
    kb_disc_zero(z);
    mag_inf(&z->rad);
}

/*@ requires valid: \valid(z) && \valid_read(x) && \separated(z, x);
    assigns PARTS(z);
    ensures disc: IS_DISC(z) && (FINITE_DISC(z) ==> \old(FINITE_BALL(x)));
    ensures holds: \forall cplx p; \old(BALL_HOLDS(x, p)) ==> HOLDS(z, p); */
void
kb_disc_set_acb(kb_disc_t z, const acb_t x)
{
    arf_set(&z->re, arb_midref(acb_realref(x)));
    arf_set(&z->im, arb_midref(acb_imagref(x)));
    mag_hypot(&z->rad, arb_radref(acb_realref(x)), arb_radref(acb_imagref(x)));
    if (!acb_is_finite(x))
        set_unknown(z);
}

/*@ requires valid: \valid(res) && \valid_read(x) && IS_DISC(x) && \separated(res, x);
    assigns res->real.mid.code, res->real.rad.code, res->imag.mid.code, res->imag.rad.code;
    ensures ball: NUMBER(&res->real.mid) && NUMBER(&res->imag.mid);
    ensures finite: FINITE_BALL(res) ==> \old(FINITE_DISC(x));
    ensures holds: \forall cplx p; \old(HOLDS(x, p)) ==> BALL_HOLDS(res, p); */
void
kb_disc_get_acb(acb_t res, const kb_disc_t x)
{
    arb_set_arf(acb_realref(res), &x->re);
    arb_set_arf(acb_imagref(res), &x->im);
    acb_add_error_mag(res, &x->rad);
}

/*@ requires valid: \valid(res) && \valid(work) && res != work && \valid_read(x) && IS_DISC(x);
    assigns res->code, work->code;
    ensures above: LIMITED(res) && SIZE(res) >= modulus(CENTRE(x)); */
static void
centre_modulus(mag_t res, mag_t work, const kb_disc_t x)
{
    arf_get_mag(res, &x->re);
    arf_get_mag(work, &x->im);
    mag_hypot(res, res, work);
}

/* Adds one unit in the last place for each part that was rounded. */
/*@ requires valid: \valid(z) && IS_DISC(z) && prec >= 2;
    requires nonzero: (re_rounded != 0 ==> ARF(&z->re) != 0) && (im_rounded != 0 ==> ARF(&z->im) != 0);
    assigns z->rad.code;
    ensures wider: AT_LEAST(&z->rad, FINITE_DISC(z), RADIUS(z) +
      (re_rounded != 0 ? last_place(ARF(&z->re), prec) : 0) +
      (im_rounded != 0 ? last_place(ARF(&z->im), prec) : 0)); */
static void
add_rounding(kb_disc_t z, int re_rounded, int im_rounded, slong prec)
{
    if (re_rounded)
        arf_mag_add_ulp(&z->rad, &z->rad, &z->re, prec);
    if (im_rounded)
        arf_mag_add_ulp(&z->rad, &z->rad, &z->im, prec);
}

/*@ requires valid: \valid(z) && OPERAND(x, z);
    assigns PARTS(z);
    ensures disc: IS_DISC(z) && (FINITE_DISC(z) ==> \old(FINITE_DISC(x)));
    ensures holds: \forall cplx p; \old(HOLDS(x, p)) ==> HOLDS(z, neg(p)); */
void
kb_disc_neg(kb_disc_t z, const kb_disc_t x)
{
    arf_neg(&z->re, &x->re);
    arf_neg(&z->im, &x->im);
    //@ assert centre: CENTRE(z) == neg(\at(CENTRE(x), Pre));
    mag_set(&z->rad, &x->rad);
}

/*@ requires valid: \valid(z) && OPERAND(x, z) && OPERAND(y, z) && prec >= 2;
    assigns PARTS(z);
    ensures disc: IS_DISC(z) && (FINITE_DISC(z) ==> \old(FINITE_DISC(x) && FINITE_DISC(y)));
    ensures holds: \forall cplx p, q; \old(HOLDS(x, p) && HOLDS(y, q)) ==> HOLDS(z, add(p, q)); */
void
kb_disc_add(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    int re_rounded = arf_add(&z->re, &x->re, &y->re, prec, ARF_RND_DOWN);
    int im_rounded = arf_add(&z->im, &x->im, &y->im, prec, ARF_RND_DOWN);

    mag_add(&z->rad, &x->rad, &y->rad);
    add_rounding(z, re_rounded, im_rounded, prec);
}

/*@ requires valid: \valid(z) && OPERAND(x, z) && OPERAND(y, z) && prec >= 2;
    assigns PARTS(z);
    ensures disc: IS_DISC(z) && (FINITE_DISC(z) ==> \old(FINITE_DISC(x) && FINITE_DISC(y)));
    ensures holds: \forall cplx p, q; \old(HOLDS(x, p) && HOLDS(y, q)) ==> HOLDS(z, mul(p, q)); */
void
kb_disc_mul(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    mag_t radius, size, work;
    int rounded;

    if (mag_is_inf(&x->rad) || mag_is_inf(&y->rad))
    {
        set_unknown(z);
        return;
    }
    mag_init(radius);
    mag_init(size);
    mag_init(work);
    centre_modulus(size, work, x);
    mag_add(size, size, &x->rad);
    mag_mul(radius, size, &y->rad);
    centre_modulus(size, work, y);
    mag_addmul(radius, size, &x->rad);
    rounded = arf_complex_mul(&z->re, &z->im, &x->re, &x->im, &y->re, &y->im, prec, ARF_RND_DOWN);
    mag_swap(&z->rad, radius);
    add_rounding(z, rounded & 1, rounded & 2, prec);
    /*@ assert holds: FINITE_DISC(z) ==> \forall cplx p, q;
          \at(Within(p, CENTRE(x), RADIUS(x)) && Within(q, CENTRE(y), RADIUS(y)), Pre) ==>
          Within(mul(p, q), CENTRE(z), RADIUS(z)); */
    mag_clear(radius);
    mag_clear(size);
    mag_clear(work);
}

/* The centre is x conj(y) / |y|². That numerator is (Im x + i Re x) y, with its parts exchanged. */
/*@ requires valid: \valid(z) && OPERAND(x, z) && OPERAND(y, z) && prec >= 2;
    assigns PARTS(z);
    ensures disc: IS_DISC(z) && (FINITE_DISC(z) ==> \old(FINITE_DISC(x) && FINITE_DISC(y)));
    ensures holds: \forall cplx p, q; \old(HOLDS(x, p) && HOLDS(y, q)) ==> HOLDS(z, div(p, q));
    ensures regular: FINITE_DISC(z) ==> !\old(HOLDS(y, num(0))); */
void
kb_disc_div(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    arf_t norm, re, im;
    mag_t least, size, rounding;

    prec = FLINT_MAX(prec, 8);
    arf_init(norm);
    arf_init(re);
    arf_init(im);
    mag_init(least);
    mag_init(size);
    mag_init(rounding);
    arf_sosq(norm, &y->re, &y->im, prec, ARF_RND_DOWN);
    arf_get_mag_lower(least, norm);
    mag_sqrt_lower(least, least);
    mag_sub_lower(least, least, &y->rad);
    /*@ assert least: SIZE(least) != 0 ==> FINITE_DISC(y) && ARF(norm) != 0 &&
          SIZE(least) <= \at(modulus(CENTRE(y)) - RADIUS(y), Pre); */
    if (mag_is_zero(least) || mag_is_inf(&x->rad))
        set_unknown(z);
    else
    {
        arf_complex_mul(im, re, &x->im, &x->re, &y->re, &y->im, prec, ARF_RND_DOWN);
        arf_div(&z->re, re, norm, prec, ARF_RND_DOWN);
        arf_div(&z->im, im, norm, prec, ARF_RND_DOWN);
        centre_modulus(size, rounding, z);
        mag_mul_2exp_si(rounding, size, 3 - prec);
        /*@ assert centre:
              separation(\at(div(CENTRE(x), CENTRE(y)), Pre), CENTRE(z)) <= SIZE(rounding); */
        mag_add(size, size, rounding);
        mag_mul(size, size, &y->rad);
        mag_add(size, size, &x->rad);
        /*@ assert spread: SIZE(size) >=
              \at(product(modulus(div(CENTRE(x), CENTRE(y))), RADIUS(y)) + RADIUS(x), Pre); */
        mag_div(size, size, least);
        mag_add(&z->rad, size, rounding);
        /*@ assert holds: \forall cplx p, q;
              \at(Within(p, CENTRE(x), RADIUS(x)) && Within(q, CENTRE(y), RADIUS(y)), Pre) ==>
              Within(div(p, q), CENTRE(z), RADIUS(z)); */
    }
    arf_clear(norm);
    arf_clear(re);
    arf_clear(im);
    mag_clear(least);
    mag_clear(size);
    mag_clear(rounding);
}

/*@ requires valid: \valid_read(x) && IS_DISC(x);
    assigns \nothing;
    ensures zero: \result != 0 ==> IS_ZERO(x); */
static int
is_zero(const kb_disc_t x)
{
    return arf_is_zero(&x->re) && arf_is_zero(&x->im) && mag_is_zero(&x->rad);
}

/*@ requires range: len >= 1 && k >= 0 && prec >= 2;
    requires valid: \valid(z) && \valid_read(c + (0 .. len - 1)) && \separated(z, c + (0 .. len - 1));
    requires points: \forall integer i; 0 <= i < len ==> IS_DISC(c + i) && HOLDS(c + i, chosen(i));
    assigns PARTS(z);
    ensures holds: IS_DISC(z) && HOLDS(z, Leading(k, len - 1, len - 1));
    ensures finite: FINITE_DISC(z) ==> \forall integer i; 0 <= i < len ==> \old(FINITE_DISC(c + i));
    ensures quadratic: len == 3 ==> HOLDS(z, Quadratic(chosen(0), chosen(1), chosen(2), k));
    ensures quartic: len == 5 ==>
      HOLDS(z, Quartic(chosen(0), chosen(1), chosen(2), chosen(3), chosen(4), k)); */
void
kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr c, slong len, slong k, slong prec)
{
    slong j = len - 1;

    /* Derivatives of a recurrence have few terms. */
    /*@ loop invariant skipped: 0 <= j < len && Leading(k, len - 1, len - 1 - j) == chosen(j);
        loop invariant finite: \forall integer i; j < i < len ==> FINITE_DISC(c + i);
        loop assigns j;
        loop variant j; */
    while (j > 0 && is_zero(c + j))
        j--;
    arf_set(&z->re, &c[j].re);
    arf_set(&z->im, &c[j].im);
    mag_set(&z->rad, &c[j].rad);
    /*@ loop invariant range: -1 <= j < len - 1 && IS_DISC(z);
        loop invariant holds: HOLDS(z, Leading(k, len - 1, len - 2 - j));
        loop invariant finite: FINITE_DISC(z) ==>
          \forall integer i; j < i < len ==> \at(FINITE_DISC(c + i), Pre);
        loop assigns j, PARTS(z);
        loop variant j; */
    for (j--; j >= 0; j--)
    {
        int re_rounded = arf_mul_si(&z->re, &z->re, k, prec, ARF_RND_DOWN);
        int im_rounded = arf_mul_si(&z->im, &z->im, k, prec, ARF_RND_DOWN);

        if (!mag_is_inf(&z->rad))
            mag_mul_ui(&z->rad, &z->rad, k);
        add_rounding(z, re_rounded, im_rounded, prec);
        //@ assert scaled: HOLDS(z, times(k, Leading(k, len - 1, len - 2 - j)));
        //@ assert term: IS_DISC(c + j) && HOLDS(c + j, chosen(j));
        /*@ assert next: Leading(k, len - 1, len - 1 - j) ==
              add(times(k, Leading(k, len - 1, len - 2 - j)), chosen(j)); */
        if (!is_zero(c + j))
            kb_disc_add(z, z, c + j, prec);
    }
}
