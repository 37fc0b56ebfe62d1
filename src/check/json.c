#include "check/read.h"

#include <string.h>

#include "core/ball/decimal.h"

#define BLANKS " \t\n"

/* A row's keys and values as two lines of cells, which own their strings. */
typedef struct
{
    kb_cells names, values;
    kb_columns columns;
} flat_row;

static char *
scalar_text(const json_t *value)
{
    char text[KB_DOUBLE_SIZE];

    if (json_is_string(value))
        return kb_format("%s", json_string_value(value));
    if (json_is_number(value))
    {
        kb_double_get_str(text, json_number_value(value));
        return kb_format("%s", text);
    }
    return kb_format("%s", json_is_true(value) ? "true" : json_is_false(value) ? "false" : "");
}

static void
add_cell(flat_row *row, const char *key, const char *part, const json_t *value)
{
    if (row->names.count == KB_MAX_CELLS)
        return;
    row->names.cell[row->names.count++] = kb_format("%s%s", key, part);
    row->values.cell[row->values.count++] = scalar_text(value);
}

/* A complex value is a string, a pair, or an object with the keys re and im. */
static void
flatten(flat_row *row, json_t *object)
{
    const char *key, *part;
    json_t *value, *inner;

    json_object_foreach(object, key, value)
    {
        json_object_foreach(value, part, inner)
        {
            add_cell(row, key, part, inner);
        }
        if (json_array_size(value) == 2)
        {
            add_cell(row, key, "re", json_array_get(value, 0));
            add_cell(row, key, "im", json_array_get(value, 1));
        }
        else if (!json_is_object(value) && !json_is_null(value))
            add_cell(row, key, "", value);
    }
}

static void
read_object(kb_claim *claim, kb_claims *claims, flat_row *row, json_t *object)
{
    row->names.count = row->values.count = 0;
    flatten(row, object);
    kb_columns_named(&row->columns, &row->names);
    kb_claims_note_units(claims, &row->columns);
    if (kb_columns_distinct(&row->columns, NULL) != KB_OK)
        kb_claim_refuse(claim, kb_format("two keys name the same value"));
    kb_claim_read_cells(claim, &row->columns, &row->values);
    for (slong i = 0; i < row->names.count; i++)
    {
        flint_free(row->names.cell[i]);
        flint_free(row->values.cell[i]);
    }
}

static kb_status
read_document(kb_claims *claims, flat_row *row, json_t *document, kb_context *ctx)
{
    json_t *list = json_is_array(document) ? document : json_object_get(document, "modes");
    size_t count = json_is_array(list) ? json_array_size(list) : 1;
    kb_status status = KB_OK;
    kb_claim *claim;

    for (size_t i = 0; i < count && status == KB_OK; i++)
        if ((status = kb_claims_append(&claim, claims, claims->count + 1, ctx)) == KB_OK)
            read_object(claim, claims, row,
                        json_is_array(list) ? json_array_get(list, i) : document);
    return status;
}

/* Passes white space, and lines that are comments or the fences of Markdown. */
static const char *
next_token(const char *at)
{
    for (at += strspn(at, BLANKS); *at != '\0' && strchr("#/`", *at); at += strspn(at, BLANKS))
        at += strcspn(at, "\n");
    return at;
}

/* An object, or a list of objects. Lists of numbers, as Mathematica writes them, are text. */
int
kb_is_json(const char *text)
{
    text = next_token(text);
    text += strspn(text, BLANKS "[");
    return *text == '{' && text[1 + strspn(text + 1, BLANKS)] == '"';
}

static long
line_of(const char *text, const char *at)
{
    long line = 1;

    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

/* Documents may follow one another, as in JSON Lines. */
kb_status
kb_claims_read_json(kb_claims *claims, const char *text, kb_context *ctx)
{
    flat_row *row = flint_malloc(sizeof *row);
    const char *at = text, *end = text + strlen(text);
    kb_status status = KB_OK;

    while (status == KB_OK && *(at = next_token(at)) != '\0')
    {
        json_error_t error;
        json_t *document = json_loadb(at, end - at, JSON_DISABLE_EOF_CHECK, &error);

        if (document == NULL)
            status = kb_fail(ctx, KB_BAD_INPUT, "line %ld is not JSON: %s",
                             line_of(text, at) + error.line - 1, error.text);
        else
            status = read_document(claims, row, document, ctx);
        at += error.position;
        json_decref(document);
    }
    flint_free(row);
    if (status == KB_OK && claims->count == 0)
        return kb_fail(ctx, KB_BAD_INPUT, "it has no rows");
    return status;
}
