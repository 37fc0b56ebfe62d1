/* Finds the polynomials of a tube, and the hints for its proof. Nothing here is trusted. */
#ifndef KB_SEARCH_TUBE_H
#define KB_SEARCH_TUBE_H

#include "core/census/tube.h"

/* Proves a tube about the zero that Newton's method reaches from guess, to 2^-bits or better.
   Returns 0 if that fails. After a success, *growth is a factor by which the radius could grow. */
int kb_tube_fit(kb_tube *tube, double *growth, const kb_pencil *pencil, acb_srcptr guess,
                slong bits);

/* The same for the zero that known has at the joint, a point of both discs. growth may be NULL. */
int kb_tube_extend(kb_tube *tube, double *growth, const kb_pencil *pencil, const kb_tube *known,
                   const kb_exact_t joint, slong bits);

/* The tube's polynomials at any point, as a guess. */
void kb_tube_extrapolate(acb_ptr x, const kb_tube *tube, const kb_exact_t point);

/* Guesses where the last unknown has a square-root branch point. Returns an estimate of the error,
   which is large or NaN if there is no sign of one. */
double kb_tube_branch_point(double complex *res, const kb_tube *tube);

/* log2 x */
double kb_mag_bits(const mag_t x);

#endif
