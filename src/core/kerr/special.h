/* The algebraically special frequency of a Schwarzschild black hole, Mω = -iN/4, where
   N = (l - 1) l (l + 1)(l + 2)/3, in exact arithmetic (spec/special.md). */
#ifndef KB_KERR_SPECIAL_H
#define KB_KERR_SPECIAL_H

#include "core/kerr/label.h"

/* N, which is also its overtone number: 8 for l = 2 and 40 for l = 3. -1 unless |s| = 2. */
slong kb_special_overtone(slong s, slong l);

/* Its exact ω and A. */
void kb_special_frequency(acb_t omega, acb_t A, slong s, slong l);

/* A solution f of the radial equation at that frequency which is a polynomial in ξ. */
typedef struct
{
    slong lowest, degree; /* its first and last powers */
    int horizon_vanishes; /* the horizon solution over Γ(B0 + 1) is identically zero */
} kb_special_solution;

/* Returns 1 only if there is such a solution. Needs |s| = 2 and l >= 2. */
int kb_special_polynomial(kb_special_solution *res, slong s, slong l);

/* Whether the radial Green's function has a pole there, as it has at any other mode. */
typedef enum
{
    KB_POLE_UNDECIDED,
    KB_POLE_PRESENT,
    KB_POLE_ABSENT
} kb_pole;

typedef struct
{
    kb_special_solution solution;
    kb_pole pole;
} kb_special;

#endif
