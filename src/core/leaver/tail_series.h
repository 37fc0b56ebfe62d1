/* The formal solution of the radial fraction at large k (spec/radial-tail.md). With t = k^(-1/2),

       w_(k-1) = g_k - y_(k-1),    y_k ≈ k^(3/2) Y(t),    y_(k-1) ≈ k^(3/2) (Y + S)(t). */
#ifndef KB_LEAVER_TAIL_SERIES_H
#define KB_LEAVER_TAIL_SERIES_H

#include "core/leaver/fraction.h"

#define KB_G_LENGTH 3
#define KB_DELTA_LENGTH 4

typedef struct
{
    slong order;
    acb_ptr g;       /* g_k / k², in powers of t² */
    acb_ptr delta;   /* (g_k² - γ_k) / k³, in powers of t² */
    acb_ptr Y;       /* order terms, and a zero */
    acb_ptr S;       /* order + 1 terms */
    acb_ptr shifted; /* Y + S */
} kb_tail_series_struct;
typedef kb_tail_series_struct kb_tail_series_t[1];

void kb_tail_series_init(kb_tail_series_t series, slong order);
void kb_tail_series_clear(kb_tail_series_t series);

/* The series of a radial recurrence, whose operator has the constant C2. */
void kb_tail_series_set(kb_tail_series_t series, acb_srcptr recurrence, const acb_t C2, slong prec);

/* The derivative of every coefficient, from the derivatives of the recurrence and of C2. */
void kb_tail_series_set_slope(kb_tail_series_t res, const kb_tail_series_t series, acb_srcptr slope,
                              const acb_t dC2, slong prec);

/* g_(K+1) - K^(3/2) Y(K^(-1/2)), which approximates w_K; or its derivative, for a slope. */
void kb_tail_series_evaluate(acb_t res, const kb_tail_series_t series, slong depth, slong prec);

#endif
