/* Proofs of the labels l and n (spec/count.md). */
#ifndef KB_SOLVE_LABEL_H
#define KB_SOLVE_LABEL_H

#include "core/ball/exact.h"
#include "solve/mode.h"

#define KB_MAX_PROVED_OVERTONE 100

/* What a label rests on. At a = 0 the closed box from low to high holds exactly count modes of
   (s, l), and the path starts at the most damped of them. That is overtone count - 1, or overtone
   count if the algebraically special frequency, which is outside the box, takes a lower number. */
typedef struct
{
    kb_exact_t low, high;
    slong count;
    slong boxes; /* how many certified boxes cover the path in spin */
} kb_label_proof_struct;
typedef kb_label_proof_struct kb_label_proof_t[1];

void kb_label_proof_init(kb_label_proof_t proof);
void kb_label_proof_clear(kb_label_proof_t proof);

/* As kb_mode, with the label KB_LABEL_PROVED. */
kb_status kb_mode_with_proved_label(kb_mode_t res, kb_label_proof_t proof, const kb_mode_id *id,
                                    const fmpq_t a, slong digits, kb_method method,
                                    kb_context *ctx);

#endif
