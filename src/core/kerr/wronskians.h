/* The equations of a mode as two Wronskians (spec/wronskian.md). Both are entire in A, and in ω
   holomorphic on the sheet, which includes the negative imaginary axis. Neither has poles. */
#ifndef KB_KERR_WRONSKIANS_H
#define KB_KERR_WRONSKIANS_H

#include "core/wronskian/cauchy.h"
#include "core/wronskian/wronskian.h"

/* In the next two functions every argument may be a ball, and the result holds for all its points.
   The aim is an error of 2^-bits before cancellation; on wide balls, few bits do best. */

kb_status kb_radial_wronskian(acb_t res, slong s, slong m, const acb_t a, const acb_t omega,
                              const acb_t A, kb_sheet sheet, slong bits, kb_context *ctx);

/* Entire in c = aω and A, and zero exactly where A is a spheroidal eigenvalue. */
kb_status kb_angular_wronskian(acb_t res, slong s, slong m, const acb_t c, const acb_t A,
                               slong bits, kb_context *ctx);

typedef struct
{
    slong s, m;
    const fmpq *a;
    kb_sheet sheet;
} kb_wronskian_equations;

/* (ω, A) → (radial, angular), for use near omega, and valid while the equations are. */
kb_map kb_wronskian_map(const kb_wronskian_equations *equations, const acb_t omega,
                        kb_context *ctx);

#endif
