#include "core/kerr/spheroidal_matrix.h"

/* Entries (l, l) and (l, l - 1) of W = c cos θ - s. */
static void
factor_entries(acb_t diagonal, acb_t below, slong s, slong l, slong m, const acb_t c, slong prec)
{
    arb_t x;

    arb_init(x);
    kb_spherical_H(x, s, l, m, prec);
    acb_mul_arb(diagonal, c, x, prec);
    acb_sub_si(diagonal, diagonal, s, prec);
    kb_spherical_G(x, s, l, m, prec);
    acb_mul_arb(below, c, x, prec);
    arb_clear(x);
}

void
kb_spheroidal_band(acb_ptr band, slong s, slong m, const acb_t c, slong size, slong prec)
{
    slong l = kb_lowest_l(s, m);
    acb_t w, g, previous_w, previous_g;

    acb_init(w);
    acb_init(g);
    acb_init(previous_w);
    acb_init(previous_g);
    factor_entries(w, g, s, l, m, c, prec);
    for (acb_ptr row = band; row < band + KB_BAND * size; row += KB_BAND, l++)
    {
        acb_mul(row + 2, g, previous_g, prec);
        acb_neg(row + 2, row + 2);
        acb_add(row + 1, w, previous_w, prec);
        acb_mul(row + 1, row + 1, g, prec);
        acb_neg(row + 1, row + 1);
        acb_set_si(row, l * (l + 1) - s);
        acb_submul(row, w, w, prec);
        acb_submul(row, g, g, prec);
        acb_swap(previous_w, w);
        acb_swap(previous_g, g);
        factor_entries(w, g, s, l + 1, m, c, prec);
        acb_submul(row, g, g, prec);
    }
    acb_clear(w);
    acb_clear(g);
    acb_clear(previous_w);
    acb_clear(previous_g);
}

void
kb_band_shift(acb_ptr res, acb_srcptr band, const acb_t A, slong size, slong prec)
{
    _acb_vec_set(res, band, KB_BAND * size);
    for (slong i = 0; i < size; i++)
        acb_sub(res + KB_BAND * i, res + KB_BAND * i, A, prec);
}

void
kb_band_eliminate(acb_ptr band, acb_ptr x, slong row, slong prec)
{
    acb_ptr entry = band + KB_BAND * row;
    acb_t ratio;

    acb_init(ratio);
    acb_inv(entry, entry, prec);
    for (slong k = 1; k < KB_BAND && k <= row; k++)
    {
        acb_mul(ratio, entry + k, entry, prec);
        for (slong j = k; j < KB_BAND; j++)
            acb_submul(band + KB_BAND * (row - k) + j - k, ratio, entry + j, prec);
        acb_submul(x + row - k, ratio, x + row, prec);
        acb_swap(entry + k, ratio);
    }
    acb_mul(x + row, x + row, entry, prec);
    acb_clear(ratio);
}

void
kb_band_substitute(acb_ptr x, acb_srcptr band, slong size, slong prec)
{
    for (slong i = 1; i < size; i++)
        for (slong k = 1; k < KB_BAND && k <= i; k++)
            acb_submul(x + i, band + KB_BAND * i + k, x + i - k, prec);
}
