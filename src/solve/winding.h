/* The branch over a box and the contour around it, piece by piece (spec/count.md). */
#ifndef KB_SOLVE_WINDING_H
#define KB_SOLVE_WINDING_H

#include "core/census/contour.h"

/* Completes the ray of a new branch, and fills all its gaps. */
kb_status kb_branch_cover(kb_branch *branch, kb_context *ctx);

/* Closes a new contour, whose branch has no gaps. */
kb_status kb_contour_close(kb_contour *contour, kb_context *ctx);

#endif
