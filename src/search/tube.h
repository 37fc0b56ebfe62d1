/* Finds the witness of a tube, and reads guesses from proved ones. Nothing here is trusted. */
#ifndef KB_SEARCH_TUBE_H
#define KB_SEARCH_TUBE_H

#include "core/census/branch.h"
#include "search/stride.h"

/* A witness for the zero that Newton's method reaches from guess, to 2^-bits or better. Its disc is a
   little larger than the one that has from and to for a diameter. Returns 0 if it finds none. */
int kb_tube_fit(kb_tube_witness *res, const kb_pencil *pencil, const kb_exact_t from,
                const kb_exact_t to, acb_srcptr guess, slong bits);

/* A factor by which the radius could grow, or 0 if the tube is too thick to be of use. */
double kb_tube_growth(const kb_tube *tube, slong bits);

/* The tube's polynomials at any point, as a guess. */
void kb_tube_extrapolate(acb_ptr x, const kb_tube *tube, const kb_exact_t point);

/* Newton's method may have gone to a neighbour of the guess; on a smaller disc it will not. */
int kb_tube_passes_near(const kb_tube *tube, const kb_exact_t point, acb_srcptr guess);

/* The digits at which a mode is narrow enough to be found inside this tube. */
slong kb_tube_digits(const kb_tube *tube);

/* For a central difference that is to give dω/da to these digits: its step is 2^-step, and the result
   is the digits that its two modes need. */
slong kb_tube_plan_slope(slong *step, const kb_tube *tube, const kb_exact_t a, slong digits);

/* Whether the failure to fill the last gap seems due to a branch point, and where that lies. */
int kb_sees_branch_point(double complex *omega, const kb_branch *branch);

/* log2 x */
double kb_mag_bits(const mag_t x);

#endif
