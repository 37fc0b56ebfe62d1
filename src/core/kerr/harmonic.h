/* A spin-weighted spheroidal harmonic, and what can be read from it (spec/spheroidal.md):

       S(θ) = Σ C_j sYjm(θ),   Σ |C_j|² = 1,   C_l > 0,

   so that S(θ) exp(imφ) has unit norm on the sphere. */
#ifndef KB_KERR_HARMONIC_H
#define KB_KERR_HARMONIC_H

#include "core/kerr/label.h"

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
