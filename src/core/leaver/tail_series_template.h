/* The series of tail_series.h, in any arithmetic (core/ball/arithmetic.h). An instance calls
   set_head, chooses a square root of δ_0, and calls set_terms and evaluate_series.

   Binomials and powers of t depend on no parameter. An arithmetic in which such scalars are cheaper
   defines SCALAR(name) for their type and functions, and the two mixed operations below. */
#ifndef SCALAR
#define SCALAR NUM
#define scalar_init(x) num_init(x, x)
#define num_mul_scalar num_mul
#define num_dot_scalars(res, x, step, c, len, prec) num_dot(res, NULL, 0, x, step, c, 1, len, prec)
#endif

/* To divide many numbers by 2x. An arithmetic whose quotients are tighter keeps 2x itself. */
#ifndef num_over
#define num_set_divisor(d, x, prec) (num_inv(d, x, prec), num_mul_2exp_si(d, d, -1))
#define num_over num_mul
#endif

/* Solves g_k + g_(k+1) = -β_k. It is linear, so it serves for slopes too. */
/*@ requires range: prec >= 2;
    requires valid: \valid(g + (0 .. 2)) && \valid_read(beta + (0 .. 2));
    requires apart: \separated(g + (0 .. 2), beta + (0 .. 2));
    assigns g[0 .. 2];
    ensures g: HasG(g, \old(TailG(VAL(beta), VAL(beta + 1), VAL(beta + 2)))); */
static void
set_g(num_ptr g, num_srcptr beta, slong prec)
{
    num_mul_2exp_si(g + 0, beta + 2, -1);
    num_neg(g + 0, g + 0);
    num_sub(g + 1, beta + 2, beta + 1, prec);
    num_mul_2exp_si(g + 1, g + 1, -1);
    num_add(g + 2, g + 0, g + 1, prec);
    num_add(g + 2, g + 2, beta + 0, prec);
    num_mul_2exp_si(g + 2, g + 2, -1);
    num_neg(g + 2, g + 2);
}

/* Sets δ_i, for i >= 1, from factor g h - γ, where h is the g of this series. */
/*@ requires range: 1 <= i <= 3 && prec >= 2;
    requires valid: \valid(series + (0 .. 6));
    requires input: \valid_read(g + (0 .. 2)) && \valid_read(recurrence + (0 .. 7));
    requires apart: \separated(series + (3 .. 6), \union(g + (0 .. 2), recurrence + (0 .. 7)));
    assigns series[3 + i].handle;
    ensures delta: \forall vector u, v; \old(HasG(g, u) && HasG(series, v)) ==>
      HasG(g, u) && HasG(series, v) &&
      VAL(series + 3 + i) == HeadDelta(u, v, factor, \old(Coefficients(recurrence)), i);
    ensures same: Coefficients(recurrence) == \old(Coefficients(recurrence)); */
static void
set_delta(num_ptr series, num_srcptr g, slong factor, num_srcptr recurrence, slong i, slong prec)
{
    num_ptr res = series + KB_TAIL_DELTA + i;

    /*@ ghost
          /@ loop invariant range: 0 <= j <= 4 - i;
             loop invariant same: \forall vector u, v;
               HasG(g, u) && HasG(series, v) ==>
               Dot(g + i - 1, 1, series + 2, -1, j) == GProducts(u, v, i, j);
             loop assigns j;
             loop variant 4 - j; @/
          for (slong j = 0; j < 4 - i; j++); */
    num_dot(res, NULL, 0, g + i - 1, 1, series + 2, -1, 4 - i, prec);
    num_mul_si(res, res, factor, prec);
    num_sub(res, res, recurrence + KB_GAMMA + 3 - i, prec);
}

/* Sets g and δ. With factor 2 and the g of a series, it sets their derivatives. In δ the terms in k⁴
   cancel, and those in k³ leave -C2. */
/*@ requires range: prec >= 2;
    requires valid: \valid(series + (0 .. 6)) && \valid_read(g + (0 .. 2));
    requires input: \valid_read(recurrence + (0 .. 7)) && \valid_read(C2);
    requires apart: \separated(series + (0 .. 6), \union(recurrence + (0 .. 7), C2));
    requires own: g == series || \separated(series + (0 .. 6), g + (0 .. 2));
    assigns series[0 .. 6];
    ensures value: g == series && factor == 1 ==>
      Head(series) == \old(TailHead(Coefficients(recurrence), VAL(C2)));
    ensures slope: \forall vector u; g != series && \old(HasG(g, u)) ==>
      Head(series) == \old(HeadFrom(u, factor, Coefficients(recurrence), VAL(C2))); */
static void
set_head(num_ptr series, num_srcptr g, slong factor, num_srcptr recurrence, const num_t C2,
         slong prec)
{
    set_g(series, recurrence + KB_BETA, prec);
    num_neg(series + KB_TAIL_DELTA, C2);
    /*@ assert h: HasG(series,
          \at(TailG(VAL(recurrence), VAL(recurrence + 1), VAL(recurrence + 2)), Pre)); */
    //@ assert g: \forall vector u; g != series && HasG{Pre}(g, u) ==> HasG(g, u);
    //@ assert same: Coefficients(recurrence) == Coefficients{Pre}(recurrence);
    set_delta(series, g, factor, recurrence, 1, prec);
    set_delta(series, g, factor, recurrence, 2, prec);
    set_delta(series, g, factor, recurrence, 3, prec);
}

/* Sets res[i] to binomial((n - 5)/2, i) for i <= n/2, and returns n/2. */
/*@ requires range: 1 <= n <= KB_MAX_TAIL_ORDER && prec >= 2;
    requires valid: \valid(res + (0 .. n));
    assigns res[0 .. n];
    ensures count: n - 1 <= 2 * \result <= n;
    ensures binomials: \forall integer j; 0 <= j <= \result ==> VAL(res + j) == ShiftFactor(n, j); */
static slong
set_binomials(SCALAR(ptr) res, slong n, slong prec)
{
    slong i;

    SCALAR(set_si)(res, 1);
    /*@ loop invariant range: 2 <= 2 * i <= n + 2;
        loop invariant done: \forall integer j; 0 <= j < i ==> VAL(res + j) == ShiftFactor(n, j);
        loop assigns i, res[1 .. n];
        loop variant n - i; */
    for (i = 1; 2 * i <= n; i++)
    {
        SCALAR(mul_si)(res + i, res + i - 1, n - 3 - 2 * i, prec);
        SCALAR(div_si)(res + i, res + i, 2 * i, prec);
    }
    return i - 1;
}

/* Sets S_(n+1), which does not depend on Y_n, and starts sum at the coefficient of t^n in δ. */
/*@ requires range: SeriesRange(order, prec) && 0 <= n < order;
    requires valid: \valid(sum) && \valid(series + (0 .. KB_TAIL_LENGTH(order) - 1)) &&
      \valid(work + (0 .. order));
    requires apart: \separated(sum, series + (0 .. KB_TAIL_LENGTH(order) - 1), work + (0 .. order));
    assigns sum->handle, series[KB_TAIL_S(order) + n + 1].handle, work[0 .. order];
    ensures shift: \forall vector Y; \old(HasSeries(series, order, Y, n, n)) ==>
      HasSeries(series, order, Y, n, n + 1);
    ensures sum: VAL(sum) == DeltaTerm(\old(Head(series)), n); */
static void
start_term(num_t sum, num_ptr series, SCALAR(ptr) work, slong order, slong n, slong prec)
{
    slong len = set_binomials(work, n + 1, prec), i = n < 2 ? 0 : n < 4 ? 1 : n < 6 ? 2 : 3;

    /*@ ghost
          /@ loop invariant range: 0 <= j <= n + 1;
             loop invariant same: \forall vector Y; HasSeries{Pre}(series, order, Y, n, n) ==>
               Dot(series + KB_TAIL_Y + n - 1, -2, work + 1, 1, j < len ? j : len) ==
               ShiftSum(Y, n + 1, j);
             loop assigns j;
             loop variant n - j; @/
          for (slong j = 0; j <= n; j++); */
    num_dot_scalars(series + KB_TAIL_S(order) + n + 1, series + KB_TAIL_Y + n - 1, -2, work + 1,
                    len, prec);
    if (n == 2 * i)
        num_set(sum, series + KB_TAIL_DELTA + i);
    else
        num_zero(sum);
}

/* sum -= the coefficient of t^n in g S / t + Y (Y + S), with the first factors from left and the
   second from right. Only the first count terms of left's Y take part. */
/*@ requires range: SeriesRange(order, prec) && 0 <= n < order && 0 <= count <= n + 1;
    requires valid: \valid(sum) && \valid_read(left + (0 .. KB_TAIL_LENGTH(order) - 1)) &&
      \valid_read(right + (0 .. KB_TAIL_LENGTH(order) - 1));
    requires apart: \separated(sum, \union(left + (0 .. KB_TAIL_LENGTH(order) - 1),
                                           right + (0 .. KB_TAIL_LENGTH(order) - 1)));
    assigns sum->handle;
    ensures sum: \forall vector head, Y, W; \old(HasG(left, head) &&
        HasSeries(left, order, Y, n, n) && HasSeries(right, order, W, n, n + 1)) ==>
      VAL(sum) == LessProducts(\old(VAL(sum)), head, Y, W, n, count); */
static void
subtract_products(num_t sum, num_srcptr left, num_srcptr right, slong order, slong n, slong count,
                  slong prec)
{
    num_srcptr Y = left + KB_TAIL_Y, S = right + KB_TAIL_S(order) + n + 1;
    num_srcptr shifted = right + KB_TAIL_SHIFTED(order) + n;
    slong len = n < 3 ? 1 : n < 5 ? 2 : 3;

    /*@ ghost
          /@ loop invariant range: 0 <= j <= len;
             loop invariant same: \forall vector head, W;
               HasG(left, head) && HasSeries(right, order, W, n, n + 1) ==>
               Dot(left, 1, S, -2, j) == GTimesS(head, W, n, j);
             loop assigns j;
             loop variant len - j; @/
          for (slong j = 0; j < len; j++); */
    num_dot(sum, sum, 1, left, 1, S, -2, len, prec);
    /*@ ghost
          /@ loop invariant range: 0 <= j <= count;
             loop invariant same: \forall vector U, W;
               HasSeries{Pre}(left, order, U, n, n) && HasSeries{Pre}(right, order, W, n, n + 1) ==>
               Dot(Y, 1, shifted, -1, j) == YTimesShifted(U, W, n, j);
             loop assigns j;
             loop variant count - j; @/
          for (slong j = 0; j < count; j++); */
    num_dot(sum, sum, 1, Y, 1, shifted, -1, count, prec);
}

/* Makes the series one with no terms. */
/*@ requires range: SeriesRange(order, prec);
    requires valid: \valid(series + (0 .. KB_TAIL_LENGTH(order) - 1));
    assigns series[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1];
    ensures empty: HasSeries(series, order, Constant(num(0)), 0, 0); */
static void
drop_terms(num_ptr series, slong order, slong prec)
{
    num_ptr Y = series + KB_TAIL_Y, S = series + KB_TAIL_S(order);

    num_zero(Y);
    num_zero(S);
    //@ assert empty: ShiftSum(Constant(num(0)), 0, 0) == num(0);
    num_add(series + KB_TAIL_SHIFTED(order), Y, S, prec);
}

/*@ ghost // By induction: Y_n has no part in S up to t^(n+1).
      /@ requires range: 0 <= n <= KB_MAX_TAIL_ORDER;
         assigns \nothing;
         ensures same: \forall vector Y, cplx x, integer m; 0 <= m <= n + 1 ==>
           STerm(With(Y, n, x), m) == STerm(Y, m); @/
      static void early_shifts_stay(slong n)
      {
        /@ loop invariant range: 0 <= i <= n + 1;
           loop invariant same: \forall vector Y, cplx x, integer m, j; m <= n + 1 && j <= i ==>
             ShiftSum(With(Y, n, x), m, j) == ShiftSum(Y, m, j);
           loop assigns i;
           loop variant n - i; @/
        for (slong i = 0; i <= n; i++);
      } */

/* Sets Y_n to x, and Y_(n+1) to zero. */
/*@ requires range: SeriesRange(order, prec) && 0 <= n < order;
    requires valid: \valid(series + (0 .. KB_TAIL_LENGTH(order) - 1)) && \valid_read(x);
    assigns series[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1];
    ensures longer: \forall vector Y;
      \old(HasSeries(series, order, Y, n, n + 1)) && term(Y, n + 1) == num(0) ==>
      HasSeries(series, order, With(Y, n, \old(VAL(x))), n + 1, n + 1); */
static void
append_term(num_ptr series, const num_t x, slong order, slong n, slong prec)
{
    num_ptr Y = series + KB_TAIL_Y + n, S = series + KB_TAIL_S(order) + n;
    num_ptr shifted = series + KB_TAIL_SHIFTED(order) + n;

    //@ ghost early_shifts_stay(n);
    num_set(Y, x);
    num_zero(Y + 1);
    num_add(shifted, Y, S, prec);
    num_add(shifted + 1, Y + 1, S + 1, prec);
}

/* Given the head, and a square root of δ_0, finds Y term by term from δ = g S / t + Y (Y + S). */
/*@ requires range: SeriesRange(order, prec);
    requires valid: \valid(series + (0 .. KB_TAIL_LENGTH(order) - 1)) &&
      \valid(work + (0 .. order)) && \valid_read(root);
    requires apart: \separated(series + (0 .. KB_TAIL_LENGTH(order) - 1), work + (0 .. order), root);
    assigns series[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1], work[0 .. order];
    ensures terms: HasSeries(series, order, \old(TermsFrom(Head(series), VAL(root), order)), order,
                             order); */
static void
set_terms(num_ptr series, SCALAR(ptr) work, const num_t root, slong order, slong prec)
{
    num_t divisor, sum;

    num_init(divisor, root);
    num_init(sum, root);
    num_set_divisor(divisor, root, prec);
    drop_terms(series, order, prec);
    /*@ loop invariant range: 0 <= n <= order;
        loop invariant head: Head(series) == Head{Pre}(series);
        loop invariant terms:
          HasSeries(series, order, TermsFrom(Head{Pre}(series), \at(VAL(root), Pre), n), n, n);
        loop invariant zeros: \forall integer j; j >= n ==>
          term(TermsFrom(Head{Pre}(series), \at(VAL(root), Pre), n), j) == num(0);
        loop assigns n, sum[0], series[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1], work[0 .. order];
        loop variant order - n; */
    for (slong n = 0; n < order; n++)
    {
        start_term(sum, series, work, order, n, prec);
        /*@ assert factors: \let Y = TermsFrom(Head{Pre}(series), \at(VAL(root), Pre), n);
              HasG(series, Head{Pre}(series)) &&
              HasSeries(series, order, Y, n, n) && HasSeries(series, order, Y, n, n + 1); */
        subtract_products(sum, series, series, order, n, n, prec);
        num_over(sum, sum, divisor, prec);
        /*@ assert kept: \let Y = TermsFrom(Head{Pre}(series), \at(VAL(root), Pre), n);
              HasSeries(series, order, Y, n, n + 1); */
        append_term(series, n == 0 ? root : sum, order, n, prec);
    }
    num_clear(divisor);
    num_clear(sum);
}

/* w = g_(K+1) - K^(3/2) Y(K^(-1/2)), at K = depth. */
/*@ requires range: SeriesRange(order, prec) && 2 <= depth <= KB_MAX_DEPTH;
    requires valid: \valid(w) && \valid_read(series + (0 .. KB_TAIL_LENGTH(order) - 1));
    requires apart: \separated(w, series + (0 .. KB_TAIL_LENGTH(order) - 1));
    assigns *w;
    ensures value: \forall vector Y; \old(HasSeries(series, order, Y, order, order)) ==>
      VAL(w) == SeriesValue(\old(Head(series)), Y, order, depth); */
static void
evaluate_series(num_t w, num_srcptr series, slong order, slong depth, slong prec)
{
    SCALAR(t) t;
    num_t y;

    scalar_init(t);
    num_init(y, w);
    SCALAR(set_si)(t, depth);
    SCALAR(rsqrt)(t, t, prec);
    /*@ loop invariant range: 0 <= n <= order;
        loop invariant sum: \forall vector Y; HasSeries{Pre}(series, order, Y, order, order) ==>
          VAL(y) == LastTerms(Y, VAL(t), order, order - n);
        loop assigns n, y[0];
        loop variant n; */
    for (slong n = order; n > 0; n--)
    {
        num_add(y, y, series + KB_TAIL_Y + n - 1, prec);
        num_mul_scalar(y, y, t, prec);
    }
    num_mul_si(y, y, depth, prec);
    num_mul_si(y, y, depth, prec);
    num_mul_si(w, series + 0, depth + 1, prec);
    num_add(w, w, series + 1, prec);
    num_mul_si(w, w, depth + 1, prec);
    num_add(w, w, series + 2, prec);
    num_sub(w, w, y, prec);
    SCALAR(clear)(t);
    num_clear(y);
}
