/* The mixing matrix between the radial functions of two operators, such as Schwarzschild's and
   Kerr's: the dot products of the eigenvectors of their matrices (spec/heun-polynomials.md). */
#ifndef KB_SOLVE_MIXING_H
#define KB_SOLVE_MIXING_H

#include "core/basis/recursion.h"
#include "solve/operator.h"

typedef struct
{
    slong size;
    acb_ptr values[2]; /* each matrix's eigenvalues, by growing modulus */
    /* The paper's sign rule: -1 where Re ⟨u_k, u'_k⟩ < 0 in the first operator's scalar product,
       and the second operator's u'_k is negated. Otherwise 1. */
    int *signs;
    /* Entry (p, q) is f_p · f'_q. The sign of f'_q makes the real part of entry (q, q) positive, and
       that of f_p is as in kb_tridiagonal_eigenvector. */
    acb_mat_t matrix;
} kb_mixing_struct;
typedef kb_mixing_struct kb_mixing_t[1];

/* size >= 1 */
void kb_mixing_init(kb_mixing_t mixing, slong size);
void kb_mixing_clear(kb_mixing_t mixing);

kb_status kb_solve_mixing(kb_mixing_t mixing, const kb_operator *first, const kb_operator *second,
                          kb_route route, slong digits, kb_context *ctx);

#endif
