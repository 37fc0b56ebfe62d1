/* The equations of a mode as two Wronskians (spec/wronskian.md). Both are entire in A, and in ω
   holomorphic on the sheet, which includes the negative imaginary axis. Neither has poles. */
#ifndef KB_KERR_WRONSKIANS_H
#define KB_KERR_WRONSKIANS_H

#include "core/wronskian/cauchy.h"
#include "core/wronskian/wronskian.h"

/* The problem. It names one map F: (ω, A) → (radial, angular). s, m and a must be within the
   limits of label.h. */
typedef struct
{
    slong s, m;
    const fmpq *a;
    kb_sheet sheet;
} kb_wronskian_equations;

/* The radial operator at omega, accurate enough for a route that aims at bits. */
void kb_wronskian_constants(acb_ptr C, const kb_wronskian_equations *equations, const acb_t omega,
                            slong bits);

/* Entire in c = aω and A, and zero exactly where A is a spheroidal eigenvalue. The aim is an error
   of 2^-bits before cancellation. */
kb_status kb_angular_wronskian(acb_t res, slong s, slong m, const acb_t c, const acb_t A,
                               slong bits, kb_context *ctx);

/* F all over a box. Success also proves that F is holomorphic there. On wide balls, a route that
   aims at few bits does best. */
kb_status kb_wronskians(acb_ptr value, const kb_wronskian_equations *equations, acb_srcptr box,
                        const kb_wronskian_route *route, kb_context *ctx);

/* The witness for F and F' together. F does not depend on the route, so the three may differ. */
typedef struct
{
    kb_polydiscs discs;
    kb_wronskian_route value, cover,
        steps; /* for the centre, the large polydisc and the two other probes */
} kb_wronskian_plan;

/* KB_UNCERTIFIED unless its sizes are within the limits. */
kb_status kb_check_wronskian_plan(const kb_wronskian_plan *plan, kb_context *ctx);

/* F at the exact point centre, and F', by rows, all over the plan's small polydisc about it. After a
   failure, what has no enclosure is not finite. */
kb_status kb_wronskian_jet(acb_ptr value, acb_ptr jacobian, const kb_wronskian_equations *equations,
                           acb_srcptr centre, const kb_wronskian_plan *plan, kb_context *ctx);

#endif
