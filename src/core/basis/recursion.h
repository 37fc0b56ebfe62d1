/* The recursion P_(q+1) = (ξ - a_q) P_q - b_q P_(q-1) of the monic natural polynomials.
   By convention b_0 = m_0, so that ⟨P_q, P_q⟩ = b_0 ... b_q. */
#ifndef KB_BASIS_RECURSION_H
#define KB_BASIS_RECURSION_H

#include "core/heun/operator.h"

typedef enum
{
    KB_ROUTE_AUTO,           /* Laguerre-Freud, or Chebyshev where that would divide by zero */
    KB_ROUTE_LAGUERRE_FREUD, /* O(size) */
    KB_ROUTE_CHEBYSHEV,      /* O(size²) */
    KB_ROUTE_GRAM_SCHMIDT    /* O(size³), as in the paper */
} kb_route;

/* In the order of kb_route, up to NULL. */
extern const char *const kb_route_names[];

/* Replaces KB_ROUTE_AUTO by the route that it stands for. */
kb_route kb_choose_route(kb_route route, acb_srcptr C, slong size);

/* About how many bits the route loses in balls. */
slong kb_route_loss(kb_route route, slong size);

/* a[q] and b[q] for q < size, from 2 size moments; Laguerre-Freud reads only two of them.
   KB_UNCERTIFIED, with the cause, if a divisor contains zero. KB_BAD_INPUT unless
   1 <= size <= 100000, or 1000 by Gram-Schmidt, and 2 <= prec <= 2^20. */
kb_status kb_recursion(acb_ptr a, acb_ptr b, acb_srcptr C, acb_srcptr m, slong size, kb_route route,
                       slong prec, kb_context *ctx);

/* The paper's Gram-Schmidt process on 1, ξ, ξ², ... Row q of the square matrix P receives the
   coefficients of P_q from the constant up, and norms[q] receives ⟨P_q, P_q⟩. It reads twice as many
   moments as P has rows, and fails as kb_recursion does. */
kb_status kb_gram_schmidt(acb_mat_t P, acb_ptr norms, acb_srcptr m, slong prec, kb_context *ctx);

#endif
