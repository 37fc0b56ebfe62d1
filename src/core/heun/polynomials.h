/* The confluent Heun polynomials: D y_pk = (λ_pk + μ_p ξ) y_pk for k = 0, ..., p, where D is the
   operator without C0 and C1 (spec/heun-polynomials.md). No output may alias C. */
#ifndef KB_HEUN_POLYNOMIALS_H
#define KB_HEUN_POLYNOMIALS_H

#include "core/heun/operator.h"

/* μ_p = p (p + C4 - 1) */
void kb_heun_mu(acb_t res, acb_srcptr C, slong p, slong prec);

/* The constants of L^(p) = D - μ_p ξ, which has the same weight as the operator. */
void kb_heun_terminating(acb_ptr res, acb_srcptr C, slong p, slong prec);

/* The two roots of alpha_p: (1 - C4 ± w) / 2, with w the kb_signed_sqrt of 4 C1 + (1 - C4)². */
void kb_pseudo_orders(acb_t plus, acb_t minus, acb_srcptr C, slong prec);

/* The p + 1 coefficients, from the constant up, of the polynomial with y(0) = 1 that belongs to an
   eigenvalue in lambda. They are not finite if B0 may be one of -1, ..., -p. */
void kb_heun_polynomial(acb_ptr y, acb_srcptr C, slong p, const acb_t lambda, slong prec);

#endif
