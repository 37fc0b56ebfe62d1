#include "core/ball/disc_vector.h"

kb_disc_ptr
kb_disc_vec_init(slong len)
{
    kb_disc_ptr z = flint_malloc(sizeof(kb_disc_struct) * len);

    for (slong i = 0; i < len; i++)
        kb_disc_init(z + i);
    return z;
}

void
kb_disc_vec_clear(kb_disc_ptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        kb_disc_clear(z + i);
    flint_free(z);
}
