#include "core/kerr/special_zero.h"

#include "core/kerr/special_facts.h"

kb_wronskian_equations
kb_special_equations(slong s)
{
    static const fmpq zero = {0, 1};

    return (kb_wronskian_equations){.s = s, .m = 0, .a = &zero, .sheet = KB_SHEET_RIGHT};
}

static int
is_centred(const kb_root_box *box, slong s, slong l)
{
    acb_ptr exact = _acb_vec_init(2);
    int centred;

    kb_special_frequency(exact, exact + 1, s, l);
    centred = acb_equal(box->centre, exact) && acb_equal(box->centre + 1, exact + 1);
    _acb_vec_clear(exact, 2);
    return centred;
}

kb_status
kb_check_special_zero(kb_special *facts, mag_ptr unique, slong s, slong l, const kb_root_box *box,
                      const kb_wronskian_plan *plan, kb_context *ctx)
{
    kb_wronskian_equations equations = kb_special_equations(s);
    kb_status status = kb_special_facts(facts, s, l, ctx);
    kb_root_proof proof;
    kb_zero_kind kind;

    if (status != KB_OK)
        return status;
    if (!is_centred(box, s, l))
        return kb_fail(ctx, KB_UNCERTIFIED, "the box is not about the special frequency");
    kb_root_proof_init(&proof);
    status = kb_check_wronskian_zero(&proof, unique, &kind, &equations, box, plan, ctx);
    kb_root_proof_clear(&proof);

    /* The polynomial shows that the centre is a zero, so it is the one that the test found. */
    for (slong i = 0; i < 2; i++)
        if (status == KB_OK)
            mag_set(unique + i, box->radius + i);
        else
            mag_zero(unique + i);
    if (status == KB_OK && facts->solution.horizon_vanishes)
        facts->pole = KB_POLE_ABSENT;
    return status;
}
