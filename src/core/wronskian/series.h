/* Power series solutions, summed with a geometric remainder (spec/wronskian.md). */
#ifndef KB_WRONSKIAN_SERIES_H
#define KB_WRONSKIAN_SERIES_H

#include "core/ball/ball.h"

#define KB_SERIES_DEPTH 3

/* The recurrence  n (n - 1 + b_0) y_n + Σ Q_j(n - j) y_(n-j) = 0,  for j = 1, ..., depth, where
   Q_j(k) = a_j k (k - 1) + b_j k + c_j. The entries a_0 and c_0 are not read. */
typedef struct
{
    acb_ptr a, b, c;
    slong depth;
    /* For first_held <= n <= last_held the factor n - 1 + b_0, which may vanish, is not divided
       out: the whole solution is multiplied by it instead. */
    slong first_held, last_held;
} kb_recurrence;

/* A solution in progress is a vector: Σ y_k and Σ k y_k over k < n, then y_(n-1), y_(n-2), ... */
enum
{
    KB_SERIES_SUM,
    KB_SERIES_SLOPE,
    KB_SERIES_TERMS,
    KB_SERIES_STATE = KB_SERIES_TERMS + KB_SERIES_DEPTH
};

#define KB_SERIES_WORK (3 * KB_SERIES_DEPTH + 2)

/* Carries count solutions, stored one after another, from the index n >= 1 to infinity, aiming at
   a relative error of 2^-bits. Returns 0 if the remainder has no bound within max_terms terms. */
int _kb_series_sum(acb_ptr states, slong count, const kb_recurrence *rec, slong n, slong max_terms,
                   acb_ptr work, slong bits, slong prec);

#endif
