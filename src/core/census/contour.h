/* The argument principle around a box (spec/count.md). */
#ifndef KB_CENSUS_CONTOUR_H
#define KB_CENSUS_CONTOUR_H

#include "core/census/branch.h"

/* A piece is refused if its turn has an error above 2^-KB_TURN_BITS. */
#define KB_TURN_BITS 10

/* The choices for one piece of an edge, besides its tube. None of it has to be right. */
typedef struct
{
    fmpq_t end;   /* the part of the edge at which it ends */
    kb_plan plan; /* of the radial determinant */
    slong terms;  /* of each model */
} kb_piece_witness;

/* A walk around the box, counterclockwise from its lower left corner. */
typedef struct
{
    const kb_branch *branch;
    kb_box box;
    int edges;       /* how many are done */
    kb_segment edge; /* the next */
    arb_t angle;
    acb_t A;             /* at the end of the last piece */
    kb_plan first, last; /* of depth 0 until a piece is done */
} kb_contour;

/* The branch must outlive the contour. No piece is accepted unless the branch has no gaps, and the
   box has an inside, lies in that of the branch and in Re ω >= 0, and does not contain 0. */
void kb_contour_init(kb_contour *contour, const kb_branch *branch, const kb_box *box);
void kb_contour_clear(kb_contour *contour);

/* Adds the next piece, on which the tube must be the branch's A. Otherwise returns 0, and changes
   nothing. In both cases error is that of the piece's turn, or infinite. */
int kb_contour_append(mag_t error, kb_contour *contour, const kb_tube *tube,
                      const kb_piece_witness *witness);

int kb_contour_is_closed(const kb_contour *contour);

/* The number of zeros of the determinant in the box, with multiplicity; none is on its boundary.
   Returns -1 unless the contour is closed, and its angle fits only one number. */
slong kb_contour_count(const kb_contour *contour);

#endif
