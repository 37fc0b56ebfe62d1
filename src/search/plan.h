/* Chooses how to evaluate a fraction. A poor choice costs time or width, never truth. */
#ifndef KB_SEARCH_PLAN_H
#define KB_SEARCH_PLAN_H

#include "search/rough.h"

/* What the plans for one recurrence have in common. */
typedef struct
{
    kb_rough rough;
    slong inversion;
    slong least_depth;                /* where the tail's bound starts to hold */
    double damping;                   /* log2 |∂F/∂w| there */
    double term_bits[KB_ROUGH_ORDER]; /* a smooth envelope of log2 |Y_j| */
} kb_survey;

/* Returns 0 if the fraction would have to be deeper than KB_MAX_DEPTH. */
int kb_survey_set(kb_survey *survey, const kb_rough *rough);

/* The cheapest plan thought to give F to 2^-bits. Returns 0 if there is none. */
int kb_survey_plan(kb_plan *plan, const kb_survey *survey, slong bits);

/* The same for a radial fraction's derivatives, with a margin for Cauchy's estimate below room. */
int kb_survey_plan_jet(kb_plan *plan, mag_t margin, const kb_survey *survey, slong bits,
                       double room);

/* A depth at which doubles give F to 2^-bits, rounding aside. */
slong kb_survey_rough_depth(const kb_survey *survey, slong bits);

#endif
