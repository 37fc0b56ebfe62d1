#include "core/leaver/tail_series.h"

#include "core/ball/in_balls.h"
#include "core/leaver/tail_series_template.h"

/* For the proof: the terms of the series, and the first n of their slopes. */
#define ALL_TERMS Terms(Head{Pre}(series), order)
#define SLOPES TermSlopes(Head{Pre}(series), Head{Pre}(slope), ALL_TERMS, n)

/* Given the head of the slope, finds its terms from the derivative of the equation for Y. */
/*@ requires range: SeriesRange(order, prec);
    requires valid: \valid(slope + (0 .. KB_TAIL_LENGTH(order) - 1)) && \valid(work + (0 .. order));
    requires input: \valid_read(series + (0 .. KB_TAIL_LENGTH(order) - 1));
    requires apart: \separated(slope + (0 .. KB_TAIL_LENGTH(order) - 1), work + (0 .. order),
      series + (0 .. KB_TAIL_LENGTH(order) - 1));
    requires series: HasSeries(series, order, Terms(Head(series), order), order, order);
    assigns slope[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1], work[0 .. order];
    ensures terms: HasSeries(slope, order,
      TermSlopes(Head{Pre}(series), Head{Pre}(slope), ALL_TERMS, order), order, order); */
static void
set_term_slopes(acb_ptr slope, acb_ptr work, acb_srcptr series, slong order, slong prec)
{
    acb_t divisor, sum;

    acb_init(divisor);
    acb_init(sum);
    num_set_divisor(divisor, series + KB_TAIL_Y, prec);
    drop_terms(slope, order, prec);
    /*@ loop invariant range: 0 <= n <= order;
        loop invariant head: Head(slope) == Head{Pre}(slope);
        loop invariant terms: HasSeries(slope, order, SLOPES, n, n);
        loop invariant zeros: \forall integer j; j >= n ==> term(SLOPES, j) == num(0);
        loop assigns n, sum[0], slope[KB_TAIL_Y .. KB_TAIL_LENGTH(order) - 1], work[0 .. order];
        loop variant order - n; */
    for (slong n = 0; n < order; n++)
    {
        start_term(sum, slope, work, order, n, prec);
        /*@ assert left: HasG(slope, Head{Pre}(slope)) &&
              HasSeries(slope, order, SLOPES, n, n) && HasSeries(series, order, ALL_TERMS, n, n + 1); */
        subtract_products(sum, slope, series, order, n, n, prec);
        /*@ assert right: HasG(series, Head{Pre}(series)) &&
              HasSeries(series, order, ALL_TERMS, n, n) && HasSeries(slope, order, SLOPES, n, n + 1); */
        subtract_products(sum, series, slope, order, n, n + 1, prec);
        num_over(sum, sum, divisor, prec);
        //@ assert kept: HasSeries(slope, order, SLOPES, n, n + 1);
        append_term(slope, sum, order, n, prec);
    }
    acb_clear(divisor);
    acb_clear(sum);
}

/* The derivative of w, from those of the recurrence and of C2. Its series goes in the workspace. */
/*@ requires range: SeriesRange(order, prec) && 2 <= depth <= KB_MAX_DEPTH;
    requires valid: \valid(dw) && \valid(series + (0 .. KB_TAIL_WORK(order) - 1));
    requires input: \valid_read(dr + (0 .. 7)) && \valid_read(dC2);
    requires apart: \separated(dw, series + (0 .. KB_TAIL_WORK(order) - 1),
      \union(dr + (0 .. 7), dC2));
    requires series: HasSeries(series, order, Terms(Head(series), order), order, order);
    assigns dw->handle, series[KB_TAIL_LENGTH(order) .. KB_TAIL_WORK(order) - 1];
    ensures slope:
      VAL(dw) == \old(TailSlope(Head(series), Coefficients(dr), VAL(dC2), order, depth)); */
static void
set_slope(acb_t dw, acb_ptr series, acb_srcptr dr, const acb_t dC2, slong order, slong depth,
          slong prec)
{
    acb_ptr slope = series + KB_TAIL_LENGTH(order), work = slope + KB_TAIL_LENGTH(order);

    //@ assert g: HasG(series, Head(series));
    set_head(slope, series, 2, dr, dC2, prec);
    /*@ assert head: Head(series) == Head{Pre}(series) &&
          Head(slope) == \at(HeadSlope(Head(series), Coefficients(dr), VAL(dC2)), Pre); */
    set_term_slopes(slope, work, series, order, prec);
    evaluate_series(dw, slope, order, depth, prec);
}

/*@ ghost // By induction: later steps do not change a term.
      /@ requires range: 0 <= order <= KB_MAX_TAIL_ORDER;
         requires terms: HasSeries(series, order, Terms(Head(series), order), order, order);
         assigns \nothing;
         ensures series: IsTailSeries(series, order); @/
      static void terms_stay(acb_srcptr series, slong order)
      {
        /@ assert start: \forall vector head, cplx Y0;
             TermsFrom(head, Y0, 0) == Constant(num(0)); @/
        /@ loop invariant range: 0 <= n <= order;
           loop invariant Y: \forall vector head, integer j; 0 <= j ==>
             term(Terms(head, n), j) == CutY(head, n, j);
           loop invariant S: \forall vector head, integer j; 0 <= j <= n ==>
             STerm(Terms(head, n), j) == TailS(head, j);
           loop assigns n;
           loop variant order - n; @/
        for (slong n = 0; n < order; n++)
        {
          early_shifts_stay(n);
          /@ assert step: \forall vector head, cplx Y0; \let Y = TermsFrom(head, Y0, n + 1);
               Y == With(TermsFrom(head, Y0, n), n, term(Y, n)); @/
        }
      } */

void
_kb_tail_series(acb_ptr w, acb_ptr series, acb_srcptr recurrence, acb_srcptr C2, slong slopes,
                slong order, slong depth, slong prec)
{
    set_head(series, series, 1, recurrence, C2, prec);
    kb_ball_sqrt(w, series + KB_TAIL_DELTA, prec);
    set_terms(series, series + 2 * KB_TAIL_LENGTH(order), w, order, prec);
    evaluate_series(w, series, order, depth, prec);
    /*@ loop invariant range: 1 <= d <= slopes + 1;
        loop invariant head: Head(series) == Head{LoopEntry}(series);
        loop invariant terms: HasSeries(series, order, Terms(Head(series), order), order, order);
        loop invariant done: \forall integer e; 1 <= e < d ==>
          VAL(w + e) == TailSlope(Head{LoopEntry}(series), Coefficients{Pre}(recurrence + 8 * e),
                                  \at(VAL(C2 + e), Pre), order, depth);
        loop assigns d, w[1 .. slopes], series[KB_TAIL_LENGTH(order) .. KB_TAIL_WORK(order) - 1];
        loop variant slopes - d; */
    for (slong d = 1; d <= slopes; d++)
        set_slope(w + d, series, recurrence + d * KB_RECURRENCE, C2 + d, order, depth, prec);
    //@ ghost terms_stay(series, order);
}
