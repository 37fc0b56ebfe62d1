/* Eigenvalues of the radial and angular operators themselves, from Leaver's fractions. */
#ifndef KB_SOLVE_EIGENVALUE_H
#define KB_SOLVE_EIGENVALUE_H

#include "solve/operator.h"

typedef enum
{
    KB_MATCH_UNCHECKED,
    KB_MATCH_CONVERGED,  /* an eigenvalue is proved to lie within the distance */
    KB_MATCH_TRUNCATION, /* none does, proved */
    KB_MATCH_UNDECIDED
} kb_match;

const char *kb_match_name(kb_match match);

/* The digits that a candidate needs, at least those given, to be judged at this distance. */
slong kb_digits_to_match(slong digits, const fmpq_t distance);

/* Decides whether the operator has an eigenvalue within distance of the number that candidate
   encloses. If it has, res encloses it. If the answer is undecided, ctx holds the reason and the
   status is still KB_OK. */
kb_status kb_operator_match(kb_match *match, acb_t res, const kb_operator *op,
                            const acb_t candidate, const fmpq_t distance, slong digits,
                            kb_context *ctx);

/* The eigenvalue that Newton's method reaches from the midpoint of guess. */
kb_status kb_operator_eigenvalue(acb_t res, const kb_operator *op, const acb_t guess, slong digits,
                                 kb_context *ctx);

/* Likewise for the spheroidal operator. The result holds for every c = aω in the ball, which must
   therefore be a good deal tighter than the digits asked for. */
kb_status kb_angular_eigenvalue(acb_t res, slong s, slong m, const acb_t c, const acb_t guess,
                                slong digits, kb_context *ctx);

#endif
