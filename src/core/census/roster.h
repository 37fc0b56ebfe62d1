/* Every mode of (s, l, m) in a box, on one side of the imaginary axis (spec/count.md).
   A mode is passed as x = (ω, A): balls that are already proved to hold one of this s, m and a. */
#ifndef KB_CENSUS_ROSTER_H
#define KB_CENSUS_ROSTER_H

#include "core/census/contour.h"

/* The caller covers the branch, closes the contour, calls kb_roster_count, and adds that many modes.
   The branch and the contour are those of the mirror image, with -m, if mirror is set. */
typedef struct
{
    slong m;
    int mirror;
    kb_box box; /* the part on this side */
    kb_branch branch;
    kb_contour contour;
    slong count, length;    /* how many modes there are, or -1, and how many are listed */
    acb_srcptr frequencies; /* disjoint */
} kb_roster;

/* Whether the box has points with Re ω > 0, or if mirror, with Re ω < 0. */
int kb_box_has_side(const kb_box *box, int mirror);

/* A roster must not be moved, and the spin must outlive it. If a corner of whole is no valid
   fraction, its box is the point 0, in which nothing can be counted. */
void kb_roster_init(kb_roster *roster, slong s, slong l, slong m, const fmpq_t a,
                    const kb_box *whole, int mirror);
void kb_roster_clear(kb_roster *roster);

/* Sets the count from the contour. Returns 0 if that proves none. */
int kb_roster_count(kb_roster *roster);

/* Lists the mode, if it is proved to be new, in the box, on the branch, and ingoing. */
int kb_roster_add(kb_roster *roster, acb_srcptr x);

/* Returns 1 only if the modes listed are all the zeros in the box. Each is then simple. */
int kb_roster_is_complete(const kb_roster *roster);

/* Which mode of a complete roster this is, or -1. */
slong kb_roster_find(const kb_roster *roster, acb_srcptr x);

/* (ω, A) becomes (-conj ω, conj A), which turns a mode of m into one of -m. */
void kb_mirror_mode(acb_ptr x);

#endif
