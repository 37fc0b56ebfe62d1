#include "options/points.h"

#include <flint/fmpq_vec.h>

#include "table/ranges.h"

void
kb_points_clear(kb_points *points)
{
    if (points->values != NULL)
        _fmpq_vec_clear(points->values, points->len);
    *points = (kb_points){0};
}

static void
resize(kb_points *points, slong len)
{
    kb_points_clear(points);
    *points = (kb_points){_fmpq_vec_init(len), len};
}

void
kb_points_set_grid(kb_points *points, slong len, slong parts)
{
    resize(points, len);
    for (slong k = 0; k < len; k++)
        fmpq_set_si(points->values + k, k, parts);
}

kb_status
kb_option_points(kb_points *points, const kb_call *call, const char *name)
{
    const char *text = kb_option_text(call, name);
    kb_spin_list list = {0};
    kb_status status;

    if (text == NULL)
        return KB_OK;
    status = kb_real_list_parse(&list, text, call->ctx);
    if (status == KB_OK && list.length > KB_MAX_POINTS)
        status =
            kb_fail(call->ctx, KB_BAD_INPUT, "that is past the limit of %d points", KB_MAX_POINTS);
    if (status == KB_OK)
        resize(points, list.length);
    for (slong i = 0; status == KB_OK && i < list.length; i++)
        kb_spin_list_get(points->values + i, &list, i);
    kb_spin_list_clear(&list);
    return kb_option_blame(call, name, status);
}
