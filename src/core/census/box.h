/* Segments and boxes with exact corners. */
#ifndef KB_CENSUS_BOX_H
#define KB_CENSUS_BOX_H

#include <complex.h>

#include "core/ball/exact.h"

double complex kb_exact_get_rough(const kb_exact_t z);

void kb_exact_middle(kb_exact_t res, const kb_exact_t from, const kb_exact_t to);

/* res = from + part (to - from) */
void kb_exact_between(kb_exact_t res, const kb_exact_t from, const kb_exact_t to,
                      const fmpq_t part);

/* |to - from|, to the accuracy of a double. */
double kb_exact_distance(const kb_exact_t from, const kb_exact_t to);

/* Moves part on by step, or to 1 if little would be left. */
void kb_advance(fmpq_t res, const fmpq_t part, double step);

/* A closed rectangle, from its lower left corner to its upper right. */
typedef struct
{
    kb_exact_t low, high;
} kb_box;

/* From any two opposite corners. */
void kb_box_init(kb_box *box, const kb_exact_t corner, const kb_exact_t opposite);
void kb_box_clear(kb_box *box);

/* Corners 0 to 3 run counterclockwise from the lower left; 4 is 0 again. */
void kb_box_corner(kb_exact_t res, const kb_box *box, int index);

/* Initialises two boxes, by a cut across the longer side at this part of it. They share the
   segment from halves[1].low to halves[0].high. */
void kb_box_cut(kb_box halves[2], const kb_box *box, slong numerator, slong denominator);

/* ω becomes -conj ω. */
void kb_box_mirror(kb_box *box);

int kb_box_contains(const kb_box *box, const kb_exact_t z);

/* Returns 1 only if the whole ball is inside. */
int kb_box_contains_ball(const kb_box *box, const acb_t z);

#endif
