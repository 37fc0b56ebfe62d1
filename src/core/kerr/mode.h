/* The checker of a mode, by Leaver's fractions (docs/checker.md). It is right for every witness. */
#ifndef KB_KERR_MODE_H
#define KB_KERR_MODE_H

#include "core/ball/root.h"
#include "core/kerr/equations.h"

/* The unknowns are (ω, A). */
typedef struct
{
    kb_root_box box;
    kb_fraction_witness radial, angular;
} kb_mode_witness;

typedef struct
{
    kb_root_proof test;
    /* The bounds on each tail's remainder: at the centre, near the box, and of its derivatives. */
    mag_struct radial[3], angular[3];
} kb_mode_proof;

typedef enum
{
    KB_MODE_PROVED,
    KB_MODE_PAST_LIMITS,
    KB_MODE_RESONANT,
    KB_MODE_NO_JACOBIAN,
    KB_MODE_NO_VALUE,
    KB_MODE_NO_CONTRACTION,
    KB_MODE_NOT_IN_DISCS, /* these two come from kb_mode_check alone */
    KB_MODE_DISCS_PAST_BOX
} kb_mode_verdict;

#ifdef __FRAMAC__
#include "mode.acsl"
#define MODE_PROOF(p) ROOT_PROOF(&(p)->test), (p)->radial[0..2], (p)->angular[0..2]
#endif

/*@ requires valid: \valid(w);
    assigns w->box.prec, w->box.centre[0 .. 1], w->box.radius[0 .. 1], w->radial.margin[0],
      w->angular.margin[0]; */
void kb_mode_witness_init(kb_mode_witness *w);

/*@ requires valid: \valid(w);
    assigns w->box.centre[0 .. 1], w->box.radius[0 .. 1], w->radial.margin[0],
      w->angular.margin[0]; */
void kb_mode_witness_clear(kb_mode_witness *w);

/*@ requires valid: \valid(p);
    assigns MODE_PROOF(p); */
void kb_mode_proof_init(kb_mode_proof *p);

/*@ requires valid: \valid(p);
    assigns MODE_PROOF(p); */
void kb_mode_proof_clear(kb_mode_proof *p);

/* KB_MODE_PROVED only if the box holds exactly one mode of s, m and a. It lies in p->test.root. */
/*@ requires valid: \valid(p) && \valid_read(a) && \valid_read(w);
    requires apart: \separated(p, w, a) && OFF_HEAP(p) && OFF_HEAP(w);
    assigns MODE_PROOF(p), HEAP;
    ensures proves: \result == KB_MODE_PROVED ==>
      ProvesMode(p, w, s, m, of_real(\old(RATIONAL(a)))); */
kb_mode_verdict kb_mode_prove(kb_mode_proof *p, slong s, slong m, const fmpq_t a,
                              const kb_mode_witness *w);

#endif
