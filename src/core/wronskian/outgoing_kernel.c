#include "core/wronskian/outgoing.h"

#define MAX_TERMS 100000

/* What the remainder lemma needs to know of the equation on the ray. */
typedef struct
{
    mag_t p, q;   /* upper bounds on P and Q */
    mag_t decay;  /* a lower bound on κ */
    mag_t margin; /* a lower bound on 1 - |u| */
} ray_bounds;

/* res >= (|x| + |y u|)/(1 - |u|) */
static void
coefficient_bound(mag_t res, const acb_t x, const acb_t y, const acb_t u, const mag_t margin)
{
    mag_t size_y, size_u;

    mag_init(size_y);
    mag_init(size_u);
    acb_get_mag(res, x);
    acb_get_mag(size_y, y);
    acb_get_mag(size_u, u);
    mag_addmul(res, size_y, size_u);
    mag_div(res, res, margin);
    mag_clear(size_y);
    mag_clear(size_u);
}

/* Returns 0 if the lemma does not apply on this ray. */
static int
ray_bounds_init(ray_bounds *ray, acb_srcptr C, const acb_t A, const acb_t u, slong prec)
{
    acb_t x, y;
    int applies;

    mag_init(ray->p);
    mag_init(ray->q);
    mag_init(ray->decay);
    mag_init(ray->margin);
    acb_init(x);
    acb_init(y);

    acb_get_mag(ray->p, u);
    mag_one(ray->margin);
    mag_sub_lower(ray->margin, ray->margin, ray->p);
    kb_heun_B1(x, C, prec);
    acb_sub_ui(y, C + 4, 2, prec);
    coefficient_bound(ray->p, x, y, u, ray->margin);
    acb_sub(x, C + 0, A, prec);
    coefficient_bound(ray->q, x, C + 1, u, ray->margin);
    acb_div(x, C + 2, u, prec);
    arb_get_mag_lower(ray->decay, acb_realref(x));
    applies = arb_is_nonpositive(acb_realref(x)) && mag_is_finite(ray->p) && mag_is_finite(ray->q);

    acb_clear(x);
    acb_clear(y);
    return applies;
}

static void
ray_bounds_clear(ray_bounds *ray)
{
    mag_clear(ray->p);
    mag_clear(ray->q);
    mag_clear(ray->decay);
    mag_clear(ray->margin);
}

/* A bound on u times the derivative of the remainder after n >= 2 terms, given the two terms of
   the residual. The remainder itself is n - 1 times smaller. Infinite if there is no bound. */
static void
remainder_bound(mag_t res, const ray_bounds *ray, slong n, const acb_t first, const acb_t second)
{
    mag_t gap, t;

    mag_init(gap);
    mag_init(t);
    mag_div_ui(t, ray->q, n - 1);
    mag_add(t, t, ray->p);
    mag_add_ui_lower(gap, ray->decay, n);
    mag_sub_lower(gap, gap, t);
    mag_mul_lower(gap, gap, ray->margin);

    acb_get_mag(res, first);
    acb_get_mag(t, second);
    mag_add(res, res, t);
    if (mag_is_zero(gap))
        mag_inf(res);
    else
        mag_div(res, res, gap);
    mag_clear(gap);
    mag_clear(t);
}

static int
is_negligible(const mag_t error, const acb_t sum, slong bits)
{
    mag_t allowed;
    int negligible;

    mag_init(allowed);
    acb_get_mag(allowed, sum);
    mag_mul_2exp_si(allowed, allowed, -bits);
    mag_max(allowed, allowed, arb_radref(acb_realref(sum)));
    negligible = mag_is_finite(error) && mag_cmp(error, allowed) <= 0;
    mag_clear(allowed);
    return negligible;
}

/* Past this index the terms only grow. */
static slong
term_limit(const acb_t rate, const ray_bounds *ray)
{
    slong limit = MAX_TERMS;
    mag_t t;

    mag_init(t);
    acb_get_mag(t, rate);
    mag_add(t, t, ray->p);
    if (mag_get_d(t) < MAX_TERMS)
        limit = (slong) mag_get_d(t) + 4;
    mag_clear(t);
    return limit;
}

/* With the term t_k = a_k u^k: lead = (C0 - A + k (k - 1 - C3)) t_k + carry, which is
   (k + 1) t_(k+1) C2/u, and then carry = -alpha_k u t_k. They are the residual after k + 1 terms. */
static void
advance_residual(acb_t lead, acb_t carry, const acb_t term, acb_srcptr C, const acb_t A,
                 const acb_t u, slong k, slong prec)
{
    acb_sub(lead, C + 0, A, prec);
    acb_submul_si(lead, C + 3, k, prec);
    acb_add_si(lead, lead, k * (k - 1), prec);
    acb_mul(lead, lead, term, prec);
    acb_add(lead, lead, carry, prec);
    kb_heun_alpha(carry, C, k, prec);
    acb_mul(carry, carry, u, prec);
    acb_mul(carry, carry, term, prec);
    acb_neg(carry, carry);
}

/* res = (Σ t_k, Σ k t_k), with their remainders. */
static int
sum_terms(acb_ptr res, const ray_bounds *ray, acb_srcptr C, const acb_t A, const acb_t u,
          slong bits, slong prec)
{
    acb_t term, lead, carry, scale;
    mag_t error;
    slong limit;
    int done = 0;

    acb_init(term);
    acb_init(lead);
    acb_init(carry);
    acb_init(scale);
    mag_init(error);
    acb_div(scale, C + 2, u, prec);
    limit = term_limit(scale, ray);
    acb_inv(scale, scale, prec);

    acb_one(term);
    acb_one(res);
    acb_zero(res + 1);
    advance_residual(lead, carry, term, C, A, u, 0, prec);
    for (slong k = 1; k < limit && !done; k++)
    {
        acb_mul(term, lead, scale, prec);
        acb_add(res + 1, res + 1, term, prec);
        acb_div_ui(term, term, k, prec);
        acb_add(res, res, term, prec);
        advance_residual(lead, carry, term, C, A, u, k, prec);
        remainder_bound(error, ray, k + 1, lead, carry);
        done = is_negligible(error, res, bits);
        if (done)
        {
            acb_add_error_mag(res + 1, error);
            mag_div_ui(error, error, k);
            acb_add_error_mag(res, error);
        }
    }

    acb_clear(term);
    acb_clear(lead);
    acb_clear(carry);
    acb_clear(scale);
    mag_clear(error);
    return done;
}

int
kb_outgoing_series(acb_ptr res, acb_srcptr C, const acb_t A, const acb_t u, slong bits, slong prec)
{
    ray_bounds ray;
    int done = ray_bounds_init(&ray, C, A, u, prec) && sum_terms(res, &ray, C, A, u, bits, prec);

    acb_div(res + 1, res + 1, u, prec);
    acb_neg(res + 1, res + 1);
    ray_bounds_clear(&ray);
    return done;
}
