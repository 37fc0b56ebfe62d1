#include "leaver/fraction_kernel.h"

void
_kb_fraction_step(kb_disc_t w, kb_disc_t pivot, kb_disc_srcptr recurrence, slong i, slong k,
                  slong prec)
{
    kb_disc_polynomial(pivot, recurrence + KB_BETA, KB_BETA_LENGTH, i, prec);
    kb_disc_add(pivot, pivot, w, prec);
    kb_disc_polynomial(w, recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    kb_disc_div(w, w, pivot, prec);
    kb_disc_neg(w, w);
}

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

static void
jet_step(kb_disc_ptr w, kb_disc_srcptr recurrence, slong slopes, slong i, slong k, slong prec)
{
    kb_disc_t pivot;

    kb_disc_init(pivot);
    _kb_fraction_step(w, pivot, recurrence, i, k, prec);
    for (slong d = 1; d <= slopes; d++)
        _kb_fraction_slope_step(w + d, w, pivot, recurrence + d * KB_RECURRENCE, i, k, prec);
    kb_disc_clear(pivot);
}

void
_kb_fraction(kb_disc_ptr w, kb_disc_ptr z, kb_disc_srcptr recurrence, slong slopes, slong n,
             slong depth, slong prec)
{
    for (slong k = depth; k > n; k--)
        jet_step(w, recurrence, slopes, k, k, prec);
    for (slong d = 0; d <= slopes; d++)
        kb_disc_zero(z + d);
    for (slong k = 1; k <= n; k++)
        jet_step(z, recurrence, slopes, k - 1, k, prec);
    for (slong d = 0; d <= slopes; d++)
    {
        kb_disc_add(w + d, w + d, z + d, prec);
        kb_disc_polynomial(z + d, recurrence + d * KB_RECURRENCE + KB_BETA, KB_BETA_LENGTH, n,
                           prec);
        kb_disc_add(w + d, z + d, w + d, prec);
    }
}
