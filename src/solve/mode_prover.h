/* Joins the search for a mode's witness to the core's checker. The problem goes to the core as it
   was given. */
#ifndef KB_SOLVE_MODE_PROVER_H
#define KB_SOLVE_MODE_PROVER_H

#include "core/kerr/mode.h"
#include "search/system.h"
#include "solve/refine.h"

typedef struct
{
    slong s, m;
    const fmpq *a;
    kb_mode_survey survey;
    kb_mode_witness witness; /* of the last attempt */
    kb_mode_proof proof;
} kb_mode_prover;

/* kb_mode_survey_set, with a reason for failure. */
kb_status kb_survey_mode(kb_mode_survey *res, slong s, slong m, const fmpq_t a, acb_srcptr guess,
                         kb_context *ctx);

/* For a mode near guess = (ω, A). a must outlive the prover. Clear it even if this fails. */
kb_status kb_mode_prover_init(kb_mode_prover *p, slong s, slong m, const fmpq_t a, acb_srcptr guess,
                              kb_context *ctx);
void kb_mode_prover_clear(kb_mode_prover *p);

/* The function of a kb_prover whose data is a kb_mode_prover. */
int kb_mode_prover_attempt(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data);

#endif
