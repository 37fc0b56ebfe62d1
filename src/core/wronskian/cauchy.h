/* Derivatives of a holomorphic map F of two unknowns, from enclosures of its values alone:
   difference quotients, with Cauchy's estimate for their error (spec/wronskian.md). */
#ifndef KB_WRONSKIAN_CAUCHY_H
#define KB_WRONSKIAN_CAUCHY_H

#include "core/ball/ball.h"

/* The witness: a large polydisc of radii 2^outer[i], and a small one that is 2^scale times that. */
typedef struct
{
    slong outer[2], scale;
} kb_polydiscs;

/* Whether its sizes are within the limits, and scale <= -2. The functions below need that. */
int kb_polydiscs_are_valid(const kb_polydiscs *discs);

/* Whether the small polydisc has at least these two radii. */
int kb_polydiscs_reach(const kb_polydiscs *discs, mag_srcptr radius);

/* Where F is needed besides the centre: on a box that covers the large polydisc, and at one step
   along each axis. A vector of probes, or of F at them, has a pair of balls at each offset. */
enum
{
    KB_PROBE_COVER = 0,
    KB_PROBE_STEPS = 2,
    KB_PROBE_SIZE = 6
};

void kb_cauchy_probes(acb_ptr probes, acb_srcptr centre, const kb_polydiscs *discs, slong prec);

/* F', by rows, all over the small polydisc, from F at the centre and at the probes. F must be
   holomorphic on the cover. */
void kb_cauchy_jacobian(acb_ptr jacobian, acb_srcptr value, acb_srcptr probed,
                        const kb_polydiscs *discs, slong prec);

#endif
