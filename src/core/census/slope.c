#include "core/census/slope.h"

/* A lower bound on the distance from t to the unit circle, or zero. */
static void
room_about(mag_t res, const acb_t t)
{
    mag_t one;

    mag_init(one);
    mag_one(one);
    acb_get_mag(res, t);
    mag_sub_lower(res, one, res);
    mag_clear(one);
}

void
kb_tube_slope(acb_t res, const kb_tube *tube, slong i, const acb_t t)
{
    const kb_sealed_model *x = tube->x + i;
    acb_t value;
    mag_t error;

    acb_init(value);
    mag_init(error);
    _acb_poly_evaluate2(value, res, x->terms, x->len, t, tube->prec);
    room_about(error, t);
    mag_div(error, &x->error, error);
    acb_add_error_mag(res, error);
    acb_clear(value);
    mag_clear(error);
}

void
kb_tube_cauchy_data(mag_t M, mag_t rho, const kb_tube *tube, const kb_exact_t point)
{
    mag_t size;
    acb_t t;

    mag_init(size);
    acb_init(t);
    mag_zero(M);
    for (slong i = 0; i < tube->dim; i++)
    {
        kb_model_t x;

        kb_model_init(x, tube->x[i].len);
        kb_tube_get_model(x, tube, i);
        kb_model_variation(size, x);
        mag_max(M, M, size);
        kb_model_clear(x);
    }
    kb_tube_locate(t, tube, point);
    room_about(rho, t);
    mag_set_d_lower(size, tube->radius);
    mag_mul_lower(rho, rho, size);
    acb_clear(t);
    mag_clear(size);
}

int
kb_spin_beside(kb_exact_t res, const kb_exact_t a, int sign, slong step)
{
    if (step < 0 || step > KB_MAX_WITNESS_BITS)
        return 0;
    fmpq_set_si(res->re, sign, 1);
    fmpq_div_2exp(res->re, res->re, step);
    fmpq_add(res->re, res->re, a->re);
    fmpq_set(res->im, a->im);
    return 1;
}

static int
holds_beside(const kb_tube *tube, const kb_exact_t a, int sign, slong step, acb_srcptr x)
{
    kb_exact_t spin;
    int holds;

    kb_exact_init(spin);
    holds = kb_spin_beside(spin, a, sign, step) && kb_tube_holds(tube, spin, x);
    kb_exact_clear(spin);
    return holds;
}

/* For h <= rho/2, the central difference misses the derivative by at most 2 M h² / rho³. */
int
kb_tube_slope_check(acb_ptr res, const kb_tube *tube, const kb_exact_t a, slong step,
                    acb_srcptr below, acb_srcptr above)
{
    mag_t error, rho;
    int near;

    if (tube->dim != 2 || !holds_beside(tube, a, -1, step, below) ||
        !holds_beside(tube, a, 1, step, above))
        return 0;
    mag_init(error);
    mag_init(rho);
    kb_tube_cauchy_data(error, rho, tube, a);
    near = mag_cmp_2exp_si(rho, 1 - step) >= 0;
    for (int i = 0; i < 3; i++)
        mag_div(error, error, rho);
    mag_mul_2exp_si(error, error, 1 - 2 * step);
    for (slong i = 0; i < 2; i++)
    {
        acb_sub(res + i, above + i, below + i, acb_bits(above + i) + FLINT_BITS);
        acb_mul_2exp_si(res + i, res + i, step - 1);
        acb_add_error_mag(res + i, error);
    }
    mag_clear(error);
    mag_clear(rho);
    return near;
}
