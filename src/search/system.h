/* Proposes the witnesses for Leaver's equations. A survey fixes the inversions, so that Newton's
   method sees one function throughout. */
#ifndef KB_SEARCH_SYSTEM_H
#define KB_SEARCH_SYSTEM_H

#include "search/newton.h"
#include "search/plan.h"

typedef struct
{
    double delta;
    kb_survey radial, angular;
} kb_mode_survey;

/* Returns 0 if the fractions cannot be used near guess = (ω, A). */
int kb_mode_survey_set(kb_mode_survey *survey, slong s, slong m, const fmpq_t a, acb_srcptr guess);

/* The rest of a mode's witness, for this box. Returns 0 if there is none. */
int kb_propose_mode(kb_fraction_witness *radial, kb_fraction_witness *angular,
                    const kb_mode_survey *survey, const kb_root_box *box, kb_aims aims);

/* Likewise for one fraction. A radial margin stays below room. */
int kb_propose_fraction(kb_fraction_witness *w, const kb_survey *survey, kb_aims aims, double room);

/* A Taylor model for a disc of this radius, on which it takes bits to tell the fraction from zero.
   The effort starts at 2. */
int kb_propose_exclusion(slong *len, kb_plan *plan, const kb_survey *survey, double radius,
                         slong bits, slong effort);

/* For a plan whose tail the core could not bound. Returns 0 if tries, which starts at 0, says to
   stop. */
int kb_deepen_plan(kb_plan *plan, slong *tries);

/* Likewise if the three remainders show such a plan in the witness. It clears them. */
int kb_deepen(kb_fraction_witness *w, mag_ptr remainders, slong *tries);

/* a and sqrt(1 - a²) as doubles, each with full relative accuracy. */
void kb_rough_spin(double *rough_a, double *delta, const fmpq_t a);

#endif
