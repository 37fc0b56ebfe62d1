#include "core/kerr/harmonic_proof.h"

#include "core/ball/root_test.h"
#include "core/ball/sizes.h"
#include "core/kerr/spheroidal_vector.h"

void
kb_harmonic_witness_init(kb_harmonic_witness *witness)
{
    *witness = (kb_harmonic_witness){0};
    acb_init(witness->centre);
}

void
kb_harmonic_witness_clear(kb_harmonic_witness *witness)
{
    acb_clear(witness->centre);
}

static int
is_within_limits(const kb_harmonic_t h, const kb_harmonic_witness *w)
{
    return kb_check_harmonic(h->s, h->l, h->m, NULL) == KB_OK && acb_is_finite(h->c) &&
           kb_is_witness_precision(w->prec) && w->size > h->l - kb_lowest_l(h->s, h->m) &&
           w->size <= KB_MAX_HARMONIC_ROWS && w->size <= KB_MAX_HARMONIC_BITS / w->prec &&
           w->pivot >= 0 && w->pivot < w->size - 2;
}

/* Encloses the eigenvalue beside centre, and the vector over the whole box of the root test. */
static int
enclose_pair(kb_harmonic_t h, acb_ptr work, const kb_spheroidal_cut *cut, const acb_t centre,
             slong prec)
{
    acb_ptr value = _acb_vec_init(3), slope = value + 1, unused = value + 2;
    mag_t radius;
    int proved;

    mag_init(radius);
    proved = kb_spheroidal_vector(h->mixing, h->tail, value, work, cut, centre, prec);
    kb_spheroidal_slope(slope, h->mixing, h->tail, h->len, prec);
    acb_div(slope, value, slope, prec);
    acb_get_mag(radius, slope);
    mag_add_ui_2exp_si(radius, radius, 1, -prec);
    mag_mul_2exp_si(radius, radius, 3);
    acb_set(h->A, centre);
    acb_add_error_mag(h->A, radius);
    proved = proved && kb_spheroidal_vector(h->mixing, h->tail, unused, work, cut, h->A, prec);
    kb_spheroidal_slope(slope, h->mixing, h->tail, h->len, prec);
    proved = proved && kb_root_test(h->A, centre, radius, value, slope, 1,
                                    FLINT_MIN(prec + 16, KB_MAX_WITNESS_BITS));
    _acb_vec_clear(value, 3);
    mag_clear(radius);
    return proved;
}

/* A residual that cannot vanish shows that h->A holds no eigenvalue after all. */
static int
enclose_vector(kb_harmonic_t h, acb_ptr work, const kb_spheroidal_cut *cut, slong prec)
{
    acb_t residual;
    int proved;

    acb_init(residual);
    proved = kb_spheroidal_vector(h->mixing, h->tail, residual, work, cut, h->A, prec) &&
             acb_contains_zero(residual);
    acb_clear(residual);
    return proved;
}

static int
normalise(kb_harmonic_t h, slong prec)
{
    int finite;

    kb_spheroidal_normalise(h->mixing, h->tail, h->len, h->l - kb_lowest_l(h->s, h->m), prec);
    finite = mag_is_finite(h->tail);
    for (slong i = 0; i < h->len; i++)
        finite = finite && acb_is_finite(h->mixing + i);
    if (kb_harmonic_is_real(h))
    {
        arb_zero(acb_imagref(h->A));
        for (slong i = 0; i < h->len; i++)
            arb_zero(acb_imagref(h->mixing + i));
    }
    return finite;
}

static int
enclose(kb_harmonic_t h, const kb_harmonic_witness *w, int has_eigenvalue)
{
    slong entries = KB_BAND * w->size;
    acb_ptr band = _acb_vec_init(2 * entries), work = band + entries;
    kb_spheroidal_cut cut = {h->s, h->m, w->size, w->pivot, h->c, band};
    int proved;

    _acb_vec_clear(h->mixing, h->len);
    h->len = w->size;
    h->mixing = _acb_vec_init(h->len);
    kb_spheroidal_band(band, h->s, h->m, h->c, h->len, w->prec);
    proved = has_eigenvalue ? enclose_vector(h, work, &cut, w->prec)
                            : enclose_pair(h, work, &cut, w->centre, w->prec);
    _acb_vec_clear(band, 2 * entries);
    return proved && normalise(h, w->prec);
}

static int
refuse(kb_harmonic_t h)
{
    acb_indeterminate(h->A);
    _acb_vec_indeterminate(h->mixing, h->len);
    mag_inf(h->tail);
    return 0;
}

int
kb_prove_harmonic(kb_harmonic_t h, const kb_harmonic_witness *witness)
{
    if (is_within_limits(h, witness) && kb_is_witness_point(witness->centre) &&
        enclose(h, witness, 0))
        return 1;
    return refuse(h);
}

int
kb_prove_harmonic_of(kb_harmonic_t h, const kb_harmonic_witness *witness)
{
    if (is_within_limits(h, witness) && acb_is_finite(h->A) && enclose(h, witness, 1))
        return 1;
    return refuse(h);
}
