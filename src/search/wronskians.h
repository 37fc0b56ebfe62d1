/* Heuristics: the witnesses for the two Wronskians near one point. */
#ifndef KB_SEARCH_WRONSKIANS_H
#define KB_SEARCH_WRONSKIANS_H

#include "core/kerr/wronskians.h"
#include "search/newton.h"

/* What has been learnt of the equations near the point. They must outlive it. */
typedef struct
{
    const kb_wronskian_equations *equations;
    slong reach[2]; /* enclosures are still of first order in the radii at 2^-reach[i] */
    slong loss;     /* the bits by which radii exceed what the derivatives explain */
} kb_wronskian_survey;

/* Measures the loss at the midpoints of guess, which is (ω, A). */
kb_status kb_survey_wronskians(kb_wronskian_survey *res, const kb_wronskian_equations *equations,
                               acb_srcptr guess, kb_context *ctx);

/* F' can be good to 2^-bits all over a box only if its radii are below 2^-(this). */
slong kb_wronskian_box_bits(const kb_wronskian_survey *survey, slong bits);

/* A plan for F at the centre of the box, and F' all over it. */
void kb_plan_wronskians(kb_wronskian_plan *res, const kb_wronskian_survey *survey,
                        const kb_root_box *box, kb_aims aims);

/* A box about an exact zero, and its plan. More bits make the root test more likely to pass. */
void kb_plan_exact_zero(kb_root_box *box, kb_wronskian_plan *plan,
                        const kb_wronskian_survey *survey, acb_srcptr zero, slong bits);

#endif
