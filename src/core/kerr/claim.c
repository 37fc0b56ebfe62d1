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

kb_mode_verdict
kb_mode_check(kb_mode_proof *p, const kb_mode_claim *claim, const kb_mode_witness *w)
{
    kb_mode_verdict verdict = kb_mode_prove(p, claim->s, claim->m, claim->a, w);
    const kb_root_box *box = &w->box;

    if (verdict != KB_MODE_PROVED)
        return verdict;
    /*@ loop invariant range: 0 <= i <= 2;
        loop invariant omega: i > 0 ==> Between(&claim->disc[0], p, &w->box, 0);
        loop invariant A: i > 1 ==> Between(&claim->disc[1], p, &w->box, 1);
        loop assigns i;
        loop variant 2 - i; */
    for (slong i = 0; i < 2; i++)
    {
        if (kb_exact_disc_locate(p->test.root + i, claim->disc + i, box->prec) != KB_DISC_INSIDE)
            return KB_MODE_NOT_IN_DISCS;
        if (!kb_exact_disc_is_within(claim->disc + i, box->centre + i, box->radius + i, box->prec))
            return KB_MODE_DISCS_PAST_BOX;
    }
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
