/* Derivatives of a holomorphic map of two unknowns, from enclosures of its values alone:
   difference quotients, with Cauchy's estimate for their error (spec/wronskian.md). */
#ifndef KB_WRONSKIAN_CAUCHY_H
#define KB_WRONSKIAN_CAUCHY_H

#include "search/old_newton.h"

/* Enclosures that lose more bits than this to cancellation are given up. */
#define KB_MAX_LOST_BITS 4096

typedef struct
{
    /* Encloses both components over a box, with an error of 2^-bits before cancellation.
       Success asserts that the map is holomorphic on the box. */
    kb_status (*enclose)(acb_ptr value, acb_srcptr box, slong bits, const void *data,
                         kb_context *ctx);
    const void *data;
    /* The enclosure is still of first order in the radii when they are 2^-reach[i]. */
    slong reach[2];
    /* The bits by which radii exceed what the derivatives explain; kb_map_jacobian measures it. */
    slong loss;
    kb_context *ctx;
    kb_status status; /* of the last call */
} kb_map;

/* The Jacobian, by rows, all over the box. Each row is good to 2^-bits of its largest entry if the
   box is no wider than kb_map_box_bits says, and is valid but wider otherwise. */
kb_status kb_map_jacobian(acb_ptr jacobian, kb_map *map, acb_srcptr box, slong bits);
slong kb_map_box_bits(const kb_map *map, slong bits);

/* A view of the map for kb_root_refine, valid while the map is. */
kb_system kb_map_system(kb_map *map);

#endif
