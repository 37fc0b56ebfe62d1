#include "core/kerr/claim.h"

void
kb_mode_claim_init(kb_mode_claim *claim)
{
    fmpq_init(claim->a);
    kb_exact_disc_init(claim->disc + 0);
    kb_exact_disc_init(claim->disc + 1);
}

void
kb_mode_claim_clear(kb_mode_claim *claim)
{
    fmpq_clear(claim->a);
    kb_exact_disc_clear(claim->disc + 0);
    kb_exact_disc_clear(claim->disc + 1);
}

/*@ requires \valid_read(claim) && \valid_read(box);
    assigns \nothing;
    ensures \result != 0 ==> NamesInteger(claim, box); */
static int
names_integer(const kb_mode_claim *claim, const kb_root_box *box)
{
    const kb_exact_disc *A = claim->disc + 1;

    return fmpq_is_zero(claim->a) && mag_cmp_2exp_si(box->radius + 1, -1) < 0 &&
           fmpz_is_one(fmpq_denref(A->re)) && fmpq_is_zero(A->im) && fmpq_is_zero(A->rad);
}

kb_mode_verdict
kb_mode_check(kb_mode_proof *p, const kb_mode_claim *claim, const kb_mode_witness *w)
{
    kb_mode_verdict verdict = kb_mode_prove(p, claim->s, claim->m, claim->a, w);
    const kb_exact_disc *omega = claim->disc, *A = claim->disc + 1;
    const kb_root_box *box = &w->box;

    if (verdict != KB_MODE_PROVED)
        return verdict;
    if (kb_exact_disc_locate(p->test.root, omega, box->prec) != KB_DISC_INSIDE ||
        (kb_exact_disc_locate(p->test.root + 1, A, box->prec) != KB_DISC_INSIDE &&
         !names_integer(claim, box)))
        return KB_MODE_NOT_IN_DISCS;
    if (!kb_exact_disc_is_within(omega, box->centre, box->radius, box->prec) ||
        !kb_exact_disc_is_within(A, box->centre + 1, box->radius + 1, box->prec))
        return KB_MODE_DISCS_PAST_BOX;
    return KB_MODE_PROVED;
}

const char *
kb_mode_verdict_text(kb_mode_verdict verdict)
{
    switch (verdict)
    {
    case KB_MODE_PROVED:
        return "exactly one mode lies in the discs";
    case KB_MODE_PAST_LIMITS:
        return "s, m, a or the witness is past a limit";
    case KB_MODE_NO_VALUE:
        return "a fraction has no enclosure at the centre of the box";
    case KB_MODE_NO_JACOBIAN:
        return "a fraction's derivatives have no enclosure over the box";
    case KB_MODE_RESONANT:
        return "B0 + 1 may be 0, -1, ... in the box, where a power series need not be ingoing";
    case KB_MODE_NO_CONTRACTION:
        return "the box fails the root test";
    case KB_MODE_NOT_IN_DISCS:
        return "the mode in the box is not proved to lie in the discs";
    default:
        return "the discs reach past the box, and so might hold a second mode";
    }
}
