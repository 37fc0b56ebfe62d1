#include "core/leaver/fraction_kernel.h"

#include "core/ball/in_discs.h"
#include "core/leaver/fraction_template.h"

void
_kb_fraction_slope_step(kb_disc_t dw, const kb_disc_t w, const kb_disc_t pivot,
                        kb_disc_srcptr slope, slong i, slong k, slong prec)
{
    kb_disc_t t;

    kb_disc_init(t);
    kb_disc_polynomial(t, slope + KB_BETA, KB_BETA_LENGTH, i, prec);
    kb_disc_add(dw, t, dw, prec);
    kb_disc_mul(dw, w, dw, prec);
    kb_disc_polynomial(t, slope + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    kb_disc_add(dw, t, dw, prec);
    kb_disc_div(dw, dw, pivot, prec);
    kb_disc_neg(dw, dw);
    kb_disc_clear(t);
}
