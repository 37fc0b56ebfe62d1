/* The paper's test of whether a pseudo-polynomial order is near an integer. */
#ifndef KB_HEUN_PSEUDO_ORDER_H
#define KB_HEUN_PSEUDO_ORDER_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* A pseudo-polynomial order, and the two measures of the paper's near-integer test. */
typedef struct
{
    acb_t value;
    slong nearest; /* the integer nearest to the midpoint */
    arb_t offset;  /* |value - nearest| */
    arb_t slope;   /* |Im value / Re value|; not finite if Re value may vanish */
} kb_pseudo_order;

void kb_pseudo_order_init(kb_pseudo_order *order);
void kb_pseudo_order_clear(kb_pseudo_order *order);

/* 1 if nearest is positive and both measures are proved to be below the tolerance, 0 if that is
   proved false, and -1 if the balls do not decide. */
int kb_is_near_integer(const kb_pseudo_order *order, const fmpq_t tolerance);

#endif
