/* The true radial function: the solution of (L - A) f = 0 that is holomorphic at the horizon ξ = 0,
   with f(0) = 1, and Teukolsky's R(r) from it (spec/functions.md). */
#ifndef KB_SOLVE_RADIAL_H
#define KB_SOLVE_RADIAL_H

#include "solve/problem.h"

/* 1 - ξ must be at least 10^-KB_MAX_XI_NINES. */
#define KB_MAX_XI_NINES 100
#define KB_MAX_RADIUS 1000000

/* Where a function is wanted. The arrays are the caller's. */
typedef struct
{
    const fmpq *values;
    slong len;
    const fmpq *a; /* NULL if the values are ξ; else they are radii r, at this spin */
} kb_radial_points;

/* KB_BAD_INPUT unless each point has 0 <= ξ < 1, or r > r₊, within the limits. */
kb_status kb_check_radial_points(const kb_radial_points *points, kb_context *ctx);

/* ξ at each point. Both ξ and 1 - ξ are good to about prec bits. */
void kb_radial_points_xi(arb_ptr xi, const kb_radial_points *points, slong prec);

/* Which A is meant. */
typedef struct
{
    enum
    {
        KB_A_OF_MODE,    /* the problem is a mode */
        KB_A_EIGENVALUE, /* the eigenvalue of the operator in the ball near */
        KB_A_SPHEROIDAL, /* the angular eigenvalue l, at the problem's frequency */
        KB_A_EXACT
    } kind;
    acb_srcptr near;
    slong l;
    const kb_exact_struct *exact;
} kb_separation;

/* Sets A, and f[2 i] and f[2 i + 1] to f and df/dξ at point i. If R is not NULL, the points must be
   radii at the problem's spin, and R and dR/dr are stored likewise. */
kb_status kb_radial_function(acb_t A, acb_ptr f, acb_ptr R, kb_problem_t problem,
                             const kb_separation *separation, const kb_radial_points *points,
                             slong digits, kb_context *ctx);

#endif
