/* From a label to a path in spin, and from there to a proof. */
#include "solve/mode.h"

#include "search/path.h"
#include "search/schwarzschild.h"
#include "search/system.h"

/* Paths have s <= 0, a >= 0 and Re ω > 0; the symmetries give the rest. There is one for each sign
   of the spin. */
struct kb_track
{
    kb_mode_id id;
    kb_path paths[2];
    int started[2];
};

kb_track *
kb_track_new(const kb_mode_id *id)
{
    kb_track *track = flint_calloc(1, sizeof(kb_track));

    track->id = *id;
    return track;
}

void
kb_track_free(kb_track *track)
{
    if (track == NULL)
        return;
    for (int side = 0; side < 2; side++)
        if (track->started[side])
            kb_path_clear(track->paths + side);
    flint_free(track);
}

static kb_status
start_path(kb_track *track, int retrograde, kb_context *ctx)
{
    const kb_mode_id *id = &track->id;
    slong s = -FLINT_ABS(id->s), m = !retrograde == !id->mirror ? id->m : -id->m;
    kb_status status;
    kb_point start;

    if (id->member != 0)
        return kb_fail(ctx, KB_BAD_INPUT, "overtone %ld is no multiplet", (long) id->n);
    status = kb_schwarzschild_guess(&start, s, id->l, id->n, ctx);
    if (status != KB_OK)
        return status;
    if (creal(start.omega) == 0)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "this track starts at the algebraically special frequency");
    kb_path_init(track->paths + retrograde, s, m, &start);
    track->started[retrograde] = 1;
    return KB_OK;
}

kb_status
kb_track_guess(acb_t omega, acb_t A, kb_track *track, const fmpq_t a, kb_context *ctx)
{
    const kb_mode_id *id = &track->id;
    int retrograde = fmpq_sgn(a) < 0;
    kb_status status = KB_OK;
    double error = 0;
    kb_point p;

    if (kb_check_mode_id(id, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK)
        return KB_BAD_INPUT;
    kb_rough_spin(&p.a, &p.delta, a);
    p.a = retrograde ? -p.a : p.a;
    if (!track->started[retrograde])
        status = start_path(track, retrograde, ctx);
    if (status == KB_OK)
        status = kb_path_guess(&p, &error, track->paths + retrograde, ctx);
    if (status != KB_OK)
        return status;
    if (creal(p.omega) < 0)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "at this spin the track has left through the imaginary axis");
    p.A -= id->s + FLINT_ABS(id->s);
    kb_rough_get_acb(omega, id->mirror ? -conj(p.omega) : p.omega);
    kb_rough_get_acb(A, id->mirror ? conj(p.A) : p.A);
    mag_set_d(arb_radref(acb_realref(omega)), error + 0x1p-50);
    return KB_OK;
}

kb_status
kb_track_mode(kb_mode_t res, kb_track *track, const fmpq_t a, slong digits, kb_method method,
              kb_context *ctx)
{
    kb_status status;
    acb_t omega, A;

    acb_init(omega);
    acb_init(A);
    status = kb_track_guess(omega, A, track, a, ctx);
    if (status == KB_OK)
        status = kb_mode_refine(res, track->id.s, track->id.m, a, omega, A, digits, method, ctx);
    if (status == KB_OK)
    {
        /* The label carries over only if the proof stayed with the guess. */
        mag_set_ui_2exp_si(arb_radref(acb_realref(omega)), 1, -20);
        mag_set_ui_2exp_si(arb_radref(acb_imagref(omega)), 1, -20);
        if (acb_overlaps(omega, res->omega))
            res->label = KB_LABEL_TRACKED;
        else
            status =
                kb_fail(ctx, KB_UNCERTIFIED, "the proved mode is not the one that was tracked");
    }
    acb_clear(omega);
    acb_clear(A);
    return status;
}

kb_status
kb_mode(kb_mode_t res, const kb_mode_id *id, const fmpq_t a, slong digits, kb_method method,
        kb_context *ctx)
{
    kb_track *track = kb_track_new(id);
    kb_status status = kb_track_mode(res, track, a, digits, method, ctx);

    kb_track_free(track);
    return status;
}
