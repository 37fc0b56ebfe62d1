#ifndef KB_SEARCH_OLD_NEWTON_H
#define KB_SEARCH_OLD_NEWTON_H

#include "core/ball/root_test.h"
#include "core/ball/status.h"

/* One map F, through enclosures. Both callbacks must describe the same F. They aim at an accuracy
   that moves the zero by 2^-bits (value) or at a relative accuracy of 2^-bits (jacobian), may miss
   that aim, and return 0 if they have no enclosure. A Jacobian also asserts that F is holomorphic
   on the box. */
typedef struct
{
    slong dim;
    int (*value)(acb_ptr value, acb_srcptr point, slong bits, void *data);
    int (*jacobian)(acb_ptr jacobian, acb_srcptr box, slong bits, void *data);
    void *data;
} kb_system;

/* Runs Newton's method from the midpoint of guess, thought to be good to guess_bits, until
   kb_root_test encloses a zero to 2^-bits max(1, |x_i|). If unique is not NULL, it receives radii
   about the midpoints of root within which there is no other zero. */
kb_status kb_root_refine(acb_ptr root, mag_ptr unique, const kb_system *system, acb_srcptr guess,
                         slong guess_bits, slong bits, kb_context *ctx);

#endif
