/* The angular eigenvalue l as one holomorphic function A(ω) over a box (spec/count.md). */
#ifndef KB_CENSUS_BRANCH_H
#define KB_CENSUS_BRANCH_H

#include "core/census/chain.h"

typedef struct
{
    kb_box box;
    kb_tube tube;
} kb_patch;

/* Start from {.pencil = {s, m, a}}. The patches tile the box. */
typedef struct
{
    kb_pencil pencil;
    kb_patch *patches;
    slong length;
} kb_branch;

void kb_branch_clear(kb_branch *branch);

/* Continues the eigenvalue l along the ray from ω = 0 to the centre of the box, and from there all
   over the box. Success proves that it is simple and single-valued there. */
kb_status kb_branch_cover(kb_branch *branch, slong l, const kb_box *box, kb_context *ctx);

/* The tube of a patch that contains the point; NULL if it is outside the box. */
const kb_tube *kb_branch_find(const kb_branch *branch, const kb_exact_t point);

#endif
