/* The TRUSTED contracts of Arb's real balls. REAL(x) is a real number that the ball contains. */
#ifndef KB_BALL_ARB_H
#define KB_BALL_ARB_H

#include "core/ball/logic.h"

typedef struct
{
    double point;
} arb_struct, arb_t[1], *arb_ptr;
typedef const arb_struct *arb_srcptr;

#define REAL(x) ((real) (x)[0].point)

/* A view of one part, to be read before z next changes. */
/*@ requires \valid_read(z);
    assigns \result \from z;
    ensures \valid_read(\result) && REAL(\result) == real_part(VAL(z)); */
arb_srcptr acb_realref(const acb_t z);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 ==> REAL(x) > 0; */
int arb_is_positive(const arb_t x);

#endif
