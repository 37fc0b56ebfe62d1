#include "core/leaver/fraction.h"

int
kb_fraction(acb_ptr F, acb_srcptr recurrence, acb_srcptr tail, slong slopes, const kb_plan *plan)
{
    slong len = 1 + slopes, total = (2 + KB_RECURRENCE) * len;
    kb_disc_ptr w = kb_disc_vec_init(total), z = w + len, coefficients = z + len;
    int finite = plan->inversion >= 0 && plan->inversion <= plan->depth;

    for (slong i = 0; i < len * KB_RECURRENCE; i++)
        kb_disc_set_acb(coefficients + i, recurrence + i);
    for (slong d = 0; d < len; d++)
        kb_disc_set_acb(w + d, tail + d);
    if (finite)
        _kb_fraction(w, z, coefficients, slopes, plan->inversion, plan->depth, plan->prec);
    for (slong d = 0; d < len; d++)
    {
        kb_disc_get_acb(F + d, w + d);
        finite = finite && acb_is_finite(F + d);
    }
    kb_disc_vec_clear(w, total);
    return finite;
}
