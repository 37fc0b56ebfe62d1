/* The fraction of fraction_kernel.h, in any arithmetic (core/ball/arithmetic.h). The instance
   supplies _kb_fraction_slope_step. */

/* An arithmetic whose steps are dear may end a sweep once nothing is known of w. */
#ifndef WORTH_A_STEP
#define WORTH_A_STEP(w) 1
#endif

FORMULA void
_kb_fraction_step(num_t w, num_t pivot, num_srcptr recurrence, slong i, slong k, slong prec)
{
    num_polynomial(pivot, recurrence + KB_BETA, KB_BETA_LENGTH, i, prec);
    num_add(pivot, pivot, w, prec);
    num_polynomial(w, recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    num_div(w, w, pivot, prec);
    num_neg(w, w);
}

/*@ requires range: 0 <= slopes <= 2 && i >= 0 && k >= 0 && prec >= 2;
    requires valid: \valid(w + (0 .. slopes)) && \valid_read(recurrence + (0 .. 8 * slopes + 7));
    requires apart: \separated(w + (0 .. slopes), recurrence + (0 .. 8 * slopes + 7));
    assigns w[0 .. slopes];
    ensures level: VAL(w) == \old(Level(Coefficients(recurrence), i, k, VAL(w)));
    ensures regular: BOUNDED(w) ==>
      \old(BOUNDED(w) && Pivot(Coefficients(recurrence), i, VAL(w)) != num(0));
    ensures slopes: \forall integer d; 1 <= d <= slopes ==> VAL(w + d) == \old(LevelSlope(
      Coefficients(recurrence), Coefficients(recurrence + 8 * d), i, k, VAL(w), VAL(w + d))); */
static inline void
jet_step(num_ptr w, num_srcptr recurrence, slong slopes, slong i, slong k, slong prec)
{
    num_t pivot;

    num_init(pivot, w);
    _kb_fraction_step(w, pivot, recurrence, i, k, prec);
    /*@ loop invariant range: 1 <= d <= slopes + 1;
        loop invariant done: \forall integer e; 1 <= e < d ==> VAL(w + e) ==
          \at(LevelSlope(Coefficients(recurrence), Coefficients(recurrence + 8 * e), i, k, VAL(w), VAL(w + e)), Pre);
        loop invariant rest: \forall integer e; d <= e <= slopes ==>
          VAL(w + e) == \at(VAL(w + e), Pre);
        loop assigns d, w[1 .. slopes];
        loop variant slopes - d; */
    for (slong d = 1; d <= slopes; d++)
        _kb_fraction_slope_step(w + d, w, pivot, recurrence + d * KB_RECURRENCE, i, k, prec);
    num_clear(pivot);
}

FORMULA void
_kb_fraction(num_ptr w, num_ptr z, num_srcptr recurrence, slong slopes, slong n, slong depth,
             slong prec)
{
    /*@ loop invariant range: n <= k <= depth;
        loop invariant regular: BOUNDED(w) ==>
          Descends(Coefficients{Pre}(recurrence), \at(VAL(w), Pre), depth, depth - k);
        loop invariant value:
          VAL(w) == Descent(Coefficients{Pre}(recurrence), \at(VAL(w), Pre), depth, depth - k);
        loop invariant slopes: \forall integer d; 1 <= d <= slopes ==>
          VAL(w + d) == DescentSlope(Coefficients{Pre}(recurrence), Coefficients{Pre}(recurrence + 8 * d), \at(VAL(w), Pre),
                                          \at(VAL(w + d), Pre), depth, depth - k);
        loop assigns k, w[0 .. slopes];
        loop variant k; */
    for (slong k = depth; k > n && WORTH_A_STEP(w); k--)
        jet_step(w, recurrence, slopes, k, k, prec);
    /*@ loop invariant range: 0 <= d <= slopes + 1;
        loop invariant zero: \forall integer e; 0 <= e < d ==> VAL(z + e) == num(0);
        loop assigns d, z[0 .. slopes];
        loop variant slopes - d; */
    for (slong d = 0; d <= slopes; d++)
        num_zero(z + d);
    /*@ loop invariant range: 1 <= k <= n + 1;
        loop invariant regular: BOUNDED(z) ==> Ascends(Coefficients{Pre}(recurrence), k - 1);
        loop invariant value: VAL(z) == Ascent(Coefficients{Pre}(recurrence), k - 1);
        loop invariant slopes: \forall integer d; 1 <= d <= slopes ==>
          VAL(z + d) == AscentSlope(Coefficients{Pre}(recurrence), Coefficients{Pre}(recurrence + 8 * d), k - 1);
        loop assigns k, z[0 .. slopes];
        loop variant n - k; */
    for (slong k = 1; k <= n && WORTH_A_STEP(z); k++)
        jet_step(z, recurrence, slopes, k - 1, k, prec);
    /*@ loop invariant range: 0 <= d <= slopes + 1;
        loop invariant done: \forall integer e; 0 <= e < d ==> VAL(w + e) ==
          Pivot(Coefficients{Pre}(recurrence + 8 * e), n, \at(add(VAL(w + e), VAL(z + e)), LoopEntry));
        loop invariant rest: \forall integer e; d <= e <= slopes ==>
          w[e].handle == \at(w[e].handle, LoopEntry) && z[e].handle == \at(z[e].handle, LoopEntry);
        loop invariant bounded: d > 0 && BOUNDED(w) ==> \at(BOUNDED(w) && BOUNDED(z), LoopEntry);
        loop assigns d, w[0 .. slopes], z[0 .. slopes];
        loop variant slopes - d; */
    for (slong d = 0; d <= slopes; d++)
    {
        num_add(w + d, w + d, z + d, prec);
        num_polynomial(z + d, recurrence + d * KB_RECURRENCE + KB_BETA, KB_BETA_LENGTH, n, prec);
        num_add(w + d, z + d, w + d, prec);
    }
}
