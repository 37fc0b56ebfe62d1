#include "search/twofold.h"

#include "search/in_pairs.h"

#define _kb_fraction_slope_step(...) ((void) 0)
#define _kb_fraction_step step
#define _kb_fraction fraction
#include "core/leaver/fraction_template.h"

static kb_wide
split(const acb_t z)
{
    kb_wide parts = {kb_rough_number(z), 0};
    acb_t rest;

    acb_init(rest);
    kb_rough_get_acb(rest, parts.high);
    acb_sub(rest, z, rest, 64);
    parts.low = kb_rough_number(rest);
    acb_clear(rest);
    return parts;
}

double complex
kb_twofold_fraction(acb_srcptr recurrence, double complex tail, slong inversion, slong depth)
{
    kb_wide coefficients[KB_RECURRENCE], w = {tail, 0}, z;

    for (int i = 0; i < KB_RECURRENCE; i++)
        coefficients[i] = split(recurrence + i);
    fraction(&w, &z, coefficients, 0, inversion, depth, KB_TWOFOLD_BITS);
    return w.high + w.low;
}
