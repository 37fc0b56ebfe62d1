#include "search/stretches.h"

#include <math.h>

#include "core/heun/far_field.h"
#include "core/wronskian/ode.h"
#include "search/rough.h"

#define LARGEST_U0 0.25

/* The series are cut this far below the aim, and η may be this far above it. */
#define GUARD_BITS 8
#define SLACK_BITS 16

/* The least 1 - ξ, as a positive double. */
static double
least_distance(arb_srcptr xi, slong len)
{
    double least = 1;
    arb_t u;

    arb_init(u);
    for (slong i = 0; i < len; i++)
    {
        arb_sub_ui(u, xi + i, 1, MAG_BITS);
        least = fmin(least, fmax(-arf_get_d(arb_midref(u), ARF_RND_NEAR), 1e-300));
    }
    arb_clear(u);
    return least;
}

static int
is_far_enough(acb_srcptr C, const acb_t A, const kb_stretches *trial, slong goal)
{
    kb_far_field far;
    int enough;

    kb_far_field_init(&far, C, A, trial->u0, trial->far_bits, kb_ode_precision(trial->bits));
    enough = mag_cmp_2exp_si(far.eta, SLACK_BITS - goal) < 0;
    kb_far_field_clear(&far);
    return enough;
}

kb_stretches
kb_find_stretches(acb_srcptr C, const acb_t A, arb_srcptr xi, slong len, slong bits, slong far_bits)
{
    kb_stretches res = {.bits = bits, .far_bits = far_bits + GUARD_BITS};
    double least = least_distance(xi, len);

    /* The far field pays only if it starts well before the last point. */
    res.u0 = fmin(LARGEST_U0, cabs(kb_rough_number(C + 2)) / (0.75 * far_bits));
    while (res.u0 > 2 * least && !is_far_enough(C, A, &res, far_bits))
        res.u0 *= 0.7;
    if (!(res.u0 > 2 * least))
        res.u0 = 0;
    return res;
}
