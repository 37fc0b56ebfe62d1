/* Follows a mode in spin, from one point upward. The steps depend on that point alone, never on
   which spins are asked for, so neither do the guesses. */
#ifndef KB_SEARCH_PATH_H
#define KB_SEARCH_PATH_H

#include "core/ball/status.h"
#include "search/corrector.h"

typedef struct
{
    slong s, m;
    kb_point *nodes;
    slong length, room;
    kb_corrector corrector; /* set up at the last node */
    double step;            /* in arcsin a; 0 once the path is lost */
    double work;
} kb_path;

void kb_path_init(kb_path *path, slong s, slong m, const kb_point *start);
void kb_path_clear(kb_path *path);

/* Adds one node. Returns 0 if the path is lost. */
int kb_path_extend(kb_path *path);

/* Sets ω and A of the point from its spin, which must not be below the start's. *error estimates
   the error in ω. */
kb_status kb_path_guess(kb_point *point, double *error, kb_path *path, kb_context *ctx);

#endif
