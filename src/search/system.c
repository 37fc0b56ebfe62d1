#include "search/system.h"

#include <math.h>

#include "core/leaver/radial.h"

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

static void
set_spin(acb_t a, const kb_mode_system *data, const kb_mode_plan *plan)
{
    acb_set_fmpq(a, data->a, FLINT_MAX(plan->radial.prec, plan->angular.prec) + 64);
}

static int
mode_value(acb_ptr value, acb_srcptr point, slong bits, void *user)
{
    const kb_mode_system *data = user;
    kb_mode_plan plan;
    int finite;
    acb_t a;

    if (!kb_survey_plan(&plan.radial, &data->radial, bits + 3) ||
        !kb_survey_plan(&plan.angular, &data->angular, bits + 3))
        return 0;
    acb_init(a);
    set_spin(a, data, &plan);
    finite = kb_mode_equations(value, data->s, data->m, a, point, &plan);
    acb_clear(a);
    return finite;
}

static int
mode_jacobian(acb_ptr jacobian, acb_srcptr box, slong bits, void *user)
{
    const kb_mode_system *data = user;
    double complex omega = kb_rough_number(box);
    double room = fmin(fabs(creal(omega)), data->delta * data->delta / (16 + 16 * cabs(omega)));
    kb_mode_plan plan;
    mag_t margin;
    int finite;
    acb_t a;

    acb_init(a);
    mag_init(margin);
    finite = kb_survey_plan_jet(&plan.radial, margin, &data->radial, bits, room) &&
             kb_survey_plan(&plan.angular, &data->angular, bits + 4);
    if (finite)
    {
        set_spin(a, data, &plan);
        finite = kb_mode_jacobian(jacobian, data->s, data->m, a, box, margin, &plan);
    }
    acb_clear(a);
    mag_clear(margin);
    return finite;
}

int
kb_mode_system_set(kb_system *system, kb_mode_system *data, slong s, slong m, const fmpq_t a,
                   acb_srcptr guess)
{
    double complex omega = kb_rough_number(guess), A = kb_rough_number(guess + 1);
    kb_rough radial, angular;
    double spin;

    *data = (kb_mode_system){.s = s, .m = m, .a = a};
    *system = (kb_system){2, mode_value, mode_jacobian, data};
    kb_rough_spin(&spin, &data->delta, a);
    kb_rough_teukolsky(&radial, s, m, spin, data->delta, omega, A, 0);
    kb_rough_angular(&angular, s, m, spin * omega, A);
    return creal(radial.Y[0]) > 0 && kb_survey_set(&data->radial, &radial) &&
           kb_survey_set(&data->angular, &angular);
}

int
kb_radial_system_constants(acb_ptr C, kb_radial_system *data, slong prec)
{
    if (data->status == KB_OK)
        data->status = data->op->constants(C, prec, data->op->data, data->ctx);
    if (data->status == KB_OK)
        data->status = kb_poll(data->ctx);
    return data->status == KB_OK;
}

static int
radial_value(acb_ptr value, acb_srcptr point, slong bits, void *user)
{
    kb_radial_system *data = user;
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    kb_plan plan;
    int finite = kb_survey_plan(&plan, &data->survey, bits + 3) &&
                 kb_radial_system_constants(C, data, plan.prec) &&
                 kb_radial_fraction(value, C, point, &plan);

    _acb_vec_clear(C, KB_CONSTANTS);
    return finite;
}

static int
radial_jacobian(acb_ptr jacobian, acb_srcptr box, slong bits, void *user)
{
    kb_radial_system *data = user;
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 2), jet = C + KB_CONSTANTS;
    mag_t margin;
    kb_family family = {C, NULL, C, margin};
    kb_plan plan;
    int finite;

    mag_init(margin);
    finite = kb_survey_plan_jet(&plan, margin, &data->survey, bits, 1) &&
             kb_radial_system_constants(C, data, plan.prec) &&
             kb_radial_fraction_jet(jet, &family, box, &plan);
    acb_swap(jacobian, jet + 1);
    _acb_vec_clear(C, KB_CONSTANTS + 2);
    mag_clear(margin);
    return finite;
}

kb_status
kb_radial_system_set(kb_system *system, kb_radial_system *data, const kb_operator *op,
                     const acb_t guess, kb_context *ctx)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    kb_rough rough;

    *data = (kb_radial_system){.op = op, .ctx = ctx};
    *system = (kb_system){1, radial_value, radial_jacobian, data};
    kb_radial_system_constants(C, data, 96);
    kb_rough_operator(&rough, C, guess);
    _acb_vec_clear(C, KB_CONSTANTS);
    if (data->status != KB_OK)
        return data->status;
    if (!(creal(rough.Y[0]) > 0))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "C2 is real and not negative (Re ω = 0), so no solution "
                       "decays and Leaver's fraction does not converge");
    if (!kb_survey_set(&data->survey, &rough))
        return kb_fail(ctx, KB_UNCERTIFIED, "Leaver's fraction would need over %d terms",
                       KB_MAX_DEPTH);
    return KB_OK;
}

static int
angular_value(acb_ptr value, acb_srcptr point, slong bits, void *user)
{
    const kb_angular_system *data = user;
    kb_plan plan;

    return kb_survey_plan(&plan, &data->survey, bits + 3) &&
           kb_angular_fraction(value, data->s, data->m, data->c, point, &plan);
}

static int
angular_jacobian(acb_ptr jacobian, acb_srcptr box, slong bits, void *user)
{
    const kb_angular_system *data = user;
    acb_ptr jet = _acb_vec_init(3);
    kb_plan plan;
    int finite = kb_survey_plan(&plan, &data->survey, bits + 4) &&
                 kb_angular_fraction_jet(jet, data->s, data->m, data->c, box, &plan);

    acb_swap(jacobian, jet + 1);
    _acb_vec_clear(jet, 3);
    return finite;
}

int
kb_angular_system_set(kb_system *system, kb_angular_system *data, slong s, slong m, const acb_t c,
                      const acb_t guess)
{
    kb_rough rough;

    *data = (kb_angular_system){.s = s, .m = m, .c = c};
    *system = (kb_system){1, angular_value, angular_jacobian, data};
    kb_rough_angular(&rough, s, m, kb_rough_number(c), kb_rough_number(guess));
    return kb_survey_set(&data->survey, &rough);
}
