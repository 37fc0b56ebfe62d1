/* A frequency in the units of an observer. */
#ifndef KB_KERR_PHYSICAL_H
#define KB_KERR_PHYSICAL_H

#include "core/ball/ball.h"

/* Re ω / 2πM in hertz and -M / Im ω in seconds, for a mass in solar masses. The solar mass is the
   IAU's nominal one, GM = 1.3271244e20 m³/s², which is exact by definition. */
void kb_physical_units(arb_t hertz, arb_t damping_time, const acb_t omega, const fmpq_t mass,
                       slong prec);

#endif
