/* The checker for all eigenvalues of a tridiagonal matrix (spec/tridiagonal.md). d, e and n are as
   in eigen.h. No output may alias an input. */
#ifndef KB_JACOBI_ALL_EIGENVALUES_H
#define KB_JACOBI_ALL_EIGENVALUES_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* The witness is prec and n points, one near each eigenvalue. KB_OK only if the n balls of res are
   disjoint, and each holds one simple eigenvalue of every matrix in the balls. Otherwise their radii
   are infinite, and their midpoints are as a rule better points. It takes O(n²) operations. */
kb_status kb_prove_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, acb_srcptr points,
                               slong prec, kb_context *ctx);

/* Sets index to the ball whose midpoint is nearest to that of target. Returns 1 only if each point
   of target is nearer to all of that ball than to any point of the other len - 1. */
int kb_nearest_ball(slong *index, acb_srcptr balls, slong len, const acb_t target, slong prec);

#endif
