#include "core/census/slope.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "search/tube.h"

#define GUARD_BITS 8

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
kb_tube_slope(acb_t res, const kb_model_t x, const acb_t t, slong prec)
{
    acb_t value;
    mag_t error;

    acb_init(value);
    mag_init(error);
    _acb_poly_evaluate2(value, res, x->terms, x->len, t, prec);
    room_about(error, t);
    mag_div(error, &x->error, error);
    acb_add_error_mag(res, error);
    acb_clear(value);
    mag_clear(error);
}

/* difference += sign × the tube's mode at a + sign 2^-step */
static kb_status
add_neighbour(acb_ptr difference, int sign, const kb_tube *tube, slong s, slong m, const fmpq_t a,
              slong step, slong digits, kb_context *ctx)
{
    acb_ptr x = _acb_vec_init(3), parameter = x + 2;
    kb_status status;
    kb_mode_t mode;
    fmpq_t spin;

    kb_mode_init(mode);
    fmpq_init(spin);
    fmpq_set_si(spin, sign, 1);
    fmpq_div_2exp(spin, spin, step);
    fmpq_add(spin, spin, a);
    acb_set_fmpq(parameter, spin, tube->prec);
    kb_tube_evaluate(x, tube, parameter);
    status = kb_mode_refine(mode, s, m, spin, x, x + 1, digits, KB_METHOD_AUTO, ctx);
    if (status == KB_OK)
        status = kb_tube_check_mode(tube, s, m, spin, mode, ctx);
    acb_addmul_si(difference + 0, mode->omega, sign, kb_digits_to_bits(digits) + GUARD_BITS);
    acb_addmul_si(difference + 1, mode->A, sign, kb_digits_to_bits(digits) + GUARD_BITS);
    kb_mode_clear(mode);
    fmpq_clear(spin);
    _acb_vec_clear(x, 3);
    return status;
}

/* Within rho of a, neither unknown is farther than M from its constant term. */
static void
cauchy_data(mag_t M, mag_t rho, const kb_tube *tube, const fmpq_t a)
{
    mag_t radius;
    acb_t t;

    mag_init(radius);
    acb_init(t);
    acb_set_fmpq(t, a, tube->prec);
    kb_tube_locate(t, tube, t);
    kb_model_variation(M, tube->x);
    kb_model_variation(rho, tube->x + 1);
    mag_max(M, M, rho);
    room_about(rho, t);
    mag_set_d_lower(radius, tube->radius);
    mag_mul_lower(rho, rho, radius);
    acb_clear(t);
    mag_clear(radius);
}

/* For h <= rho/2, the central difference misses the derivative by at most 2 M h² / rho³. */
kb_status
kb_tube_slope_to_digits(acb_ptr res, const kb_tube *tube, slong s, slong m, const fmpq_t a,
                        slong digits, kb_context *ctx)
{
    slong bits = kb_digits_to_bits(digits) + GUARD_BITS, step, more;
    kb_status status = KB_OK;
    mag_t error, rho;

    mag_init(error);
    mag_init(rho);
    cauchy_data(error, rho, tube, a);
    step = 2 +
           (slong) ((bits + fmax(0, kb_mag_bits(error) - kb_mag_bits(rho))) / 2 - kb_mag_bits(rho));
    more = 1 + (slong) (log10(2) * (step + GUARD_BITS) + 2 * log10(KB_MAX_L));
    _acb_vec_zero(res, 2);
    for (int sign = -1; sign <= 1 && status == KB_OK; sign += 2)
        status = add_neighbour(res, sign, tube, s, m, a, step, digits + more, ctx);
    _acb_vec_scalar_mul_2exp_si(res, res, 2, step - 1);
    for (int i = 0; i < 3; i++)
        mag_div(error, error, rho);
    mag_mul_2exp_si(error, error, 1 - 2 * step);
    acb_add_error_mag(res + 0, error);
    acb_add_error_mag(res + 1, error);
    if (status == KB_OK &&
        (mag_cmp_2exp_si(rho, 1 - step) < 0 || !kb_vec_has_digits(res, 2, digits)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "dω/da could not be enclosed to %ld digits",
                         (long) digits);
    mag_clear(error);
    mag_clear(rho);
    return status;
}
