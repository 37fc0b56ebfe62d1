/* What it costs to cut the matrix of a mode's operator after N rows. A_N is the eigenvalue of that
   matrix nearest to the mode's A (docs/spectrum.md). The problem must be a mode. */
#ifndef KB_BUDGET_TRUNCATION_H
#define KB_BUDGET_TRUNCATION_H

#include "core/basis/recursion.h"
#include "solve/problem.h"

typedef struct
{
    acb_t eigenvalue; /* A_N */
    acb_t error;      /* |A_N - A| */
    /* Σ |v_q|² / |Σ v_q²| for its eigenvector v: to first order, the most that A_N moves under a
       change of the matrix of norm 1. */
    acb_t condition;
} kb_truncation_struct;
typedef kb_truncation_struct kb_truncation_t[1];

void kb_truncation_init(kb_truncation_t res);
void kb_truncation_clear(kb_truncation_t res);

kb_status kb_truncation(kb_truncation_t res, kb_problem_t problem, slong size, slong digits,
                        kb_context *ctx);

/* errors[i] = |A_N - A| for N = sizes[i], from one matrix. */
kb_status kb_truncation_errors(acb_ptr errors, kb_problem_t problem, const slong *sizes, slong len,
                               slong digits, kb_context *ctx);

/* The least N for which |A_N - A| < accuracy is proved. Every smaller N is tried. */
kb_status kb_least_size(slong *size, kb_problem_t problem, const fmpq_t accuracy, kb_context *ctx);

#endif
