/* The three ways to name an operator: its constants, a Kerr frequency, or a mode. */
#ifndef KB_SOLVE_PROBLEM_H
#define KB_SOLVE_PROBLEM_H

#include "core/ball/exact.h"
#include "solve/operator.h"
#include "solve/mode.h"

/* No constant or frequency may be larger than this in modulus. */
#define KB_MAX_CONSTANT 1000000
#define KB_MAX_FREQUENCY 1000

typedef enum
{
    KB_PROBLEM_CONSTANTS,
    KB_PROBLEM_FREQUENCY,
    KB_PROBLEM_MODE
} kb_problem_kind;

typedef struct
{
    kb_problem_kind kind;
    kb_exact_struct constants[KB_CONSTANTS]; /* KB_PROBLEM_CONSTANTS */
    kb_mode_id id;                           /* s and m for both kinds of Kerr problem */
    fmpq_t a;
    kb_exact_t omega; /* KB_PROBLEM_FREQUENCY */
    kb_mode_t mode;   /* KB_PROBLEM_MODE: the true mode, tightened on demand */
    slong mode_digits;
} kb_problem_struct;
typedef kb_problem_struct kb_problem_t[1];

void kb_problem_init(kb_problem_t problem);
void kb_problem_clear(kb_problem_t problem);

kb_status kb_problem_set_constants(kb_problem_t problem, const kb_exact_struct *constants,
                                   kb_context *ctx);
kb_status kb_problem_set_frequency(kb_problem_t problem, slong s, slong m, const fmpq_t a,
                                   const kb_exact_t omega, kb_context *ctx);

/* The mode with this label, or if guess is not NULL, the one near guess. */
kb_status kb_problem_set_mode(kb_problem_t problem, const kb_mode_id *id, const fmpq_t a,
                              const kb_exact_t guess, kb_context *ctx);

/* The frequency of a Kerr problem, to about prec bits. A mode's A is then as tight. */
kb_status kb_problem_omega(acb_t res, kb_problem_t problem, slong prec, kb_context *ctx);

/* The KB_CONSTANTS constants of its operator, to about prec bits. */
kb_status kb_problem_constants(acb_ptr C, kb_problem_t problem, slong prec, kb_context *ctx);

/* A view of the problem, valid while the problem is. */
kb_operator kb_problem_operator(kb_problem_t problem);

#endif
