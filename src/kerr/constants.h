/* Teukolsky's radial equation as a confluent Heun operator, with M = 1 (spec/kerr.md). */
#ifndef KB_KERR_CONSTANTS_H
#define KB_KERR_CONSTANTS_H

#include "heun/operator.h"

/* delta = sqrt(1 - a²); res must not alias a. */
void kb_kerr_delta(acb_t res, const acb_t a, slong prec);

/* C0, ..., C4. The spin is a ball, so that a proof can cover an interval of spins. */
void kb_kerr_constants(acb_ptr C, slong s, slong m, const acb_t a, const acb_t omega, slong prec);

/* Their derivatives with respect to omega. */
void kb_kerr_constants_slope(acb_ptr dC, slong s, slong m, const acb_t a, const acb_t omega,
                             slong prec);

#endif
