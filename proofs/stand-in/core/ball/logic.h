/* Opaque types for balls and bounds, what they stand for, and the logic of spec/. */
#ifndef KB_BALL_LOGIC_H
#define KB_BALL_LOGIC_H

#include "complex.acsl"

typedef long slong;

typedef struct
{
    struct opaque *handle;
} acb_struct, acb_t[1], *acb_ptr, kb_disc_struct, kb_disc_t[1], *kb_disc_ptr;
typedef const acb_struct *acb_srcptr, *kb_disc_srcptr;

/* Frama-C runs with its model of real numbers, so that there are infinitely many codes. */
typedef struct
{
    double code;
} mag_struct, mag_t[1], *mag_ptr;
typedef const mag_struct *mag_srcptr;

/*@ axiomatic Ball {
      logic cplx exact(struct opaque *handle);
      predicate bounded(struct opaque *handle);
    }
    axiomatic Bound {
      logic real bound(double code);
      predicate finite(double code);
    } */

#define VAL(x) exact((x)[0].handle)
#define BOUNDED(x) bounded((x)[0].handle)
#define ABS(z) \abs(modulus(z))

/* MAG(x) is the value of a finite bound. An infinite one stands for a real number too: any at all
   for an input, and the exact result for an output. Only FINITE bounds can be compared. */
#define MAG(x) \abs(bound((x)[0].code))
#define FINITE(x) finite((x)[0].code)

/*@ logic constants Constants{L}(acb_srcptr p) =
      Vector(VAL(p), VAL(p + 1), VAL(p + 2), VAL(p + 3), VAL(p + 4), num(0), num(0), num(0));
    logic coefficients Coefficients{L}(acb_srcptr p) =
      Vector(VAL(p), VAL(p + 1), VAL(p + 2), VAL(p + 3), VAL(p + 4), VAL(p + 5), VAL(p + 6),
             VAL(p + 7)); */

#include "choices.acsl"
#include "heun.acsl"
#include "basis.acsl"
#include "fractions.acsl"
#include "kerr.acsl"
#include "roots.acsl"

#endif
