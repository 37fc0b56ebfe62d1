/* A mode over an interval of spins, and its derivative (spec/tubes.md). */
#ifndef KB_SOLVE_UNCERTAIN_H
#define KB_SOLVE_UNCERTAIN_H

#include "solve/mode.h"

/* An uncertainty that is not zero must be at least 10^-KB_MAX_UNCERTAINTY_DECADES. */
#define KB_MAX_UNCERTAINTY_DECADES 60

/* Each member is a pair: ω, then A. */
typedef struct
{
    /* Holds the mode at every spin of the interval. Each real and each imaginary part is proved
       to be at most 9/8 as wide as its true range. */
    acb_struct range[2];
    acb_struct slope[2];       /* d/da at the centre, to the digits asked for */
    acb_struct slope_range[2]; /* d/da at every spin of the interval */
} kb_uncertain_struct;
typedef kb_uncertain_struct kb_uncertain_t[1];

void kb_uncertain_init(kb_uncertain_t res);
void kb_uncertain_clear(kb_uncertain_t res);

/* KB_BAD_INPUT, with the cause, unless a ± uncertainty is an interval of spins. */
kb_status kb_check_uncertain_spin(const fmpq_t a, const fmpq_t uncertainty, kb_context *ctx);

/* Continues a certified mode of (s, m, a), with proof, to all spins within uncertainty of a.
   If the uncertainty is zero, the ranges are the mode and its slope. */
kb_status kb_uncertain_mode(kb_uncertain_t res, slong s, slong m, const fmpq_t a,
                            const fmpq_t uncertainty, const kb_mode_t mode, slong digits,
                            kb_context *ctx);

#endif
