/* The checkers for a spheroidal harmonic (spec/spheroidal.md). The claim is the s, l, m and c of
   the harmonic, and holds for every c in that ball. l fixes the phase; that it is the eigenvalue's
   label is not proved. After a refusal A is indeterminate, and the tail infinite. */
#ifndef KB_KERR_HARMONIC_PROOF_H
#define KB_KERR_HARMONIC_PROOF_H

#include "core/kerr/harmonic.h"

/* Limits on the size, and on its product with the precision. */
#define KB_MAX_HARMONIC_ROWS 32768
#define KB_MAX_HARMONIC_BITS (1L << 29)

typedef struct
{
    acb_t centre; /* exact, and close to the eigenvalue */
    slong size;   /* the rows that are kept */
    slong pivot;  /* a row below size - 2, at which the eigenvector is large */
    slong prec;
} kb_harmonic_witness;

void kb_harmonic_witness_init(kb_harmonic_witness *witness);
void kb_harmonic_witness_clear(kb_harmonic_witness *witness);

/* Returns 1 only if h->A then holds an eigenvalue, and h its harmonic. */
int kb_prove_harmonic(kb_harmonic_t h, const kb_harmonic_witness *witness);

/* Returns 1 only if h then holds the harmonic of any eigenvalue in the given h->A. That there is one
   must be proved elsewhere, as by a mode's certificate. The witness's centre is not read. */
int kb_prove_harmonic_of(kb_harmonic_t h, const kb_harmonic_witness *witness);

/* Whether c, A, each C_j and S have h->digits. */
int kb_harmonic_has_digits(const kb_harmonic_t h);

/* Whether the matrix is real, so that A and every C_j are. */
int kb_harmonic_is_real(const kb_harmonic_t h);

#endif
