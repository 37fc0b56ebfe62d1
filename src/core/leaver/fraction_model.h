/* The fractions in Taylor models, for sets of parameters too wide for balls.
   Each function returns 0 if it has no finite model. */
#ifndef KB_LEAVER_FRACTION_MODEL_H
#define KB_LEAVER_FRACTION_MODEL_H

#include "core/ball/model.h"
#include "core/leaver/fraction.h"

/* As _kb_fraction_step. */
void kb_fraction_step_model(kb_model_t w, kb_model_t pivot, kb_model_srcptr recurrence, slong i,
                            slong k, slong prec);

/* As kb_fraction, without slopes. F may alias tail. */
int kb_fraction_model(kb_model_t F, kb_model_srcptr recurrence, const kb_model_t tail,
                      const kb_plan *plan);

/* As _kb_radial_recurrence. */
void kb_radial_recurrence_model(kb_model_ptr recurrence, kb_model_srcptr C, const kb_model_t A,
                                slong prec);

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
