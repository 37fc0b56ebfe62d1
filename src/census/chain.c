#include "census/chain.h"

#include <math.h>

#include "census/fit.h"
#include "search/rough.h"

/* A disc's radius over half the length of its piece. */
#define OVERHANG 1.0625

#define FIRST_SPIN_STEP 0.04
#define FIRST_OMEGA_STEP 0.5

/* A chain gives up once its step is this small a part of the first. */
#define SHORTEST_STEP 0x1p-14

static void
link_clear(kb_link *link)
{
    kb_exact_clear(link->from);
    kb_exact_clear(link->to);
    kb_tube_clear(&link->tube);
}

void
kb_chain_clear(kb_chain *chain)
{
    for (slong i = 0; i < chain->length; i++)
        link_clear(chain->links + i);
    flint_free(chain->links);
    *chain = (kb_chain){0};
}

static void
between(fmpq_t res, const fmpq_t from, const fmpq_t to, const fmpq_t part)
{
    fmpq_sub(res, to, from);
    fmpq_mul(res, res, part);
    fmpq_add(res, res, from);
}

void
kb_exact_between(kb_exact_t res, const kb_exact_t from, const kb_exact_t to, const fmpq_t part)
{
    between(res->re, from->re, to->re, part);
    between(res->im, from->im, to->im, part);
}

double
kb_exact_distance(const kb_exact_t from, const kb_exact_t to)
{
    double re, im;
    fmpq_t t;

    fmpq_init(t);
    fmpq_sub(t, to->re, from->re);
    re = fmpq_get_d(t);
    fmpq_sub(t, to->im, from->im);
    im = fmpq_get_d(t);
    fmpq_clear(t);
    return hypot(re, im);
}

void
kb_advance(fmpq_t res, const fmpq_t part, double step)
{
    arf_t x;

    arf_init(x);
    arf_set_d(x, fmin(step, 1));
    arf_get_fmpq(res, x);
    fmpq_add(res, res, part);
    if (fmpq_get_d(res) + step / 16 >= 1)
        fmpq_one(res);
    arf_clear(x);
}

/* The piece of the segment between two parts of it, with a disc about it. */
static void
link_init(kb_link *link, slong dim, const kb_exact_t from, const kb_exact_t to, const fmpq_t start,
          const fmpq_t end)
{
    kb_exact_t centre;
    fmpq_t half;

    kb_exact_init(link->from);
    kb_exact_init(link->to);
    kb_exact_init(centre);
    fmpq_init(half);
    fmpq_set_si(half, 1, 2);
    kb_exact_between(link->from, from, to, start);
    kb_exact_between(link->to, from, to, end);
    kb_exact_between(centre, link->from, link->to, half);
    kb_tube_init(&link->tube, dim, centre, OVERHANG * kb_exact_distance(centre, link->to));
    kb_exact_clear(centre);
    fmpq_clear(half);
}

static int
prove_link(kb_link *link, double *growth, const kb_chain *chain, const kb_pencil *pencil,
           acb_srcptr guess, slong bits)
{
    const kb_tube *last = chain->length > 0 ? &chain->links[chain->length - 1].tube : NULL;
    acb_ptr x = _acb_vec_init(link->tube.dim);
    int proved;

    if (last != NULL)
        kb_tube_extrapolate(x, last, link->tube.centre);
    proved = kb_tube_fit(&link->tube, growth, pencil, last != NULL ? x : guess, bits);
    if (proved && last != NULL)
        proved = kb_tubes_meet(last, &link->tube, link->from);
    else if (proved)
    {
        /* Newton's method may have gone to a neighbour; a shorter step would not. */
        kb_tube_extrapolate(x, &link->tube, link->from);
        for (slong i = 0; i < link->tube.dim; i++)
            proved = proved && cabs(kb_rough_number(x + i) - kb_rough_number(guess + i)) < 1e-5;
    }
    _acb_vec_clear(x, link->tube.dim);
    return proved;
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
        link_init(&link, kb_pencil_unknowns(pencil), from, to, done, end);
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
            if (step < SHORTEST_STEP * fmin(length, usual_step(pencil, link.from)))
                status = explain_stop(pencil, link.from, ctx);
            link_clear(&link);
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
