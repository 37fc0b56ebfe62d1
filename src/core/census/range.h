/* The range of a mode over an interval of spins (spec/tubes.md). */
#ifndef KB_CENSUS_RANGE_H
#define KB_CENSUS_RANGE_H

#include "core/census/chain.h"

/* Encloses (ω, A) and their derivatives for all spins within the uncertainty of a. The balls in mode
   are already proved to hold a mode at a, and the chains must run from it up and down to the ends.
   Returns 1 only if they do, and each part of range is at most 9/8 as wide as the true range. */
int kb_range_check(acb_ptr range, acb_ptr slope_range, slong s, slong m, const fmpq_t a,
                   const fmpq_t uncertainty, acb_srcptr mode, const kb_chain sides[2]);

#endif
