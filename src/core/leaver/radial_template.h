/* The recurrence of radial_kernel.h, in any arithmetic (core/ball/arithmetic.h). */

/* γ_k = k (k + B0)(k² + p k + q), where p = C4 - 3 and q = 2 - C4 - C1. */
/*@ requires range: prec >= 2;
    requires valid: \valid(B0) && \valid(p) && \valid(q) && \valid_read(C + (0 .. 4));
    requires apart: \separated(B0, p, q, C + (0 .. 4));
    assigns *B0, *p, *q;
    ensures B0: VAL(B0) == \old(B0(Constants(C)));
    ensures p: VAL(p) == \old(RadialP(Constants(C)));
    ensures q: VAL(q) == \old(RadialQ(Constants(C))); */
static void
gamma_factors(num_t B0, num_t p, num_t q, num_srcptr C, slong prec)
{
    kb_heun_B0(B0, C, prec);
    num_sub_si(p, C + 4, 3, prec);
    num_add(q, C + 4, C + 1, prec);
    num_neg(q, q);
    num_add_si(q, q, 2, prec);
}

FORMULA void
_kb_radial_recurrence(num_ptr recurrence, num_srcptr C, const num_t A, slong prec)
{
    num_ptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;
    num_t B0, p, q;

    num_init(B0, A);
    num_init(p, A);
    num_init(q, A);
    num_add(beta + 0, C + 0, C + 1, prec);
    num_sub(beta + 0, beta + 0, A, prec);
    kb_heun_G(p, C, prec);
    num_neg(p, p);
    num_add_si(beta + 1, p, 2, prec);
    num_set_si(beta + 2, -2);

    gamma_factors(B0, p, q, C, prec);
    num_zero(gamma + 0);
    num_mul(gamma + 1, B0, q, prec);
    num_mul(gamma + 2, B0, p, prec);
    num_add(gamma + 2, gamma + 2, q, prec);
    num_add(gamma + 3, B0, p, prec);
    num_set_si(gamma + 4, 1);
    num_clear(B0);
    num_clear(p);
    num_clear(q);
}
