#include "solve/label.h"

#include <math.h>

#include "core/kerr/special.h"
#include "search/region.h"
#include "search/rough.h"
#include "solve/chain.h"
#include "solve/locate.h"

#define SAMPLES 128

void
kb_label_proof_init(kb_label_proof_t proof)
{
    kb_exact_init(proof->low);
    kb_exact_init(proof->high);
    proof->count = proof->boxes = 0;
}

void
kb_label_proof_clear(kb_label_proof_t proof)
{
    kb_exact_clear(proof->low);
    kb_exact_clear(proof->high);
}

/* Refuses at once a track that the proof would lose later. */
static kb_status
check_track(const kb_mode_id *id, const fmpq_t a, kb_context *ctx)
{
    kb_status status = KB_OK;
    double re[SAMPLES];
    kb_track *track;
    acb_ptr x;
    fmpq_t spin;

    if (id->n == kb_special_overtone(id->s, id->l) || id->member > 1)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "this track starts on the imaginary axis, so no count at a = 0 proves its "
                       "label; its values can be certified without the label");
    track = kb_track_new(id);
    x = _acb_vec_init(2);
    fmpq_init(spin);
    for (slong i = 1; i < SAMPLES && status == KB_OK; i++)
    {
        fmpq_set_si(spin, i, SAMPLES);
        fmpq_mul(spin, spin, a);
        status = kb_track_guess(x, x + 1, track, spin, ctx);
        re[i] = fabs(creal(kb_rough_number(x)));
        if (status == KB_OK && id->m == 0 && i > 2 && kb_touches_axis(re + i - 2))
            status = KB_UNCERTIFIED;
    }
    if (status == KB_UNCERTIFIED)
        status =
            kb_fail(ctx, status,
                    "the track meets the imaginary axis near a = %.2g, where no box can follow "
                    "it; its values can be certified without the label",
                    fmpq_get_d(spin));
    kb_track_free(track);
    _acb_vec_clear(x, 2);
    fmpq_clear(spin);
    return status;
}

/* Proves that the mode at a is where the path from the roster's last overtone ends. */
static kb_status
connect(kb_label_proof_t proof, const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode,
        const kb_roster *roster, kb_mode_t start, kb_context *ctx)
{
    kb_status status;
    kb_chain chain;
    kb_mode_t end;

    kb_mode_init(end);
    kb_mode_set(end, mode);
    kb_chain_init_spins(&chain, id->s, id->m, roster->branch.ray.pencil.a, a);
    status = kb_chain_follow(&chain, start, 0, ctx);
    if (status == KB_OK)
        status = kb_tube_narrow_mode(end, &chain.links[chain.length - 1].tube, a, ctx);
    if (status == KB_OK &&
        !kb_overtone_check(id, a, KB_MODE_BALLS(end), roster, KB_MODE_BALLS(start), &chain))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the mode at a = %.9g is not on the certified path",
                         fmpq_get_d(a));
    kb_exact_set(proof->low, roster->box.low);
    kb_exact_set(proof->high, roster->box.high);
    proof->count = roster->count;
    proof->boxes = chain.length;
    kb_chain_clear(&chain);
    kb_mode_clear(end);
    return status;
}

static kb_status
prove_in_region(kb_label_proof_t proof, const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode,
                const kb_box *region, kb_context *ctx)
{
    kb_census census = {0};
    kb_status status;
    kb_roster roster;
    slong last = 0;
    fmpq_t zero;

    fmpq_init(zero);
    kb_roster_init(&roster, id->s, id->l, id->m, zero, region, id->mirror);
    status = kb_locate_modes(&census, &roster, 1, ctx);
    if (status == KB_OK && kb_last_overtone(&last, &roster) != id->n)
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the count at a = 0 is %ld, which does not confirm the overtone's number",
                         (long) roster.count);
    if (status == KB_OK)
        status = connect(proof, id, a, mode, &roster, census.modes[last].mode, ctx);
    kb_census_clear(&census);
    kb_roster_clear(&roster);
    fmpq_clear(zero);
    return status;
}

kb_status
kb_mode_with_proved_label(kb_mode_t res, kb_label_proof_t proof, const kb_mode_id *id,
                          const fmpq_t a, slong digits, kb_method method, kb_context *ctx)
{
    kb_status status;
    kb_mode_t mode;
    kb_box region;

    if (id->n > KB_MAX_PROVED_OVERTONE)
        return kb_fail(ctx, KB_BAD_INPUT, "labels are proved up to the limit n = %d",
                       KB_MAX_PROVED_OVERTONE);
    kb_mode_init(mode);
    kb_box_init(&region, proof->low, proof->high);
    status = kb_mode(mode, id, a, digits, method, ctx);
    if (status == KB_OK)
        status = check_track(id, a, ctx);
    if (status == KB_OK)
        status = kb_choose_region(&region, id, ctx);
    if (status == KB_OK)
        status = prove_in_region(proof, id, a, mode, &region, ctx);
    mode->label = KB_LABEL_PROVED;
    if (status == KB_OK)
        kb_mode_set(res, mode);
    kb_mode_clear(mode);
    kb_box_clear(&region);
    return status;
}
