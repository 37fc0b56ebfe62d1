#include "solve/special.h"

#include "core/ball/decimal.h"
#include "search/rough.h"
#include "solve/wronskian.h"

/* Past this the proof that the zero is simple takes many seconds. */
#define MAX_ISOLATED_OVERTONE 120
#define ISOLATION_BITS 64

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

/* Proves that the exact zero in mode is simple, and sets its radii of uniqueness. At a = 0 the
   radial equation does not depend on m. */
static kb_status
isolate(kb_mode_t mode, slong s, kb_context *ctx)
{
    acb_ptr exact = _acb_vec_init(4), root = exact + 2;
    kb_wronskian_equations equations;
    kb_status status;
    fmpq_t a;

    fmpq_init(a);
    equations = (kb_wronskian_equations){.s = s, .m = 0, .a = a, .sheet = KB_SHEET_RIGHT};
    acb_set(exact, mode->omega);
    acb_set(exact + 1, mode->A);
    status = kb_wronskian_zero(root, mode->unique, &equations, exact, 4 * KB_MAX_LOST_BITS,
                               ISOLATION_BITS, ctx);
    for (slong i = 0; i < 2 && status == KB_OK; i++)
    {
        if (!acb_contains(root + i, exact + i))
            status = kb_fail(ctx, KB_UNCERTIFIED, "the root test missed the special frequency");
        /* The radii are about the midpoints of root, and several times its own. */
        mag_mul_2exp_si(mode->unique + i, mode->unique + i, -1);
    }
    _acb_vec_clear(exact, 4);
    fmpq_clear(a);
    return status;
}

kb_status
kb_special_mode(kb_mode_t res, kb_special *facts, slong s, slong l, kb_context *ctx)
{
    slong N = kb_special_overtone(s, l);
    int isolated = N <= MAX_ISOLATED_OVERTONE;

    if (N < 0 || N > KB_MAX_OVERTONE)
        return kb_fail(ctx, KB_BAD_INPUT, "s = %ld, l = %ld has no special overtone up to n = %d",
                       (long) s, (long) l, KB_MAX_OVERTONE);
    if (!kb_special_polynomial(&facts->solution, s, l))
        return kb_fail(ctx, KB_UNCERTIFIED, "the series at the special frequency does not end");
    if (!facts->solution.horizon_vanishes)
        facts->pole = KB_POLE_PRESENT;
    else
        facts->pole = isolated ? KB_POLE_ABSENT : KB_POLE_UNDECIDED;

    kb_special_frequency(res->omega, res->A, s, l);
    mag_zero(res->unique);
    mag_zero(res->unique + 1);
    res->label = KB_LABEL_TRACKED;
    res->method = KB_METHOD_WRONSKIAN;
    return isolated ? isolate(res, s, ctx) : KB_OK;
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
