#include "core/census/chain.h"

#include <math.h>

#include "search/tube.h"
#include "search/rough.h"

#define NEAR 1e-5
#define FIRST_SPIN_STEP 0.04
#define FIRST_OMEGA_STEP 0.5

/* A chain gives up once its step is this small a part of the first. */
#define SHORTEST_STEP 0x1p-14

void
kb_link_clear(kb_link *link)
{
    kb_exact_clear(link->from);
    kb_exact_clear(link->to);
    kb_tube_clear(&link->tube);
}

void
kb_chain_clear(kb_chain *chain)
{
    for (slong i = 0; i < chain->length; i++)
        kb_link_clear(chain->links + i);
    flint_free(chain->links);
    *chain = (kb_chain){0};
}

void
kb_link_init(kb_link *link, slong dim, const kb_exact_t from, const kb_exact_t to,
             const fmpq_t start, const fmpq_t end)
{
    kb_exact_init(link->from);
    kb_exact_init(link->to);
    kb_exact_between(link->from, from, to, start);
    kb_exact_between(link->to, from, to, end);
    kb_tube_init(&link->tube, dim, link->from, link->to);
}

/* Newton's method may have gone to a neighbour of the guess; after a shorter step it will not. */
static int
starts_at(const kb_link *link, acb_srcptr guess)
{
    acb_ptr x = _acb_vec_init(link->tube.dim);
    int near = 1;

    kb_tube_extrapolate(x, &link->tube, link->from);
    for (slong i = 0; i < link->tube.dim; i++)
        near = near && cabs(kb_rough_number(x + i) - kb_rough_number(guess + i)) < NEAR;
    _acb_vec_clear(x, link->tube.dim);
    return near;
}

static int
prove_link(kb_link *link, double *growth, const kb_chain *chain, const kb_pencil *pencil,
           acb_srcptr guess, slong bits)
{
    if (chain->length == 0)
        return kb_tube_fit(&link->tube, growth, pencil, guess, bits) && starts_at(link, guess);
    return kb_tube_extend(&link->tube, growth, pencil, &chain->links[chain->length - 1].tube,
                          link->from, bits);
}

/* A natural step at this point. In spin, the branch points a = ±1 limit it. */
static double
usual_step(const kb_pencil *pencil, const kb_exact_t point)
{
    if (pencil->a != NULL)
        return FIRST_OMEGA_STEP;
    return fmin(FIRST_SPIN_STEP, (1 - fabs(fmpq_get_d(point->re))) / 8);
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

kb_status
kb_chain_cover(kb_chain *chain, const kb_pencil *pencil, const kb_exact_t from, const kb_exact_t to,
               acb_srcptr guess, slong bits, kb_context *ctx)
{
    double length = kb_exact_distance(from, to), step = usual_step(pencil, from), growth = 1;
    double best = 0, trend;
    kb_status status = KB_OK;
    fmpq_t done, end;

    fmpq_init(done);
    fmpq_init(end);
    while (status == KB_OK && !fmpq_is_one(done))
    {
        kb_link link;

        kb_advance(end, done, step / length);
        kb_link_init(&link, kb_pencil_unknowns(pencil), from, to, done, end);
        step = kb_exact_distance(link.from, link.to);
        if (prove_link(&link, &growth, chain, pencil, guess, bits))
        {
            chain->links = flint_realloc(chain->links, (chain->length + 1) * sizeof link);
            chain->links[chain->length++] = link;
            fmpq_set(done, end);

            /* Where the best step is falling, it will go on falling. */
            trend = fmax(0.6, fmin(1, step * growth / best));
            best = step * growth;
            step = best * trend;
            kb_progress(ctx, (long) (1000 * fmpq_get_d(done)), 1000);
        }
        else
        {
            step /= 2;
            if (step <= SHORTEST_STEP * fmin(length, usual_step(pencil, link.from)))
                status = explain_stop(pencil, link.from, ctx);
            kb_link_clear(&link);
        }
        if (status == KB_OK && chain->length >= KB_MAX_TUBES)
            status = kb_fail(ctx, KB_UNCERTIFIED, "the path needs over %d boxes", KB_MAX_TUBES);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    fmpq_clear(done);
    fmpq_clear(end);
    return status;
}

slong
kb_tube_digits(const kb_tube *tube)
{
    return 6 - (slong) (log10(2) * kb_mag_bits(tube->unique));
}

kb_status
kb_tube_check_mode(const kb_tube *tube, slong s, slong m, const fmpq_t a, const kb_mode_t mode,
                   kb_context *ctx)
{
    kb_status status;
    kb_mode_t tight;
    acb_t spin;

    kb_mode_init(tight);
    acb_init(spin);
    kb_mode_set(tight, mode);
    acb_set_fmpq(spin, a, tube->prec);
    status = kb_mode_tighten(tight, s, m, a, kb_tube_digits(tube), ctx);
    if (status == KB_OK && !kb_tube_holds(tube, spin, (acb_struct[]){*tight->omega, *tight->A}))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the mode at a = %.9g is not on the certified path",
                         fmpq_get_d(a));
    kb_mode_clear(tight);
    acb_clear(spin);
    return status;
}

kb_status
kb_chain_follow(kb_chain *chain, slong s, slong m, const kb_mode_t mode, const fmpq_t from,
                const fmpq_t to, slong bits, kb_context *ctx)
{
    const acb_struct guess[2] = {*mode->omega, *mode->A};
    const kb_pencil pencil = {s, m, NULL};
    kb_exact_t start, end;
    kb_status status;

    kb_exact_init(start);
    kb_exact_init(end);
    fmpq_set(start->re, from);
    fmpq_set(end->re, to);
    status = kb_chain_cover(chain, &pencil, start, end, guess, bits, ctx);
    if (status == KB_OK)
        status = kb_tube_check_mode(&chain->links->tube, s, m, from, mode, ctx);
    kb_exact_clear(start);
    kb_exact_clear(end);
    return status;
}
