#include "core/ball/model.h"

#define MAX_COEFFICIENTS 5

void
kb_model_init(kb_model_t f, slong len)
{
    f->terms = _acb_vec_init(len);
    f->len = len;
    mag_init(&f->error);
}

void
kb_model_clear(kb_model_t f)
{
    _acb_vec_clear(f->terms, f->len);
    mag_clear(&f->error);
}

kb_model_ptr
kb_model_vec_init(slong count, slong len)
{
    kb_model_ptr f = flint_malloc(sizeof(kb_model_struct) * count);

    for (slong i = 0; i < count; i++)
        kb_model_init(f + i, len);
    return f;
}

void
kb_model_vec_clear(kb_model_ptr f, slong count)
{
    for (slong i = 0; i < count; i++)
        kb_model_clear(f + i);
    flint_free(f);
}

int
kb_model_is_finite(const kb_model_t f)
{
    return mag_is_finite(&f->error);
}

/* Makes x exact, and adds what that drops to error. */
static inline void
shed_part(mag_t error, arb_t x)
{
    if (!arf_is_finite(arb_midref(x)))
        arb_zero_pm_inf(x);
    if (!arb_is_exact(x))
        mag_add(error, error, arb_radref(x));
    mag_zero(arb_radref(x));
}

static void
shed_radius(mag_t error, acb_t z)
{
    shed_part(error, acb_realref(z));
    shed_part(error, acb_imagref(z));
}

static void
shed_radii(kb_model_t f)
{
    for (slong j = 0; j < f->len; j++)
        shed_radius(&f->error, f->terms + j);
}

/* res += Σ |terms[j]| over from <= j < to */
static void
add_sizes(mag_t res, acb_srcptr terms, slong from, slong to)
{
    mag_t size;

    mag_init(size);
    for (slong j = from; j < to; j++)
    {
        acb_get_mag(size, terms + j);
        mag_add(res, res, size);
    }
    mag_clear(size);
}

void
kb_model_set(kb_model_t res, const kb_model_t f)
{
    _acb_vec_set(res->terms, f->terms, f->len);
    mag_set(&res->error, &f->error);
}

void
kb_model_zero(kb_model_t res)
{
    _acb_vec_zero(res->terms, res->len);
    mag_zero(&res->error);
}

void
kb_model_set_si(kb_model_t res, slong n)
{
    kb_model_zero(res);
    acb_set_si(res->terms, n);
}

void
kb_model_set_terms(kb_model_t res, acb_srcptr terms, slong count)
{
    kb_model_zero(res);
    _acb_vec_set(res->terms, terms, FLINT_MIN(count, res->len));
    add_sizes(&res->error, terms, res->len, count);
    shed_radii(res);
}

void
kb_model_variation(mag_t res, const kb_model_t f)
{
    mag_set(res, &f->error);
    add_sizes(res, f->terms, 1, f->len);
}

void
kb_model_range(acb_t res, const kb_model_t f)
{
    mag_t variation;

    mag_init(variation);
    kb_model_variation(variation, f);
    acb_set(res, f->terms);
    acb_add_error_mag(res, variation);
    mag_clear(variation);
}

void
kb_model_get_mag_lower(mag_t res, const kb_model_t f)
{
    mag_t variation;

    mag_init(variation);
    kb_model_variation(variation, f);
    acb_get_mag_lower(res, f->terms);
    mag_sub_lower(res, res, variation);
    mag_clear(variation);
}

void
kb_model_evaluate(acb_t res, const kb_model_t f, const acb_t x, slong prec)
{
    _acb_poly_evaluate(res, f->terms, f->len, x, prec);
    acb_add_error_mag(res, &f->error);
}

void
kb_model_neg(kb_model_t res, const kb_model_t f)
{
    _acb_vec_neg(res->terms, f->terms, f->len);
    mag_set(&res->error, &f->error);
}

void
kb_model_add(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec)
{
    _acb_vec_add(res->terms, f->terms, g->terms, f->len, prec);
    mag_add(&res->error, &f->error, &g->error);
    shed_radii(res);
}

void
kb_model_sub(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec)
{
    _acb_vec_sub(res->terms, f->terms, g->terms, f->len, prec);
    mag_add(&res->error, &f->error, &g->error);
    shed_radii(res);
}

void
kb_model_add_si(kb_model_t res, const kb_model_t f, slong n, slong prec)
{
    kb_model_set(res, f);
    acb_add_si(res->terms, res->terms, n, prec);
    shed_radius(&res->error, res->terms);
}

void
kb_model_sub_si(kb_model_t res, const kb_model_t f, slong n, slong prec)
{
    kb_model_set(res, f);
    acb_sub_si(res->terms, res->terms, n, prec);
    shed_radius(&res->error, res->terms);
}

void
kb_model_mul_onei(kb_model_t res, const kb_model_t f)
{
    for (slong j = 0; j < f->len; j++)
        acb_mul_onei(res->terms + j, f->terms + j);
    mag_set(&res->error, &f->error);
}

void
kb_model_mul_2exp_si(kb_model_t res, const kb_model_t f, slong e)
{
    _acb_vec_scalar_mul_2exp_si(res->terms, f->terms, f->len, e);
    mag_mul_2exp_si(&res->error, &f->error, e);
}

void
kb_model_mul_acb(kb_model_t res, const kb_model_t f, const acb_t z, slong prec)
{
    mag_t size;

    mag_init(size);
    acb_get_mag(size, z);
    if (kb_model_is_finite(f))
        mag_mul(&res->error, &f->error, size);
    else
        mag_inf(&res->error);
    _acb_vec_scalar_mul(res->terms, f->terms, f->len, z, prec);
    shed_radii(res);
    mag_clear(size);
}

void
kb_model_mul_si(kb_model_t res, const kb_model_t f, slong n, slong prec)
{
    acb_t z;

    acb_init(z);
    acb_set_si(z, n);
    kb_model_mul_acb(res, f, z, prec);
    acb_clear(z);
}

/* error += what the low terms of the product of the polynomials leave out of f g */
static void
add_product_error(mag_t error, const kb_model_t f, const kb_model_t g)
{
    mag_t f_size, g_high, size;

    mag_init(f_size);
    mag_init(g_high);
    mag_init(size);
    for (slong i = 0; i < f->len; i++)
    {
        acb_get_mag(size, f->terms + i);
        mag_add(f_size, f_size, size);
        mag_addmul(error, size, g_high);
        acb_get_mag(size, g->terms + f->len - 1 - i);
        mag_add(g_high, g_high, size);
    }
    mag_add(f_size, f_size, &f->error);
    mag_addmul(error, f_size, &g->error);
    mag_addmul(error, g_high, &f->error);
    if (!kb_model_is_finite(f) || !kb_model_is_finite(g))
        mag_inf(error);
    mag_clear(f_size);
    mag_clear(g_high);
    mag_clear(size);
}

/* Moves the temporary from into res. */
static void
replace(kb_model_t res, kb_model_t from)
{
    kb_model_clear(res);
    *res = *from;
}

void
kb_model_mul(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec)
{
    kb_model_t product;

    kb_model_init(product, f->len);
    for (slong j = 0; j < f->len; j++)
        acb_dot(product->terms + j, NULL, 0, f->terms, 1, g->terms + j, -1, j + 1, prec);
    shed_radii(product);
    add_product_error(&product->error, f, g);
    replace(res, product);
}

void
kb_model_dot(kb_model_t res, const kb_model_t initial, int subtract, kb_model_srcptr f,
             slong f_step, kb_model_srcptr g, slong g_step, slong count, slong prec)
{
    kb_model_t product;

    kb_model_init(product, res->len);
    kb_model_set(res, initial == NULL ? product : initial);
    for (slong i = 0; i < count; i++)
    {
        kb_model_mul(product, f + i * f_step, g + i * g_step, prec);
        (subtract ? kb_model_sub : kb_model_add)(res, res, product, prec);
    }
    kb_model_clear(product);
}

/* One dot product for each term is several times faster than Horner's rule in models. */
void
kb_model_polynomial(kb_model_t res, kb_model_srcptr coefficients, slong len, slong k, slong prec)
{
    acb_struct column[MAX_COEFFICIENTS];
    fmpz powers[MAX_COEFFICIENTS] = {1};

    for (slong j = 1; j < len; j++)
        fmpz_mul_si(powers + j, powers + j - 1, k);
    for (slong i = 0; i < res->len; i++)
    {
        for (slong j = 0; j < len; j++)
            column[j] = coefficients[j].terms[i];
        acb_dot_fmpz(res->terms + i, NULL, 0, column, 1, powers, 1, len, prec);
    }
    mag_zero(&res->error);
    for (slong j = len - 1; j >= 0; j--)
    {
        if (mag_is_finite(&res->error))
            mag_mul_ui(&res->error, &res->error, k);
        mag_add(&res->error, &res->error, &coefficients[j].error);
    }
    shed_radii(res);
    for (slong j = 0; j < len; j++)
        fmpz_clear(powers + j);
}

/* With q any polynomial, f/g - q = (f - q g)/g. */
void
kb_model_div(kb_model_t res, const kb_model_t f, const kb_model_t g, slong prec)
{
    mag_t residual, size;
    acb_t inverse, rest;
    kb_model_t q;

    kb_model_init(q, f->len);
    mag_init(residual);
    mag_init(size);
    acb_init(inverse);
    acb_init(rest);
    acb_inv(inverse, g->terms, prec);
    for (slong j = 0; j < f->len; j++)
    {
        acb_dot(rest, f->terms + j, 1, q->terms, 1, g->terms + j, -1, j, prec);
        acb_mul(q->terms + j, rest, inverse, prec);
        shed_radius(residual, q->terms + j);
    }
    acb_get_mag(size, g->terms);
    mag_mul(residual, residual, size);
    mag_add(residual, residual, &f->error);
    add_product_error(residual, q, g);
    kb_model_get_mag_lower(size, g);
    if (mag_is_zero(size))
        mag_inf(&q->error);
    else
        mag_div(&q->error, residual, size);
    replace(res, q);
    mag_clear(residual);
    mag_clear(size);
    acb_clear(inverse);
    acb_clear(rest);
}

/* With p any polynomial, √f - p = (f - p²)/(√f + p), and |√f + p| >= Re p. With the error
   e that this gives, |√f + p| >= 2 Re p - e, which nearly halves it. */
void
kb_model_sqrt(kb_model_t res, const kb_model_t f, slong prec)
{
    kb_model_t p, residual;
    mag_t least;
    acb_t range;

    kb_model_init(p, f->len);
    kb_model_init(residual, f->len);
    mag_init(least);
    acb_init(range);
    _acb_poly_sqrt_series(p->terms, f->terms, f->len, f->len, prec);
    shed_radii(p);
    mag_zero(&p->error);
    kb_model_mul(residual, p, p, prec);
    kb_model_sub(residual, f, residual, prec);
    add_sizes(&residual->error, residual->terms, 0, f->len);
    kb_model_range(range, p);
    arb_get_mag_lower(least, acb_realref(range));
    mag_div(&p->error, &residual->error, least);
    if (!arb_is_positive(acb_realref(range)) || mag_cmp(&p->error, least) >= 0)
        mag_inf(&p->error);
    else
    {
        mag_mul_2exp_si(least, least, 1);
        mag_sub_lower(least, least, &p->error);
        mag_div(&p->error, &residual->error, least);
    }
    replace(res, p);
    kb_model_clear(residual);
    mag_clear(least);
    acb_clear(range);
}
