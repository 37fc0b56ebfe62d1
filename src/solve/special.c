#include "solve/special.h"

#include "core/ball/decimal.h"
#include "core/kerr/special_facts.h"
#include "core/kerr/special_zero.h"
#include "search/rough.h"
#include "search/wronskians.h"

/* Past this the proof that the zero is simple takes many seconds. */
#define MAX_ISOLATED_OVERTONE 120

/* The aims for the Jacobian over the box. */
#define FIRST_SLOPE_BITS 12
#define LAST_SLOPE_BITS 200

int
kb_is_special(const kb_mode_id *id, const fmpq_t a)
{
    return fmpq_is_zero(a) && id->n == kb_special_overtone(id->s, id->l) && id->member <= 2;
}

int
kb_is_special_guess(slong s, slong l, const fmpq_t a, const acb_t omega)
{
    slong N = kb_special_overtone(s, l);

    return fmpq_is_zero(a) && N >= 0 && N <= KB_MAX_OVERTONE &&
           cabs(kb_rough_number(omega) + I * N / 4.0) < 0.1;
}

/* Proves that the exact zero in mode is simple, and sets its radii of uniqueness. */
static kb_status
isolate(kb_mode_t mode, kb_special *facts, slong s, slong l, kb_context *ctx)
{
    kb_wronskian_equations equations = kb_special_equations(s);
    acb_ptr exact = _acb_vec_init(2);
    kb_wronskian_survey survey;
    kb_wronskian_plan plan;
    kb_status status;
    kb_root_box box;

    kb_root_box_init(&box);
    kb_special_frequency(exact, exact + 1, s, l);
    status = kb_survey_wronskians(&survey, &equations, exact, ctx);
    for (slong bits = FIRST_SLOPE_BITS; status == KB_OK; bits *= 2)
    {
        kb_plan_exact_zero(&box, &plan, &survey, exact, bits);
        status = kb_check_special_zero(facts, mode->unique, s, l, &box, &plan, ctx);
        if (status != KB_UNCERTIFIED || bits >= LAST_SLOPE_BITS)
            break;
        status = KB_OK;
    }
    kb_root_box_clear(&box);
    _acb_vec_clear(exact, 2);
    return status;
}

kb_status
kb_special_mode(kb_mode_t res, kb_special *facts, slong s, slong l, kb_context *ctx)
{
    kb_status status = kb_special_facts(facts, s, l, ctx);

    if (status != KB_OK)
        return status;
    kb_special_frequency(res->omega, res->A, s, l);
    mag_zero(res->unique);
    mag_zero(res->unique + 1);
    res->label = KB_LABEL_TRACKED;
    res->method = KB_METHOD_WRONSKIAN;
    if (kb_special_overtone(s, l) > MAX_ISOLATED_OVERTONE)
        return KB_OK;
    return isolate(res, facts, s, l, ctx);
}

static const char *
pole_statement(kb_pole pole)
{
    if (pole == KB_POLE_PRESENT)
        return "The ingoing and the outgoing solution at the horizon coincide here, so it is at "
               "once a quasinormal and a total-transmission mode: the Green's function has a pole.";
    if (pole == KB_POLE_ABSENT)
        return "But every solution is regular at the horizon here, and the Green's function has no "
               "pole: in that sense it is no quasinormal mode for this s, though it is for -s.";
    return "But every solution is regular at the horizon here, and whether the Green's function "
           "has a pole is not decided.";
}

char *
kb_special_statement(const kb_special *facts)
{
    return kb_format("This is the algebraically special frequency, exactly. It lies on the branch "
                     "cut, where Leaver's fraction does not converge. The radial equation has a "
                     "solution that is regular at the horizon and outgoing at infinity: a "
                     "polynomial in ξ with the powers %ld to %ld. %s",
                     (long) facts->solution.lowest, (long) facts->solution.degree,
                     pole_statement(facts->pole));
}
