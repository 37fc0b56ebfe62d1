#include "core/ball/vector.h"

void
kb_balls_init(acb_ptr z, slong len)
{
    /*@ loop invariant zero: 0 <= i <= len && \forall integer j; 0 <= j < i ==> VAL(z + j) == num(0);
        loop assigns i, z[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
        acb_init(z + i);
}

void
kb_balls_clear(acb_ptr z, slong len)
{
    /*@ loop invariant range: 0 <= i <= len;
        loop assigns i, z[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
        acb_clear(z + i);
}

void
kb_bounds_init(mag_ptr x, slong len)
{
    /*@ loop invariant range: 0 <= i <= len;
        loop assigns i, x[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
        mag_init(x + i);
}

void
kb_bounds_clear(mag_ptr x, slong len)
{
    /*@ loop invariant range: 0 <= i <= len;
        loop assigns i, x[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
        mag_clear(x + i);
}
