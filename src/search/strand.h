/* A path in spin, cut into the pieces on which it is a mode. Between them it has crossed the
   imaginary axis to an unphysical sheet. All of this is found in floating point, with no proof. */
#ifndef KB_SEARCH_STRAND_H
#define KB_SEARCH_STRAND_H

#include "search/path.h"

/* The ends of pieces are found to about this accuracy in a. */
#define KB_CROSSING_ACCURACY 1e-7

typedef struct
{
    double from, to; /* to is INFINITY until the end is found */
} kb_piece;

typedef struct
{
    kb_path path;
    kb_piece *pieces;
    slong count;
    slong scanned;    /* the nodes before this have been cut into pieces */
    kb_point settled; /* the last point so far whose side of the axis is beyond doubt */
} kb_strand;

/* inside says whether the path is a mode just after its start. */
void kb_strand_init(kb_strand *strand, slong s, slong m, const kb_point *start, int inside);
void kb_strand_clear(kb_strand *strand);

/* Extends the path to the spin a, unless it is lost or strays far across the axis first.
   *reach is the spin that it then has come to. */
kb_status kb_strand_extend(double *reach, kb_strand *strand, double a, kb_context *ctx);

/* The same, and finds the pieces up to there. */
kb_status kb_strand_scan(double *reach, kb_strand *strand, double a, kb_context *ctx);

/* The side of the axis of a guess with this error: 1 for a mode, -1 for none, 0 if in doubt. */
int kb_side_of_axis(const kb_point *point, double error);

#endif
