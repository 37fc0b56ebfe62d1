/* Chooses the pieces into which a segment is cut. */
#ifndef KB_SEARCH_STRIDE_H
#define KB_SEARCH_STRIDE_H

#include <complex.h>

#include "core/census/chain.h"

double complex kb_exact_get_rough(const kb_exact_t z);

/* |to - from|, to the accuracy of a double. */
double kb_exact_distance(const kb_exact_t from, const kb_exact_t to);

/* The end of a piece about step long, or 1 if little would be left. Returns the piece's length. */
double kb_next_piece(fmpq_t end, const kb_segment *segment, double step);

/* The lengths of a chain's pieces. */
typedef struct
{
    double step, best;
} kb_stride;

void kb_stride_init(kb_stride *stride, const kb_chain *chain);
void kb_stride_next(fmpq_t end, kb_stride *stride, const kb_chain *chain);

/* After a success, with the factor by which the tube could have been wider. */
void kb_stride_grow(kb_stride *stride, double growth);

/* After a failure at this point. Returns 0 if it is time to give up. */
int kb_stride_shrink(kb_stride *stride, const kb_chain *chain, const kb_exact_t point);

/* A spin a little nearer to zero than a, or beyond it. */
void kb_spin_nearby(fmpq_t res, const fmpq_t a);

#endif
