/* The checkers for one eigenvalue of a tridiagonal matrix, in O(n) operations (spec/tridiagonal.md).
   d, e and n are as in eigen.h, and the claims hold for every matrix in the balls. After a refusal
   res is indeterminate. No output may alias an input. */
#ifndef KB_JACOBI_ONE_EIGENVALUE_H
#define KB_JACOBI_ONE_EIGENVALUE_H

#include "core/ball/ball.h"

typedef struct
{
    acb_t centre; /* exact, and close to the eigenvalue */
    mag_t radius; /* of a disc about it that holds no other */
    slong row;    /* at which the eigenvector is large */
    slong prec;
} kb_tridiagonal_witness;

void kb_tridiagonal_witness_init(kb_tridiagonal_witness *witness);
void kb_tridiagonal_witness_clear(kb_tridiagonal_witness *witness);

/* Returns 1 only if the witness's disc holds exactly one eigenvalue, which is simple and in res. */
int kb_prove_eigenvalue(acb_t res, acb_srcptr d, acb_srcptr e, slong n,
                        const kb_tridiagonal_witness *witness);

/* Returns 1 only if, moreover, each point of target is nearer to it than to any other. */
int kb_prove_nearest_eigenvalue(acb_t res, acb_srcptr d, acb_srcptr e, slong n, const acb_t target,
                                const kb_tridiagonal_witness *witness);

#endif
