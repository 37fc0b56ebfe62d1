/* The recurrence of the series Σ c_k ξ^k that solves L f = A f: β_k = mid_k - A and
   γ_k = up_(k-1) alpha_(k-1). */
#ifndef KB_LEAVER_RADIAL_KERNEL_H
#define KB_LEAVER_RADIAL_KERNEL_H

#include "heun/operator.h"
#include "leaver/fraction_kernel.h"

void _kb_radial_recurrence(acb_ptr recurrence, acb_srcptr C, const acb_t A, slong prec);

/* Its derivative along the direction dC, at fixed A. */
void _kb_radial_recurrence_slope(acb_ptr slope, acb_srcptr C, acb_srcptr dC, slong prec);

#endif
