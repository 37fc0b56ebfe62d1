/* Chooses the region in which overtones are counted at a = 0, and foresees tracks that are lost. */
#ifndef KB_SEARCH_REGION_H
#define KB_SEARCH_REGION_H

#include "core/census/overtone.h"

/* From the real axis to half way between overtones n and n + 1, and well beyond them each side. */
kb_status kb_choose_region(kb_box *box, const kb_mode_id *id, kb_context *ctx);

/* Whether the parabola through three values of |Re ω| comes down to zero near the middle one. */
int kb_touches_axis(const double re[3]);

#endif
