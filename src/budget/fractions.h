/* What it costs to cut a mode's two continued fractions. They are planned afresh for the digits, so
   the plans need not be those of the mode's certificate. */
#ifndef KB_BUDGET_FRACTIONS_H
#define KB_BUDGET_FRACTIONS_H

#include "core/leaver/fraction.h"
#include "solve/problem.h"

enum
{
    KB_RADIAL_FRACTION,
    KB_ANGULAR_FRACTION,
    KB_FRACTIONS
};

/* All three are upper bounds, at the true mode. */
typedef struct
{
    kb_plan plan;      /* as chosen for the digits */
    mag_t tail_error;  /* of the tail w_depth */
    mag_t value_error; /* what that leaves in the fraction's value F */
    mag_t omega_error; /* value_error times |∂ω/∂F|, the first-order shift of the mode */
} kb_fraction_error;

typedef struct
{
    kb_fraction_error fraction[KB_FRACTIONS];
    /* 1 / |d(A_radial - A_angular)/dω|: how far ω moves per unit of error in either eigenvalue. */
    acb_t condition;
} kb_fraction_budget_struct;
typedef kb_fraction_budget_struct kb_fraction_budget_t[1];

void kb_fraction_budget_init(kb_fraction_budget_t res);
void kb_fraction_budget_clear(kb_fraction_budget_t res);

/* The problem must be a mode. */
kb_status kb_fraction_budget(kb_fraction_budget_t res, kb_problem_t problem, slong digits,
                             kb_context *ctx);

#endif
