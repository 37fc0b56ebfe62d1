/* Certified spin-weighted spheroidal harmonics (spec/spheroidal.md):

       S(θ) = Σ C_j sYjm(θ),   Σ |C_j|² = 1,   C_l > 0,

   so that S(θ) exp(imφ) has unit norm on the sphere. */
#ifndef KB_SOLVE_HARMONIC_H
#define KB_SOLVE_HARMONIC_H

#include "solve/problem.h"

typedef struct
{
    slong s, l, m;
    acb_t c, A;     /* aω and the eigenvalue */
    acb_ptr mixing; /* C_j, from j = kb_lowest_l(s, m) */
    slong len;
    mag_t tail;   /* bounds the 2-norm of all later C_j */
    slong digits; /* of A, of each C_j, and of S */
} kb_harmonic_struct;
typedef kb_harmonic_struct kb_harmonic_t[1];

void kb_harmonic_init(kb_harmonic_t harmonic);
void kb_harmonic_clear(kb_harmonic_t harmonic);

/* The harmonic at c = aω. The values are proved; the label l is tracked along the ray from c = 0,
   as search/spheroidal.h describes. */
kb_status kb_harmonic(kb_harmonic_t res, slong s, slong l, slong m, const kb_exact_t c,
                      slong digits, kb_context *ctx);

/* The harmonic of a mode, with the mode's own A and l. The problem must be a mode. */
kb_status kb_harmonic_of_mode(kb_harmonic_t res, kb_problem_t problem, slong digits,
                              kb_context *ctx);

/* C_j, for any j. */
void kb_harmonic_mixing(acb_t res, const kb_harmonic_t harmonic, slong j);

/* Bounds the 2-norm of all C_j with j > l_max. */
void kb_harmonic_remainder(mag_t res, const kb_harmonic_t harmonic, slong l_max);

/* The least l_max >= l past which the C_j are too small to show in the digits. */
slong kb_harmonic_l_max(const kb_harmonic_t harmonic);

/* S(θ). It has the harmonic's digits if θ is good to kb_harmonic_angle_bits. */
void kb_harmonic_evaluate(acb_t res, const kb_harmonic_t harmonic, const arb_t theta);
slong kb_harmonic_angle_bits(const kb_harmonic_t harmonic);

#endif
