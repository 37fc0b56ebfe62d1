#include "search/region.h"

#include <math.h>

#include "search/schwarzschild.h"

/* The corners of the region are multiples of 1/GRAIN. */
#define GRAIN 10000

kb_status
kb_choose_region(kb_box *box, const kb_mode_id *id, kb_context *ctx)
{
    double left = 1.0 / KB_REGION_NEARNESS, right = 0, bottom = 0;

    for (slong n = 0; n <= id->n + 1; n++)
    {
        kb_point guess;
        kb_status status = kb_schwarzschild_guess(&guess, -FLINT_ABS(id->s), id->l, n, ctx);

        if (status != KB_OK)
            return status;
        if (n <= id->n && creal(guess.omega) > 0)
            left = fmin(left, creal(guess.omega) / 2);
        if (n >= id->n)
            bottom += cimag(guess.omega) / 2;
        right = fmax(right, creal(guess.omega) + 1);
    }
    fmpq_set_si(box->low->re, (slong) (left * GRAIN + 1e-6), GRAIN);
    fmpq_set_si(box->low->im, (slong) (bottom * 100) * (GRAIN / 100), GRAIN);
    fmpq_set_si(box->high->re, (slong) ceil(right), 1);
    fmpq_zero(box->high->im);
    if (id->mirror)
        kb_box_mirror(box);
    return KB_OK;
}

int
kb_touches_axis(const double re[3])
{
    double bend = re[0] - 2 * re[1] + re[2], slope = (re[2] - re[0]) / 2;

    return re[1] <= re[0] && re[1] < re[2] && re[1] - slope * slope / (2 * bend) < bend / 16;
}
