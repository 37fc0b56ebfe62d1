/* What rounding costs each stage of the way from an operator to one eigenvalue of its matrix.
   The figures are read off the radii of the balls, so the true errors are no larger. */
#ifndef KB_BUDGET_ROUNDING_H
#define KB_BUDGET_ROUNDING_H

#include "core/basis/recursion.h"
#include "solve/operator.h"

#define KB_MIN_PRECISION 16
#define KB_MAX_PRECISION 30000

typedef enum
{
    KB_STAGE_CONSTANTS,
    KB_STAGE_FIRST_MOMENTS, /* the two that come from Tricomi's U */
    KB_STAGE_MOMENTS,
    KB_STAGE_GRAM_SCHMIDT, /* the paper's way to a_q and b_q, for comparison */
    KB_STAGE_RECURSION,    /* a_q and b_q by the route asked for */
    KB_STAGE_MATRIX,
    KB_STAGE_EIGENVALUE,
    KB_STAGES
} kb_stage;

const char *kb_stage_name(kb_stage stage);

/* One run. The caller may change the first four members after kb_rounding_init. */
typedef struct
{
    slong size, prec;
    kb_route route;
    int with_gram_schmidt;
    /* Every result of the stage has a relative error below 2^-bits. 0 if the stage broke down. */
    slong bits[KB_STAGES];
    acb_t eigenvalue; /* indeterminate if a stage broke down */
} kb_rounding_struct;
typedef kb_rounding_struct kb_rounding_t[1];

void kb_rounding_init(kb_rounding_t run, slong size, slong prec, kb_route route);
void kb_rounding_clear(kb_rounding_t run);

/* A precision at which, as a rule, every stage of the run keeps these digits, and rounding is far
   below truncation. */
slong kb_ample_precision(const kb_rounding_t run, slong digits);

/* Works at exactly run->prec bits, toward the eigenvalue nearest to A. Running out of bits, also
   for proving that choice, is a finding and not a failure. It resolves KB_ROUTE_AUTO. */
kb_status kb_rounding_measure(kb_rounding_t run, const kb_operator *op, const acb_t A,
                              kb_context *ctx);

/* The stage whose results this one reads. The constants count as their own input. */
kb_stage kb_stage_input(const kb_rounding_t run, kb_stage stage);

/* Bounds the distance from any point of the eigenvalue's ball to any point of A. */
void kb_rounding_total_error(mag_t res, const kb_rounding_t run, const acb_t A);

/* Sets run->prec so that the total error is at most accuracy, while with one bit less it is not.
   The run is then measured at that precision. */
kb_status kb_least_precision(kb_rounding_t run, const kb_operator *op, const acb_t A,
                             const fmpq_t accuracy, kb_context *ctx);

#endif
