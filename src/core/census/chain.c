#include "core/census/chain.h"

void
kb_chain_init(kb_chain *chain, const kb_pencil *pencil, const kb_exact_t from, const kb_exact_t to)
{
    *chain = (kb_chain){.pencil = *pencil};
    kb_segment_init(&chain->segment, from, to);
}

void
kb_chain_init_spins(kb_chain *chain, slong s, slong m, const fmpq_t from, const fmpq_t to)
{
    kb_exact_t zero;

    kb_exact_init(zero);
    kb_chain_init(chain, &(kb_pencil){s, m, NULL}, zero, zero);
    fmpq_set(chain->segment.from->re, from);
    fmpq_set(chain->segment.to->re, to);
    kb_exact_clear(zero);
}

void
kb_chain_clear(kb_chain *chain)
{
    kb_link *links = (kb_link *) chain->links;

    for (slong i = 0; i < chain->length; i++)
    {
        kb_exact_clear(links[i].from);
        kb_exact_clear(links[i].to);
        kb_tube_clear(&links[i].tube);
    }
    flint_free(links);
    kb_segment_clear(&chain->segment);
}

int
kb_chain_append(kb_chain *chain, const fmpq_t end, kb_tube *tube)
{
    kb_link link = {.tube = *tube};
    slong length = chain->length;

    kb_exact_init(link.from);
    kb_exact_init(link.to);
    if (length < KB_MAX_TUBES && kb_tube_is_of(tube, &chain->pencil) &&
        kb_segment_piece(link.from, link.to, &chain->segment, end) &&
        kb_tube_covers(tube, link.from) && kb_tube_covers(tube, link.to) &&
        (length == 0 || kb_tubes_meet(&chain->links[length - 1].tube, tube, link.from)))
    {
        kb_link *links = flint_realloc((kb_link *) chain->links, (length + 1) * sizeof link);

        links[chain->length++] = link;
        chain->links = links;
        fmpq_set(chain->segment.done, end);
        kb_tube_init(tube);
        return 1;
    }
    kb_exact_clear(link.from);
    kb_exact_clear(link.to);
    return 0;
}

int
kb_chain_is_complete(const kb_chain *chain)
{
    return fmpq_is_one(chain->segment.done);
}

int
kb_chain_spans(const kb_chain *chain, slong s, slong m, const fmpq_t from, const fmpq_t to)
{
    const kb_segment *segment = &chain->segment;

    return kb_chain_is_complete(chain) &&
           kb_tube_is_of(&chain->links->tube, &(kb_pencil){s, m, NULL}) &&
           fmpq_equal(segment->from->re, from) && fmpq_is_zero(segment->from->im) &&
           fmpq_equal(segment->to->re, to) && fmpq_is_zero(segment->to->im);
}

int
kb_chain_starts_at(const kb_chain *chain, acb_srcptr x)
{
    return kb_chain_is_complete(chain) &&
           kb_tube_holds(&chain->links->tube, chain->segment.from, x);
}

int
kb_chain_ends_at(const kb_chain *chain, acb_srcptr x)
{
    return kb_chain_is_complete(chain) &&
           kb_tube_holds(&chain->links[chain->length - 1].tube, chain->segment.to, x);
}
