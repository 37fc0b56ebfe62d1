/* The mixing matrix of two operators, and its signs (spec/heun-polynomials.md). */
#ifndef KB_BASIS_MIXING_H
#define KB_BASIS_MIXING_H

#include "core/basis/basis.h"

/* Each operator has a basis, and the eigenvectors of its matrix in rows, all of one size. res and
   signs are as in solve/mixing.h. second_vectors is overwritten. KB_UNCERTIFIED if a sign is in
   doubt. */
kb_status kb_mix_eigenvectors(acb_mat_t res, int *signs, const kb_basis_t first,
                              const acb_mat_t first_vectors, const kb_basis_t second,
                              acb_mat_t second_vectors, slong prec, kb_context *ctx);

#endif
