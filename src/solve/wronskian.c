#include "solve/wronskian.h"

#include "core/ball/decimal.h"
#include "core/kerr/wronskian_zero.h"
#include "search/wronskians.h"
#include "solve/refine.h"

/* The accuracy of the Jacobian over the box of the root test, with room for a poor condition. */
#define JACOBIAN_BITS 20

/* The further bits spent on telling a zero from the imaginary axis, or from a resonance. */
#define AXIS_BITS 200

typedef struct
{
    const kb_wronskian_equations *equations;
    kb_wronskian_survey survey;
    kb_context *ctx;

    /* What the core said of the last box. */
    kb_status status;
    kb_zero_kind kind;
    mag_ptr unique;
} zero_job;

static int
prove_box(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data)
{
    zero_job *job = data;
    kb_wronskian_plan plan;

    if (job->status == KB_INTERRUPTED)
        return 0;
    kb_plan_wronskians(&plan, &job->survey, box, aims);
    job->status = kb_check_wronskian_zero(proof, job->unique, &job->kind, job->equations, box,
                                          &plan, job->ctx);
    return job->status == KB_OK;
}

static kb_status
prove_zero(acb_ptr root, mag_ptr unique, kb_zero_kind *kind,
           const kb_wronskian_equations *equations, acb_srcptr guess, slong guess_bits, slong bits,
           kb_context *ctx)
{
    zero_job job = {.equations = equations, .ctx = ctx, .unique = _mag_vec_init(2)};
    kb_prover prover = {.dim = 2, .prove = prove_box, .data = &job};
    kb_status status = kb_survey_wronskians(&job.survey, equations, guess, ctx);

    if (status == KB_OK)
    {
        prover.least_aim = kb_wronskian_box_bits(&job.survey, JACOBIAN_BITS);
        status = kb_refine(root, NULL, &prover, guess, guess_bits, bits, ctx);
    }
    for (slong i = 0; i < 2 && status == KB_OK && unique != NULL; i++)
        mag_swap(unique + i, job.unique + i);
    *kind = job.kind;
    _mag_vec_clear(job.unique, 2);
    return job.status == KB_INTERRUPTED ? KB_INTERRUPTED : status;
}

kb_status
kb_wronskian_zero(acb_ptr root, mag_ptr unique, const kb_wronskian_equations *equations,
                  acb_srcptr guess, slong guess_bits, slong bits, kb_context *ctx)
{
    kb_zero_kind kind;

    return prove_zero(root, unique, &kind, equations, guess, guess_bits, bits, ctx);
}

static kb_status
refuse(kb_zero_kind kind, const acb_t omega, kb_context *ctx)
{
    static const char *const reasons[] = {
        [KB_ZERO_UNPHYSICAL] =
            "lies across the imaginary axis on an unphysical sheet, so it is no mode",
        [KB_ZERO_ON_AXIS] = "cannot be told apart from the imaginary axis, which is a branch cut",
        [KB_ZERO_NEAR_AXIS] = "is too near the imaginary axis to be told from its mirror",
        [KB_ZERO_RESONANT] = "may have resonant exponents at the horizon, and so not be ingoing"};
    char *text = kb_proved_digits(omega, 12);

    kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's zero at ω = %s %s", text, reasons[kind]);
    flint_free(text);
    return KB_UNCERTIFIED;
}

kb_status
kb_wronskian_mode(acb_ptr root, mag_ptr unique, slong s, slong m, const fmpq_t a, acb_srcptr guess,
                  slong guess_bits, slong bits, kb_context *ctx)
{
    kb_sheet sheet = arf_sgn(arb_midref(acb_realref(guess))) < 0 ? KB_SHEET_LEFT : KB_SHEET_RIGHT;
    kb_wronskian_equations equations = {.s = s, .m = m, .a = a, .sheet = sheet};
    kb_zero_kind kind;
    kb_status status = prove_zero(root, unique, &kind, &equations, guess, guess_bits, bits, ctx);

    /* Tracks touch the axis, so a mode may be very near it. */
    if (status == KB_OK && kind != KB_ZERO_MODE && kind != KB_ZERO_UNPHYSICAL)
    {
        slong known = FLINT_MIN(acb_rel_one_accuracy_bits(root), bits + AXIS_BITS);

        status = prove_zero(root, unique, &kind, &equations, root, known, known + AXIS_BITS, ctx);
    }
    return status == KB_OK && kind != KB_ZERO_MODE ? refuse(kind, root, ctx) : status;
}
