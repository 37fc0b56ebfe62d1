/* A zero continued along a segment of the parameter, by tubes that meet (spec/tubes.md). */
#ifndef KB_CENSUS_CHAIN_H
#define KB_CENSUS_CHAIN_H

#include "core/census/tube.h"

#define KB_MAX_TUBES 20000

/* A piece of the segment, inside its tube's disc. */
typedef struct
{
    kb_exact_t from, to;
    kb_tube tube;
} kb_link;

/* The links cover the segment as far as it is done, and neighbours have the same zero where they
   touch. So they are one analytic family of simple zeros. */
typedef struct
{
    kb_pencil pencil;
    kb_segment segment;
    const kb_link *links;
    slong length;
} kb_chain;

void kb_chain_init(kb_chain *chain, const kb_pencil *pencil, const kb_exact_t from,
                   const kb_exact_t to);
void kb_chain_init_spins(kb_chain *chain, slong s, slong m, const fmpq_t from, const fmpq_t to);
void kb_chain_clear(kb_chain *chain);

/* Takes the tube, and leaves it empty, if it continues the chain up to the part end of the segment.
   Otherwise returns 0, and changes nothing. */
int kb_chain_append(kb_chain *chain, const fmpq_t end, kb_tube *tube);

int kb_chain_is_complete(const kb_chain *chain);

/* Whether it is a complete chain of modes of s and m, between these spins. */
int kb_chain_spans(const kb_chain *chain, slong s, slong m, const fmpq_t from, const fmpq_t to);

/* Each returns 1 only if the chain is complete, and any zero that lies in x at that end is its. */
int kb_chain_starts_at(const kb_chain *chain, acb_srcptr x);
int kb_chain_ends_at(const kb_chain *chain, acb_srcptr x);

#endif
