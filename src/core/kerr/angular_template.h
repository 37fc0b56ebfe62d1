/* The recurrence of angular_kernel.h, in any arithmetic (core/ball/arithmetic.h). */

/*@ requires range: -2000000000 <= x <= 2000000000;
    assigns \nothing;
    ensures value: \result == Magnitude(x); */
static slong
magnitude(slong x)
{
    return x < 0 ? -x : x;
}

/*@ requires range: Small(s) && Small(m);
    assigns \nothing;
    ensures value: \result == LowestDegree(s, m);
    ensures range: 0 <= \result <= 1000000000 && 0 <= \result + s; */
static slong
lowest_degree(slong s, slong m)
{
    return magnitude(s) > magnitude(m) ? magnitude(s) : magnitude(m);
}

/* gamma = leading k (k + d)(k + e) */
/*@ requires range: 0 <= d <= 2000000000 && 0 <= e <= 2000000000 && prec >= 2;
    requires valid: \valid(gamma + (0 .. 4)) && \valid_read(leading);
    requires apart: \separated(gamma + (0 .. 4), leading);
    assigns gamma[0 .. 4];
    ensures cubic: \forall integer i; 0 <= i < 5 ==>
      VAL(gamma + i) == Cubic(\old(VAL(leading)), d, e, i); */
static void
set_gamma(num_ptr gamma, const num_t leading, slong d, slong e, slong prec)
{
    num_zero(gamma + 0);
    num_mul_si(gamma + 1, leading, d * e, prec);
    num_mul_si(gamma + 2, leading, d + e, prec);
    num_set(gamma + 3, leading);
    num_zero(gamma + 4);
}

FORMULA void
_kb_angular_recurrence(num_ptr recurrence, slong s, slong m, const num_t c, const num_t A,
                       slong prec)
{
    slong j = lowest_degree(s, m), d = magnitude(m - s);
    num_ptr beta = recurrence + KB_BETA;
    num_t t;

    num_init(t, c);
    num_add_si(t, c, 2 * (d + s + 1), prec);
    num_mul(t, c, t, prec);
    num_add(t, t, A, prec);
    num_neg(t, t);
    num_add_si(beta + 0, t, j * (j + 1) - s * (s + 1), prec);
    num_mul_si(t, c, -4, prec);
    num_add_si(beta + 1, t, 2 * j + 1, prec);
    num_set_si(beta + 2, 1);
    set_gamma(recurrence + KB_GAMMA, t, d, j + s, prec);
    num_clear(t);
}
