#include "solve/mode_prover.h"

kb_status
kb_survey_mode(kb_mode_survey *res, slong s, slong m, const fmpq_t a, acb_srcptr guess,
               kb_context *ctx)
{
    if (kb_mode_survey_set(res, s, m, a, guess))
        return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "Leaver's fraction does not converge on the imaginary axis or close to ω = 0");
}

kb_status
kb_mode_prover_init(kb_mode_prover *p, slong s, slong m, const fmpq_t a, acb_srcptr guess,
                    kb_context *ctx)
{
    p->s = s;
    p->m = m;
    p->a = a;
    kb_mode_witness_init(&p->witness);
    kb_mode_proof_init(&p->proof);
    return kb_survey_mode(&p->survey, s, m, a, guess, ctx);
}

void
kb_mode_prover_clear(kb_mode_prover *p)
{
    kb_mode_witness_clear(&p->witness);
    kb_mode_proof_clear(&p->proof);
}

static void
swap_proofs(kb_root_proof *x, kb_root_proof *y)
{
    kb_root_proof t = *x;

    *x = *y;
    *y = t;
}

int
kb_mode_prover_attempt(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data)
{
    kb_mode_prover *p = data;
    kb_mode_witness *w = &p->witness;
    slong tries = 0;
    int proved = 0;

    w->box.prec = box->prec;
    for (slong i = 0; i < 2; i++)
    {
        acb_set(w->box.centre + i, box->centre + i);
        mag_set(w->box.radius + i, box->radius + i);
    }
    swap_proofs(proof, &p->proof.test);
    for (int again = kb_propose_mode(&w->radial, &w->angular, &p->survey, box, aims); again;)
    {
        proved = kb_mode_prove(&p->proof, p->s, p->m, p->a, w) == KB_MODE_PROVED;
        again = !proved && (kb_deepen(&w->radial, p->proof.radial, &tries) ||
                            kb_deepen(&w->angular, p->proof.angular, &tries));
    }
    swap_proofs(proof, &p->proof.test);
    return proved;
}
