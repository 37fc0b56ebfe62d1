#include "solve/refine.h"

#include "core/ball/root_test.h"

/* Whether each radius is at most 2^-bits max(1, |x_i|). */
static int
has_bits(acb_srcptr x, slong dim, slong bits)
{
    mag_t radius, allowed;
    int tight = 1;

    mag_init(radius);
    mag_init(allowed);
    for (slong i = 0; i < dim; i++)
    {
        acb_get_mag_lower(allowed, x + i);
        if (mag_cmp_2exp_si(allowed, 0) < 0)
            mag_one(allowed);
        mag_mul_2exp_si(allowed, allowed, -bits);
        kb_ball_radius(radius, x + i);
        tight = tight && mag_cmp(radius, allowed) <= 0;
    }
    mag_clear(radius);
    mag_clear(allowed);
    return tight;
}

static int
attempt(kb_root_proof *proof, mag_ptr alone, const kb_prover *prover, const kb_newton *newton,
        slong bits)
{
    slong dim = prover->dim;

    _acb_vec_indeterminate(proof->value, dim);
    _acb_vec_indeterminate(proof->jacobian, dim * dim);
    _acb_vec_indeterminate(proof->defect, dim * dim);
    return prover->prove(proof, &newton->box, newton->aims, prover->data) &&
           has_bits(proof->root, dim, bits) &&
           kb_root_is_alone(alone, proof->root, &newton->box, dim);
}

kb_status
kb_refine(acb_ptr root, mag_ptr unique, const kb_prover *prover, acb_srcptr guess, slong guess_bits,
          slong bits, kb_context *ctx)
{
    mag_struct alone[KB_MAX_UNKNOWNS];
    kb_status status = KB_OK;
    kb_root_proof proof;
    kb_newton newton;
    int proved = 0;

    kb_bounds_init(alone, KB_MAX_UNKNOWNS);
    kb_root_proof_init(&proof);
    kb_newton_init(&newton, guess, prover->dim, guess_bits, FLINT_MAX(bits, prover->least_aim));
    while (!proved && (status = kb_poll(ctx)) == KB_OK && kb_newton_propose(&newton))
    {
        proved = attempt(&proof, alone, prover, &newton, bits);
        if (!proved)
            kb_newton_learn(&newton, &proof);
    }
    for (slong i = 0; i < prover->dim && proved; i++)
    {
        acb_swap(root + i, proof.root + i);
        if (unique != NULL)
            mag_swap(unique + i, alone + i);
    }
    if (status == KB_OK && !proved)
        status = kb_fail(ctx, KB_UNCERTIFIED, "%s",
                         newton.enclosed ? "Newton's method found no simple root near the guess"
                                         : "the equations have no tight enclosure near the guess");
    kb_newton_clear(&newton);
    kb_root_proof_clear(&proof);
    kb_bounds_clear(alone, KB_MAX_UNKNOWNS);
    return status;
}
