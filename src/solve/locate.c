#include "solve/locate.h"

#include "search/rough.h"
#include "search/seed.h"
#include "solve/chain.h"
#include "solve/winding.h"

/* Enough to tell on which side of an edge a mode lies, once the winding number is known. */
#define LEAST_DIGITS 24

/* The overtones that are tried by name, and how many in a row may miss below the box. */
#define TRACKS 32
#define MISSES 3

/* How often a box is cut in two before the search gives up. */
#define MAX_CUTS 60

typedef struct
{
    kb_census *found;
    kb_roster *roster;
    kb_mode_id id;
    const fmpq *a;
    slong digits;
    kb_context *ctx;
} hunt;

/* Keeps the mode that the guess leads to, if the roster takes it. n is its overtone, or -1.
   Fails only if interrupted. */
static kb_status
try_guess(hunt *h, acb_srcptr x, slong n)
{
    kb_counted_mode entry = {.id = h->id};
    kb_census *found = h->found;
    kb_status status;

    if (!kb_is_promising(h->roster, x))
        return KB_OK;
    entry.id.n = FLINT_MAX(n, 0);
    kb_mode_init(entry.mode);
    status = kb_mode_refine(entry.mode, h->id.s, h->id.m, h->a, x, x + 1, h->digits, KB_METHOD_AUTO,
                            h->ctx);
    if (status == KB_OK && kb_roster_add(h->roster, KB_MODE_BALLS(entry.mode)))
    {
        if (n >= 0 && cabs(kb_rough_number(x) - kb_rough_number(entry.mode->omega)) < 1e-6)
            entry.mode->label = KB_LABEL_TRACKED;
        found->modes = flint_realloc(found->modes, (found->count + 1) * sizeof entry);
        found->modes[found->count++] = entry;
    }
    else
        kb_mode_clear(entry.mode);
    return status == KB_INTERRUPTED ? status : KB_OK;
}

static kb_status
try_tracks(hunt *h)
{
    double top = fmpq_get_d(h->roster->box.high->im), bottom = fmpq_get_d(h->roster->box.low->im);
    slong misses = top < -TRACKS / 4.0 ? MISSES : 0;
    acb_ptr x = _acb_vec_init(2);
    kb_status status = KB_OK;
    kb_mode_id id = h->id;

    for (; id.n < TRACKS && misses < MISSES && !kb_roster_is_complete(h->roster); id.n++)
    {
        kb_track *track = kb_track_new(&id);

        status = kb_track_guess(x, x + 1, track, h->a, h->ctx);
        kb_track_free(track);
        misses = status == KB_OK && cimag(kb_rough_number(x)) > bottom ? 0 : misses + 1;
        if (status == KB_OK)
            status = try_guess(h, x, id.n);
        if (status == KB_INTERRUPTED)
            break;
    }
    _acb_vec_clear(x, 2);
    return status == KB_INTERRUPTED ? status : KB_OK;
}

static kb_status
try_seeds(hunt *h, const kb_box *box, slong count)
{
    acb_ptr x = _acb_vec_init(2);
    kb_status status = KB_OK;

    for (slong i = 0; i < KB_SEEDS && status == KB_OK && kb_listed_inside(h->roster, box) < count;
         i++)
    {
        if (kb_seed_guess(x, h->roster, box, i))
            status = try_guess(h, x, -1);
        if (status == KB_OK)
            status = kb_poll(h->ctx);
    }
    _acb_vec_clear(x, 2);
    return status;
}

/* The box holds count modes. Where seeds miss some, counting each half shows where to look. */
static kb_status
search_box(hunt *h, const kb_box *box, slong count, slong cuts)
{
    kb_status status = try_seeds(h, box, count);
    kb_contour contour;
    kb_box halves[2];
    slong first;

    if (status != KB_OK || kb_listed_inside(h->roster, box) >= count || cuts == MAX_CUTS)
        return status;
    kb_box_cut(halves, box, 50, 101);
    kb_contour_init(&contour, &h->roster->branch, halves);
    status = kb_contour_close(&contour, h->ctx);
    first = kb_contour_count(&contour);
    if (first >= 0 && status == KB_OK)
        status = search_box(h, halves + 0, first, cuts + 1);
    if (first >= 0 && status == KB_OK)
        status = search_box(h, halves + 1, count - first, cuts + 1);
    kb_contour_clear(&contour);
    kb_box_clear(halves + 0);
    kb_box_clear(halves + 1);
    return status;
}

kb_status
kb_locate_modes(kb_census *res, kb_roster *roster, slong digits, kb_context *ctx)
{
    const kb_pencil *pencil = &roster->branch.ray.pencil;
    kb_mode_id id = {
        .s = pencil->s, .l = roster->branch.l, .m = roster->m, .mirror = roster->mirror};
    hunt h = {res, roster, id, pencil->a, FLINT_MAX(digits, LEAST_DIGITS), ctx};
    kb_status status = kb_branch_cover(&roster->branch, ctx);

    if (status == KB_OK)
        status = kb_contour_close(&roster->contour, ctx);
    if (status != KB_OK)
        return status;
    if (!kb_roster_count(roster))
        return kb_fail(ctx, KB_UNCERTIFIED, "the winding number is not enclosed tightly enough");
    status = try_tracks(&h);
    if (status == KB_OK)
        status = search_box(&h, &roster->branch.box, roster->count, 0);
    if (status == KB_INTERRUPTED)
        return status;
    if (!kb_roster_is_complete(roster))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the count is %ld, with multiplicity, but %ld modes could be enclosed and "
                       "proved ingoing at the horizon",
                       (long) roster->count, (long) roster->length);
    return KB_OK;
}
