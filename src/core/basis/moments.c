#include "core/basis/moments.h"

#include "core/ball/sizes.h"
#include "core/basis/weight.h"

/* Near an integer b, U is bounded on a square about it of half-side 2^-20, cut into pieces. Wider
   pieces would swamp the series. */
#define HALF_SIDE_EXPONENT (-20)
#define PIECES_A_SIDE 8
#define BOUND_BITS 64

/* A bound on |U(a, x, z)| for x on the square about centre. */
static void
bound_on_square(mag_t res, const acb_t a, const acb_t centre, const acb_t z, slong prec)
{
    acb_t piece, value;
    mag_t size;

    acb_init(piece);
    acb_init(value);
    mag_init(size);
    mag_zero(res);
    for (slong k = 0; k < PIECES_A_SIDE && mag_is_finite(res); k++)
    {
        acb_set_si_si(piece, PIECES_A_SIDE, 2 * k + 1 - PIECES_A_SIDE);
        mag_one(arb_radref(acb_imagref(piece)));
        acb_div_si(piece, piece, PIECES_A_SIDE, prec);
        acb_mul_2exp_si(piece, piece, HALF_SIDE_EXPONENT);
        for (slong side = 0; side < 4; side++)
        {
            acb_mul_onei(piece, piece);
            acb_add(value, centre, piece, prec);
            acb_hypgeom_u(value, a, value, z, prec);
            acb_get_mag(size, value);
            mag_max(res, res, size);
        }
    }
    acb_clear(piece);
    acb_clear(value);
    mag_clear(size);
}

/* Arb has U at an exact integer b, but not on a ball about one. U is entire in b, so Schwarz's
   lemma bounds the difference. */
static void
tricomi(acb_t res, const acb_t a, const acb_t b, const acb_t z, slong prec)
{
    mag_t offset, bound;
    acb_t centre;
    fmpz_t integer;

    mag_init(offset);
    mag_init(bound);
    acb_init(centre);
    fmpz_init(integer);
    mag_inf(offset);
    if (!acb_is_exact(b) && acb_get_unique_fmpz(integer, b))
    {
        acb_set_fmpz(centre, integer);
        acb_sub(res, b, centre, prec);
        acb_get_mag(offset, res);
        mag_mul_2exp_si(offset, offset, -HALF_SIDE_EXPONENT);
    }
    if (mag_cmp_2exp_si(offset, 0) < 0)
    {
        bound_on_square(bound, a, centre, z, BOUND_BITS + prec / 4);
        mag_mul(bound, bound, offset);
        mag_mul_2exp_si(bound, bound, 1);
        acb_hypgeom_u(res, a, centre, z, prec);
        acb_add_error_mag(res, bound);
    }
    else
        acb_hypgeom_u(res, a, b, z, prec);
    mag_clear(offset);
    mag_clear(bound);
    acb_clear(centre);
    fmpz_clear(integer);
}

/* Γ(1-b) / Γ(a-b+1), which continues U(a, b, 0) from Re b < 1. */
static void
tricomi_at_zero(acb_t res, const acb_t a, const acb_t b, slong prec)
{
    acb_t x;

    acb_init(x);
    acb_sub_si(x, b, 1, prec);
    acb_neg(x, x);
    acb_add(res, a, x, prec);
    acb_rgamma(res, res, prec);
    acb_gamma(x, x, prec);
    acb_mul(res, res, x, prec);
    acb_clear(x);
}

void
kb_moment(acb_t res, acb_srcptr C, slong p, slong prec)
{
    acb_t a, b, z;

    acb_init(a);
    acb_init(b);
    acb_init(z);
    kb_heun_B0(a, C, prec);
    acb_add_si(a, a, p + 1, prec);
    kb_heun_B1(b, C, prec);
    acb_neg(b, b);
    acb_neg(z, C + 2);
    if (acb_is_zero(z))
        tricomi_at_zero(res, a, b, prec);
    else
        tricomi(res, a, b, z, prec);
    acb_gamma(a, a, prec);
    acb_mul(res, res, a, prec);
    acb_exp(z, C + 2, prec);
    acb_mul(res, res, z, prec);
    acb_clear(a);
    acb_clear(b);
    acb_clear(z);
}

int
kb_straddles_cut(acb_srcptr C)
{
    return arb_is_positive(acb_realref(C + 2)) && arb_contains_zero(acb_imagref(C + 2)) &&
           !arb_is_zero(acb_imagref(C + 2));
}

/* Whether Γ(exponent + 1) may have a pole. */
static int
reaches_pole(const acb_t exponent)
{
    return acb_contains_int(exponent) && !arb_is_nonnegative(acb_realref(exponent)) &&
           !acb_contains_zero(exponent);
}

static kb_status
check_weight(acb_srcptr C, slong prec, kb_context *ctx)
{
    int at_horizon, at_infinity;
    acb_t exponent;

    acb_init(exponent);
    kb_heun_B0(exponent, C, prec);
    at_horizon = reaches_pole(exponent);
    kb_heun_B1(exponent, C, prec);
    at_infinity = acb_is_zero(C + 2) && reaches_pole(exponent);
    acb_clear(exponent);
    if (at_infinity)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the moments are infinite: C2 = 0 (as at ω = 0), and Γ(B1 + 1) has a pole");
    if (at_horizon)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the moments are infinite: B0 cannot be told from a negative integer, where "
                       "Γ(B0 + 1) has a pole");
    if (kb_straddles_cut(C))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the moments jump: -C2 cannot be placed on one side of the cut of U, as for "
                       "a mode with Re ω = 0");
    return KB_OK;
}

kb_status
kb_moments(acb_ptr m, acb_srcptr C, slong len, slong prec, kb_context *ctx)
{
    kb_status status = kb_check_step(len, 2L * KB_MAX_STEP_SIZE, prec, ctx);

    if (status == KB_OK)
        status = check_weight(C, prec, ctx);
    for (slong p = 0; p < len && status == KB_OK; p++)
    {
        /* The recurrence fails where its divisor p - 2 + C4 vanishes. */
        if (p >= 2)
            kb_next_moment(m, C, p - 1, prec);
        if (p < 2 || !acb_is_finite(m + p))
            kb_moment(m + p, C, p, prec);
        status = acb_is_finite(m + p)
                     ? kb_poll(ctx)
                     : kb_fail(ctx, KB_UNCERTIFIED,
                               "Tricomi's U in moment %ld has no finite enclosure", (long) p);
    }
    return status;
}
