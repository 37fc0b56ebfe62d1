/* Leaver's equations as systems for kb_root_refine. The enclosures come from kerr and leaver;
   this file only plans them. Each system fixes its inversions when it is set up. */
#ifndef KB_SEARCH_SYSTEM_H
#define KB_SEARCH_SYSTEM_H

#include "search/old_newton.h"
#include "core/heun/operator.h"
#include "core/kerr/equations.h"
#include "search/plan.h"

/* Unknowns (ω, A). It refers to a, which must outlive it. */
typedef struct
{
    slong s, m;
    const fmpq *a;
    double delta;
    kb_survey radial, angular;
} kb_mode_system;

/* Returns 0 if the fractions cannot be used near the guess. */
int kb_mode_system_set(kb_system *system, kb_mode_system *data, slong s, slong m, const fmpq_t a,
                       acb_srcptr guess);

/* One unknown, A. status holds the first failure of the operator's constants. */
typedef struct
{
    const kb_operator *op;
    kb_survey survey;
    kb_status status;
    kb_context *ctx;
} kb_radial_system;

/* Returns 0, and sets data->status, on failure. */
int kb_radial_system_constants(acb_ptr C, kb_radial_system *data, slong prec);

kb_status kb_radial_system_set(kb_system *system, kb_radial_system *data, const kb_operator *op,
                               const acb_t guess, kb_context *ctx);

/* One unknown, A. It refers to c, which must outlive it. Setting it up returns 0 on failure. */
typedef struct
{
    slong s, m;
    acb_srcptr c;
    kb_survey survey;
} kb_angular_system;

int kb_angular_system_set(kb_system *system, kb_angular_system *data, slong s, slong m,
                          const acb_t c, const acb_t guess);

/* a and sqrt(1 - a²) as doubles, each with full relative accuracy. */
void kb_rough_spin(double *rough_a, double *delta, const fmpq_t a);

#endif
