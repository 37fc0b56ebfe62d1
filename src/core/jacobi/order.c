#include "core/jacobi/order.h"

#define KEY_BITS 128

static int
comes_before(const acb_t x, const arb_t x_key, const acb_t y, const arb_t y_key)
{
    if (!arb_overlaps(x_key, y_key))
        return arb_lt(x_key, y_key);
    if (!arb_overlaps(acb_imagref(x), acb_imagref(y)))
        return arb_lt(acb_imagref(x), acb_imagref(y));
    return arb_lt(acb_realref(x), acb_realref(y));
}

/* By insertion, which stays safe although overlap is not transitive. */
void
kb_sort_balls(acb_ptr z, slong len, kb_order order)
{
    arb_ptr keys = _arb_vec_init(FLINT_MAX(len, 1));

    for (slong i = 0; i < len; i++)
    {
        if (order == KB_BY_MODULUS)
            acb_abs(keys + i, z + i, FLINT_MAX(KEY_BITS, acb_bits(z + i)));
        else
            acb_get_imag(keys + i, z + i);
        for (slong j = i; j > 0 && comes_before(z + j, keys + j, z + j - 1, keys + j - 1); j--)
        {
            acb_swap(z + j, z + j - 1);
            arb_swap(keys + j, keys + j - 1);
        }
    }
    _arb_vec_clear(keys, FLINT_MAX(len, 1));
}
