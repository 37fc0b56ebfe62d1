/* The Wronskian of the horizon solution of (L - A) f = 0 with the outgoing one
   (spec/wronskian.md). It vanishes exactly where the outgoing solution is holomorphic at ξ = 0. */
#ifndef KB_WRONSKIAN_WRONSKIAN_H
#define KB_WRONSKIAN_WRONSKIAN_H

#include "core/heun/operator.h"

/* The Wronskian is entire in A, C0, C1, C3 and C4, and has a branch point at C2 = 0. A sheet is
   named by the side of the real axis from which ξ tends to 1. Both sheets reach across the cut
   C2 > 0 of Leaver's fraction, and for Kerr across the negative imaginary axis of ω. */
typedef enum
{
    KB_SHEET_LEFT = -1, /* -π/2 < arg(-C2) < 3π/2, or 0 < arg ω < 2π: the modes with Re ω < 0 */
    KB_SHEET_RIGHT = 1 /* -3π/2 < arg(-C2) < π/2, or -π < arg ω < π: the modes with Re ω > 0 */
} kb_sheet;

#define KB_MAX_CORNERS 72

/* The limits on |1 - ξ| at a corner. */
#define KB_NEAREST_CORNER 1e-15
#define KB_FARTHEST_CORNER 16.0

/* The witness: a polygon from near ξ = 0 to near ξ = 1. The horizon solution is summed at its first
   corner and carried to the last, where the outgoing one is summed. */
typedef struct
{
    slong bits; /* the aim is an error of 2^-bits before cancellation */
    slong len;
    struct
    {
        double re, im;
    } u[KB_MAX_CORNERS]; /* 1 - ξ, exactly, at each corner */
} kb_wronskian_route;

/* KB_UNCERTIFIED unless its sizes are within the limits. */
kb_status kb_check_route(const kb_wronskian_route *route, kb_context *ctx);

/* Encloses the Wronskian for all C and A in their balls, which should be accurate to
   kb_ode_precision(route->bits). Success also proves that it is holomorphic on the balls. */
kb_status kb_heun_wronskian(acb_t res, acb_srcptr C, const acb_t A, kb_sheet sheet,
                            const kb_wronskian_route *route, kb_context *ctx);

#endif
