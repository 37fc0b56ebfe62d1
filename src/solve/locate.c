#include "solve/locate.h"

#include <math.h>

#include "search/tube.h"
#include "core/census/winding.h"
#include "search/corrector.h"
#include "search/system.h"

/* Enough to tell on which side of an edge a mode lies, once the winding number is known. */
#define LEAST_DIGITS 24

/* The overtones that are tried by name, and how many in a row may miss below the box. */
#define TRACKS 32
#define MISSES 3

/* Seeds on each side of a box, and how often a box is cut in two before the search gives up. */
#define GRID 6
#define MAX_CUTS 60

/* Guesses are thought to be this near to their modes. */
#define GUESS_ERROR 1e-9

typedef struct
{
    kb_census *found;
    const kb_branch *branch;
    const kb_box *box;
    slong l, digits;
    kb_context *ctx;
} search;

static slong
count_inside(const search *h, const kb_box *box)
{
    slong count = 0;

    for (slong i = 0; i < h->found->count; i++)
        count += kb_box_contains_ball(box, h->found->modes[i].mode->omega);
    return count;
}

static int
is_new_in_box(const search *h, const acb_t omega)
{
    for (slong i = 0; i < h->found->count; i++)
        if (acb_overlaps(omega, h->found->modes[i].mode->omega))
            return 0;
    return kb_box_contains_ball(h->box, omega);
}

static int
is_on_branch(const search *h, const kb_mode_t mode)
{
    const kb_tube *tube;
    kb_exact_t point;

    kb_exact_init(point);
    arf_get_fmpq(point->re, arb_midref(acb_realref(mode->omega)));
    arf_get_fmpq(point->im, arb_midref(acb_imagref(mode->omega)));
    tube = kb_branch_find(h->branch, point);
    kb_exact_clear(point);
    return tube != NULL && kb_tube_holds(tube, mode->omega, mode->A);
}

/* Whether a guess may be a new mode of the box, and so is worth a proof. */
static int
is_promising(const search *h, double complex omega)
{
    double complex low = kb_exact_get_rough(h->box->low), high = kb_exact_get_rough(h->box->high);

    for (slong i = 0; i < h->found->count; i++)
        if (cabs(omega - kb_rough_number(h->found->modes[i].mode->omega)) < GUESS_ERROR)
            return 0;
    return fmin(creal(omega - low), cimag(omega - low)) > -GUESS_ERROR &&
           fmin(creal(high - omega), cimag(high - omega)) > -GUESS_ERROR;
}

/* Keeps the mode that the guess leads to, if it belongs. n is its overtone, or -1.
   Fails only if interrupted. */
static kb_status
try_guess(search *h, const acb_t omega, const acb_t A, slong n)
{
    const kb_pencil *p = &h->branch->pencil;
    kb_counted_mode entry = {.id = {.s = p->s, .l = h->l, .m = p->m, .n = FLINT_MAX(n, 0)}};
    kb_census *found = h->found;
    kb_status status;

    if (!is_promising(h, kb_rough_number(omega)))
        return KB_OK;
    kb_mode_init(entry.mode);
    status =
        kb_mode_refine(entry.mode, p->s, p->m, p->a, omega, A, h->digits, KB_METHOD_AUTO, h->ctx);
    if (status == KB_OK && is_new_in_box(h, entry.mode->omega) && is_on_branch(h, entry.mode))
    {
        if (n >= 0 && cabs(kb_rough_number(omega) - kb_rough_number(entry.mode->omega)) < 1e-6)
            entry.mode->label = KB_LABEL_TRACKED;
        found->modes = flint_realloc(found->modes, (found->count + 1) * sizeof entry);
        found->modes[found->count++] = entry;
    }
    else
        kb_mode_clear(entry.mode);
    return status == KB_INTERRUPTED ? status : KB_OK;
}

static kb_status
try_tracks(search *h, slong count)
{
    const kb_pencil *p = &h->branch->pencil;
    double top = fmpq_get_d(h->box->high->im), bottom = fmpq_get_d(h->box->low->im);
    slong misses = top < -TRACKS / 4.0 ? MISSES : 0;
    acb_ptr x = _acb_vec_init(2);
    kb_status status = KB_OK;

    for (slong n = 0; n < TRACKS && misses < MISSES && h->found->count < count; n++)
    {
        kb_track *track = kb_track_new(&(kb_mode_id){.s = p->s, .l = h->l, .m = p->m, .n = n});

        status = kb_track_guess(x, x + 1, track, p->a, h->ctx);
        kb_track_free(track);
        misses = status == KB_OK && cimag(kb_rough_number(x)) > bottom ? 0 : misses + 1;
        if (status == KB_OK)
            status = try_guess(h, x, x + 1, n);
        if (status == KB_INTERRUPTED)
            break;
    }
    _acb_vec_clear(x, 2);
    return status == KB_INTERRUPTED ? status : KB_OK;
}

static kb_status
try_seed(search *h, const kb_exact_t seed, double reach)
{
    const kb_pencil *p = &h->branch->pencil;
    kb_point point = {.omega = kb_exact_get_rough(seed)};
    acb_ptr x = _acb_vec_init(2);
    kb_status status = KB_OK;
    double error;

    kb_tube_extrapolate(x, kb_branch_find(h->branch, seed), seed);
    point.A = kb_rough_number(x);
    kb_rough_spin(&point.a, &point.delta, p->a);
    error = kb_correct_from_afar(&point, p->s, p->m, reach);
    if (error >= 0)
    {
        kb_rough_get_acb(x, point.omega);
        kb_rough_get_acb(x + 1, point.A);
        mag_set_d(arb_radref(acb_realref(x)), error + 0x1p-50);
        status = try_guess(h, x, x + 1, -1);
    }
    _acb_vec_clear(x, 2);
    return status == KB_OK ? kb_poll(h->ctx) : status;
}

static kb_status
try_grid(search *h, const kb_box *box, slong count)
{
    double reach = fmin(0.05, kb_exact_distance(box->low, box->high) / GRID);
    kb_status status = KB_OK;
    kb_exact_t seed, row;
    fmpq_t part;

    kb_exact_init(seed);
    kb_exact_init(row);
    fmpq_init(part);
    for (slong i = 0; i < GRID * GRID && status == KB_OK && count_inside(h, box) < count; i++)
    {
        /* A lattice with as many different heights as points, since overtones lie in a column. */
        fmpq_set_si(part, 2 * (i % GRID) + 1, 2 * GRID);
        kb_exact_between(seed, box->low, box->high, part);
        fmpq_set_si(part, 2 * i + 1, 2 * GRID * GRID);
        kb_exact_between(row, box->low, box->high, part);
        fmpq_set(seed->im, row->im);
        status = try_seed(h, seed, reach);
    }
    kb_exact_clear(seed);
    kb_exact_clear(row);
    fmpq_clear(part);
    return status;
}

/* The box holds count modes. Where seeds miss some, counting each half shows where to look. */
static kb_status
search_box(search *h, const kb_box *box, slong count, slong cuts)
{
    kb_status status = try_grid(h, box, count);
    kb_box halves[2];
    slong first = 0;

    if (status != KB_OK || count_inside(h, box) >= count || cuts == MAX_CUTS)
        return status;
    kb_box_cut(halves, box, 50, 101);
    status = kb_winding_number(&first, h->branch, halves, h->ctx);
    if (status == KB_OK)
        status = search_box(h, halves + 0, first, cuts + 1);
    if (status == KB_OK)
        status = search_box(h, halves + 1, count - first, cuts + 1);
    kb_box_clear(halves + 0);
    kb_box_clear(halves + 1);
    return status;
}

kb_status
kb_locate_modes(kb_census *res, const kb_branch *branch, slong l, const kb_box *box, slong count,
                slong digits, kb_context *ctx)
{
    search h = {res, branch, box, l, FLINT_MAX(digits, LEAST_DIGITS), ctx};
    kb_status status = try_tracks(&h, count);

    if (status == KB_OK)
        status = search_box(&h, box, count, 0);
    if (status != KB_INTERRUPTED && res->count != count)
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the count is %ld, with multiplicity, but %ld modes could be enclosed",
                         (long) count, (long) res->count);
    return status;
}
