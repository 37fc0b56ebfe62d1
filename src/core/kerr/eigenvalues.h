/* The checkers of one operator's eigenvalues (spec/fractions.md). Each is right for every witness,
   and for every operator in its balls. */
#ifndef KB_KERR_EIGENVALUES_H
#define KB_KERR_EIGENVALUES_H

#include "core/ball/root.h"
#include "core/kerr/equations.h"

/* Each returns 1 only if the box holds exactly one eigenvalue, which lies in proof->root.
   remainders receives three bounds on the tail, as in kb_mode_proof. */
int kb_radial_eigenvalue_prove(kb_root_proof *proof, mag_ptr remainders, acb_srcptr C,
                               const kb_root_box *box, const kb_fraction_witness *w);
int kb_angular_eigenvalue_prove(kb_root_proof *proof, mag_ptr remainders, slong s, slong m,
                                const acb_t c, const kb_root_box *box,
                                const kb_fraction_witness *w);

/* At c = 0 the angular eigenvalues are integers, so a narrow ball about one pins it down.
   unique, a radius about the midpoint of A, shrinks by as much as that moves. */
void kb_angular_eigenvalue_snap(acb_t A, mag_t unique);

#define KB_MAX_MODEL_LENGTH 64

typedef enum
{
    KB_EXCLUDED,      /* proved */
    KB_MAY_HAVE_ROOT, /* the model is tight, so more effort will not help */
    KB_BLURRED
} kb_exclusion;

/* KB_EXCLUDED only if no eigenvalue is within distance of any point of candidate. The witness is the
   length of a Taylor model in A, and its plan. */
kb_exclusion kb_radial_eigenvalue_exclude(acb_srcptr C, const acb_t candidate,
                                          const fmpq_t distance, slong len, const kb_plan *plan);

/* Returns 1 only if every point of x is within distance of every point of y. */
int kb_balls_are_close(const acb_t x, const acb_t y, const fmpq_t distance, slong prec);

#endif
