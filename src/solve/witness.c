#include "solve/witness.h"

#include "solve/mode_prover.h"

/* A printed radius is rounded up in its second digit, so the mode may lie just inside the edge. */
#define EXTRA_BITS 40

typedef struct
{
    kb_mode_prover prover;
    mag_struct least[2];
} covering;

/* Newton's own box would be far smaller than the discs. */
static int
attempt(kb_root_proof *proof, const kb_root_box *box, kb_aims aims, void *data)
{
    covering *c = data;
    kb_root_box wider = *box;

    for (slong i = 0; i < 2; i++)
        if (!mag_is_zero(box->radius + i) && mag_cmp(box->radius + i, c->least + i) < 0)
            wider.radius[i] = c->least[i];
    return kb_mode_prover_attempt(proof, &wider, aims, &c->prover);
}

/* The mode is within the radius of the disc's centre, so a box about the mode needs twice that.
   Returns the bits to which the discs give the mode. */
static slong
measure(covering *c, const kb_mode_claim *claim)
{
    slong bits = 0;
    arb_t radius;

    arb_init(radius);
    for (slong i = 0; i < 2; i++)
    {
        arb_set_fmpq(radius, claim->disc[i].rad, MAG_BITS);
        if (!arb_is_zero(radius))
            bits = FLINT_MAX(bits, -arf_abs_bound_lt_2exp_si(arb_midref(radius)));
        arb_mul_ui(radius, radius, 17, MAG_BITS);
        arb_get_mag(c->least + i, radius);
        mag_mul_2exp_si(c->least + i, c->least + i, -3);
    }
    arb_clear(radius);
    return bits;
}

kb_status
kb_find_witness(kb_mode_witness *res, const kb_mode_claim *claim, kb_context *ctx)
{
    kb_mode_witness found;
    acb_struct x[2];
    kb_status status;
    covering c;
    slong bits;

    kb_balls_init(x, 2);
    kb_bounds_init(c.least, 2);
    bits = measure(&c, claim);
    for (slong i = 0; i < 2; i++)
    {
        arb_set_fmpq(acb_realref(x + i), claim->disc[i].re, bits + 2 * EXTRA_BITS);
        arb_set_fmpq(acb_imagref(x + i), claim->disc[i].im, bits + 2 * EXTRA_BITS);
    }
    status = kb_mode_prover_init(&c.prover, claim->s, claim->m, claim->a, x, ctx);
    if (status == KB_OK)
        status = kb_refine(x, NULL, &(kb_prover){2, attempt, &c, 0}, x, FLINT_MAX(4, bits - 2),
                           bits + EXTRA_BITS, ctx);
    found = c.prover.witness;
    c.prover.witness = *res;
    *res = found;
    kb_mode_prover_clear(&c.prover);
    kb_bounds_clear(c.least, 2);
    kb_balls_clear(x, 2);
    return status;
}
