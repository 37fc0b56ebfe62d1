/* The true radial function: the solution of (L - A) f = 0 that is holomorphic at the horizon ξ = 0,
   with f(0) = 1, and Teukolsky's R(r) from it (spec/functions.md). */
#ifndef KB_SOLVE_RADIAL_H
#define KB_SOLVE_RADIAL_H

#include "core/kerr/points.h"
#include "solve/problem.h"

/* Which A is meant. */
typedef struct
{
    enum
    {
        KB_A_OF_MODE,    /* the problem is a mode */
        KB_A_EIGENVALUE, /* an eigenvalue of the operator whose enclosure meets near */
        KB_A_SPHEROIDAL, /* the angular eigenvalue l, at the problem's frequency */
        KB_A_EXACT
    } kind;
    /* If this is from kb_operator_eigenvalue or kb_operator_match, A is proved to be the eigenvalue
       in it (spec/roots.md). Any other ball only says where to look. */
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
