/* A mode's claim, as the user is told it, and the verdict on it (docs/checker.md). */
#ifndef KB_KERR_CLAIM_H
#define KB_KERR_CLAIM_H

#include "core/ball/exact_disc.h"
#include "core/kerr/mode.h"

/* Exactly one mode of s, m and a has its ω in disc[0] and its A in disc[1]. */
typedef struct
{
    slong s, m;
    fmpq_t a;
    kb_exact_disc disc[2];
} kb_mode_claim;

/*@ predicate HoldsRoot{L}(kb_exact_disc *disc, kb_mode_proof *p, integer i) =
      Distance(VAL(&p->test.root[i]), disc) <= RATIONAL(disc->rad);

    predicate InsideBox{L}(kb_exact_disc *disc, kb_root_box *box, integer i) =
      Distance(VAL(&box->centre[i]), disc) + ABS(of_real(RATIONAL(disc->rad))) <
        MAG(&box->radius[i]);

    // At a = 0 the angular eigenvalues are integers, so a box narrower than 1 holds at most one.
    predicate NamesInteger{L}(kb_mode_claim *claim, kb_root_box *box) =
      RATIONAL(claim->a) == 0 && MAG(&box->radius[1]) < 0.5 && INTEGER(claim->disc[1].re) &&
      RATIONAL(claim->disc[1].im) == 0 && RATIONAL(claim->disc[1].rad) == 0; */

#ifdef __FRAMAC__
#define DISC(d) (d).re[0], (d).im[0], (d).rad[0]
#endif

/*@ requires valid: \valid(claim);
    assigns claim->a[0], DISC(claim->disc[0]), DISC(claim->disc[1]); */
void kb_mode_claim_init(kb_mode_claim *claim);

/*@ requires valid: \valid(claim);
    assigns claim->a[0], DISC(claim->disc[0]), DISC(claim->disc[1]); */
void kb_mode_claim_clear(kb_mode_claim *claim);

/* KB_MODE_PROVED only if the claim is true. Nothing is asked of its numbers or the witness's. */
/*@ requires valid: \valid(p) && \valid_read(claim) && \valid_read(w);
    requires apart: \separated(p, w, claim) && OFF_HEAP(p) && OFF_HEAP(w) && OFF_HEAP(claim);
    assigns MODE_PROOF(p), HEAP;
    ensures mode: \result == KB_MODE_PROVED ==>
      ProvesMode(p, w, claim->s, claim->m, of_real(\old(RATIONAL(claim->a))));
    ensures one: \result == KB_MODE_PROVED ==> HoldsRoot(&claim->disc[0], p, 0) &&
      (HoldsRoot(&claim->disc[1], p, 1) || NamesInteger(claim, &w->box));
    ensures no_other: \result == KB_MODE_PROVED ==>
      InsideBox(&claim->disc[0], &w->box, 0) && InsideBox(&claim->disc[1], &w->box, 1); */
kb_mode_verdict kb_mode_check(kb_mode_proof *p, const kb_mode_claim *claim,
                              const kb_mode_witness *w);

/* The verdict in words. */
/*@ requires range: KB_MODE_PROVED <= verdict <= KB_MODE_DISCS_PAST_BOX;
    assigns \nothing;
    ensures text: \valid_read(\result); */
const char *kb_mode_verdict_text(kb_mode_verdict verdict);

#endif
