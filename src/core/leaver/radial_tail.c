/* The radial tail lemma: spec/radial-tail.md, "How the hypotheses are verified". Every bound is a
   polynomial in t with non-negative coefficients, so it is evaluated at t0 = K^(-1/2). */
#include "core/leaver/tail_kernel.h"

#define MARGIN_PREC 64

/* The workspace. A size is the modulus of a term at t0, and a norm is the sum of the sizes. */
#define CUT (work + KB_TAIL_CUT)
#define DEFECT (work + KB_TAIL_DEFECT)
#define ETA (work + KB_TAIL_ETA)
#define LOSS (work + KB_TAIL_LOSS)
#define MARGIN (work + KB_TAIL_MARGIN)
#define CURVATURE (work + KB_TAIL_CURVATURE)
#define T (work + KB_TAIL_PARTS) /* two temporaries */
#define U (T + 1)
#define NORM_G (T + 2)
#define NORM_Y (T + 3)
#define NORM_S (T + 4)
#define SIZE_G (T + 5)             /* 3 terms */
#define POWER (T + 8)              /* t0^n, for n <= order + 4 */
#define SIZE_Y (POWER + order + 5) /* order + 1 terms */
#define SIZE_S (SIZE_Y + order + 1)

/* In contracts: the arguments of the logic's functions, and what the steps require. To name each
   scalar as valid spares the prover a goal at each call. */
/* clang-format off */
#define H Head{Pre}(series)
#define HJK H, order, depth
#define USABLE(x) \valid(x) && \valid_read(x)
#define READY                                                                                      \
    (3 <= order <= KB_MAX_TAIL_ORDER && 2 <= depth <= KB_MAX_DEPTH &&                                   \
     \valid(work + (0 .. KB_TAIL_BOUND_WORK(order) - 1)) &&                                        \
     \valid_read(series + (0 .. KB_TAIL_LENGTH(order) - 1)) && USABLE(CUT) && USABLE(DEFECT) &&    \
     USABLE(ETA) && USABLE(LOSS) && USABLE(MARGIN) && USABLE(CURVATURE) && USABLE(T) &&            \
     USABLE(U) && USABLE(NORM_G) && USABLE(NORM_Y) && USABLE(NORM_S) && USABLE(SIZE_G + 1) &&      \
     USABLE(SIZE_G + 2) && USABLE(POWER + 1))
/* clang-format on */
#define HAS_SCALARS                                                                                \
    (Above(MAG(SIZE_G + 1), SizeG(H, depth, 1)) && Above(MAG(SIZE_G + 2), SizeG(H, depth, 2)) &&   \
     Above(MAG(NORM_G), NormG(H, depth)) && Above(MAG(NORM_Y), NormY(HJK)) &&                      \
     Above(MAG(NORM_S), NormS(HJK)) && Above(MAG(CUT), RadialTheta(HJK)) &&                        \
     Above(MAG(POWER + 1), T0(depth)))

/*@ predicate HasPowers{L}(mag_ptr work, integer order, integer K) =
      \forall integer n; 0 <= n <= order + 4 ==> Above(MAG(POWER + n), Raised(T0(K), n));
    predicate HasSizes{L}(mag_ptr work, vector h, integer order, integer K) =
      (\forall integer n; 0 <= n <= order ==> Above(MAG(SIZE_Y + n), SizeY(h, order, K, n))) &&
      (\forall integer n; 0 <= n <= order ==> Above(MAG(SIZE_S + n), SizeS(h, K, n))); */

/*@ requires ready: 3 <= order <= KB_MAX_TAIL_ORDER && 2 <= depth <= KB_MAX_DEPTH &&
      \valid(work + (0 .. KB_TAIL_BOUND_WORK(order) - 1));
    assigns POWER[0 .. order + 4];
    ensures powers: HasPowers(work, order, depth); */
static void
set_powers(mag_ptr work, slong order, slong depth)
{
    mag_one(POWER);
    mag_set_ui(POWER + 1, depth);
    mag_rsqrt(POWER + 1, POWER + 1);
    //@ assert Raised(T0(depth), 1) == T0(depth) && Above(MAG(POWER + 1), T0(depth));
    /*@ loop invariant range: 2 <= n <= order + 5;
        loop invariant done: \forall integer j; 0 <= j < n ==>
          Above(MAG(POWER + j), Raised(T0(depth), j));
        loop assigns n, POWER[2 .. order + 4];
        loop variant order + 5 - n; */
    for (slong n = 2; n < order + 5; n++)
        //@ assert Factors(MAG(POWER + n - 1), Raised(T0(depth), n - 1), MAG(POWER + 1), T0(depth));
        mag_mul(POWER + n, POWER + n - 1, POWER + 1);
}

/* The size of c t^n, from a bound on t0^n. */
/*@ requires valid: \valid(res) && \valid_read(c) && \valid_read(power) && \separated(res, power);
    requires power: Above(MAG(power), Raised(T0(depth), n));
    assigns res->code;
    ensures size: Above(MAG(res), TermSize(VAL(c), depth, n)); */
static void
set_size(mag_t res, const acb_t c, const mag_t power) /*@ ghost (slong depth, slong n) */
{
    acb_get_mag(res, c);
    //@ assert Factors(MAG(res), ABS(VAL(c)), MAG(power), Raised(T0(depth), n));
    mag_mul(res, res, power);
}

/*@ requires ready: READY;
    requires powers: HasPowers(work, order, depth);
    assigns NORM_G->code, SIZE_G[0].code, SIZE_G[1].code, SIZE_G[2].code;
    ensures g: Above(MAG(SIZE_G + 1), SizeG(H, depth, 1)) &&
      Above(MAG(SIZE_G + 2), SizeG(H, depth, 2)) && Above(MAG(NORM_G), NormG(H, depth)); */
static void
measure_g(mag_ptr work, acb_srcptr series) /*@ ghost (slong order, slong depth) */
{
    set_size(SIZE_G + 0, series + KB_TAIL_G + 0, POWER + 0) /*@ ghost (depth, 0) */;
    set_size(SIZE_G + 1, series + KB_TAIL_G + 1, POWER + 2) /*@ ghost (depth, 2) */;
    set_size(SIZE_G + 2, series + KB_TAIL_G + 2, POWER + 4) /*@ ghost (depth, 4) */;
    mag_add(NORM_G, SIZE_G + 0, SIZE_G + 1);
    mag_add(NORM_G, NORM_G, SIZE_G + 2);
}

/* The norm of S does not yet include the cut. */
/*@ requires ready: READY && IsTailSeries(series, order);
    requires powers: HasPowers(work, order, depth);
    assigns NORM_Y->code, NORM_S->code, SIZE_Y[0 .. 2 * order + 1];
    ensures sizes: HasSizes(work, HJK);
    ensures norms: Above(MAG(NORM_Y), NormY(HJK)) && Above(MAG(NORM_S), LastS(HJK, order + 1)); */
static void
measure_series(mag_ptr work, acb_srcptr series, slong order) /*@ ghost (slong depth) */
{
    mag_zero(NORM_Y);
    mag_zero(NORM_S);
    /*@ loop invariant range: -1 <= n <= order;
        loop invariant Y: \forall integer j; n < j <= order ==>
          Above(MAG(SIZE_Y + j), SizeY(HJK, j));
        loop invariant S: \forall integer j; n < j <= order ==>
          Above(MAG(SIZE_S + j), SizeS(H, depth, j));
        loop invariant norms: Above(MAG(NORM_Y), LastY(HJK, order - n)) &&
          Above(MAG(NORM_S), LastS(HJK, order - n));
        loop assigns n, NORM_Y->code, NORM_S->code, SIZE_Y[0 .. 2 * order + 1];
        loop variant n; */
    for (slong n = order; n >= 0; n--)
    {
        /*@ assert VAL(series + KB_TAIL_Y + n) == CutY(H, order, n) &&
              VAL(series + KB_TAIL_S(order) + n) == TailS(H, n); */
        set_size(SIZE_Y + n, series + KB_TAIL_Y + n, POWER + n) /*@ ghost (depth, n) */;
        set_size(SIZE_S + n, series + KB_TAIL_S(order) + n, POWER + n) /*@ ghost (depth, n) */;
        mag_add(NORM_Y, NORM_Y, SIZE_Y + n);
        mag_add(NORM_S, NORM_S, SIZE_S + n);
    }
}

/* Adds to the cut the terms in t^n of the binomial series in S. */
/*@ requires ready: READY && order < n <= order + 2;
    requires powers: HasPowers(work, order, depth);
    requires sizes: HasSizes(work, HJK);
    assigns CUT->code, T->code;
    ensures sum: Gains(MAG(CUT), \old(MAG(CUT)), Omitted(HJK, n)); */
static void
add_omitted(mag_ptr work, slong order, slong n) /*@ ghost (acb_srcptr series, slong depth) */
{
    mag_one(T);
    /*@ loop invariant range: 1 <= i && 2 * i <= n + 2;
        loop invariant weight: Above(MAG(T), CutWeight(depth, n, i - 1));
        loop invariant sum: Gains(MAG(CUT), \at(MAG(CUT), Pre), CutSum(HJK, n, i - 1));
        loop assigns i, CUT->code, T->code;
        loop variant n - i; */
    for (slong i = 1; 2 * i <= n; i++)
    {
        slong factor = n - 3 - 2 * i < 0 ? 2 * i + 3 - n : n - 3 - 2 * i;

        //@ assert factor == \abs(n - 3 - 2 * i);
        //@ assert Factors(MAG(T), CutWeight(depth, n, i - 1), factor, factor);
        mag_mul_ui(T, T, factor);
        //@ assert Ratio(MAG(T), CutWeight(depth, n, i - 1) * factor, 2 * i, 2 * i);
        mag_div_ui(T, T, 2 * i);
        /*@ assert Factors(MAG(T), CutWeight(depth, n, i - 1) * factor / (2 * i), MAG(POWER + 2),
              Raised(T0(depth), 2)); */
        mag_mul(T, T, POWER + 2);
        /*@ assert Factors(MAG(T), CutWeight(depth, n, i), MAG(SIZE_Y + n - 2 * i),
              SizeY(HJK, n - 2 * i)); */
        mag_addmul(CUT, T, SIZE_Y + n - 2 * i);
    }
}

/* Θ: Lagrange's remainder for each binomial series in S. */
/*@ requires ready: READY;
    requires powers: HasPowers(work, order, depth);
    requires sizes: HasSizes(work, HJK);
    assigns CUT->code, T->code, U->code;
    ensures cut: Above(MAG(CUT), RadialTheta(HJK)); */
static void
bound_cut(mag_ptr work, slong order, slong depth) /*@ ghost (acb_srcptr series) */
{
    mag_zero(CUT);
    add_omitted(work, order, order + 1) /*@ ghost (series, depth) */;
    add_omitted(work, order, order + 2) /*@ ghost (series, depth) */;
    mag_set_ui(U, depth);
    //@ assert Ratio(MAG(U), depth, depth - 1, depth - 1);
    mag_div_ui(U, U, depth - 1);
    //@ assert Above(MAG(U), depth / (depth - 1.0));
    mag_one(T);
    /*@ loop invariant range: 0 <= 2 * i <= order;
        loop invariant power: Above(MAG(T), Raised(depth / (depth - 1.0), i));
        loop assigns i, T->code;
        loop variant order - i; */
    for (slong i = 0; 2 * i + 2 <= order; i++)
        //@ assert Factors(MAG(T), Raised(depth / (depth - 1.0), i), MAG(U), depth / (depth - 1.0));
        mag_mul(T, T, U);
    /*@ assert Factors(MAG(CUT), Omitted(HJK, order + 1) + Omitted(HJK, order + 2), MAG(T),
          Stretch(order, depth)); */
    mag_mul(CUT, CUT, T);
}

/*@ requires ready: READY && IsTailSeries(series, order);
    assigns work[0 .. KB_TAIL_BOUND_WORK(order) - 1];
    ensures powers: HasPowers(work, order, depth);
    ensures sizes: HasSizes(work, HJK);
    ensures scalars: HAS_SCALARS; */
static void
measure(mag_ptr work, acb_srcptr series, slong order, slong depth)
{
    set_powers(work, order, depth);
    measure_series(work, series, order) /*@ ghost (depth) */;
    //@ assert powers: HasPowers(work, order, depth);
    //@ assert t0: Above(MAG(POWER + 1), Raised(T0(depth), 1)) && Raised(T0(depth), 1) == T0(depth);
    measure_g(work, series) /*@ ghost (order, depth) */;
    bound_cut(work, order, depth) /*@ ghost (series) */;
    mag_add(NORM_S, NORM_S, CUT);
}

/* Starts the defect with the terms of g S / t from t^order on. */
/*@ requires ready: READY;
    requires sizes: HasSizes(work, HJK);
    requires scalars: HAS_SCALARS;
    assigns DEFECT->code, T->code;
    ensures defect: Above(MAG(DEFECT), LateGS(HJK)); */
static void
set_late_gS(mag_ptr work, slong order, slong depth) /*@ ghost (acb_srcptr series) */
{
    //@ assert Factors(MAG(NORM_G), NormG(H, depth), MAG(CUT), RadialTheta(HJK));
    mag_mul(DEFECT, NORM_G, CUT);
    mag_add(T, SIZE_S + order, SIZE_S + order - 1);
    //@ assert Factors(MAG(SIZE_G + 1), SizeG(H, depth, 1), MAG(T), LastS(HJK, 2));
    mag_addmul(DEFECT, SIZE_G + 1, T);
    mag_add(T, T, SIZE_S + order - 2);
    mag_add(T, T, SIZE_S + order - 3);
    //@ assert Factors(MAG(SIZE_G + 2), SizeG(H, depth, 2), MAG(T), LastS(HJK, 4));
    mag_addmul(DEFECT, SIZE_G + 2, T);
    mag_set_ui(T, depth);
    mag_sqrt(T, T);
    /*@ assert Factors(MAG(DEFECT), SizeG(H, depth, 1) * LastS(HJK, 2) +
          SizeG(H, depth, 2) * LastS(HJK, 4) + NormG(H, depth) * RadialTheta(HJK), MAG(T),
          \sqrt(depth)); */
    mag_mul(DEFECT, DEFECT, T);
}

/* Adds those of Y (Y + S), with S cut. */
/*@ requires ready: READY;
    requires sizes: HasSizes(work, HJK);
    assigns DEFECT->code, T->code, U->code;
    ensures defect: Gains(MAG(DEFECT), \old(MAG(DEFECT)), LateProducts(HJK, order + 1)); */
static void
add_late_products(mag_ptr work, slong order) /*@ ghost (acb_srcptr series, slong depth) */
{
    mag_zero(U);
    /*@ loop invariant range: 0 <= n <= order + 1;
        loop invariant last: Above(MAG(U), LastY(HJK, n));
        loop invariant sum: Gains(MAG(DEFECT), \at(MAG(DEFECT), Pre), LateProducts(HJK, n));
        loop assigns n, DEFECT->code, T->code, U->code;
        loop variant order - n; */
    for (slong n = 0; n <= order; n++)
    {
        mag_add(T, SIZE_Y + n, SIZE_S + n);
        mag_add(U, U, SIZE_Y + order - n);
        //@ assert Factors(MAG(T), SizeY(HJK, n) + SizeS(H, depth, n), MAG(U), LastY(HJK, n + 1));
        mag_addmul(DEFECT, T, U);
    }
}

/* Adds those of δ. */
/*@ requires ready: READY;
    requires powers: HasPowers(work, order, depth);
    assigns DEFECT->code, T->code;
    ensures defect: Gains(MAG(DEFECT), \old(MAG(DEFECT)), LateDelta(HJK)); */
static void
add_late_delta(mag_ptr work, acb_srcptr series, slong order) /*@ ghost (slong depth) */
{
    if (order <= 4)
    {
        set_size(T, series + KB_TAIL_DELTA + 2, POWER + 4) /*@ ghost (depth, 4) */;
        mag_add(DEFECT, DEFECT, T);
    }
    if (order <= 6)
    {
        set_size(T, series + KB_TAIL_DELTA + 3, POWER + 6) /*@ ghost (depth, 6) */;
        mag_add(DEFECT, DEFECT, T);
    }
}

/* (a) D: the terms of δ - g S / t - Y (Y + S) from t^order on. The earlier ones vanish. */
/*@ requires ready: READY;
    requires powers: HasPowers(work, order, depth);
    requires sizes: HasSizes(work, HJK);
    requires scalars: HAS_SCALARS;
    assigns DEFECT->code, T->code, U->code;
    ensures defect: Above(MAG(DEFECT), RadialD(HJK)); */
static void
bound_defect(mag_ptr work, acb_srcptr series, slong order, slong depth)
{
    set_late_gS(work, order, depth) /*@ ghost (series) */;
    //@ assert Factors(MAG(NORM_Y), NormY(HJK), MAG(CUT), RadialTheta(HJK));
    mag_addmul(DEFECT, NORM_Y, CUT);
    add_late_products(work, order) /*@ ghost (series, depth) */;
    add_late_delta(work, series, order) /*@ ghost (depth) */;
}

/* (b) η: |P| and |N| lie within it of 1. */
/*@ requires ready: READY && HAS_SCALARS;
    assigns ETA->code, T->code;
    ensures eta: Above(MAG(ETA), RadialEta(HJK)); */
static void
bound_eta(mag_ptr work, acb_srcptr series) /*@ ghost (slong order, slong depth) */
{
    acb_t excess;

    mag_add(ETA, NORM_Y, NORM_S);
    //@ assert Factors(MAG(ETA), NormY(HJK) + NormS(HJK), MAG(POWER + 1), T0(depth));
    mag_mul(ETA, ETA, POWER + 1);
    mag_add(ETA, ETA, SIZE_G + 1);
    mag_add(ETA, ETA, SIZE_G + 2);
    acb_init(excess);
    acb_sub_si(excess, series + KB_TAIL_G, 1, MARGIN_PREC);
    acb_get_mag(T, excess);
    mag_add(ETA, ETA, T);
    acb_clear(excess);
}

/* res += Re(x conj y) */
/*@ requires valid: \valid(res) && \valid_read(x) && \valid_read(y);
    assigns res->point;
    ensures sum: REAL(res) == \old(REAL(res)) + RealProduct(VAL(x), VAL(y)); */
static void
add_real_product(arb_t res, const acb_t x, const acb_t y)
{
    arb_addmul(res, acb_realref(x), acb_realref(y), MARGIN_PREC);
    arb_addmul(res, acb_imagref(x), acb_imagref(y), MARGIN_PREC);
}

/* The term in t^n of 2Y + S. */
/*@ requires range: 3 <= order <= KB_MAX_TAIL_ORDER && 0 <= n;
    requires valid: \valid(res) && \valid_read(series + (0 .. KB_TAIL_LENGTH(order) - 1));
    assigns res->handle;
    ensures term: VAL(res) == \old(n > order ? num(0) :
      add(VAL(series + KB_TAIL_Y + n), VAL(series + KB_TAIL_SHIFTED(order) + n))); */
static void
drift_factor(acb_t res, acb_srcptr series, slong order, slong n)
{
    if (n > order)
        acb_zero(res);
    else
        acb_add(res, series + KB_TAIL_Y + n, series + KB_TAIL_SHIFTED(order) + n, MARGIN_PREC);
}

/* h_n, from the terms in t^n, t^(n-2) and t^(n-4) of 2Y + S. */
/*@ requires valid: \valid(res) && \valid_read(x0) && \valid_read(x2) && \valid_read(x4) &&
      \valid_read(g + (0 .. 2));
    assigns res->point;
    ensures sum: REAL(res) == RealProduct(VAL(x0), VAL(g)) + RealProduct(VAL(x2), VAL(g + 1)) +
      RealProduct(VAL(x4), VAL(g + 2)); */
static void
drift_term(arb_t res, const acb_t x0, const acb_t x2, const acb_t x4, acb_srcptr g)
{
    arb_zero(res);
    add_real_product(res, x0, g + 0);
    add_real_product(res, x2, g + 1);
    add_real_product(res, x4, g + 2);
}

/* Sets res to h_first. Adds to the loss how far the later h_n of that parity fall below zero. */
/*@ requires ready: READY && IsTailSeries(series, order);
    requires powers: HasPowers(work, order, depth);
    requires output: 0 <= first <= 1 && \valid(res) &&
      \separated(res, work + (0 .. KB_TAIL_BOUND_WORK(order) - 1));
    assigns res->point, LOSS->code, T->code;
    ensures first: REAL(res) == RadialH(H, order, first);
    ensures loss: Gains(MAG(LOSS), \old(MAG(LOSS)), AllDips(HJK, first)); */
static void
add_dips(arb_t res, mag_ptr work, acb_srcptr series, slong order, slong first)
/*@ ghost (slong depth) */
{
    acb_t x0, x2, x4;
    arb_t h;

    acb_init(x0);
    acb_init(x2);
    acb_init(x4);
    arb_init(h);
    drift_factor(x0, series, order, first);
    //@ assert VAL(x0) == TwoYPlusS(H, order, first);
    drift_term(res, x0, x2, x4, series + KB_TAIL_G);
    //@ assert REAL(res) == RadialH(H, order, first);
    /*@ loop invariant range: 0 <= i && first + 2 * i <= order + 4;
        loop invariant terms: VAL(x0) == TwoYPlusS(H, order, first + 2 * i) &&
          VAL(x2) == TwoYPlusS(H, order, first + 2 * i - 2);
        loop invariant sum: Gains(MAG(LOSS), \at(MAG(LOSS), Pre), Dips(HJK, first, i));
        loop assigns i, x0[0].handle, x2[0].handle, x4[0].handle, h[0].point, LOSS->code, T->code;
        loop variant order + 4 - i; */
    for (slong i = 0; first + 2 * i <= order + 2; i++)
    {
        slong n = first + 2 * i + 2;

        acb_swap(x4, x2);
        acb_swap(x2, x0);
        drift_factor(x0, series, order, n);
        //@ assert VAL(x0) == TwoYPlusS(H, order, n);
        drift_term(h, x0, x2, x4, series + KB_TAIL_G);
        //@ assert REAL(h) == RadialH(H, order, n);
        kb_negative_part(T, h);
        /*@ assert Factors(MAG(T), NegativePart(RadialH(H, order, n)), MAG(POWER + n),
              Raised(T0(depth), n)); */
        mag_addmul(LOSS, T, POWER + n);
    }
    acb_clear(x0);
    acb_clear(x2);
    acb_clear(x4);
    arb_clear(h);
}

/* Starts the loss Λ with what the h_n leave out of H. */
/*@ requires ready: READY && HAS_SCALARS;
    assigns LOSS->code;
    ensures loss: Above(MAG(LOSS), NormG(H, depth) * RadialTheta(HJK) + SecondOrder(HJK) / 2); */
static void
start_loss(mag_ptr work) /*@ ghost (acb_srcptr series, slong order, slong depth) */
{
    mag_mul_2exp_si(LOSS, NORM_Y, 1);
    mag_add(LOSS, LOSS, NORM_S);
    //@ assert Factors(MAG(LOSS), 2 * NormY(HJK) + NormS(HJK), MAG(NORM_S), NormS(HJK));
    mag_mul(LOSS, LOSS, NORM_S);
    /*@ assert Factors(MAG(LOSS), (2 * NormY(HJK) + NormS(HJK)) * NormS(HJK), MAG(POWER + 1),
          T0(depth)); */
    mag_mul(LOSS, LOSS, POWER + 1);
    //@ assert Above(MAG(LOSS), SecondOrder(HJK));
    mag_mul_2exp_si(LOSS, LOSS, -1);
    //@ assert Factors(MAG(NORM_G), NormG(H, depth), MAG(CUT), RadialTheta(HJK));
    mag_addmul(LOSS, NORM_G, CUT);
}

/* res += (h1 + κ least²) t0 */
/*@ requires range: 0 <= twice_kappa <= KB_MAX_TAIL_ORDER && 2 <= depth <= KB_MAX_DEPTH;
    requires valid: \valid(res) && \valid_read(h1) && \valid_read(least) && FINITE(least);
    assigns res->point;
    ensures sum: REAL(res) == \old(REAL(res) + REAL(h1) * T0(depth) +
      Growth(twice_kappa / 2.0, MAG(least), T0(depth))); */
static void
add_linear_term(arb_t res, const arb_t h1, const mag_t least, slong twice_kappa, slong depth)
{
    arb_t growth, t0;

    arb_init(growth);
    arb_init(t0);
    arb_rsqrt_ui(t0, depth, MARGIN_PREC);
    arb_set_interval_mag(growth, least, least, MARGIN_PREC);
    arb_sqr(growth, growth, MARGIN_PREC);
    arb_mul_si(growth, growth, twice_kappa, MARGIN_PREC);
    arb_mul_2exp_si(growth, growth, -1);
    //@ assert REAL(growth) == twice_kappa / 2.0 * (MAG(least) * MAG(least));
    //@ assert REAL(t0) == T0(depth);
    arb_addmul(res, h1, t0, MARGIN_PREC);
    arb_addmul(res, growth, t0, MARGIN_PREC);
    arb_clear(growth);
    arb_clear(t0);
}

/* The minorant is concave, so it is least at t = 0, where it is h0, or at t0. Sets the margin to a
   lower bound on that value, or to zero. Overwrites h0. */
/*@ requires ready: READY && 0 <= closed <= 1 && order >= 3 + closed;
    requires drift: \valid(h0) && \valid_read(h1) &&
      \separated(h0, h1, work + (0 .. KB_TAIL_BOUND_WORK(order) - 1)) &&
      REAL(h0) == RadialH(H, order, 0) && REAL(h1) == RadialH(H, order, 1);
    requires bounds: Above(MAG(ETA), RadialEta(HJK)) && Above(MAG(LOSS), RadialLambda(HJK)) &&
      T0(depth) >= 0;
    assigns h0->point, MARGIN->code, T->code, U->code;
    ensures least: MAG(MARGIN) == 0 ||
      (RadialEta(HJK) < 1 && MAG(MARGIN) <= LeastMinorant(HJK, closed)); */
static void
bound_minorant(mag_ptr work, arb_t h0, const arb_t h1, slong order, slong depth, slong closed)
/*@ ghost (acb_srcptr series) */
{
    mag_zero(MARGIN);
    mag_one(T);
    mag_sub_lower(T, T, ETA);
    if (mag_is_zero(T))
        return;
    /*@ assert Grows(RadialKappa(order, closed), 1 - RadialEta(HJK), MAG(T), T0(depth)); */
    arb_get_mag_lower_nonnegative(U, h0);
    if (closed && !arb_is_positive(h0))
        arb_zero(h0);
    add_linear_term(h0, h1, T, order - 3 - closed, depth);
    arb_add_error_mag(h0, LOSS);
    //@ assert REAL(h0) <= Minorant(HJK, closed);
    arb_get_mag_lower_nonnegative(MARGIN, h0);
    if (!closed)
        mag_min(MARGIN, MARGIN, U);
}

/* (c) μ: a lower bound on (|P| - |N|)/t + κ t |P|, or zero. If closed, on t0/t times that. */
/*@ requires ready: READY && IsTailSeries(series, order) && 0 <= closed <= 1 && order >= 3 + closed;
    requires powers: HasPowers(work, order, depth);
    requires scalars: HAS_SCALARS &&
      Above(MAG(ETA), RadialEta(HJK));
    assigns LOSS->code, MARGIN->code, T->code, U->code;
    ensures margin: MAG(MARGIN) == 0 ||
      (RadialEta(HJK) < 1 && MAG(MARGIN) <= RadialMu(HJK, closed)); */
static void
bound_margin(mag_ptr work, acb_srcptr series, slong order, slong depth, slong closed)
{
    arb_t h0, h1;

    arb_init(h0);
    arb_init(h1);
    start_loss(work) /*@ ghost (series, order, depth) */;
    add_dips(h0, work, series, order, 0) /*@ ghost (depth) */;
    add_dips(h1, work, series, order, 1) /*@ ghost (depth) */;
    bound_minorant(work, h0, h1, order, depth, closed) /*@ ghost (series) */;
    mag_add_ui(T, ETA, 1);
    /*@ assert MAG(MARGIN) == 0 ? Ratio(0, MAG(MARGIN), 1, MAG(T)) :
          Ratio(LeastMinorant(HJK, closed), MAG(MARGIN), 1 + RadialEta(HJK), MAG(T)); */
    mag_div_lower(MARGIN, MARGIN, T);
    arb_clear(h0);
    arb_clear(h1);
}

/* (d) Finds σ, and sets error to K^(3/2) σ. */
/*@ requires ready: READY && 0 <= closed <= 1 && order >= 3 + closed && \valid(error) &&
      \separated(error, work + (0 .. KB_TAIL_BOUND_WORK(order) - 1));
    requires bounds: Above(MAG(DEFECT), RadialD(HJK)) && Above(MAG(POWER + 1), T0(depth)) &&
      (MAG(MARGIN) == 0 || (RadialEta(HJK) < 1 && MAG(MARGIN) <= RadialMu(HJK, closed)));
    assigns error->code, CURVATURE->code;
    ensures trapped: \result != 0 ==> FINITE(error) && RadialTrapped(HJK, closed, MAG(error)); */
static int
bound_error(mag_t error, mag_ptr work, slong order, slong depth, slong closed)
/*@ ghost (acb_srcptr series) */
{
    mag_set_ui(CURVATURE, order - 3 - closed);
    mag_mul_2exp_si(CURVATURE, CURVATURE, -1);
    //@ assert Ratio(MAG(CURVATURE), RadialKappa(order, closed), depth, depth);
    mag_div_ui(CURVATURE, CURVATURE, depth);
    mag_add_ui(CURVATURE, CURVATURE, 1);
    //@ assert Above(MAG(CURVATURE), RadialCurvature(order, depth, closed));
    if (!kb_tail_radius(error, DEFECT, CURVATURE, MARGIN))
        return 0;
    //@ ghost Found: ;
    /*@ assert exact: Traps(RadialD(HJK), RadialCurvature(order, depth, closed),
          RadialMu(HJK, closed), MAG(error)) && RadialEta(HJK) < 1; */
    //@ assert Factors(MAG(error), MAG(error), MAG(POWER + 1), T0(depth));
    mag_mul(error, error, POWER + 1);
    //@ assert Factors(MAG(error), \at(MAG(error), Found) * T0(depth), depth, depth);
    mag_mul_ui(error, error, depth);
    //@ assert Factors(MAG(error), \at(MAG(error), Found) * T0(depth) * depth, depth, depth);
    mag_mul_ui(error, error, depth);
    //@ assert MAG(error) >= RadialRadius(\at(MAG(error), Found), depth);
    return mag_is_finite(error);
}

int
_kb_radial_tail_bound(mag_t error, mag_ptr work, acb_srcptr series, slong order, slong depth,
                      slong closed)
{
    if (depth < 2 || order < 3 + closed)
        return 0;
    measure(work, series, order, depth);
    bound_defect(work, series, order, depth);
    bound_eta(work, series) /*@ ghost (order, depth) */;
    bound_margin(work, series, order, depth, closed);
    return bound_error(error, work, order, depth, closed) /*@ ghost (series) */;
}
