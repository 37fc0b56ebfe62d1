#include "core/heun/pseudo_order.h"

#include "core/heun/polynomial_steps.h"

/* Pseudo-polynomial orders may be larger only for constants far past the limits. */
#define MAX_NEAREST_BITS 60

void
kb_pseudo_order_init(kb_pseudo_order *order)
{
    order->nearest = 0;
    acb_init(order->value);
    arb_init(order->offset);
    arb_init(order->slope);
}

void
kb_pseudo_order_clear(kb_pseudo_order *order)
{
    acb_clear(order->value);
    arb_clear(order->offset);
    arb_clear(order->slope);
}

kb_status
kb_pseudo_order_measure(kb_pseudo_order *order, slong prec, kb_context *ctx)
{
    arb_srcptr re = acb_realref(order->value), im = acb_imagref(order->value);

    if (!arf_is_finite(arb_midref(re)) || arf_cmpabs_2exp_si(arb_midref(re), MAX_NEAREST_BITS) > 0)
        return kb_fail(ctx, KB_BAD_INPUT, "a pseudo-polynomial order is past 2^%d",
                       MAX_NEAREST_BITS);
    order->nearest = arf_get_si(arb_midref(re), ARF_RND_NEAR);
    arb_sub_si(order->offset, re, order->nearest, prec);
    arb_hypot(order->offset, order->offset, im, prec);
    arb_div(order->slope, im, re, prec);
    arb_abs(order->slope, order->slope);
    return KB_OK;
}

int
kb_is_near_integer(const kb_pseudo_order *order, const fmpq_t tolerance)
{
    arb_srcptr offset = order->offset, slope = order->slope;
    int verdict = -1;
    arb_t limit;

    arb_init(limit);
    arb_set_fmpq(limit, tolerance, FLINT_BITS + acb_bits(order->value));
    if (order->nearest < 1 || arb_ge(offset, limit) || arb_ge(slope, limit))
        verdict = 0;
    else if (arb_lt(offset, limit) && arb_lt(slope, limit))
        verdict = 1;
    arb_clear(limit);
    return verdict;
}
