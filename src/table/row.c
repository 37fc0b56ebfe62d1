#include "table/row.h"

#include <string.h>

#include "io/values.h"
#include "table/checksum.h"

/* Wide enough that the checks of the label, which know the cause, come first. */
#define ANY_INTEGER 1000000

/* In JSON a field stands under key, or under part in the disc that key names. */
static const struct
{
    const char *name, *key, *part;
} columns[KB_COLUMNS] = {{"s", "s", NULL},
                         {"l", "l", NULL},
                         {"m", "m", NULL},
                         {"n", "n", NULL},
                         {"a", "a", NULL},
                         {"omega_re", "omega", "re"},
                         {"omega_im", "omega", "im"},
                         {"omega_rad", "omega", "rad"},
                         {"A_re", "A", "re"},
                         {"A_im", "A", "im"},
                         {"A_rad", "A", "rad"},
                         {"mirror", "mirror", NULL},
                         {"label", "label", NULL},
                         {"method", "method", NULL},
                         {"checksum", "checksum", NULL},
                         {"reason", "reason", NULL}};

void
kb_row_clear(kb_row *row)
{
    for (int i = 0; i < KB_COLUMNS; i++)
        flint_free(row->field[i]);
    *row = (kb_row){0};
}

void
kb_row_copy(kb_row *res, const kb_row *row)
{
    for (int i = 0; i < KB_COLUMNS; i++)
        kb_row_set_text(res, i, row->field[i]);
    res->line = row->line;
    res->defect = row->defect;
}

const char *
kb_column_name(int column)
{
    return columns[column].name;
}

const char *
kb_row_text(const kb_row *row, int column)
{
    return row->field[column] != NULL ? row->field[column] : "";
}

void
kb_row_set_text(kb_row *row, int column, const char *text)
{
    char *old = row->field[column];
    size_t length = text != NULL ? strlen(text) : 0;

    row->field[column] = length > 0 ? memcpy(flint_malloc(length + 1), text, length + 1) : NULL;
    flint_free(old);
}

static void
compute_checksum(char res[KB_CHECKSUM_SIZE], const kb_row *row)
{
    kb_checksum(res, (const char *const *) row->field, KB_COLUMN_CHECKSUM);
}

int
kb_row_matches_checksum(const kb_row *row)
{
    char checksum[KB_CHECKSUM_SIZE];

    compute_checksum(checksum, row);
    return strcmp(checksum, kb_row_text(row, KB_COLUMN_CHECKSUM)) == 0;
}

/* Takes over the object. */
static void
set_new(kb_row *row, json_t *object)
{
    char checksum[KB_CHECKSUM_SIZE];

    kb_row_set_json(row, object);
    compute_checksum(checksum, row);
    kb_row_set_text(row, KB_COLUMN_CHECKSUM, checksum);
    json_decref(object);
}

void
kb_row_set_mode(kb_row *row, const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode,
                slong digits)
{
    set_new(row, kb_json_mode(id, a, mode, digits));
}

void
kb_row_set_marked(kb_row *row, const kb_mode_id *id, const fmpq_t a, const char *reason)
{
    json_t *object = kb_json_mode_id(id, a);

    json_object_set_new(object, "reason", kb_json_text(reason));
    set_new(row, object);
}

int
kb_row_is_marked(const kb_row *row)
{
    for (int i = KB_COLUMN_OMEGA_RE; i <= KB_COLUMN_A_RAD; i++)
        if (row->field[i] != NULL)
            return 0;
    return 1;
}

kb_status
kb_row_get_label(kb_mode_id *id, fmpq_t a, const kb_row *row, kb_context *ctx)
{
    slong *numbers[] = {&id->s, &id->l, &id->m};

    *id = (kb_mode_id){.mirror = strcmp(kb_row_text(row, KB_COLUMN_MIRROR), "true") == 0};
    for (int i = KB_COLUMN_S; i <= KB_COLUMN_M; i++)
        if (kb_parse_integer(numbers[i], kb_row_text(row, i), -ANY_INTEGER, ANY_INTEGER, ctx) !=
            KB_OK)
            return KB_BAD_INPUT;
    if (kb_parse_overtone(id, kb_row_text(row, KB_COLUMN_N), ctx) != KB_OK ||
        kb_check_mode_id(id, ctx) != KB_OK ||
        kb_parse_real(a, kb_row_text(row, KB_COLUMN_SPIN), ctx) != KB_OK)
        return KB_BAD_INPUT;
    return kb_check_spin(a, ctx);
}

void
kb_row_get_name(char name[KB_ROW_NAME_SIZE], const kb_row *row)
{
    snprintf(name, KB_ROW_NAME_SIZE, "s = %.10s, l = %.10s, m = %.10s, n = %.10s, a = %.60s",
             kb_row_text(row, KB_COLUMN_S), kb_row_text(row, KB_COLUMN_L),
             kb_row_text(row, KB_COLUMN_M), kb_row_text(row, KB_COLUMN_N),
             kb_row_text(row, KB_COLUMN_SPIN));
}

int
kb_same_label(const kb_mode_id *x, const kb_mode_id *y)
{
    return x->s == y->s && x->l == y->l && x->m == y->m && x->n == y->n && x->member == y->member &&
           !x->mirror == !y->mirror;
}

/* NULL for a key that is left out. */
static json_t *
field_value(const kb_row *row, int column)
{
    const char *text = row->field[column];
    slong number;

    if (column == KB_COLUMN_MIRROR)
        return text != NULL && strcmp(text, "true") == 0 ? json_true() : NULL;
    if (text == NULL)
        return column == KB_COLUMN_REASON ? NULL : json_null();
    if (column <= KB_COLUMN_N && strchr(text, '.') == NULL &&
        kb_parse_integer(&number, text, -ANY_INTEGER, ANY_INTEGER, NULL) == KB_OK)
        return json_integer(number);
    return kb_json_text(text);
}

json_t *
kb_row_get_json(const kb_row *row)
{
    json_t *object = json_object();

    for (int i = 0; i < KB_COLUMNS; i++)
    {
        const char *key = columns[i].key;
        json_t *value = field_value(row, i);

        if (columns[i].part != NULL && json_is_string(value))
        {
            if (json_object_get(object, key) == NULL)
                json_object_set_new(object, key, json_object());
            json_object_set_new(json_object_get(object, key), columns[i].part, value);
        }
        else if (value != NULL)
            json_object_set_new(object, key, value);
    }
    return object;
}

void
kb_row_set_json(kb_row *row, const json_t *object)
{
    kb_row_clear(row);
    kb_row_set_text(row, KB_COLUMN_MIRROR, "false");
    for (int i = 0; i < KB_COLUMNS; i++)
    {
        const json_t *value = json_object_get(object, columns[i].key);

        if (columns[i].part != NULL)
            value = json_object_get(value, columns[i].part);
        if (json_is_string(value))
            kb_row_set_text(row, i, json_string_value(value));
        else if (value != NULL && !json_is_null(value))
        {
            char text[64] = "";

            json_dumpb(value, text, sizeof text - 1, JSON_ENCODE_ANY);
            kb_row_set_text(row, i, text);
        }
    }
}

kb_method
kb_method_from_name(const char *name)
{
    for (kb_method method = KB_METHOD_LEAVER; method <= KB_METHOD_BOTH; method++)
        if (strcmp(name, kb_method_name(method)) == 0)
            return method;
    return KB_METHOD_AUTO;
}
