/* Approximate eigenvalues of a symmetric tridiagonal matrix, with no guarantee. */
#ifndef KB_SEARCH_TRIDIAGONAL_H
#define KB_SEARCH_TRIDIAGONAL_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* At this precision or below, the guesses are made in pairs of hardware doubles. */
#define KB_HARDWARE_BITS 106

/* n exact points, by the shifted LR iteration in O(n²). d and e are as in core/jacobi/eigen.h. */
kb_status kb_guess_eigenvalues(acb_ptr res, acb_srcptr d, acb_srcptr e, slong n, slong prec,
                               kb_context *ctx);

#endif
