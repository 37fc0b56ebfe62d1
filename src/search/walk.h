/* Chooses the pieces of a contour, and their plans. */
#ifndef KB_SEARCH_WALK_H
#define KB_SEARCH_WALK_H

#include "core/census/contour.h"

/* The limit on the depth of one fraction. */
#define KB_MAX_WALK_DEPTH 300000

typedef struct
{
    int edges;
    slong bits; /* the accuracy of the plans */
    double step, walked, perimeter;
} kb_walk;

void kb_walk_init(kb_walk *walk, const kb_box *box);

/* Sets the end of the next piece. */
void kb_walk_next(kb_piece_witness *piece, kb_walk *walk, const kb_contour *contour);

/* The accuracy that its tube should have. */
slong kb_walk_tube_bits(const kb_walk *walk);

/* Sets the rest of the witness. Returns 0 if the fraction would be too deep. */
int kb_walk_plan(kb_piece_witness *piece, const kb_walk *walk, const kb_tube *tube);

/* After a piece that has no tube. */
void kb_walk_shrink(kb_walk *walk);

/* After a piece whose turn had this error. growth is the tube's, or 0 if the piece was refused. */
void kb_walk_adapt(kb_walk *walk, const kb_piece_witness *piece, const kb_tube *tube,
                   const mag_t error, double growth);

/* Whether a zero seems to be in the way. */
int kb_walk_is_stuck(const kb_walk *walk);

#endif
