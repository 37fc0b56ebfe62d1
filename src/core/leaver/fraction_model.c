#include "core/leaver/fraction_model.h"

#include "core/ball/in_models.h"

#define kb_heun_G kb_heun_G_model
#define kb_heun_B0 kb_heun_B0_model
#include "core/heun/operator_template.h"

#define _kb_radial_recurrence kb_radial_recurrence_model
#include "core/leaver/radial_template.h"

/* A model holds its own derivatives, so its jets have no slopes. */
#define _kb_fraction_slope_step(...) ((void) 0)
#define WORTH_A_STEP kb_model_is_finite
#define _kb_fraction_step kb_fraction_step_model
#define _kb_fraction _kb_fraction_model
#include "core/leaver/fraction_template.h"

int
kb_fraction_model(kb_model_t F, kb_model_srcptr recurrence, const kb_model_t tail,
                  const kb_plan *plan)
{
    kb_model_t z;

    if (plan->inversion < 0 || plan->inversion > plan->depth)
        return 0;
    kb_model_init(z, F->len);
    kb_model_set(F, tail);
    _kb_fraction_model(F, z, recurrence, 0, plan->inversion, plan->depth, plan->prec);
    kb_model_clear(z);
    return kb_model_is_finite(F);
}

int
kb_radial_fraction_model(kb_model_t F, kb_model_srcptr C, const kb_model_t A, const kb_plan *plan)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE, F->len);
    int finite;

    kb_radial_recurrence_model(recurrence, C, A, plan->prec);
    finite = kb_radial_tail_model(F, recurrence, C + 2, plan) &&
             kb_fraction_model(F, recurrence, F, plan);
    kb_model_vec_clear(recurrence, KB_RECURRENCE);
    return finite;
}
