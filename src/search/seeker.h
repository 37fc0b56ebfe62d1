/* The search for a mode near a frequency, on the angular branch l. */
#ifndef KB_SEARCH_SEEKER_H
#define KB_SEARCH_SEEKER_H

#include "search/corrector.h"

typedef struct
{
    slong s, l, m;
    kb_point point; /* the caller sets its spin */
    double error;   /* negative until the point is a mode */
    /* An estimate of the radial eigenvalue nearest to the point's A, or NaN. */
    double complex (*radial_eigenvalue)(const kb_point *point, void *data);
    void *data;
} kb_seeker;

/* Returns 0 if it loses the branch at the start. */
int kb_seek(kb_seeker *k, double complex start);

#endif
