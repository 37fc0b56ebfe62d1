/* Guesses at the modes that a count has shown to exist. */
#ifndef KB_SEARCH_SEED_H
#define KB_SEARCH_SEED_H

#include "core/census/roster.h"

#define KB_SEEDS 36

/* Where Newton's method leads from the seed with this index. The box is a part of the branch's, and
   x = (ω, A) is on the roster's side of the axis. Returns 0 if it leads nowhere. */
int kb_seed_guess(acb_ptr x, const kb_roster *roster, const kb_box *box, slong index);

/* Whether a guess may be a new mode of the roster, and so is worth a proof. */
int kb_is_promising(const kb_roster *roster, const acb_t omega);

/* How many of the modes listed lie in this part of the branch's box. */
slong kb_listed_inside(const kb_roster *roster, const kb_box *box);

#endif
