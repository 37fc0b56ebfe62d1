/* Eigenvectors of the infinite spheroidal matrix, from its first rows and a bound on all the others
   (spec/spheroidal.md). */
#ifndef KB_KERR_SPHEROIDAL_VECTOR_H
#define KB_KERR_SPHEROIDAL_VECTOR_H

#include "core/kerr/spheroidal_matrix.h"

/* The matrix M(c), cut after size rows, and a chosen row with 0 <= pivot < size - 2. */
typedef struct
{
    slong s, m, size, pivot;
    acb_srcptr c;
    acb_srcptr band; /* from kb_spheroidal_band */
} kb_spheroidal_cut;

/* There is one sequence v with v[pivot] = 1 that satisfies every row of (M - A) v = 0 but the
   pivot's. Encloses its first size entries, the 2-norm of the others, and the residual F(A) of the
   pivot's row, for all c and A in their balls. Returns 0 if it cannot prove that v exists.
   work has the length of the band. */
int kb_spheroidal_vector(acb_ptr v, mag_t tail, acb_t F, acb_ptr work, const kb_spheroidal_cut *cut,
                         const acb_t A, slong prec);

/* F'(A) = -v·v */
void kb_spheroidal_slope(acb_t res, acb_srcptr v, const mag_t tail, slong size, slong prec);

/* Scales v and its tail to unit 2-norm, with v[row] real and positive. */
void kb_spheroidal_normalise(acb_ptr v, mag_t tail, slong size, slong row, slong prec);

#endif
