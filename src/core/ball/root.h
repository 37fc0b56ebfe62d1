/* Zeros of a holomorphic map F in one or two unknowns (spec/roots.md). */
#ifndef KB_BALL_ROOT_H
#define KB_BALL_ROOT_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

#define KB_MAX_UNKNOWNS 2

/* Krawczyk's test. The box is the product of the discs |x_i - centre_i| <= radius_i; centre is
   exact, value contains F(centre), and jacobian (by rows) contains F' all over the box.
   Returns 1 only if F has exactly one zero in the box. The zero is simple and lies in root.
   If value and jacobian hold for a whole family of maps, so does the conclusion. */
int kb_root_test(acb_ptr root, acb_srcptr centre, mag_srcptr radius, acb_srcptr value,
                 acb_srcptr jacobian, slong dim, slong prec);

/* After a successful test: radii about the midpoints of root that stay within the box. Returns 1 only
   if they are eight times those of root, which then holds no other zero even after rounding. */
int kb_root_is_alone(mag_ptr unique, acb_srcptr root, acb_srcptr centre, mag_srcptr radius,
                     slong dim);

/* The inverse of the midpoint of a matrix, as exact numbers. Returns 0 if it is singular. */
int kb_approximate_inverse(acb_ptr inverse, acb_srcptr matrix, slong dim, slong prec);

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
