#include "leaver/exclusion.h"

#include "leaver/fraction_model.h"
#include "leaver/radial.h"
#include "leaver/radial_kernel.h"

/* From w_depth to w_head. */
static void
descend(acb_t w, acb_srcptr recurrence, slong depth, slong head, slong prec)
{
    kb_disc_ptr discs = kb_disc_vec_init(KB_RECURRENCE + 2), value = discs + KB_RECURRENCE;

    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_disc_set_acb(discs + i, recurrence + i);
    kb_disc_set_acb(value, w);
    for (slong k = depth; k > head; k--)
        _kb_fraction_step(value, value + 1, discs, k, k, prec);
    kb_disc_get_acb(w, value);
    kb_disc_vec_clear(discs, KB_RECURRENCE + 2);
}

/* The recurrence is that of the centre; A enters only the constant term of β. */
static int
head_has_no_zero(acb_srcptr recurrence, const mag_t radius, const acb_t w, slong len,
                 const kb_plan *plan)
{
    kb_model_ptr models = kb_model_vec_init(KB_RECURRENCE + 1, len), F = models + KB_RECURRENCE;
    acb_ptr line = _acb_vec_init(2);
    mag_t least;
    int nonzero;

    mag_init(least);
    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_model_set_terms(models + i, recurrence + i, 1);
    acb_set(line, recurrence + KB_BETA);
    arf_set_mag(arb_midref(acb_realref(line + 1)), radius);
    kb_model_set_terms(models + KB_BETA, line, 2);
    kb_model_set_terms(F, w, 1);
    nonzero = kb_fraction_model(F, models, F, plan);
    kb_model_get_mag_lower(least, F);
    nonzero = nonzero && !mag_is_zero(least);
    kb_model_vec_clear(models, KB_RECURRENCE + 1);
    _acb_vec_clear(line, 2);
    mag_clear(least);
    return nonzero;
}

int
kb_radial_excludes(acb_srcptr C, const acb_t centre, const mag_t radius, slong head, slong len,
                   const kb_plan *plan)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE + 2), A = recurrence + KB_RECURRENCE,
            w = A + 1;
    kb_plan used = *plan;
    mag_t reach, error;
    int empty;

    mag_init(reach);
    mag_init(error);
    mag_hypot(reach, arb_radref(acb_realref(centre)), arb_radref(acb_imagref(centre)));
    mag_add(reach, reach, radius);
    acb_get_mid(A, centre);
    acb_add_error_mag(A, reach);
    used.depth = FLINT_MAX(used.depth, head);
    empty = kb_radial_tail(w, error, &used.depth, C, A, &used);
    if (empty)
    {
        _kb_radial_recurrence(recurrence, C, A, plan->prec);
        descend(w, recurrence, used.depth, head, plan->prec);
        acb_get_mid(A, A);
        _kb_radial_recurrence(recurrence, C, A, plan->prec);
        used.depth = head;
        empty = head_has_no_zero(recurrence, reach, w, len, &used);
    }
    _acb_vec_clear(recurrence, KB_RECURRENCE + 2);
    mag_clear(reach);
    mag_clear(error);
    return empty;
}
