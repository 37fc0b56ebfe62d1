/* Proof that an operator has no eigenvalue in a disc (spec/fractions.md). */
#ifndef KB_LEAVER_EXCLUSION_H
#define KB_LEAVER_EXCLUSION_H

#include "leaver/fraction.h"

/* Returns 1 only if no eigenvalue lies within radius of any point of centre. The first head terms
   of the fraction, at least those up to the inversion, are Taylor models in A of length len. Far
   from the real axis they cancel too much for balls. */
int kb_radial_excludes(acb_srcptr C, const acb_t centre, const mag_t radius, slong head, slong len,
                       const kb_plan *plan);

#endif
