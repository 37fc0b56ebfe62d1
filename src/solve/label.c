#include "solve/label.h"

#include <math.h>

#include "core/census/chain.h"
#include "solve/count.h"
#include "core/kerr/special.h"
#include "search/schwarzschild.h"

/* The corners of the region are multiples of 1/GRAIN. */
#define GRAIN 10000
#define NEAREST_TO_AXIS 0.02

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

/* Whether the parabola through three values of |Re ω| comes down to zero near the middle one. */
static int
touches_axis(const double re[3])
{
    double bend = re[0] - 2 * re[1] + re[2], slope = (re[2] - re[0]) / 2;

    return re[1] <= re[0] && re[1] < re[2] && re[1] - slope * slope / (2 * bend) < bend / 16;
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
        if (status == KB_OK && id->m == 0 && i > 2 && touches_axis(re + i - 2))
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

/* From the real axis to half way between overtones n and n + 1, and well beyond them each side. */
static kb_status
choose_region(kb_box *box, const kb_mode_id *id, kb_context *ctx)
{
    double left = NEAREST_TO_AXIS, right = 0, bottom = 0;

    for (slong n = 0; n <= id->n + 1; n++)
    {
        kb_point guess;
        kb_status status = kb_schwarzschild_guess(&guess, -FLINT_ABS(id->s), id->l, n, ctx);

        if (status != KB_OK)
            return status;
        if (n <= id->n && creal(guess.omega) > 0)
            left = fmin(left, creal(guess.omega) / 2);
        if (n >= id->n)
            bottom += cimag(guess.omega) / 2;
        right = fmax(right, creal(guess.omega) + 1);
    }
    fmpq_set_si(box->low->re, (slong) (left * GRAIN + 1e-6), GRAIN);
    fmpq_set_si(box->low->im, (slong) (bottom * 100) * (GRAIN / 100), GRAIN);
    fmpq_set_si(box->high->re, (slong) ceil(right), 1);
    fmpq_zero(box->high->im);
    if (id->mirror)
        kb_box_mirror(box);
    return KB_OK;
}

static int
last_is_most_damped(const kb_census *census)
{
    arb_srcptr last = acb_imagref(census->modes[census->count - 1].mode->omega);

    for (slong i = 0; i < census->count - 1; i++)
        if (!arb_lt(last, acb_imagref(census->modes[i].mode->omega)))
            return 0;
    return 1;
}

static kb_status
count_at_rest(kb_mode_t start, kb_label_proof_t proof, const kb_mode_id *id, const fmpq_t zero,
              kb_context *ctx)
{
    slong special = kb_special_overtone(id->s, id->l);
    kb_census census = {0};
    kb_status status;
    kb_box box;

    proof->count = id->n + 1 - (special >= 0 && special < id->n);
    kb_box_init(&box, proof->low, proof->high);
    status = choose_region(&box, id, ctx);
    kb_exact_set(proof->low, box.low);
    kb_exact_set(proof->high, box.high);
    if (status == KB_OK)
        status = kb_count(&census, id->s, id->l, id->m, zero, box.low, box.high, 1, ctx);
    if (status == KB_OK && (census.count != proof->count || !last_is_most_damped(&census)))
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the count at a = 0 is %ld, which does not confirm the overtone's number",
                         (long) census.count);
    if (status == KB_OK)
        kb_mode_set(start, census.modes[census.count - 1].mode);
    kb_census_clear(&census);
    kb_box_clear(&box);
    return status;
}

/* Proves that the mode at a is where the path from start ends. */
static kb_status
connect(kb_label_proof_t proof, const kb_mode_id *id, const kb_mode_t start, const fmpq_t zero,
        const kb_mode_t mode, const fmpq_t a, kb_context *ctx)
{
    kb_chain chain = {0};
    kb_status status = kb_chain_follow(&chain, id->s, id->m, start, zero, a, 0, ctx);

    if (status == KB_OK)
        status =
            kb_tube_check_mode(&chain.links[chain.length - 1].tube, id->s, id->m, a, mode, ctx);
    proof->boxes = chain.length;
    kb_chain_clear(&chain);
    return status;
}

kb_status
kb_mode_with_proved_label(kb_mode_t res, kb_label_proof_t proof, const kb_mode_id *id,
                          const fmpq_t a, slong digits, kb_method method, kb_context *ctx)
{
    kb_mode_t start, mode;
    kb_status status;
    fmpq_t zero;

    if (id->n > KB_MAX_PROVED_OVERTONE)
        return kb_fail(ctx, KB_BAD_INPUT, "labels are proved up to the limit n = %d",
                       KB_MAX_PROVED_OVERTONE);
    kb_mode_init(start);
    kb_mode_init(mode);
    fmpq_init(zero);
    status = kb_mode(mode, id, a, digits, method, ctx);
    if (status == KB_OK)
        status = check_track(id, a, ctx);
    if (status == KB_OK)
        status = count_at_rest(start, proof, id, zero, ctx);
    if (status == KB_OK)
        status = connect(proof, id, start, zero, mode, a, ctx);
    mode->label = KB_LABEL_PROVED;
    if (status == KB_OK)
        kb_mode_set(res, mode);
    kb_mode_clear(start);
    kb_mode_clear(mode);
    fmpq_clear(zero);
    return status;
}
