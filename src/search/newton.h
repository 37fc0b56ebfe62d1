/* Steers Newton's method toward a box that passes the root test. It only proposes boxes, and learns
   from what the core made of them. */
#ifndef KB_SEARCH_NEWTON_H
#define KB_SEARCH_NEWTON_H

#include "core/ball/root.h"

/* The accuracy that the enclosures should aim at: an error of the value that moves the zero by
   2^-value, and a relative error of 2^-jacobian. They may miss it. If value is 0, none is wanted. */
typedef struct
{
    slong value, jacobian;
} kb_aims;

typedef struct
{
    kb_root_box box; /* its centre is the iterate; its radii are zero until the last steps */
    kb_aims aims;
    slong dim, bits;
    slong known;                    /* bits of the iterate thought to be right */
    slong goal;                     /* more than bits, if the box must be very small */
    slong aim;                      /* of this round */
    slong value_extra, slope_extra; /* bits by which the enclosures have missed their aims */
    slong rounds, failures;
    int enclosed;       /* the last round had a value and a useful Jacobian */
    int box_failed;     /* so this round tries its centre alone */
    slong box_bits;     /* then: the good bits of the Jacobian over that box */
    kb_root_proof kept; /* and the value at its centre, if that is finite */
} kb_newton;

/* From the midpoint of guess, thought to be good to guess_bits, toward 2^-bits max(1, |x_i|). */
void kb_newton_init(kb_newton *it, acb_srcptr guess, slong dim, slong guess_bits, slong bits);
void kb_newton_clear(kb_newton *it);

/* Sets it->box and it->aims. Returns 0 to give up. */
int kb_newton_propose(kb_newton *it);

/* Parts of the attempt that have no enclosure must not be finite. */
void kb_newton_learn(kb_newton *it, const kb_root_proof *attempt);

#endif
