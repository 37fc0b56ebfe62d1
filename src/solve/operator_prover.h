/* Joins the search for an operator's eigenvalue to the core's checkers. The search never supplies
   the constants. */
#ifndef KB_SOLVE_OPERATOR_PROVER_H
#define KB_SOLVE_OPERATOR_PROVER_H

#include "solve/operator.h"
#include "search/system.h"
#include "solve/refine.h"

typedef struct
{
    const kb_operator *op;
    acb_struct C[KB_CONSTANTS];
    kb_survey survey;
    kb_status status; /* the first failure of the operator's constants */
    kb_context *ctx;
} kb_operator_prover;

/* For an eigenvalue near guess. Clear the prover even if this fails. */
kb_status kb_operator_prover_init(kb_operator_prover *p, const kb_operator *op, const acb_t guess,
                                  kb_context *ctx);
void kb_operator_prover_clear(kb_operator_prover *p);

/* Sets p->C. Returns 0, and sets p->status, on failure. */
int kb_operator_prover_enclose(kb_operator_prover *p, slong prec);

/* The function of a kb_prover whose data is a kb_operator_prover. */
int kb_operator_prover_attempt(kb_root_proof *proof, const kb_root_box *box, kb_aims aims,
                               void *data);

#endif
