/* Certified spin-weighted spheroidal harmonics, to the digits asked for. */
#ifndef KB_SOLVE_HARMONIC_H
#define KB_SOLVE_HARMONIC_H

#include "core/kerr/harmonic.h"
#include "solve/problem.h"

/* The harmonic at c = aω. The values are proved; the label l is tracked along the ray from c = 0
   (docs/angular.md). */
kb_status kb_harmonic(kb_harmonic_t res, slong s, slong l, slong m, const kb_exact_t c,
                      slong digits, kb_context *ctx);

/* The harmonic of a mode, with the mode's own A and l. The problem must be a mode. */
kb_status kb_harmonic_of_mode(kb_harmonic_t res, kb_problem_t problem, slong digits,
                              kb_context *ctx);

#endif
