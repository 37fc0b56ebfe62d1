/* The angular eigenvalue l as one holomorphic function A(ω) over a box (spec/count.md). */
#ifndef KB_CENSUS_BRANCH_H
#define KB_CENSUS_BRANCH_H

#include "core/census/chain.h"

/* How often one part of the box may be halved. */
#define KB_MAX_PATCH_LEVEL 128

typedef struct
{
    kb_box box;
    kb_tube tube;
} kb_patch;

/* A part of the box that has no tube yet. At the anchor, its tube must agree with a patch from the
   index first on, or with the ray if there are no patches. */
typedef struct
{
    kb_box box;
    kb_exact_t anchor;
    slong first, level;
} kb_gap;

/* The caller completes the ray, and then fills or halves the last gap until there is none. The
   patches then tile the box, and the eigenvalue is simple and single-valued all over it. */
typedef struct
{
    slong l;
    kb_box box;
    kb_chain ray; /* from ω = 0 to the centre of the box */
    const kb_patch *patches;
    kb_gap gaps[KB_MAX_PATCH_LEVEL + 1]; /* the one with the index i has at least the level i */
    slong length, open;                  /* how many of each */
} kb_branch;

/* The spin must outlive the branch. */
void kb_branch_init(kb_branch *branch, slong s, slong l, slong m, const fmpq_t a,
                    const kb_box *box);
void kb_branch_clear(kb_branch *branch);

/* The eigenvalue l at ω = 0; not finite if there is none. */
void kb_branch_origin(acb_t A, const kb_branch *branch);

/* The tube that the last gap's must meet. NULL if there is no gap, or if the ray is not complete or
   does not start at the eigenvalue l. */
const kb_tube *kb_branch_neighbour(const kb_branch *branch);

/* Takes the tube, and leaves it empty, if it continues the eigenvalue all over the last gap.
   Otherwise returns 0, and changes nothing. */
int kb_branch_fill(kb_branch *branch, kb_tube *tube);

/* Replaces the last gap by its halves. Returns 0 if there is none, or past the limit. */
int kb_branch_halve(kb_branch *branch);

/* The tube of a patch that contains the point; NULL outside the box, or while there are gaps. */
const kb_tube *kb_branch_find(const kb_branch *branch, const kb_exact_t point);

/* Returns 1 only if omega lies in the box, and any eigenvalue in A at its points is the branch's. */
int kb_branch_holds(const kb_branch *branch, const acb_t omega, const acb_t A);

#endif
