#include "core/leaver/fraction_kernel.h"

void
_kb_fraction_step(kb_disc_t w, kb_disc_t pivot, kb_disc_srcptr recurrence, slong i, slong k,
                  slong prec)
{
    kb_disc_polynomial(pivot, recurrence + KB_BETA, KB_BETA_LENGTH, i, prec);
    kb_disc_add(pivot, pivot, w, prec);
    kb_disc_polynomial(w, recurrence + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    kb_disc_div(w, w, pivot, prec);
    kb_disc_neg(w, w);
}

void
_kb_fraction_slope_step(kb_disc_t dw, const kb_disc_t w, const kb_disc_t pivot,
                        kb_disc_srcptr slope, slong i, slong k, slong prec)
{
    kb_disc_t t;

    kb_disc_init(t);
    kb_disc_polynomial(t, slope + KB_BETA, KB_BETA_LENGTH, i, prec);
    kb_disc_add(dw, t, dw, prec);
    kb_disc_mul(dw, w, dw, prec);
    kb_disc_polynomial(t, slope + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    kb_disc_add(dw, t, dw, prec);
    kb_disc_div(dw, dw, pivot, prec);
    kb_disc_neg(dw, dw);
    kb_disc_clear(t);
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
static void
jet_step(kb_disc_ptr w, kb_disc_srcptr recurrence, slong slopes, slong i, slong k, slong prec)
{
    kb_disc_t pivot;

    kb_disc_init(pivot);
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
    kb_disc_clear(pivot);
}

void
_kb_fraction(kb_disc_ptr w, kb_disc_ptr z, kb_disc_srcptr recurrence, slong slopes, slong n,
             slong depth, slong prec)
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
    for (slong k = depth; k > n; k--)
        jet_step(w, recurrence, slopes, k, k, prec);
    /*@ loop invariant range: 0 <= d <= slopes + 1;
        loop invariant zero: \forall integer e; 0 <= e < d ==> VAL(z + e) == num(0);
        loop assigns d, z[0 .. slopes];
        loop variant slopes - d; */
    for (slong d = 0; d <= slopes; d++)
        kb_disc_zero(z + d);
    /*@ loop invariant range: 1 <= k <= n + 1;
        loop invariant regular: BOUNDED(z) ==> Ascends(Coefficients{Pre}(recurrence), k - 1);
        loop invariant value: VAL(z) == Ascent(Coefficients{Pre}(recurrence), k - 1);
        loop invariant slopes: \forall integer d; 1 <= d <= slopes ==>
          VAL(z + d) == AscentSlope(Coefficients{Pre}(recurrence), Coefficients{Pre}(recurrence + 8 * d), k - 1);
        loop assigns k, z[0 .. slopes];
        loop variant n - k; */
    for (slong k = 1; k <= n; k++)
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
        kb_disc_add(w + d, w + d, z + d, prec);
        kb_disc_polynomial(z + d, recurrence + d * KB_RECURRENCE + KB_BETA, KB_BETA_LENGTH, n,
                           prec);
        kb_disc_add(w + d, z + d, w + d, prec);
    }
}
