/* Eliminating z - T from both ends toward one row leaves there a function F, whose zeros are the
   eigenvalues wherever no pivot vanishes. Discs, unlike rectangles, lose nothing on the way. */
#include "core/jacobi/one_eigenvalue.h"

#include "core/ball/disc_vector.h"
#include "core/ball/root_test.h"
#include "core/ball/sizes.h"

/* The root test needs few bits of F'. */
#define SLOPE_BITS 128

void
kb_tridiagonal_witness_init(kb_tridiagonal_witness *witness)
{
    *witness = (kb_tridiagonal_witness){0};
    acb_init(witness->centre);
    mag_init(witness->radius);
}

void
kb_tridiagonal_witness_clear(kb_tridiagonal_witness *witness)
{
    acb_clear(witness->centre);
    mag_clear(witness->radius);
}

typedef struct
{
    acb_srcptr d, e;
    slong n, row, prec;
    int with_slope;
    kb_disc_t z, one;
} elimination;

static void
set_rounded(kb_disc_t res, const acb_t x, slong prec)
{
    acb_t rounded;

    acb_init(rounded);
    acb_set_round(rounded, x, prec);
    kb_disc_set_acb(res, rounded);
    acb_clear(rounded);
}

/* res = z - d_k - term */
static void
set_pivot(kb_disc_t res, const elimination *E, slong k, const kb_disc_t term)
{
    set_rounded(res, E->d + k, E->prec);
    kb_disc_add(res, res, term, E->prec);
    kb_disc_neg(res, res);
    kb_disc_add(res, res, E->z, E->prec);
}

/* What the rows from first up to the chosen one take from its pivot, and minus the derivative of
   that. Both start as zero. A pivot that may vanish makes both infinite. */
static void
eliminate_side(kb_disc_t term, kb_disc_t slope, const elimination *E, slong first, slong step)
{
    kb_disc_t pivot;

    kb_disc_init(pivot);
    for (slong k = first; k != E->row; k += step)
    {
        set_pivot(pivot, E, k, term);
        set_rounded(term, E->e + FLINT_MIN(k, k + step), E->prec);
        kb_disc_div(term, term, pivot, E->prec);
        if (E->with_slope)
        {
            kb_disc_add(slope, slope, E->one, E->prec);
            kb_disc_mul(slope, slope, term, E->prec);
            kb_disc_div(slope, slope, pivot, E->prec);
        }
    }
    kb_disc_clear(pivot);
}

/* F' on the disc z if with_slope, and otherwise F. */
static void
eliminate(acb_t res, const elimination *E)
{
    kb_disc_ptr terms = kb_disc_vec_init(5), slopes = terms + 2, sum = terms + 4;

    eliminate_side(terms, slopes, E, 0, 1);
    eliminate_side(terms + 1, slopes + 1, E, E->n - 1, -1);
    if (E->with_slope)
    {
        kb_disc_add(sum, slopes, slopes + 1, E->prec);
        kb_disc_add(sum, sum, E->one, E->prec);
    }
    else
    {
        kb_disc_add(terms, terms, terms + 1, E->prec);
        set_pivot(sum, E, E->row, terms);
    }
    kb_disc_get_acb(res, sum);
    kb_disc_vec_clear(terms, 5);
}

static int
is_within_limits(const kb_tridiagonal_witness *w, slong n)
{
    return n <= KB_MAX_STEP_SIZE && w->row >= 0 && w->row < n && kb_is_witness_precision(w->prec) &&
           kb_is_witness_point(w->centre) && mag_is_finite(w->radius) &&
           !COEFF_IS_MPZ(MAG_EXP(w->radius));
}

static int
passes_root_test(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const kb_tridiagonal_witness *w)
{
    elimination E = {.d = d, .e = e, .n = n, .row = w->row, .prec = w->prec};
    acb_ptr value = _acb_vec_init(2), slope = value + 1;
    int passed;

    kb_disc_init(E.z);
    kb_disc_init(E.one);
    arf_one(&E.one->re);
    kb_disc_set_acb(E.z, w->centre);
    eliminate(value, &E);

    E.with_slope = 1;
    E.prec = FLINT_MIN(w->prec, SLOPE_BITS);
    mag_set(&E.z->rad, w->radius);
    eliminate(slope, &E);

    passed = acb_is_finite(value) && acb_is_finite(slope) &&
             kb_root_test(res, w->centre, w->radius, value, slope, 1, w->prec);
    kb_disc_clear(E.z);
    kb_disc_clear(E.one);
    _acb_vec_clear(value, 2);
    return passed;
}

int
kb_prove_eigenvalue(acb_t res, acb_srcptr d, acb_srcptr e, slong n,
                    const kb_tridiagonal_witness *witness)
{
    if (is_within_limits(witness, n) && passes_root_test(res, d, e, n, witness))
        return 1;
    acb_indeterminate(res);
    return 0;
}

/* Whether radius >= 2 |target - centre| + |eigenvalue - centre|. */
static int
reaches_past(const kb_tridiagonal_witness *w, const acb_t target, const acb_t eigenvalue)
{
    mag_t needed, x;
    acb_t offset;
    int reaches;

    mag_init(needed);
    mag_init(x);
    acb_init(offset);
    acb_sub(offset, target, w->centre, MAG_BITS);
    acb_get_mag(needed, offset);
    mag_mul_2exp_si(needed, needed, 1);
    acb_sub(offset, eigenvalue, w->centre, MAG_BITS);
    acb_get_mag(x, offset);
    mag_add(needed, needed, x);
    reaches = mag_cmp(w->radius, needed) >= 0;
    mag_clear(needed);
    mag_clear(x);
    acb_clear(offset);
    return reaches;
}

int
kb_prove_nearest_eigenvalue(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t target,
                            const kb_tridiagonal_witness *witness)
{
    if (kb_prove_eigenvalue(res, d, e, n, witness) && acb_is_finite(target) &&
        reaches_past(witness, target, res))
        return 1;
    acb_indeterminate(res);
    return 0;
}
