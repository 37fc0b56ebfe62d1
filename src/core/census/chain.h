/* A zero continued along a segment of the parameter, by tubes that meet (spec/tubes.md). */
#ifndef KB_CENSUS_CHAIN_H
#define KB_CENSUS_CHAIN_H

#include "core/census/tube.h"
#include "solve/mode.h"

#define KB_MAX_TUBES 20000

/* A piece of the segment, well inside its tube's disc. */
typedef struct
{
    kb_exact_t from, to;
    kb_tube tube;
} kb_link;

/* The piece from part start to part end of a segment. */
void kb_link_init(kb_link *link, slong dim, const kb_exact_t from, const kb_exact_t to,
                  const fmpq_t start, const fmpq_t end);
void kb_link_clear(kb_link *link);

/* Start from {0}. Consecutive tubes have the same zero where their pieces touch. */
typedef struct
{
    kb_link *links;
    slong length;
} kb_chain;

void kb_chain_clear(kb_chain *chain);

/* Covers the segment, from a guess at its start; the caller must check which zero that has found.
   The errors aim at 2^-bits or less. */
kb_status kb_chain_cover(kb_chain *chain, const kb_pencil *pencil, const kb_exact_t from,
                         const kb_exact_t to, acb_srcptr guess, slong bits, kb_context *ctx);

/* Continues a certified mode of the spin from, up or down to the spin to. */
kb_status kb_chain_follow(kb_chain *chain, slong s, slong m, const kb_mode_t mode,
                          const fmpq_t from, const fmpq_t to, slong bits, kb_context *ctx);

/* KB_OK only if the mode is the zero of this tube in spin. */
kb_status kb_tube_check_mode(const kb_tube *tube, slong s, slong m, const fmpq_t a,
                             const kb_mode_t mode, kb_context *ctx);

/* The digits at which a mode is narrow enough to be found inside this tube. */
slong kb_tube_digits(const kb_tube *tube);

#endif
