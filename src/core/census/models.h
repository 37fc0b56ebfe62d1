/* The equations of a mode in Taylor models (spec/kerr.md). */
#ifndef KB_CENSUS_MODELS_H
#define KB_CENSUS_MODELS_H

#include "core/ball/exact.h"
#include "core/kerr/equations.h"
#include "core/leaver/fraction_model.h"

/* res = centre + slope t */
void kb_model_set_line(kb_model_t res, const acb_t centre, const acb_t slope);
void kb_model_set_fmpq(kb_model_t res, const fmpq_t x, slong prec);

/* The templates' instances: as the functions without _model. */
void kb_kerr_delta_model(kb_model_t res, const kb_model_t a, slong prec);
void kb_kerr_constants_model(kb_model_ptr C, slong s, slong m, const kb_model_t a,
                             const kb_model_t omega, slong prec);
void kb_angular_recurrence_model(kb_model_ptr recurrence, slong s, slong m, const kb_model_t c,
                                 const kb_model_t A, slong prec);

/* As kb_angular_fraction, with c = aω. Returns 0 if it has no finite model. */
int kb_angular_fraction_model(kb_model_t F, slong s, slong m, const kb_model_t a,
                              const kb_model_t omega, const kb_model_t A, const kb_plan *plan);

typedef struct
{
    kb_plan radial, angular;
} kb_mode_plan;

/* Equations that depend on one complex parameter. If a is NULL, the parameter is the spin and the
   unknowns are (ω, A). If not, it is ω, and the angular equation alone has the unknown A. */
typedef struct
{
    slong s, m;
    const fmpq *a;
} kb_pencil;

slong kb_pencil_unknowns(const kb_pencil *pencil);

/* Success also proves that the equations are holomorphic on the ranges of the models. */
int kb_pencil_evaluate(kb_model_ptr F, const kb_pencil *pencil, const kb_model_t parameter,
                       kb_model_srcptr x, const kb_mode_plan *plan);

#endif
