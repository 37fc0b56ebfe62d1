#include "core/census/models.h"

#include "core/ball/in_models.h"
#include "core/leaver/tail.h"

#define kb_kerr_delta kb_kerr_delta_model
#define kb_kerr_constants kb_kerr_constants_model
#include "core/kerr/constants_template.h"

#define _kb_angular_recurrence kb_angular_recurrence_model
#include "core/kerr/angular_template.h"

void
kb_model_set_line(kb_model_t res, const acb_t centre, const acb_t slope)
{
    const acb_struct terms[2] = {*centre, *slope};

    kb_model_set_terms(res, terms, 2);
}

void
kb_model_set_fmpq(kb_model_t res, const fmpq_t x, slong prec)
{
    acb_t z;

    acb_init(z);
    acb_set_fmpq(z, x, prec);
    kb_model_set_terms(res, z, 1);
    acb_clear(z);
}

static int
bound_angular_tail(mag_t bound, slong depth, kb_model_srcptr recurrence)
{
    acb_ptr ranges = _acb_vec_init(KB_RECURRENCE);
    int bounded;

    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_model_range(ranges + i, recurrence + i);
    bounded = kb_angular_tail_bound(bound, ranges, depth);
    _acb_vec_clear(ranges, KB_RECURRENCE);
    return bounded;
}

int
kb_angular_fraction_model(kb_model_t F, slong s, slong m, const kb_model_t a,
                          const kb_model_t omega, const kb_model_t A, const kb_plan *plan)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE, A->len);
    int finite;

    kb_model_mul(F, a, omega, plan->prec);
    kb_angular_recurrence_model(recurrence, s, m, F, A, plan->prec);
    kb_model_zero(F);
    finite = bound_angular_tail(&F->error, plan->depth, recurrence) &&
             kb_fraction_model(F, recurrence, F, plan);
    kb_model_vec_clear(recurrence, KB_RECURRENCE);
    return finite;
}

slong
kb_pencil_unknowns(const kb_pencil *pencil)
{
    return pencil->a == NULL ? 2 : 1;
}

int
kb_pencil_evaluate(kb_model_ptr F, const kb_pencil *pencil, const kb_model_t parameter,
                   kb_model_srcptr x, const kb_mode_plan *plan)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS, x->len), a = C;
    slong s = pencil->s, m = pencil->m;
    int finite;

    if (pencil->a == NULL)
    {
        kb_kerr_constants_model(C, s, m, parameter, x, plan->radial.prec);
        finite = kb_angular_fraction_model(F + 1, s, m, parameter, x, x + 1, &plan->angular) &&
                 kb_radial_fraction_model(F, C, x + 1, &plan->radial);
    }
    else
    {
        kb_model_set_fmpq(a, pencil->a, plan->angular.prec);
        finite = kb_angular_fraction_model(F, s, m, a, parameter, x, &plan->angular);
    }
    kb_model_vec_clear(C, KB_CONSTANTS);
    return finite;
}
