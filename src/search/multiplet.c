#include "search/multiplet.h"

#include "core/kerr/special.h"

static slong
forward_m(const kb_mode_id *id)
{
    return id->mirror ? -id->m : id->m;
}

slong
kb_multiplet_size(const kb_mode_id *id)
{
    return id->l == 2 && id->n == kb_special_overtone(id->s, id->l) && forward_m(id) >= 0 ? 2 : 0;
}

slong
kb_multiplet_size_at(const kb_mode_id *id, const fmpq_t a)
{
    kb_mode_id turned = *id;

    turned.m *= fmpq_sgn(a);
    return fmpq_is_zero(a) ? 0 : kb_multiplet_size(&turned);
}

/* The first track to meet the axis is the one from the lowest special frequency. */
int
kb_may_have_members(const kb_mode_id *id)
{
    return id->n >= kb_special_overtone(2, 2);
}

/* In each of these runs the first overtone leaves for good, and each of the others comes back
   nearer to where the one before it left. Cook names a piece after that one. */
slong
kb_multiplet_heir(const kb_mode_id *id)
{
    static const struct
    {
        slong l, first, last;
    } runs[] = {{2, 14, 15}, {3, 26, 28}};

    if (FLINT_ABS(id->s) != 2 || forward_m(id) != -2)
        return id->n;
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++)
        if (id->l == runs[i].l && runs[i].first <= id->n && id->n <= runs[i].last)
            return id->n < runs[i].last ? id->n + 1 : -1;
    return id->n;
}
