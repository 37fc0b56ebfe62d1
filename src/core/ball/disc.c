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

kb_disc_ptr
kb_disc_vec_init(slong len)
{
    kb_disc_ptr z = flint_malloc(sizeof(kb_disc_struct) * len);

    for (slong i = 0; i < len; i++)
        kb_disc_init(z + i);
    return z;
}

void
kb_disc_vec_clear(kb_disc_ptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        kb_disc_clear(z + i);
    flint_free(z);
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
kb_disc_set(kb_disc_t z, const kb_disc_t x)
{
    arf_set(&z->re, &x->re);
    arf_set(&z->im, &x->im);
    mag_set(&z->rad, &x->rad);
}

void
kb_disc_set_acb(kb_disc_t z, const acb_t x)
{
    arf_set(&z->re, arb_midref(acb_realref(x)));
    arf_set(&z->im, arb_midref(acb_imagref(x)));
    kb_ball_radius(&z->rad, x);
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
centre_modulus(mag_t res, const kb_disc_t x)
{
    mag_t im;

    mag_init(im);
    arf_get_mag(res, &x->re);
    arf_get_mag(im, &x->im);
    mag_hypot(res, res, im);
    mag_clear(im);
}

void
kb_disc_get_mag(mag_t res, const kb_disc_t x)
{
    centre_modulus(res, x);
    mag_add(res, res, &x->rad);
}

void
kb_disc_get_mag_lower(mag_t res, const kb_disc_t x)
{
    mag_t im;

    mag_init(im);
    arf_get_mag_lower(res, &x->re);
    arf_get_mag_lower(im, &x->im);
    mag_mul_lower(res, res, res);
    mag_mul_lower(im, im, im);
    mag_add_lower(res, res, im);
    mag_sqrt_lower(res, res);
    mag_sub_lower(res, res, &x->rad);
    mag_clear(im);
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
kb_disc_mul_si(kb_disc_t z, const kb_disc_t x, slong k, slong prec)
{
    int re_rounded = arf_mul_si(&z->re, &x->re, k, prec, ARF_RND_DOWN);
    int im_rounded = arf_mul_si(&z->im, &x->im, k, prec, ARF_RND_DOWN);

    if (mag_is_inf(&x->rad))
        mag_inf(&z->rad);
    else
        mag_mul_ui(&z->rad, &x->rad, k < 0 ? -(ulong) k : (ulong) k);
    add_rounding(z, re_rounded, im_rounded, prec);
}

void
kb_disc_mul(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    mag_t radius, size;
    int rounded;

    if (mag_is_inf(&x->rad) || mag_is_inf(&y->rad))
    {
        set_unknown(z);
        return;
    }
    mag_init(radius);
    mag_init(size);
    kb_disc_get_mag(size, x);
    mag_mul(radius, size, &y->rad);
    centre_modulus(size, y);
    mag_addmul(radius, size, &x->rad);
    rounded = arf_complex_mul(&z->re, &z->im, &x->re, &x->im, &y->re, &y->im, prec, ARF_RND_DOWN);
    mag_swap(&z->rad, radius);
    add_rounding(z, rounded & 1, rounded & 2, prec);
    mag_clear(radius);
    mag_clear(size);
}

/* The centre of z is x conj(y) / |y|², and each part is rounded three times. */
static void
divide_centres(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    arf_t norm, minus_im, re, im;

    arf_init(norm);
    arf_init(re);
    arf_init(im);
    arf_init_neg_shallow(minus_im, &y->im);
    arf_sosq(norm, &y->re, &y->im, prec, ARF_RND_DOWN);
    arf_complex_mul(re, im, &x->re, &x->im, &y->re, minus_im, prec, ARF_RND_DOWN);
    arf_div(&z->re, re, norm, prec, ARF_RND_DOWN);
    arf_div(&z->im, im, norm, prec, ARF_RND_DOWN);
    arf_clear(norm);
    arf_clear(re);
    arf_clear(im);
}

void
kb_disc_div(kb_disc_t z, const kb_disc_t x, const kb_disc_t y, slong prec)
{
    mag_t least, size, rounding;

    prec = FLINT_MAX(prec, 8);
    mag_init(least);
    mag_init(size);
    mag_init(rounding);
    kb_disc_get_mag_lower(least, y);
    if (mag_is_zero(least) || mag_is_inf(&x->rad))
        set_unknown(z);
    else
    {
        divide_centres(z, x, y, prec);
        centre_modulus(size, z);
        mag_mul_2exp_si(rounding, size, 3 - prec);
        mag_add(size, size, rounding);
        mag_mul(size, size, &y->rad);
        mag_add(size, size, &x->rad);
        mag_div(size, size, least);
        mag_add(&z->rad, size, rounding);
    }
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
kb_disc_polynomial(kb_disc_t z, kb_disc_srcptr coefficients, slong len, slong k, slong prec)
{
    /* Derivatives of a recurrence have few terms. */
    while (len > 1 && is_zero(coefficients + len - 1))
        len--;
    kb_disc_set(z, coefficients + len - 1);
    for (slong j = len - 2; j >= 0; j--)
    {
        kb_disc_mul_si(z, z, k, prec);
        if (!is_zero(coefficients + j))
            kb_disc_add(z, z, coefficients + j, prec);
    }
}
