/* The points at which a command samples a function. */
#ifndef KB_OPTIONS_POINTS_H
#define KB_OPTIONS_POINTS_H

#include "options/options.h"

#define KB_MAX_POINTS 10000

/* Start from {0}. */
typedef struct
{
    fmpq *values;
    slong len;
} kb_points;

void kb_points_clear(kb_points *points);

/* k / parts, for 0 <= k < len. */
void kb_points_set_grid(kb_points *points, slong len, slong parts);

/* Reads a list such as 0.1,0.5 or 3:10:0.5, if the option is given. */
kb_status kb_option_points(kb_points *points, const kb_call *call, const char *name);

#endif
