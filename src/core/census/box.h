/* Segments and boxes with exact corners. */
#ifndef KB_CENSUS_BOX_H
#define KB_CENSUS_BOX_H

#include "core/ball/exact.h"

/* In bits, for the numerator and the denominator of any fraction in a witness. */
#define KB_MAX_RATIONAL_BITS 1048576

/* Whether x is within that limit, and in lowest terms with a positive denominator. */
int kb_rational_is_valid(const fmpq_t x);
int kb_exact_is_valid(const kb_exact_t z);

void kb_exact_middle(kb_exact_t res, const kb_exact_t from, const kb_exact_t to);

/* res = from + part (to - from) */
void kb_exact_between(kb_exact_t res, const kb_exact_t from, const kb_exact_t to,
                      const fmpq_t part);

/* A segment that is being covered piece by piece: so far, up to the part done of its length. */
typedef struct
{
    kb_exact_t from, to;
    fmpq_t done;
} kb_segment;

void kb_segment_init(kb_segment *segment, const kb_exact_t from, const kb_exact_t to);
void kb_segment_clear(kb_segment *segment);

/* The ends of the next piece, which reaches to the part end. Returns 0 unless done < end <= 1. */
int kb_segment_piece(kb_exact_t from, kb_exact_t to, const kb_segment *segment, const fmpq_t end);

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
