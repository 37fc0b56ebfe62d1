/* The loop behind every zero: Newton's method proposes a box, and the core judges it. */
#ifndef KB_SOLVE_REFINE_H
#define KB_SOLVE_REFINE_H

#include "core/ball/status.h"
#include "search/newton.h"

typedef struct
{
    slong dim;
    /* Asks the search for the rest of a witness that meets the aims, and returns the verdict of one
       core checker on it: 1 if proof->root holds the only zero in the box. Whatever the verdict,
       the core should get as far as it can, since a box of radius zero serves for a Newton step. */
    int (*prove)(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data);
    void *data;
    slong least_aim; /* Newton's method aims at this many bits, even if the result needs fewer */
} kb_prover;

/* Encloses a zero to 2^-bits max(1, |x_i|), starting from the midpoint of guess, which is thought to
   be good to guess_bits. If unique is not NULL, it receives radii about the midpoints of root within
   which there is no other zero. The outputs change only on success, and may alias guess. */
kb_status kb_refine(acb_ptr root, mag_ptr unique, const kb_prover *prover, acb_srcptr guess,
                    slong guess_bits, slong bits, kb_context *ctx);

#endif
