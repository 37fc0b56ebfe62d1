/* The exact points at which a radial function is wanted. */
#ifndef KB_KERR_POINTS_H
#define KB_KERR_POINTS_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* 1 - ξ must be at least 10^-KB_MAX_XI_NINES. */
#define KB_MAX_XI_NINES 100
#define KB_MAX_RADIUS 1000000

/* Where a function is wanted. The arrays are the caller's. */
typedef struct
{
    const fmpq *values;
    slong len;
    const fmpq *a; /* NULL if the values are ξ; else they are radii r, at this spin */
} kb_radial_points;

/* KB_BAD_INPUT unless each point has 0 <= ξ < 1, or r > r₊, within the limits. */
kb_status kb_check_radial_points(const kb_radial_points *points, kb_context *ctx);

/* ξ at each point. Both ξ and 1 - ξ are good to about prec bits. */
void kb_radial_points_xi(arb_ptr xi, const kb_radial_points *points, slong prec);

#endif
