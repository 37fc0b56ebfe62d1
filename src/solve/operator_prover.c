#include "solve/operator_prover.h"

#include "core/kerr/eigenvalues.h"

#define SURVEY_BITS 96

kb_status
kb_operator_prover_init(kb_operator_prover *p, const kb_operator *op, const acb_t guess,
                        kb_context *ctx)
{
    kb_rough rough;

    *p = (kb_operator_prover){.op = op, .ctx = ctx};
    kb_balls_init(p->C, KB_CONSTANTS);
    if (!kb_operator_prover_enclose(p, SURVEY_BITS))
        return p->status;
    kb_rough_operator(&rough, p->C, guess);
    if (!(creal(rough.Y[0]) > 0))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "C2 is real and not negative (Re ω = 0), so no solution "
                       "decays and Leaver's fraction does not converge");
    if (!kb_survey_set(&p->survey, &rough))
        return kb_fail(ctx, KB_UNCERTIFIED, "Leaver's fraction would need over %d terms",
                       KB_MAX_DEPTH);
    return KB_OK;
}

void
kb_operator_prover_clear(kb_operator_prover *p)
{
    kb_balls_clear(p->C, KB_CONSTANTS);
}

int
kb_operator_prover_enclose(kb_operator_prover *p, slong prec)
{
    if (p->status == KB_OK)
        p->status = p->op->constants(p->C, prec, p->op->data, p->ctx);
    if (p->status == KB_OK)
        p->status = kb_poll(p->ctx);
    return p->status == KB_OK;
}

int
kb_operator_prover_attempt(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data)
{
    kb_operator_prover *p = data;
    mag_struct remainders[3];
    kb_fraction_witness w;
    int proved = 0, again;
    slong tries = 0;

    mag_init(w.margin);
    kb_bounds_init(remainders, 3);
    again = kb_propose_fraction(&w, &p->survey, aims, 1) && kb_fraction_witness_is_valid(&w) &&
            kb_operator_prover_enclose(p, FLINT_MAX(w.value.prec, w.jet.prec));
    while (again)
    {
        proved = kb_radial_eigenvalue_prove(proof, remainders, p->C, box, &w);
        again = !proved && kb_deepen(&w, remainders, &tries);
    }
    mag_clear(w.margin);
    kb_bounds_clear(remainders, 3);
    return proved;
}
