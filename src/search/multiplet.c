#include "search/multiplet.h"

#include "kerr/special.h"

slong
kb_multiplet_size(const kb_mode_id *id)
{
    slong m = id->mirror ? -id->m : id->m;

    return id->l == 2 && id->n == kb_special_overtone(id->s, id->l) && m >= 0 ? 2 : 0;
}

slong
kb_multiplet_size_at(const kb_mode_id *id, const fmpq_t a)
{
    kb_mode_id turned = *id;

    turned.m *= fmpq_sgn(a);
    return fmpq_is_zero(a) ? 0 : kb_multiplet_size(&turned);
}
