#include "search/system.h"

#include <math.h>

#include "core/kerr/eigenvalues.h"

#define DEPTH_TRIES 10

/* Cauchy's estimate for the angular tail widens c and A by 2^-ANGULAR_MARGIN_BITS. */
#define ANGULAR_MARGIN_BITS 3

void
kb_rough_spin(double *rough_a, double *delta, const fmpq_t a)
{
    fmpq_t square;

    fmpq_init(square);
    fmpq_mul(square, a, a);
    fmpq_sub_si(square, square, 1);
    *rough_a = fmpq_get_d(a);
    *delta = sqrt(-fmpq_get_d(square));
    fmpq_clear(square);
}

int
kb_mode_survey_set(kb_mode_survey *survey, slong s, slong m, const fmpq_t a, acb_srcptr guess)
{
    double complex omega = kb_rough_number(guess), A = kb_rough_number(guess + 1);
    kb_rough radial, angular;
    double spin;

    kb_rough_spin(&spin, &survey->delta, a);
    kb_rough_teukolsky(&radial, s, m, spin, survey->delta, omega, A, 0);
    kb_rough_angular(&angular, s, m, spin * omega, A);
    return creal(radial.Y[0]) > 0 && kb_survey_set(&survey->radial, &radial) &&
           kb_survey_set(&survey->angular, &angular);
}

int
kb_propose_fraction(kb_fraction_witness *w, const kb_survey *survey, kb_aims aims, double room)
{
    if (!kb_survey_plan(&w->value, survey, aims.value + 3))
        return 0;
    /* The core refuses a series without terms at once, and leaves the Jacobian in place. */
    if (aims.value == 0)
        w->value.order = 0;
    if (survey->rough.radial)
        return kb_survey_plan_jet(&w->jet, w->margin, survey, aims.jacobian, room);
    mag_set_ui_2exp_si(w->margin, 1, -ANGULAR_MARGIN_BITS);
    return kb_survey_plan(&w->jet, survey, aims.jacobian + 4);
}

int
kb_propose_mode(kb_fraction_witness *radial, kb_fraction_witness *angular,
                const kb_mode_survey *survey, const kb_root_box *box, kb_aims aims)
{
    double complex omega = kb_rough_number(box->centre);
    double room = fmin(fabs(creal(omega)), survey->delta * survey->delta / (16 + 16 * cabs(omega)));

    return kb_propose_fraction(radial, &survey->radial, aims, room) &&
           kb_propose_fraction(angular, &survey->angular, aims, 0);
}

int
kb_propose_exclusion(slong *len, kb_plan *plan, const kb_survey *survey, double radius, slong bits,
                     slong effort)
{
    double bits_a_term = fmax(1, 2 - log2(radius + 1e-300));
    slong aim = bits * effort / 2;

    *len = FLINT_MIN(1 + (slong) ceil(aim / bits_a_term), KB_MAX_MODEL_LENGTH);
    if (!kb_survey_plan(plan, survey, aim))
        return 0;
    plan->depth = plan->depth * effort / 2;
    return 1;
}

int
kb_deepen_plan(kb_plan *plan, slong *tries)
{
    if (++*tries > DEPTH_TRIES)
        return 0;
    plan->depth += plan->depth / 3 + 1;
    return 1;
}

int
kb_deepen(kb_fraction_witness *w, mag_ptr remainders, slong *tries)
{
    kb_plan *plan = mag_is_inf(remainders)       ? &w->value
                    : mag_is_inf(remainders + 1) ? &w->jet
                                                 : NULL;

    for (slong i = 0; i < 3; i++)
        mag_zero(remainders + i);
    return plan != NULL && kb_deepen_plan(plan, tries);
}
