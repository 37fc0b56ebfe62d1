/* For searches; the arguments are as in solve/tridiagonal.h. */
#ifndef KB_SOLVE_TRIDIAGONAL_NEAR_H
#define KB_SOLVE_TRIDIAGONAL_NEAR_H

#include "solve/tridiagonal.h"

/* Some simple eigenvalue, as a rule the one that Newton's method reaches from guess. Which one is
   not proved, and may change with bits or prec. */
kb_status kb_tridiagonal_eigenvalue_near(acb_t res, acb_srcptr d, acb_srcptr e, slong n,
                                         const acb_t guess, slong bits, slong prec,
                                         kb_context *ctx);

#endif
