#include "solve/chain.h"

#include "search/tube.h"

double
kb_tube_find(kb_tube *res, const kb_pencil *pencil, const kb_exact_t from, const kb_exact_t to,
             acb_srcptr guess, slong bits)
{
    kb_tube_witness witness;
    int proved;

    kb_tube_witness_init(&witness);
    proved = kb_tube_fit(&witness, pencil, from, to, guess, bits) &&
             kb_tube_check(res, pencil, &witness);
    kb_tube_witness_clear(&witness);
    return proved ? kb_tube_growth(res, bits) : 0;
}

double
kb_tube_find_beside(kb_tube *res, const kb_tube *known, const kb_exact_t from, const kb_exact_t to,
                    slong bits)
{
    acb_ptr guess = _acb_vec_init(known->dim);
    kb_exact_t middle;
    double growth;

    kb_exact_init(middle);
    kb_exact_middle(middle, from, to);
    kb_tube_extrapolate(guess, known, middle);
    growth = kb_tube_find(res, &known->pencil, from, to, guess, bits);
    kb_exact_clear(middle);
    _acb_vec_clear(guess, known->dim);
    return growth;
}

static kb_status
explain_stop(const kb_pencil *pencil, const kb_exact_t point, kb_context *ctx)
{
    if (pencil->a == NULL)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the mode cannot be continued with proof past a = %.9g; there it may reach "
                       "the imaginary axis, or meet another mode",
                       fmpq_get_d(point->re));
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "the angular eigenvalue cannot be continued from aω = 0 past ω = %.6g%+.6gi, "
                   "where it seems to have a branch point",
                   fmpq_get_d(point->re), fmpq_get_d(point->im));
}

static double
find_next(kb_tube *res, const kb_chain *chain, const kb_exact_t from, const kb_exact_t to,
          acb_srcptr guess, slong bits)
{
    double growth;

    if (chain->length > 0)
        return kb_tube_find_beside(res, &chain->links[chain->length - 1].tube, from, to, bits);
    growth = kb_tube_find(res, &chain->pencil, from, to, guess, bits);
    return growth > 0 && kb_tube_passes_near(res, from, guess) ? growth : 0;
}

static kb_status
try_link(kb_chain *chain, kb_stride *stride, acb_srcptr guess, slong bits, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_exact_t from, to;
    double growth;
    kb_tube tube;
    fmpq_t end;

    kb_exact_init(from);
    kb_exact_init(to);
    kb_tube_init(&tube);
    fmpq_init(end);
    kb_stride_next(end, stride, chain);
    if (!kb_segment_piece(from, to, &chain->segment, end))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the search left the path");
    else if ((growth = find_next(&tube, chain, from, to, guess, bits)) > 0 &&
             kb_chain_append(chain, end, &tube))
    {
        kb_stride_grow(stride, growth);
        kb_progress(ctx, (long) (1000 * fmpq_get_d(end)), 1000);
    }
    else if (!kb_stride_shrink(stride, chain, from))
        status = explain_stop(&chain->pencil, from, ctx);
    kb_exact_clear(from);
    kb_exact_clear(to);
    kb_tube_clear(&tube);
    fmpq_clear(end);
    return status;
}

kb_status
kb_chain_cover(kb_chain *chain, acb_srcptr guess, slong bits, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_stride stride;

    kb_stride_init(&stride, chain);
    while (status == KB_OK && !kb_chain_is_complete(chain))
    {
        if (chain->length >= KB_MAX_TUBES)
            return kb_fail(ctx, KB_UNCERTIFIED, "the path needs over %d boxes", KB_MAX_TUBES);
        status = try_link(chain, &stride, guess, bits, ctx);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    return status;
}

kb_status
kb_tube_narrow_mode(kb_mode_t mode, const kb_tube *tube, const fmpq_t a, kb_context *ctx)
{
    return kb_mode_tighten(mode, tube->pencil.s, tube->pencil.m, a, kb_tube_digits(tube), ctx);
}

kb_status
kb_chain_follow(kb_chain *chain, kb_mode_t mode, slong bits, kb_context *ctx)
{
    kb_status status = kb_chain_cover(chain, KB_MODE_BALLS(mode), bits, ctx);
    const fmpq *a = chain->segment.from->re;

    if (status == KB_OK)
        status = kb_tube_narrow_mode(mode, &chain->links->tube, a, ctx);
    if (status == KB_OK && !kb_chain_starts_at(chain, KB_MODE_BALLS(mode)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the mode at a = %.9g is not on the certified path",
                         fmpq_get_d(a));
    return status;
}
