/* The fractions in Taylor models, for sets of parameters too wide for balls.
   Each function returns 0 if it has no finite model. */
#ifndef KB_LEAVER_FRACTION_MODEL_H
#define KB_LEAVER_FRACTION_MODEL_H

#include "core/ball/model.h"
#include "core/heun/operator_kernel.h"
#include "core/leaver/fraction.h"

/* The templates' instances: as the functions without _model, but slopes must be 0. */
void kb_heun_G_model(kb_model_t res, kb_model_srcptr C, slong prec);
void kb_heun_B0_model(kb_model_t res, kb_model_srcptr C, slong prec);
void kb_radial_recurrence_model(kb_model_ptr recurrence, kb_model_srcptr C, const kb_model_t A,
                                slong prec);
void kb_fraction_step_model(kb_model_t w, kb_model_t pivot, kb_model_srcptr recurrence, slong i,
                            slong k, slong prec);
void _kb_fraction_model(kb_model_ptr w, kb_model_ptr z, kb_model_srcptr recurrence, slong slopes,
                        slong n, slong depth, slong prec);

/* As kb_fraction, without slopes. F may alias tail. */
int kb_fraction_model(kb_model_t F, kb_model_srcptr recurrence, const kb_model_t tail,
                      const kb_plan *plan);

/* w_K of the minimal solution, at exactly K = plan->depth. */
int kb_radial_tail_model(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2,
                         const kb_plan *plan);

/* The same at those points of the disc where Im C2 > 0, which for Kerr is Re ω > 0. The disc
   itself may reach across the half-line C2 > 0. */
int kb_radial_tail_model_closed(kb_model_t w, kb_model_srcptr recurrence, const kb_model_t C2,
                                const kb_plan *plan);

/* As kb_radial_fraction, at exactly plan->depth. */
int kb_radial_fraction_model(kb_model_t F, kb_model_srcptr C, const kb_model_t A,
                             const kb_plan *plan);

#endif
