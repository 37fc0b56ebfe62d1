#include "search/corrector.h"

#include <math.h>

#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"
#include "core/leaver/radial_kernel.h"
#include "search/plan.h"
#include "search/twofold.h"

#define RADIAL 0
#define ANGULAR 1
#define MAX_PREC 1024

/* Steps that stop shrinking below this have met rounding, not another mode. */
#define STALL 1e-7

static void
set_rough(kb_rough *f, int which, const kb_corrector *corrector, const kb_point *p)
{
    if (which == RADIAL)
        kb_rough_teukolsky(f, corrector->s, corrector->m, p->a, p->delta, p->omega, p->A, 1);
    else
        kb_rough_angular(f, corrector->s, corrector->m, p->a * p->omega, p->A);
}

/* Only the sweep needs the precision, so the tail still comes from doubles. */
static double complex
precise_fraction(const kb_rough *f, int which, const kb_corrector *corrector, const kb_point *p)
{
    slong prec = corrector->prec[which], count = KB_RECURRENCE + KB_CONSTANTS + 3;
    kb_plan plan = {corrector->inversion[which], corrector->depth[which], 0, prec + 24};
    acb_ptr recurrence = _acb_vec_init(count), C = recurrence + KB_RECURRENCE;
    acb_ptr a = C + KB_CONSTANTS, omega = a + 1, A = a + 2;
    double complex value = kb_rough_tail(f, plan.depth);

    /* Close to a = 1, delta knows the spin better than a does. */
    acb_set_d(A, p->delta);
    kb_kerr_delta(a, A, plan.prec);
    if (p->a < 0)
        acb_neg(a, a);
    if (p->delta > 0.5)
        acb_set_d(a, p->a);
    kb_rough_get_acb(omega, p->omega);
    kb_rough_get_acb(A, p->A);
    if (which == RADIAL)
    {
        kb_kerr_constants(C, corrector->s, corrector->m, a, omega, plan.prec);
        _kb_radial_recurrence(recurrence, C, A, plan.prec);
    }
    else
    {
        acb_mul(omega, a, omega, plan.prec);
        _kb_angular_recurrence(recurrence, corrector->s, corrector->m, omega, A, plan.prec);
    }
    kb_rough_get_acb(A, value);
    if (prec == KB_TWOFOLD_BITS)
        value = kb_twofold_fraction(recurrence, value, plan.inversion, plan.depth);
    else
        value = kb_fraction(A, recurrence, 0, &plan) ? kb_rough_number(A) : NAN;
    _acb_vec_clear(recurrence, count);
    return value;
}

static double complex
fraction(double *noise, int which, const kb_corrector *corrector, const kb_point *p)
{
    slong prec = corrector->prec[which];
    double complex value = 0;
    kb_rough f;

    set_rough(&f, which, corrector, p);
    if (prec == 0 || noise != NULL)
        value = kb_rough_fraction(noise, &f, corrector->inversion[which], corrector->depth[which]);
    if (prec == 0)
        return value;
    if (noise != NULL)
        *noise = ldexp(*noise, 53 - (int) prec);
    return precise_fraction(&f, which, corrector, p);
}

double
kb_corrector_cost(const kb_corrector *corrector)
{
    double cost = 0;

    for (int which = RADIAL; which <= ANGULAR; which++)
    {
        slong prec = corrector->prec[which];

        cost += (corrector->depth[which] + 100.0) * (prec == 0                 ? 1
                                                     : prec == KB_TWOFOLD_BITS ? 8
                                                                               : prec);
    }
    return cost;
}

double complex
kb_corrector_determinant(const kb_corrector *corrector)
{
    const double complex *J = corrector->jacobian;

    return J[0] * J[3] - J[1] * J[2];
}

/* Modes lie about delta apart in ω. */
static double
omega_scale(const kb_point *p)
{
    return p->delta;
}

/* One equation's value, and its row of the Jacobian by differences. Returns its noise. */
static double
linearise(double complex *value, int which, kb_corrector *corrector, const kb_point *p)
{
    kb_point moved_omega = *p, moved_A = *p;
    double complex *row = corrector->jacobian + 2 * which;
    double noise;

    moved_omega.omega += 0x1p-20 * omega_scale(p);
    moved_A.A += 0x1p-20 * (1 + sqrt(kb_rough_size(p->A)));
    value[which] = fraction(&noise, which, corrector, p);
    row[0] = (fraction(NULL, which, corrector, &moved_omega) - value[which]) /
             creal(moved_omega.omega - p->omega);
    row[1] = (fraction(NULL, which, corrector, &moved_A) - value[which]) / creal(moved_A.A - p->A);
    return noise;
}

/* How much an equation changes over the distances that matter. */
static double
steepness(const kb_corrector *corrector, int which, const kb_point *p)
{
    const double complex *row = corrector->jacobian + 2 * which;

    return cabs(row[0]) * omega_scale(p) + cabs(row[1]);
}

static int
set_equation(int which, kb_corrector *corrector, const kb_point *p, slong bits)
{
    double complex value[2];
    slong flatness = 0;
    kb_survey survey;
    kb_rough f;

    set_rough(&f, which, corrector, p);
    if (!kb_survey_set(&survey, &f))
        return 0;
    corrector->inversion[which] = survey.inversion;
    for (corrector->prec[which] = 0; corrector->prec[which] <= MAX_PREC;)
    {
        double noise, slope;

        corrector->depth[which] = kb_survey_rough_depth(&survey, bits + flatness);
        noise = linearise(value, which, corrector, p);
        slope = steepness(corrector, which, p);
        if (isnan(slope))
            return 0;
        /* Rounding can swallow a difference whole. */
        slope = slope > 0 ? slope : noise + 0x1p-1000;
        if (noise < 0x1p-30 * slope)
        {
            corrector->noise = fmax(corrector->noise, noise / slope * omega_scale(p));
            if (-log2(slope) < flatness + 4)
                return 1;
        }
        else
            corrector->prec[which] = FLINT_MAX(KB_TWOFOLD_BITS, corrector->prec[which] + 64);
        flatness = FLINT_MAX(flatness, (slong) -log2(slope));
    }
    return 0;
}

int
kb_corrector_set(kb_corrector *corrector, slong s, slong m, const kb_point *point, slong bits)
{
    *corrector = (kb_corrector){.s = s, .m = m};
    return set_equation(RADIAL, corrector, point, bits) &&
           set_equation(ANGULAR, corrector, point, bits);
}

/* Takes Newton's step, or as much of it as reach allows, and returns its full length. */
static double
take_step(kb_point *p, const kb_corrector *corrector, const double complex *value, double reach)
{
    const double complex *J = corrector->jacobian;
    double complex determinant = kb_corrector_determinant(corrector);
    double complex d_omega = (J[3] * value[0] - J[1] * value[1]) / determinant;
    double complex d_A = (J[0] * value[1] - J[2] * value[0]) / determinant;
    double length = fmax(cabs(d_omega), cabs(d_A) * omega_scale(p) / (16 + cabs(p->A)));

    if (!isfinite(cabs(d_omega) + cabs(d_A)))
        return NAN;
    p->omega -= d_omega * fmin(1, reach / length);
    p->A -= d_A * fmin(1, reach / length);
    return length;
}

static double
step_from(kb_point *p, const kb_corrector *corrector, double reach)
{
    double complex value[] = {fraction(NULL, RADIAL, corrector, p),
                              fraction(NULL, ANGULAR, corrector, p)};

    return take_step(p, corrector, value, reach);
}

double
kb_correct(kb_point *point, kb_corrector *corrector, double contraction, double tolerance)
{
    double complex value[2];
    double length;

    linearise(value, RADIAL, corrector, point);
    linearise(value, ANGULAR, corrector, point);
    length = take_step(point, corrector, value, INFINITY);
    tolerance = fmax(tolerance, 16 * corrector->noise + 0x1p-50 * cabs(point->omega));
    while (length > tolerance)
    {
        double last = length;

        length = step_from(point, corrector, INFINITY);
        if (!(length <= fmax(contraction * last, tolerance)))
            return length < STALL * omega_scale(point) * (1 + cabs(point->omega) / 10) ? 2 * length
                                                                                       : -1;
    }
    return length >= 0 ? length / 8 + corrector->noise : -1;
}

double
kb_correct_from_afar(kb_point *point, slong s, slong m, double reach)
{
    kb_corrector corrector;

    for (int i = 0; i < 40 && kb_corrector_set(&corrector, s, m, point, 48); i++)
    {
        double length = step_from(point, &corrector, reach);

        if (isnan(length))
            break;
        if (length < 1e-4 * omega_scale(point))
            return kb_correct(point, &corrector, 0.5, 0);
    }
    return -1;
}
