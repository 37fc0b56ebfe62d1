/* Which spheroidal eigenvalue has the label l: the one that starts from l(l+1) - s(s+1) at c = 0
   and is continued along the straight ray to c = aω. These are guesses, with no guarantee.

   The label jumps across each ray that runs into a branch point. On such a ray, to within what
   doubles can tell, there is no answer. */
#ifndef KB_SEARCH_SPHEROIDAL_H
#define KB_SEARCH_SPHEROIDAL_H

#include "core/kerr/harmonic_proof.h"

/* No ray is followed past this |c|. */
#define KB_MAX_SPHEROIDICITY 300

/* Returns 1, with an exact A that is good to some 10 digits, and to many more where another
   eigenvalue is that close. Returns 0 if the label is invalid or the ray cannot be followed. */
int kb_spheroidal_guess(acb_t A, slong s, slong l, slong m, const acb_t c);

/* The same, with a reason for failure. */
kb_status kb_spheroidal_follow(acb_t A, slong s, slong l, slong m, const acb_t c, kb_context *ctx);

/* The bits of c, and of arithmetic, that tell the two members of a pair of eigenvalues apart. */
slong kb_spheroidal_pair_bits(const acb_t c);

/* A witness at prec bits for the harmonic whose eigenvalue is near guess. */
void kb_spheroidal_witness(kb_harmonic_witness *res, slong s, slong l, slong m, const acb_t c,
                           const acb_t guess, slong prec);

#endif
