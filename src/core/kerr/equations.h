/* The two equations of a mode (ω, A), by Leaver's fractions (spec/kerr.md). Each function encloses
   its result for every point of its balls, the spin's included, and returns 0 if it cannot.
   A jet is F, ∂F/∂A, and the derivative with respect to ω or c. */
#ifndef KB_KERR_EQUATIONS_H
#define KB_KERR_EQUATIONS_H

#include "core/leaver/fraction.h"

int kb_angular_fraction(acb_t F, slong s, slong m, const acb_t c, const acb_t A,
                        const kb_plan *plan);
int kb_angular_fraction_jet(acb_ptr F, slong s, slong m, const acb_t c, const acb_t A,
                            const kb_plan *plan);

int kb_teukolsky_fraction(acb_t F, slong s, slong m, const acb_t a, const acb_t omega,
                          const acb_t A, const kb_plan *plan);

/* The tail is bounded on the box widened by margin, which must keep off the imaginary axis. */
int kb_teukolsky_fraction_jet(acb_ptr F, slong s, slong m, const acb_t a, const acb_t omega,
                              const acb_t A, const mag_t margin, const kb_plan *plan);

typedef struct
{
    kb_plan radial, angular;
} kb_mode_plan;

/* Both equations, the radial one first, at x = (ω, A). */
int kb_mode_equations(acb_ptr F, slong s, slong m, const acb_t a, acb_srcptr x,
                      const kb_mode_plan *plan);
int kb_mode_jacobian(acb_ptr jacobian, slong s, slong m, const acb_t a, acb_srcptr x,
                     const mag_t margin, const kb_mode_plan *plan);

#endif
