/* Throughout, nu = 2q + C4 and drift = 4q + G. */
#include "core/basis/laguerre_freud.h"

/* b_(q+1) = [(2 nu - 2) t + drift S - up] / nu - S², with the S and t of P_(q+1). */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(S) && \valid_read(t);
    requires input: \valid_read(nu) && \valid_read(drift) && \valid_read(up);
    requires apart: \separated(res, S, t, nu, drift, up);
    assigns *res;
    ensures value: VAL(res) == \old(NextB(VAL(S), VAL(t), VAL(nu), VAL(drift), VAL(up))); */
static void
next_b(acb_t res, const acb_t S, const acb_t t, const acb_t nu, const acb_t drift, const acb_t up,
       slong prec)
{
    acb_t term;

    acb_init(term);
    acb_add_si(res, nu, -1, prec);
    acb_mul_si(res, res, 2, prec);
    acb_mul(res, res, t, prec);
    acb_mul(term, drift, S, prec);
    acb_add(res, res, term, prec);
    acb_sub(res, res, up, prec);
    acb_div(res, res, nu, prec);
    acb_mul(term, S, S, prec);
    acb_sub(res, res, term, prec);
    acb_clear(term);
}

/* base = drift - nu a_q - 2 S_q, so that κ_q = base - nu a_(q+1). */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(a) && \valid_read(S);
    requires input: \valid_read(nu) && \valid_read(drift);
    requires apart: \separated(res, a, S, nu, drift);
    assigns *res;
    ensures value: VAL(res) == \old(KappaBase(VAL(a), VAL(S), VAL(nu), VAL(drift))); */
static void
kappa_base(acb_t res, const acb_t a, const acb_t S, const acb_t nu, const acb_t drift, slong prec)
{
    acb_t term;

    acb_init(term);
    acb_mul(term, nu, a, prec);
    acb_sub(res, drift, term, prec);
    acb_mul_si(term, S, 2, prec);
    acb_sub(res, res, term, prec);
    acb_clear(term);
}

/* a_(q+1) = [base + 2 (1 - a) - R / b] / (nu + 1), with a = a_q, b = b_(q+1) and
   R = a (1 - a)² + inherited. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(a) && \valid_read(b);
    requires input: \valid_read(inherited) && \valid_read(base) && \valid_read(nu);
    requires apart: \separated(res, a, b, inherited, base, nu);
    assigns *res;
    ensures value: VAL(res) == \old(NextA(VAL(a), VAL(b), VAL(inherited), VAL(base), VAL(nu))); */
static void
next_a(acb_t res, const acb_t a, const acb_t b, const acb_t inherited, const acb_t base,
       const acb_t nu, slong prec)
{
    acb_t term;

    acb_init(term);
    acb_add_si(term, a, -1, prec);
    acb_mul(res, term, term, prec);
    acb_mul(res, res, a, prec);
    acb_add(res, res, inherited, prec);
    acb_div(res, res, b, prec);
    acb_mul_si(term, term, 2, prec);
    acb_add(res, res, term, prec);
    acb_sub(res, base, res, prec);
    acb_add_si(term, nu, 1, prec);
    acb_div(res, res, term, prec);
    acb_clear(term);
}

/* b (κ_q - 2 + 2 a_next + a) = b (base - (nu - 2) a_next + a - 2), with b = b_(q+1). */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(a) && \valid_read(a_next);
    requires input: \valid_read(b) && \valid_read(base) && \valid_read(nu);
    requires apart: \separated(res, a, a_next, b, base, nu);
    assigns *res;
    ensures value: VAL(res) == \old(NextInherited(VAL(a), VAL(a_next), VAL(b), VAL(base), VAL(nu))); */
static void
next_inherited(acb_t res, const acb_t a, const acb_t a_next, const acb_t b, const acb_t base,
               const acb_t nu, slong prec)
{
    acb_add_si(res, nu, -2, prec);
    acb_mul(res, res, a_next, prec);
    acb_sub(res, base, res, prec);
    acb_add(res, res, a, prec);
    acb_add_si(res, res, -2, prec);
    acb_mul(res, res, b, prec);
}

void
kb_laguerre_freud_step(acb_ptr a, acb_ptr b, acb_t S, acb_t t, acb_t inherited, acb_srcptr C,
                       slong q, slong prec)
{
    acb_t nu, drift, base, term;

    acb_init(nu);
    acb_init(drift);
    acb_init(base);
    acb_init(term);
    acb_add_si(nu, C + 4, 2 * q, prec);
    kb_heun_G(drift, C, prec);
    acb_add_si(drift, drift, 4 * q, prec);
    kappa_base(base, a + q, S, nu, drift, prec);

    acb_mul(term, a + q, S, prec);
    acb_add(t, t, term, prec);
    if (q > 0)
        acb_sub(t, t, b + q, prec);
    acb_add(S, S, a + q, prec);

    kb_heun_up(term, C, q, prec);
    next_b(b + q + 1, S, t, nu, drift, term, prec);
    next_a(a + q + 1, a + q, b + q + 1, inherited, base, nu, prec);
    next_inherited(inherited, a + q, a + q + 1, b + q + 1, base, nu, prec);
    acb_clear(nu);
    acb_clear(drift);
    acb_clear(base);
    acb_clear(term);
}
