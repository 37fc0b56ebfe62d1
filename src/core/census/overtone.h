/* The number of an overtone, from a count at a = 0 and a chain in spin (spec/count.md). */
#ifndef KB_CENSUS_OVERTONE_H
#define KB_CENSUS_OVERTONE_H

#include "core/census/roster.h"
#include "core/kerr/label.h"

/* A region comes at least as near to the imaginary axis as 1/KB_REGION_NEARNESS. */
#define KB_REGION_NEARNESS 50

/* The number of the most damped mode of a complete roster at a = 0, with its place in the list.
   Returns -1 unless the box is a region in which overtones may be numbered, and the algebraically
   special frequency, if it is less damped than that mode, comes after exactly N others. */
slong kb_last_overtone(slong *index, const kb_roster *roster);

/* Returns 1 only if the mode is the continuation, along real spins, of overtone id->n of the
   roster's region. start and mode are already proved to hold modes of the spins 0 and a. */
int kb_overtone_check(const kb_mode_id *id, const fmpq_t a, acb_srcptr mode,
                      const kb_roster *roster, acb_srcptr start, const kb_chain *chain);

#endif
