/* Which spheroidal eigenvalue has the label l: the one that starts from l(l+1) - s(s+1) at c = 0
   and is continued along the straight ray to c = aω. These are guesses, with no guarantee.

   A ray on the imaginary axis can run into a branch point. It is passed on the side Re c > 0. */
#ifndef KB_SEARCH_SPHEROIDAL_H
#define KB_SEARCH_SPHEROIDAL_H

#include "kerr/label.h"

/* No ray is followed past this |c|. */
#define KB_MAX_SPHEROIDICITY 300

/* Returns 1, with an exact A that is good to some 10 digits, and to many more where another
   eigenvalue is that close. Returns 0 if the label is invalid or the ray cannot be followed. */
int kb_spheroidal_guess(acb_t A, slong s, slong l, slong m, const acb_t c);

/* The same with a reason for failure. *peak receives the l of the largest spherical component. */
kb_status kb_spheroidal_follow(acb_t A, slong *peak, slong s, slong l, slong m, const acb_t c,
                               kb_context *ctx);

#endif
