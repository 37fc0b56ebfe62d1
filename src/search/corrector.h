/* Newton's method for a mode, in doubles. Where rounding would swamp the fractions, they are
   evaluated more precisely, and only their values are rounded. */
#ifndef KB_SEARCH_CORRECTOR_H
#define KB_SEARCH_CORRECTOR_H

#include "search/rough.h"

/* A guess at a mode. delta is sqrt(1 - a²). The fractions are continued from Re ω > 0, so a point
   with Re ω < 0 lies on another sheet, and is no mode. */
typedef struct
{
    double a, delta;
    double complex omega, A;
} kb_point;

/* The equations, set up for points near one point. */
typedef struct
{
    slong s, m;
    slong inversion[2], depth[2]; /* radial, angular */
    slong prec[2];                /* 0 for doubles */
    double complex jacobian[4];   /* at the last point corrected, by rows */
    double noise;                 /* the effect of rounding on ω */
} kb_corrector;

/* Sets up the equations, and their Jacobian, to find ω near the point to 2^-bits.
   Returns 0 if the fractions cannot be evaluated there. */
int kb_corrector_set(kb_corrector *corrector, slong s, slong m, const kb_point *point, slong bits);

/* The time of one evaluation, in steps of a fraction in doubles. */
double kb_corrector_cost(const kb_corrector *corrector);

double complex kb_corrector_determinant(const kb_corrector *corrector);

/* Moves the point to a mode. Succeeds if each step is at most contraction times the one before,
   down to a step below tolerance; returns an estimate of the error left, or -1. */
double kb_correct(kb_point *point, kb_corrector *corrector, double contraction, double tolerance);

/* The same from farther away: steps are limited to reach, and the equations are set up anew. */
double kb_correct_from_afar(kb_point *point, slong s, slong m, double reach);

#endif
