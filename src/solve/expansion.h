/* The paper's radial function f_N = Σ v_q u_q, from an eigenvector v of the N × N matrix. It is a
   polynomial, and only approximates the function of solve/radial.h. */
#ifndef KB_SOLVE_EXPANSION_H
#define KB_SOLVE_EXPANSION_H

#include "solve/radial.h"

/* Sets A to A_N, the eigenvalue of the matrix nearest to target, which may be A itself. At each
   point it sets f_N, scaled to f_N(0) = 1, and the real residual |(L - A) f_N| / |f_N|. The residual
   is indeterminate where the ball f_N contains zero. */
kb_status kb_expansion_nearest(acb_t A, acb_ptr f, acb_ptr residual, const kb_operator *op,
                               slong size, const acb_t target, const kb_radial_points *points,
                               slong digits, kb_context *ctx);

/* The same for some eigenvalue, as from kb_matrix_eigenvalue_near. */
kb_status kb_expansion(acb_t A, acb_ptr f, acb_ptr residual, const kb_operator *op, slong size,
                       const acb_t guess, const kb_radial_points *points, slong digits,
                       kb_context *ctx);

/* Enough digits to show the error of a well converged expansion of this size. */
slong kb_expansion_digits(slong size);

#endif
