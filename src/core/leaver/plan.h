/* How to evaluate a fraction. Any valid plan gives a true enclosure or none; a poor one gives a wide
   one. The inversion alone decides which function F is. */
#ifndef KB_LEAVER_PLAN_H
#define KB_LEAVER_PLAN_H

#include "core/ball/limits.h"

#define KB_MAX_DEPTH 20000000
#define KB_MAX_TAIL_ORDER 1500

typedef struct
{
    slong inversion; /* n */
    slong depth;     /* K >= max(n, 2): the tail starts at w_K */
    slong order;     /* J >= 3 terms of the radial tail's series; the angular tail has none */
    slong prec;
} kb_plan;

/* What a root test needs for one fraction. */
typedef struct
{
    kb_plan value; /* at the centre */
    kb_plan jet;   /* over the box */
    mag_t margin;  /* past the box, for Cauchy's estimate of the tail's derivatives */
} kb_fraction_witness;

/*@ predicate ValidPlan{L}(kb_plan *plan) =
      0 <= plan->inversion <= plan->depth && 2 <= plan->depth <= KB_MAX_DEPTH &&
      0 <= plan->order <= KB_MAX_TAIL_ORDER && 2 <= plan->prec <= KB_MAX_WITNESS_BITS;

    predicate ValidWitness{L}(kb_fraction_witness *w) =
      ValidPlan(&w->value) && ValidPlan(&w->jet) && w->value.inversion == w->jet.inversion; */

/*@ requires valid: \valid_read(plan);
    assigns \nothing;
    ensures limits: \result != 0 ==> ValidPlan(plan); */
static inline int
kb_plan_is_valid(const kb_plan *plan)
{
    return plan->inversion >= 0 && plan->inversion <= plan->depth && plan->depth >= 2 &&
           plan->depth <= KB_MAX_DEPTH && plan->order >= 0 && plan->order <= KB_MAX_TAIL_ORDER &&
           plan->prec >= 2 && plan->prec <= KB_MAX_WITNESS_BITS;
}

/* The value and the derivatives must belong to one F. */
/*@ requires valid: \valid_read(w);
    assigns \nothing;
    ensures limits: \result != 0 ==> ValidWitness(w); */
static inline int
kb_fraction_witness_is_valid(const kb_fraction_witness *w)
{
    return kb_plan_is_valid(&w->value) && kb_plan_is_valid(&w->jet) &&
           w->value.inversion == w->jet.inversion;
}

#endif
