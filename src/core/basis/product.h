/* The scalar product ⟨f, g⟩ = Σ f_j g_k m_(j+k), which has no conjugation (spec/basis.md).
   A polynomial is the vector of its coefficients, from the constant up, and m is from kb_moments.
   A length below 1 stands for the zero polynomial. No output may alias an input. */
#ifndef KB_BASIS_PRODUCT_H
#define KB_BASIS_PRODUCT_H

#include "core/ball/ball.h"

/* ⟨f, ξ^k⟩, which reads m[k .. k+len-1]. */
/*@ requires range: k >= 0 && prec >= 2;
    requires valid: \valid(res);
    requires input: \valid_read(f + (0 .. len - 1)) && \valid_read(m + (k .. k + len - 1));
    requires apart: \separated(res, \union(f + (0 .. len - 1), m + (k .. k + len - 1)));
    assigns *res;
    ensures sum: VAL(res) == \old(WithPower(f, m, k, len)); */
void kb_product_with_power(acb_t res, acb_srcptr f, slong len, slong k, acb_srcptr m, slong prec);

/* ⟨f, g⟩, which reads f_len + g_len - 1 moments. With m + 1 for m it is ⟨f, ξ g⟩. */
/*@ requires range: prec >= 2;
    requires valid: \valid(res) && \valid_read(m + (0 .. f_len + g_len - 2));
    requires input: \valid_read(f + (0 .. f_len - 1)) && \valid_read(g + (0 .. g_len - 1));
    requires apart: \separated(res,
      \union(f + (0 .. f_len - 1), g + (0 .. g_len - 1), m + (0 .. f_len + g_len - 2)));
    assigns *res;
    ensures sum: VAL(res) == \old(Product(f, f_len, g, m, g_len)); */
void kb_scalar_product(acb_t res, acb_srcptr f, slong f_len, acb_srcptr g, slong g_len,
                       acb_srcptr m, slong prec);

#endif
