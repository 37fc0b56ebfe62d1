/* C0, ..., C4 of constants.h, in any arithmetic (core/ball/arithmetic.h). */

FORMULA void
kb_kerr_delta(num_t res, const num_t a, slong prec)
{
    num_mul(res, a, a, prec);
    num_neg(res, res);
    num_add_si(res, res, 1, prec);
    num_sqrt(res, res, prec);
}

/* In terms of z = iω and Y = iX = (iam - 2z)/δ, every coefficient is real. */
/*@ requires range: prec >= 2;
    requires valid: \valid(iam) && \valid(z) && \valid(Y);
    requires input: \valid_read(a) && \valid_read(omega) && \valid_read(delta);
    requires apart: \separated(iam, z, Y, delta) && \separated(iam, omega);
    assigns *iam, *z, *Y;
    ensures iam: VAL(iam) == \old(Iam(m, VAL(a)));
    ensures z: VAL(z) == \old(times_i(VAL(omega)));
    ensures Y: VAL(Y) == KerrY(VAL(iam), VAL(z), \old(VAL(delta))); */
static void
imaginary_units(num_t iam, num_t z, num_t Y, slong m, const num_t a, const num_t omega,
                const num_t delta, slong prec)
{
    num_mul_si(iam, a, m, prec);
    num_mul_onei(iam, iam);
    num_mul_onei(z, omega);
    num_mul_si(Y, z, 2, prec);
    num_sub(Y, iam, Y, prec);
    num_div(Y, Y, delta, prec);
}

/* res = 2(iam + δ - 2s - 1) - factor z (δ + 1)(δ + 7): C0/z if factor is 1, dC0/dz if it is 2. */
/*@ requires range: Small(s) && prec >= 2;
    requires valid: \valid(res) && \valid_read(iam) && \valid_read(z) && \valid_read(delta);
    requires apart: \separated(res, iam, z, delta);
    assigns *res;
    ensures value: VAL(res) == \old(ConstantTerm(factor, s, VAL(iam), VAL(z), VAL(delta))); */
static void
constant_term(num_t res, slong factor, slong s, const num_t iam, const num_t z, const num_t delta,
              slong prec)
{
    num_t t;

    num_init(t, z);
    num_add_si(t, delta, 1, prec);
    num_add_si(res, delta, 7, prec);
    num_mul(t, t, res, prec);
    num_mul(t, t, z, prec);
    num_mul_si(t, t, factor, prec);
    num_add(res, iam, delta, prec);
    num_sub_si(res, res, 2 * s + 1, prec);
    num_mul_si(res, res, 2, prec);
    num_sub(res, res, t, prec);
    num_clear(t);
}

/* δ is an argument because near a = 1 doubles know it better than they know a. */
/*@ requires range: Small(s) && prec >= 2;
    requires valid: \valid(C + (0 .. 4));
    requires input: \valid_read(a) && \valid_read(omega) && \valid_read(delta);
    requires apart: \separated(C + (0 .. 4), delta);
    requires delta: VAL(delta) == Delta(VAL(a));
    assigns C[0 .. 4];
    ensures constants: \forall integer i; 0 <= i < 5 ==>
      VAL(C + i) == \old(KerrConstant(s, m, VAL(a), VAL(omega), i)); */
static void
set_constants(num_ptr C, slong s, slong m, const num_t a, const num_t omega, const num_t delta,
              slong prec)
{
    num_t iam, z, Y, t;

    num_init(iam, a);
    num_init(z, a);
    num_init(Y, a);
    num_init(t, a);
    imaginary_units(iam, z, Y, m, a, omega, delta, prec);

    constant_term(t, 1, s, iam, z, delta, prec);
    num_mul(C + 0, t, z, prec);

    /* C1 = (4z - 1)(Y - 2z + s + 1), which is -p⁺p⁻ */
    num_mul_si(t, z, 2, prec);
    num_sub(t, Y, t, prec);
    num_add_si(C + 1, t, s + 1, prec);
    num_mul_si(t, z, 4, prec);
    num_sub_si(t, t, 1, prec);
    num_mul(C + 1, t, C + 1, prec);

    /* C2 = 4zδ and C3 = 4z - C2 - 2(s + 1) */
    num_mul_si(t, z, 4, prec);
    num_mul(C + 2, t, delta, prec);
    num_sub(C + 3, t, C + 2, prec);
    num_sub_si(C + 3, C + 3, 2 * (s + 1), prec);

    /* C4 = Y - 6z + s + 3 */
    num_mul_si(t, z, 6, prec);
    num_sub(t, Y, t, prec);
    num_add_si(C + 4, t, s + 3, prec);

    num_clear(iam);
    num_clear(z);
    num_clear(Y);
    num_clear(t);
}

FORMULA void
kb_kerr_constants(num_ptr C, slong s, slong m, const num_t a, const num_t omega, slong prec)
{
    num_t delta;

    num_init(delta, a);
    kb_kerr_delta(delta, a, prec);
    set_constants(C, s, m, a, omega, delta, prec);
    num_clear(delta);
}
