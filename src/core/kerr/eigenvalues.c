#include "core/kerr/eigenvalues.h"

#include "core/ball/exact_disc.h"
#include "core/leaver/fraction_model.h"

/* The most that the kernels allow for s and m. */
#define MAX_INDEX 1000000000

/* A model is tight if its error is this many bits below its slope. */
#define TIGHT_BITS 4

/* Sets jet[0] to the box, from which jet[1] becomes the Jacobian. */
static int
start(acb_ptr jet, const kb_root_box *box, const kb_fraction_witness *w)
{
    kb_balls_init(jet, KB_JET);
    if (!kb_root_box_is_valid(box, 1) || !kb_fraction_witness_is_valid(w))
        return 0;
    kb_root_box_get_balls(jet, box, 1);
    return 1;
}

static int
finish(kb_root_proof *proof, acb_ptr jet, int has_value, const kb_root_box *box)
{
    kb_balls_clear(jet, KB_JET);
    if (!has_value)
        acb_indeterminate(proof->value);
    return has_value && kb_root_prove(proof, box, 1);
}

int
kb_radial_eigenvalue_prove(kb_root_proof *proof, mag_ptr remainders, acb_srcptr C,
                           const kb_root_box *box, const kb_fraction_witness *w)
{
    acb_struct jet[KB_JET];
    int finite =
        start(jet, box, w) && kb_radial_fraction_jet(jet, remainders + 1, C, C, C, jet, 1, w);

    if (finite)
        acb_swap(proof->jacobian, jet + 1);
    finite = finite && kb_radial_fraction(proof->value, remainders, C, box->centre, &w->value);
    return finish(proof, jet, finite, box);
}

int
kb_angular_eigenvalue_prove(kb_root_proof *proof, mag_ptr remainders, slong s, slong m,
                            const acb_t c, const kb_root_box *box, const kb_fraction_witness *w)
{
    acb_struct jet[KB_JET];
    int finite = start(jet, box, w) && s >= -MAX_INDEX && s <= MAX_INDEX && m >= -MAX_INDEX &&
                 m <= MAX_INDEX && kb_angular_fraction_jet(jet, remainders + 1, s, m, c, jet, w);

    if (finite)
        acb_swap(proof->jacobian, jet + 1);
    finite =
        finite && kb_angular_fraction(proof->value, remainders, s, m, c, box->centre, &w->value);
    return finish(proof, jet, finite, box);
}

void
kb_angular_eigenvalue_snap(acb_t A, mag_t unique)
{
    fmpz_t n;
    mag_t shift;

    fmpz_init(n);
    mag_init(shift);
    if (acb_get_unique_fmpz(n, A))
    {
        kb_ball_radius(shift, A);
        mag_sub_lower(unique, unique, shift);
        acb_set_fmpz(A, n);
    }
    fmpz_clear(n);
    mag_clear(shift);
}

/* A model of the disc of all points within distance of the candidate. */
static void
set_disc(kb_model_t A, const acb_t candidate, const fmpq_t distance)
{
    acb_struct line[2];
    mag_t radius, own;

    kb_balls_init(line, 2);
    mag_init(radius);
    mag_init(own);
    acb_set_fmpq(line + 1, distance, FLINT_BITS);
    acb_get_mag(radius, line + 1);
    kb_ball_radius(own, candidate);
    mag_add(radius, radius, own);
    acb_get_mid(line, candidate);
    acb_zero(line + 1);
    arf_set_mag(arb_midref(acb_realref(line + 1)), radius);
    kb_model_set_terms(A, line, 2);
    kb_balls_clear(line, 2);
    mag_clear(radius);
    mag_clear(own);
}

kb_exclusion
kb_radial_eigenvalue_exclude(acb_srcptr constants, const acb_t candidate, const fmpq_t distance,
                             slong len, const kb_plan *plan)
{
    kb_exclusion verdict = KB_BLURRED;
    kb_model_ptr C, A, F;
    mag_t size;

    if (len < 2 || len > KB_MAX_MODEL_LENGTH || !kb_plan_is_valid(plan) ||
        !acb_is_finite(candidate))
        return KB_BLURRED;
    C = kb_model_vec_init(KB_CONSTANTS + 2, len);
    A = C + KB_CONSTANTS;
    F = A + 1;
    mag_init(size);
    set_disc(A, candidate, distance);
    for (slong i = 0; i < KB_CONSTANTS; i++)
        kb_model_set_terms(C + i, constants + i, 1);
    if (kb_radial_fraction_model(F, C, A, plan))
    {
        acb_get_mag(size, F->terms + 1);
        mag_mul_2exp_si(size, size, -TIGHT_BITS);
        if (mag_cmp(&F->error, size) < 0)
            verdict = KB_MAY_HAVE_ROOT;
        kb_model_get_mag_lower(size, F);
        if (!mag_is_zero(size))
            verdict = KB_EXCLUDED;
    }
    kb_model_vec_clear(C, KB_CONSTANTS + 2);
    mag_clear(size);
    return verdict;
}

int
kb_balls_are_close(const acb_t x, const acb_t y, const fmpq_t distance, slong prec)
{
    kb_exact_disc disc;
    acb_t shift;
    int close;

    kb_exact_disc_init(&disc);
    acb_init(shift);
    fmpq_set(disc.rad, distance);
    acb_sub(shift, x, y, prec);
    close = kb_exact_disc_locate(shift, &disc, prec) == KB_DISC_INSIDE;
    kb_exact_disc_clear(&disc);
    acb_clear(shift);
    return close;
}
