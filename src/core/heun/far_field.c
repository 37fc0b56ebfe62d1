/* With z = 1/u and φ = -C2 z + B1 log z, the formal solutions are G_0(u) and exp(φ) G_1(u).
   The frame is the matrix that takes the amplitudes y of G_0 and G_1 to (f, df/dz). */
#include "core/heun/far_field.h"

/* The terms that a series may take beyond one for each bit. */
#define SPARE_TERMS 8

/* The operator that exp(-φ) f satisfies. */
static void
second_constants(acb_ptr res, acb_srcptr C, slong prec)
{
    acb_t B1, t;

    acb_init(B1);
    acb_init(t);
    kb_heun_B1(B1, C, prec);
    acb_sub_ui(t, C + 4, 2, prec);
    acb_sub(t, B1, t, prec);
    acb_sub(res + 0, C + 0, B1, prec);
    acb_addmul(res + 0, C + 2, t, prec);
    acb_sub_ui(t, t, 1, prec);
    acb_set(res + 1, C + 1);
    acb_submul(res + 1, B1, t, prec);
    acb_neg(res + 2, C + 2);
    acb_add_ui(res + 3, C + 3, 4, prec);
    acb_neg(res + 3, res + 3);
    acb_set(res + 4, C + 4);
    acb_submul_ui(res + 4, B1, 2, prec);
    acb_clear(B1);
    acb_clear(t);
}

/* Fills in the terms of one series at u0, and returns their number. Adds to residual a bound on
   |(L - A) G| for all u <= u0. */
static slong
formal_series(acb_ptr terms, mag_t residual, slong capacity, acb_srcptr C, const acb_t A,
              const arb_t u0, slong bits, slong prec)
{
    acb_t lead, carry, t;
    mag_t size, x;
    slong k = 0;

    acb_init(lead);
    acb_init(carry);
    acb_init(t);
    mag_init(size);
    mag_init(x);
    acb_one(terms);
    for (;;)
    {
        acb_sub(t, C + 0, A, prec);
        acb_submul_si(t, C + 3, k, prec);
        acb_add_si(t, t, k * (k - 1), prec);
        acb_set(lead, carry);
        acb_addmul(lead, t, terms + k, prec);
        kb_heun_alpha(t, C, k, prec);
        acb_mul_arb(t, t, u0, prec);
        acb_mul(carry, t, terms + k, prec);
        acb_neg(carry, carry);
        acb_get_mag(size, lead);
        acb_get_mag(x, carry);
        mag_add(size, size, x);
        if (++k == capacity || mag_cmp_2exp_si(size, -bits) < 0)
            break;
        acb_mul_si(t, C + 2, k, prec);
        acb_div(t, lead, t, prec);
        acb_mul_arb(terms + k, t, u0, prec);
    }
    mag_add(residual, residual, size);
    acb_clear(lead);
    acb_clear(carry);
    acb_clear(t);
    mag_clear(size);
    mag_clear(x);
    return k;
}

/* dφ/dz */
static void
phase_rate(acb_t res, acb_srcptr C, const arb_t u, slong prec)
{
    kb_heun_B1(res, C, prec);
    acb_mul_arb(res, res, u, prec);
    acb_sub(res, res, C + 2, prec);
}

/* The frame, by rows, and then its determinant. */
#define FRAME_SIZE 5

static void
frame_at(acb_ptr frame, const kb_far_field *far, const arb_t u, slong prec)
{
    acb_t x;

    acb_init(x);
    arb_div(acb_realref(x), u, far->u0, prec);
    for (slong j = 0; j < 2; j++)
    {
        _acb_poly_evaluate2_horner(frame + j, frame + 2 + j, far->terms + j * far->capacity,
                                   far->len[j], x, prec);
        acb_mul(frame + 2 + j, frame + 2 + j, x, prec);
        acb_mul_arb(frame + 2 + j, frame + 2 + j, u, prec);
        acb_neg(frame + 2 + j, frame + 2 + j);
    }
    phase_rate(x, far->C, u, prec);
    acb_addmul(frame + 3, x, frame + 1, prec);
    acb_mul(frame + 4, frame + 0, frame + 3, prec);
    acb_submul(frame + 4, frame + 1, frame + 2, prec);
    acb_clear(x);
}

static void
pair_norm(mag_t res, acb_srcptr pair)
{
    mag_t second;

    mag_init(second);
    acb_get_mag(res, pair);
    acb_get_mag(second, pair + 1);
    mag_max(res, res, second);
    mag_clear(second);
}

static void
whole_stretch(arb_t res, const kb_far_field *far, slong prec)
{
    arb_zero(res);
    arb_union(res, res, far->u0, prec);
}

void
kb_far_field_init(kb_far_field *far, acb_srcptr C, const acb_t A, double u0, slong bits, slong prec)
{
    acb_ptr second = _acb_vec_init(KB_CONSTANTS), frame = _acb_vec_init(FRAME_SIZE);
    mag_ptr eta = far->eta;
    arb_t u;
    mag_t x;

    far->C = C;
    far->capacity = bits + SPARE_TERMS;
    far->terms = _acb_vec_init(2 * far->capacity);
    arb_init(far->u0);
    arb_set_d(far->u0, u0);
    mag_init(eta);
    arb_init(u);
    mag_init(x);
    second_constants(second, C, prec);
    for (slong j = 0; j < 2; j++)
        far->len[j] = formal_series(far->terms + j * far->capacity, eta, far->capacity,
                                    j == 0 ? C : second, A, far->u0, bits, prec);
    whole_stretch(u, far, prec);
    frame_at(frame, far, u, prec);
    pair_norm(x, frame);
    mag_mul(eta, eta, x);
    acb_get_mag_lower(x, frame + 4);
    mag_div(eta, eta, x);
    if (mag_is_zero(x) || !acb_is_finite(frame + 4))
        mag_inf(eta);
    _acb_vec_clear(second, KB_CONSTANTS);
    _acb_vec_clear(frame, FRAME_SIZE);
    arb_clear(u);
    mag_clear(x);
}

void
kb_far_field_clear(kb_far_field *far)
{
    _acb_vec_clear(far->terms, 2 * far->capacity);
    arb_clear(far->u0);
    mag_clear(far->eta);
}

/* Multiplies y_1 by exp(φ(u) - φ(u0)). growth >= exp of the integral of max(0, Re dφ/dz). */
static void
advance_phase(acb_ptr y, mag_t growth, const kb_far_field *far, const arb_t u, slong prec)
{
    acb_ptr parts = _acb_vec_init(2);
    arb_t x, sum;

    arb_init(x);
    arb_init(sum);
    arb_div(x, far->u0, u, prec);
    arb_sub_ui(sum, x, 1, prec);
    arb_div(sum, sum, far->u0, prec);
    acb_mul_arb(parts, far->C + 2, sum, prec);
    acb_neg(parts, parts);
    arb_log(x, x, prec);
    kb_heun_B1(parts + 1, far->C, prec);
    acb_mul_arb(parts + 1, parts + 1, x, prec);

    arb_zero(sum);
    arb_max(x, sum, acb_realref(parts), prec);
    arb_max(sum, sum, acb_realref(parts + 1), prec);
    arb_add(sum, sum, x, prec);
    arb_get_mag(growth, sum);
    mag_exp(growth, growth);

    acb_add(parts, parts, parts + 1, prec);
    acb_exp(parts, parts, prec);
    acb_mul(y + 1, y + 1, parts, prec);
    _acb_vec_clear(parts, 2);
    arb_clear(x);
    arb_clear(sum);
}

/* From the amplitudes at u0 to those at u. */
static void
carry_amplitudes(acb_ptr y, const kb_far_field *far, const arb_t u, int is_bounded, slong prec)
{
    mag_t error, factor;
    arb_t stretch;
    acb_t rate;

    mag_init(error);
    mag_init(factor);
    arb_init(stretch);
    acb_init(rate);
    whole_stretch(stretch, far, prec);
    phase_rate(rate, far->C, stretch, prec);
    pair_norm(error, y);
    if (is_bounded && arb_is_positive(acb_realref(rate)))
    {
        acb_zero(y + 1);
        mag_geom_series(factor, far->eta, 1);
    }
    else
    {
        advance_phase(y, factor, far, u, prec);
        if (!arb_is_nonpositive(acb_realref(rate)))
            mag_mul(error, error, factor);
        mag_expm1(factor, far->eta);
    }
    mag_mul(error, error, factor);
    acb_add_error_mag(y, error);
    acb_add_error_mag(y + 1, error);
    mag_clear(error);
    mag_clear(factor);
    arb_clear(stretch);
    acb_clear(rate);
}

void
kb_far_field_carry(acb_ptr res, const kb_far_field *far, acb_srcptr start, const arb_t u,
                   int is_bounded, slong prec)
{
    acb_ptr frame = _acb_vec_init(FRAME_SIZE), y = _acb_vec_init(2);
    arb_t square;
    acb_t slope;

    arb_init(square);
    acb_init(slope);
    frame_at(frame, far, far->u0, prec);
    arb_sqr(square, far->u0, prec);
    acb_mul_arb(slope, start + 1, square, prec);
    for (slong j = 0; j < 2; j++)
    {
        acb_mul(y + j, frame + 3 - j, start, prec);
        acb_submul(y + j, frame + 1 - j, slope, prec);
        acb_div(y + j, y + j, frame + 4, prec);
    }
    acb_neg(y + 1, y + 1);
    carry_amplitudes(y, far, u, is_bounded, prec);

    frame_at(frame, far, u, prec);
    for (slong i = 0; i < 2; i++)
        acb_dot(res + i, NULL, 0, frame + 2 * i, 1, y, 1, 2, prec);
    arb_sqr(square, u, prec);
    acb_div_arb(res + 1, res + 1, square, prec);
    _acb_vec_clear(frame, FRAME_SIZE);
    _acb_vec_clear(y, 2);
    arb_clear(square);
    acb_clear(slope);
}
