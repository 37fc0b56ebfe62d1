#include "solve/eigenvalue.h"

#include "core/ball/decimal.h"
#include "core/kerr/eigenvalues.h"
#include "solve/operator_prover.h"

static slong
believed_bits(const acb_t guess)
{
    return acb_is_exact(guess) ? 24 : FLINT_MAX(4, FLINT_MIN(acb_rel_one_accuracy_bits(guess), 40));
}

kb_status
kb_operator_eigenvalue(acb_t res, const kb_operator *op, const acb_t guess, slong digits,
                       kb_context *ctx)
{
    kb_operator_prover prover;
    kb_status status = kb_operator_prover_init(&prover, op, guess, ctx);

    if (status == KB_OK)
        status = kb_refine(res, NULL, &(kb_prover){1, kb_operator_prover_attempt, &prover, 0},
                           guess, believed_bits(guess), kb_digits_to_bits(digits), ctx);
    kb_operator_prover_clear(&prover);
    return prover.status != KB_OK ? prover.status : status;
}

typedef struct
{
    slong s, m;
    acb_srcptr c;
    kb_survey survey;
} angular_prover;

static int
attempt_angular(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data)
{
    const angular_prover *p = data;
    mag_struct remainders[3];
    kb_fraction_witness w;
    int proved = 0;
    slong tries = 0;

    mag_init(w.margin);
    kb_bounds_init(remainders, 3);
    for (int again = kb_propose_fraction(&w, &p->survey, aims, 0); again;)
    {
        proved = kb_angular_eigenvalue_prove(proof, remainders, p->s, p->m, p->c, box, &w);
        again = !proved && kb_deepen(&w, remainders, &tries);
    }
    mag_clear(w.margin);
    kb_bounds_clear(remainders, 3);
    return proved;
}

kb_status
kb_angular_eigenvalue(acb_t res, slong s, slong m, const acb_t c, const acb_t guess, slong digits,
                      kb_context *ctx)
{
    angular_prover prover = {.s = s, .m = m, .c = c};
    kb_rough rough;

    kb_rough_angular(&rough, s, m, kb_rough_number(c), kb_rough_number(guess));
    if (!kb_survey_set(&prover.survey, &rough))
        return kb_fail(ctx, KB_UNCERTIFIED, "the angular fraction would need too many terms");
    return kb_refine(res, NULL, &(kb_prover){1, attempt_angular, &prover, 0}, guess,
                     believed_bits(guess), kb_digits_to_bits(digits), ctx);
}
