#include "core/ball/disc.h"

void
kb_disc_init(kb_disc_t z)
{
    arf_init(&z->re);
    arf_init(&z->im);
    mag_init(&z->rad);
}

void
kb_disc_clear(kb_disc_t z)
{
    arf_clear(&z->re);
    arf_clear(&z->im);
    mag_clear(&z->rad);
}

void
kb_disc_zero(kb_disc_t z)
{
    arf_zero(&z->re);
    arf_zero(&z->im);
    mag_zero(&z->rad);
}

static void
set_unknown(kb_disc_t z)
{
    kb_disc_zero(z);
    mag_inf(&z->rad);
}

void
kb_disc_set_acb(kb_disc_t z, const acb_t x)
{
    arf_set(&z->re, arb_midref(acb_realref(x)));
    arf_set(&z->im, arb_midref(acb_imagref(x)));
    mag_hypot(&z->rad, arb_radref(acb_realref(x)), arb_radref(acb_imagref(x)));
    if (!acb_is_finite(x))
        set_unknown(z);
}

void
kb_disc_get_acb(acb_t res, const kb_disc_t x)
{
    arb_set_arf(acb_realref(res), &x->re);
    arb_set_arf(acb_imagref(res), &x->im);
    acb_add_error_mag(res, &x->rad);
}

static void
centre_modulus(mag_t res, mag_t work, const kb_disc_t x)
{
    arf_get_mag(res, &x->re);
    arf_get_mag(work, &x->im);
    mag_hypot(res, res, work);
}

/* Adds one unit in the last place for each part that was rounded. */
static void
add_rounding(kb_disc_t z, int re_rounded, int im_rounded, slong prec)
{
    if (re_rounded)
        arf_mag_add_ulp(&z->rad, &z->rad, &z->re, prec);
    if (im_rounded)
        arf_mag_add_ulp(&z->rad, &z->rad, &z->im, prec);
}

void
kb_disc_neg(kb_disc_t z, const kb_disc_t x)
{
    arf_neg(&z->re, &x->re);
    arf_neg(&z->im, &x->im);
    mag_set(&z->rad, &x->rad);
}

void
kb_disc_add(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    int re_rounded = arf_add(&z->re, &x->re, &y->re, prec, ARF_RND_DOWN);
    int im_rounded = arf_add(&z->im, &x->im, &y->im, prec, ARF_RND_DOWN);

    mag_add(&z->rad, &x->rad, &y->rad);
    add_rounding(z, re_rounded, im_rounded, prec);
}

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
    mag_clear(radius);
    mag_clear(size);
    mag_clear(work);
}

/* The centre is x conj(y) / |y|². That numerator is (Im x + i Re x) y, with its parts exchanged. */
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
    if (mag_is_zero(least) || mag_is_inf(&x->rad))
        set_unknown(z);
    else
    {
        arf_complex_mul(im, re, &x->im, &x->re, &y->re, &y->im, prec, ARF_RND_DOWN);
        arf_div(&z->re, re, norm, prec, ARF_RND_DOWN);
        arf_div(&z->im, im, norm, prec, ARF_RND_DOWN);
        centre_modulus(size, rounding, z);
        mag_mul_2exp_si(rounding, size, 3 - prec);
        mag_add(size, size, rounding);
        mag_mul(size, size, &y->rad);
        mag_add(size, size, &x->rad);
        mag_div(size, size, least);
        mag_add(&z->rad, size, rounding);
    }
    arf_clear(norm);
    arf_clear(re);
    arf_clear(im);
    mag_clear(least);
    mag_clear(size);
    mag_clear(rounding);
}

static int
is_zero(const kb_disc_t x)
{
    return arf_is_zero(&x->re) && arf_is_zero(&x->im) && mag_is_zero(&x->rad);
}

void
kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr c, slong len, slong k, slong prec)
{
    slong j = len - 1;

    /* Derivatives of a recurrence have few terms. */
    while (j > 0 && is_zero(c + j))
        j--;
    arf_set(&z->re, &c[j].re);
    arf_set(&z->im, &c[j].im);
    mag_set(&z->rad, &c[j].rad);
    for (j--; j >= 0; j--)
    {
        int re_rounded = arf_mul_si(&z->re, &z->re, k, prec, ARF_RND_DOWN);
        int im_rounded = arf_mul_si(&z->im, &z->im, k, prec, ARF_RND_DOWN);

        if (!mag_is_inf(&z->rad))
            mag_mul_ui(&z->rad, &z->rad, k);
        add_rounding(z, re_rounded, im_rounded, prec);
        if (!is_zero(c + j))
            kb_disc_add(z, z, c + j, prec);
    }
}
