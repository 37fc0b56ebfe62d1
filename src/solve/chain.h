/* Tubes and chains of them: the search proposes each, and the core proves it (spec/tubes.md). */
#ifndef KB_SOLVE_CHAIN_H
#define KB_SOLVE_CHAIN_H

#include "core/census/chain.h"
#include "solve/mode.h"

/* A tube over the disc with this diameter, about the zero near guess, to 2^-bits or better.
   Returns a factor by which the disc could grow, or 0 on failure. */
double kb_tube_find(kb_tube *res, const kb_pencil *pencil, const kb_exact_t from,
                    const kb_exact_t to, acb_srcptr guess, slong bits);

/* The same, with a guess from a tube nearby. Whether the two meet is left to the core. */
double kb_tube_find_beside(kb_tube *res, const kb_tube *known, const kb_exact_t from,
                           const kb_exact_t to, slong bits);

/* Completes an empty chain, from a guess at its start; the caller must check which zero that has
   found. The errors aim at 2^-bits or less. */
kb_status kb_chain_cover(kb_chain *chain, acb_srcptr guess, slong bits, kb_context *ctx);

/* Tightens a certified mode of the spin a until this tube in spin can tell whether it holds it. */
kb_status kb_tube_narrow_mode(kb_mode_t mode, const kb_tube *tube, const fmpq_t a, kb_context *ctx);

/* Completes an empty chain in spin, and proves that it starts at the certified mode, which it may
   tighten. */
kb_status kb_chain_follow(kb_chain *chain, kb_mode_t mode, slong bits, kb_context *ctx);

/* A mode's balls as a vector, for reading within the enclosing block. */
#define KB_MODE_BALLS(mode) ((const acb_struct[]){*(mode)->omega, *(mode)->A})

#endif
