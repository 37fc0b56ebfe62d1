#include "solve/uncertain.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/census/range.h"
#include "core/census/slope.h"
#include "search/tube.h"
#include "solve/chain.h"

#define SPARE_BITS 20

/* Where the first derivatives vanish, the range is a power of the uncertainty. */
#define HIGHEST_POWER 4

void
kb_uncertain_init(kb_uncertain_t res)
{
    for (int i = 0; i < 2; i++)
    {
        acb_init(res->range + i);
        acb_init(res->slope + i);
        acb_init(res->slope_range + i);
    }
}

void
kb_uncertain_clear(kb_uncertain_t res)
{
    for (int i = 0; i < 2; i++)
    {
        acb_clear(res->range + i);
        acb_clear(res->slope + i);
        acb_clear(res->slope_range + i);
    }
}

kb_status
kb_check_uncertain_spin(const fmpq_t a, const fmpq_t uncertainty, kb_context *ctx)
{
    kb_status status = kb_check_spin(a, ctx);
    fmpq_t x;

    fmpq_init(x);
    kb_power_of_ten(x, -KB_MAX_UNCERTAINTY_DECADES);
    if (status == KB_OK && fmpq_sgn(uncertainty) < 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the uncertainty must not be negative");
    if (status == KB_OK && !fmpq_is_zero(uncertainty) && fmpq_cmp(uncertainty, x) < 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the uncertainty is below the limit of 1e-%d",
                         KB_MAX_UNCERTAINTY_DECADES);
    fmpq_abs(x, a);
    fmpq_add(x, x, uncertainty);
    if (status == KB_OK && kb_check_spin(x, ctx) != KB_OK)
        status = kb_fail(ctx, KB_BAD_INPUT, "all over the interval, %s", ctx ? ctx->reason : "");
    fmpq_clear(x);
    return status;
}

/* The mode that the tube's polynomials lead to at the spin a + sign 2^-step. */
static kb_status
find_beside(kb_mode_t res, const kb_tube *tube, const kb_exact_t a, int sign, slong step,
            slong digits, kb_context *ctx)
{
    kb_status status = KB_UNCERTIFIED;
    acb_ptr x = _acb_vec_init(2);
    kb_exact_t spin;

    kb_exact_init(spin);
    if (kb_spin_beside(spin, a, sign, step) && kb_tube_evaluate(x, tube, spin))
        status = kb_mode_refine(res, tube->pencil.s, tube->pencil.m, spin->re, x, x + 1, digits,
                                KB_METHOD_AUTO, ctx);
    else
        kb_fail(ctx, status, "the step for dω/da leaves the certified path");
    if (status == KB_OK)
        status = kb_tube_narrow_mode(res, tube, spin->re, ctx);
    kb_exact_clear(spin);
    _acb_vec_clear(x, 2);
    return status;
}

static kb_status
enclose_first_slope(acb_ptr res, const kb_chain *chain, slong digits, kb_context *ctx)
{
    const kb_exact_struct *a = chain->segment.from;
    const kb_tube *tube = &chain->links->tube;
    slong step, more = kb_tube_plan_slope(&step, tube, a, digits);
    kb_mode_t below, above;
    kb_status status;

    kb_mode_init(below);
    kb_mode_init(above);
    status = find_beside(below, tube, a, -1, step, more, ctx);
    if (status == KB_OK)
        status = find_beside(above, tube, a, 1, step, more, ctx);
    if (status == KB_OK &&
        !(kb_tube_slope_check(res, tube, a, step, KB_MODE_BALLS(below), KB_MODE_BALLS(above)) &&
          kb_vec_has_digits(res, 2, digits)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "dω/da could not be enclosed to %ld digits",
                         (long) digits);
    kb_mode_clear(below);
    kb_mode_clear(above);
    return status;
}

/* One attempt, with tubes of about 2^-bits. It sets *tight if it has set the result. */
static kb_status
try_interval(kb_uncertain_t res, int *tight, slong s, slong m, const fmpq_t a,
             const fmpq_t uncertainty, kb_mode_t mode, slong bits, slong digits, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_chain sides[2];
    fmpq_t end;

    fmpq_init(end);
    for (int side = 0; side < 2; side++)
    {
        (side ? fmpq_sub : fmpq_add)(end, a, uncertainty);
        kb_chain_init_spins(sides + side, s, m, a, end);
        if (status == KB_OK)
            status = kb_chain_follow(sides + side, mode, bits, ctx);
    }
    *tight = status == KB_OK && kb_range_check(res->range, res->slope_range, s, m, a, uncertainty,
                                               KB_MODE_BALLS(mode), sides);
    if (*tight)
        status = enclose_first_slope(res->slope, sides, digits, ctx);
    kb_chain_clear(sides + 0);
    kb_chain_clear(sides + 1);
    fmpq_clear(end);
    return status;
}

static kb_status
enclose_interval(kb_uncertain_t res, slong s, slong m, const fmpq_t a, const fmpq_t uncertainty,
                 kb_mode_t mode, slong digits, kb_context *ctx)
{
    for (slong power = 1; power <= HIGHEST_POWER; power *= 2)
    {
        slong bits = SPARE_BITS - power * (slong) log2(fmpq_get_d(uncertainty));
        int tight;
        kb_status status = try_interval(res, &tight, s, m, a, uncertainty, mode, bits, digits, ctx);

        if (status != KB_OK || tight)
            return status;
    }
    return kb_fail(ctx, KB_UNCERTIFIED, "the mode changes too little for a tight enclosure");
}

/* Any short piece of the path gives the slope. */
static kb_status
enclose_point(kb_uncertain_t res, slong s, slong m, const fmpq_t a, kb_mode_t mode, slong digits,
              kb_context *ctx)
{
    kb_status status;
    kb_chain chain;
    fmpq_t end;

    fmpq_init(end);
    kb_spin_nearby(end, a);
    if (!kb_rational_is_valid(end))
        fmpq_set(end, a);
    kb_chain_init_spins(&chain, s, m, a, end);
    _acb_vec_set(res->range, KB_MODE_BALLS(mode), 2);
    status = kb_chain_follow(&chain, mode, 0, ctx);
    if (status == KB_OK)
        status = enclose_first_slope(res->slope, &chain, digits, ctx);
    _acb_vec_set(res->slope_range, res->slope, 2);
    kb_chain_clear(&chain);
    fmpq_clear(end);
    return status;
}

kb_status
kb_uncertain_mode(kb_uncertain_t res, slong s, slong m, const fmpq_t a, const fmpq_t uncertainty,
                  const kb_mode_t mode, slong digits, kb_context *ctx)
{
    kb_status status = kb_check_uncertain_spin(a, uncertainty, ctx);
    kb_mode_t centre;

    if (status != KB_OK)
        return status;
    if (digits < 1 || digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "the digits must be from 1 to %d", KB_MAX_DIGITS);
    kb_mode_init(centre);
    kb_mode_set(centre, mode);
    status = fmpq_is_zero(uncertainty)
                 ? enclose_point(res, s, m, a, centre, digits, ctx)
                 : enclose_interval(res, s, m, a, uncertainty, centre, digits, ctx);
    kb_mode_clear(centre);
    return status;
}
