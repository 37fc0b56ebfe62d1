/* The two arithmetics in which spheroidal.c follows an eigenvector v of the spheroidal matrix.

   Following v, and not its eigenvalue, keeps apart the pairs of eigenvalues that approach each
   other like exp(-2 |Re c|). With v·v = 1 (no conjugation), v·v' is the cosine of a complex angle
   which grows without bound at a branch point, so that no short turn can step across one. */
#ifndef KB_SEARCH_SPHEROIDAL_RAY_H
#define KB_SEARCH_SPHEROIDAL_RAY_H

#include <complex.h>

#include "core/kerr/spheroidal_matrix.h"

/* The largest sine of the angle through which one step may turn v. */
#define KB_RAY_TURN 0.15
#define KB_RAY_ITERATIONS 9

typedef struct
{
    slong s, l, m;
    acb_t A;
    void *vectors;
} kb_ray;

typedef struct
{
    void (*start)(kb_ray *ray, slong size);
    /* Returns the sine of the turn from the present v to that at c, by Rayleigh quotient iteration
       in the first size rows, or infinity. Moves there only if it is at most KB_RAY_TURN. */
    double (*step)(kb_ray *ray, const acb_t c, slong size);
    void (*finish)(kb_ray *ray);
} kb_ray_arithmetic;

extern const kb_ray_arithmetic kb_ray_in_doubles, kb_ray_in_multiprecision;

static inline double complex
kb_ray_get_double(const acb_t z)
{
    return arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR) +
           arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR) * I;
}

#endif
