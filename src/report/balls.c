#include "report/balls.h"

#include "io/values.h"

void
kb_put_balls(json_t *object, const char *key, acb_srcptr z, slong len, slong digits)
{
    json_object_set_new(object, key, kb_json_balls(z, len, digits));
}

void
kb_put_matrix(json_t *object, const char *key, const acb_mat_t matrix, slong digits)
{
    json_object_set_new(object, key, kb_json_matrix(matrix, digits));
}

void
kb_put_triangle(json_t *object, const char *key, const acb_mat_t matrix, slong digits)
{
    json_t *rows = json_array();

    for (slong q = 0; q < acb_mat_nrows(matrix); q++)
        json_array_append_new(rows, kb_json_balls(acb_mat_entry(matrix, q, 0), q + 1, digits));
    json_object_set_new(object, key, rows);
}
