/* The numbering of tracks that start or end on the imaginary axis (docs/multiplets.md). */
#ifndef KB_SEARCH_MULTIPLET_H
#define KB_SEARCH_MULTIPLET_H

#include "core/kerr/label.h"

/* How many modes can share the overtone n at one spin a > 0, so that a label must name its member;
   0 if n alone is enough. id->member is ignored.

   n alone is enough for a track that leaves through the axis and comes back. Its pieces are also
   called n.0, n.1, ..., but at most one of them exists at any spin. */
slong kb_multiplet_size(const kb_mode_id *id);

/* The same at any spin. A negative spin reverses m, and at a = 0 the answer is 0. */
slong kb_multiplet_size_at(const kb_mode_id *id, const fmpq_t a);

/* 0 if the overtone is too low to meet the axis, so that to name a member is bad input. */
int kb_may_have_members(const kb_mode_id *id);

/* For a > 0: the overtone whose continuation supplies the pieces n.1, n.2, ... That is n itself,
   except where Cook's numbering has n + 1, or -1 for none. */
slong kb_multiplet_heir(const kb_mode_id *id);

#endif
