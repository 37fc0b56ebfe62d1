#include "io/render.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "io/values.h"

static int
looks_like_formula(const char *text)
{
    kb_exact_t number;
    int formula;

    if (text[0] == '\0' || strchr("=+-@\t\r", text[0]) == NULL)
        return 0;
    kb_exact_init(number);
    formula = text[strspn(text, "0123456789+-.eE")] != '\0' &&
              kb_parse_complex(number, text, NULL) != KB_OK;
    kb_exact_clear(number);
    return formula;
}

void
kb_write_csv_field(FILE *out, const char *text)
{
    const char *quote = strpbrk(text, ",\"\r\n") != NULL ? "\"" : "";

    fprintf(out, "%s%s", quote, looks_like_formula(text) ? "'" : "");
    for (; *text != '\0'; text++)
    {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputs(quote, out);
}

static void
write_scalar(FILE *out, const json_t *value)
{
    if (json_is_boolean(value))
        fputs(json_is_true(value) ? "true" : "false", out);
    else if (value != NULL && !json_is_null(value))
    {
        char *text = kb_value_get_text(value, 0);

        kb_write_csv_field(out, text);
        flint_free(text);
    }
}

static char *
join(const char *prefix, const char *separator, const char *name)
{
    return kb_format("%s%s%s", prefix, *prefix ? separator : "", name);
}

static char *
join_index(const char *prefix, const char *separator, size_t index)
{
    return kb_format("%s%s%zu", prefix, *prefix ? separator : "", index);
}

static void
flatten(json_t *flat, const char *prefix, json_t *value)
{
    const char *key;
    json_t *member;
    size_t i;

    json_object_foreach(value, key, member)
    {
        char *name = join(prefix, "_", key);

        flatten(flat, name, member);
        flint_free(name);
    }
    json_array_foreach(value, i, member)
    {
        char *name = join_index(prefix, "_", i);

        flatten(flat, name, member);
        flint_free(name);
    }
    if (!json_is_object(value) && !json_is_array(value) && !json_is_null(value))
        json_object_set(flat, prefix, value);
}

/* A NULL row stands for the heading. */
static void
write_line(FILE *out, json_t *columns, json_t *row)
{
    json_t *flat = json_object(), *unused;
    const char *key, *separator = "";

    if (row != NULL)
        flatten(flat, "", row);
    json_object_foreach(columns, key, unused)
    {
        fputs(separator, out);
        if (row == NULL)
            kb_write_csv_field(out, key);
        else
            write_scalar(out, json_object_get(flat, key));
        separator = ",";
    }
    fputc('\n', out);
    json_decref(flat);
}

static void
write_rows(FILE *out, const json_t *rows)
{
    json_t *columns = json_object();

    for (size_t i = 0; i < json_array_size(rows); i++)
        flatten(columns, "", json_array_get(rows, i));
    write_line(out, columns, NULL);
    for (size_t i = 0; i < json_array_size(rows); i++)
        write_line(out, columns, json_array_get(rows, i));
    json_decref(columns);
}

static void
write_value_line(FILE *out, const char *name, const char *index, const json_t *value)
{
    kb_write_csv_field(out, name);
    fprintf(out, ",%s,", index);
    write_scalar(out, kb_json_is_ball(value) ? json_object_get(value, "re") : value);
    fputc(',', out);
    write_scalar(out, json_object_get(value, "im"));
    fputc(',', out);
    write_scalar(out, json_object_get(value, "rad"));
    fputc('\n', out);
}

static void
write_values(FILE *out, const char *name, const char *index, json_t *value)
{
    const char *key;
    json_t *member;
    size_t i;

    if (kb_json_is_ball(value) || !(json_is_object(value) || json_is_array(value)))
    {
        write_value_line(out, name, index, value);
        return;
    }
    json_object_foreach(value, key, member)
    {
        char *inner = join(name, "_", key);

        write_values(out, inner, index, member);
        flint_free(inner);
    }
    json_array_foreach(value, i, member)
    {
        char *inner = join_index(index, " ", i);

        write_values(out, name, inner, member);
        flint_free(inner);
    }
}

void
kb_write_csv(FILE *out, const json_t *document, const char *rows)
{
    if (rows != NULL && *rows == '\0')
    {
        json_t *only = json_pack("[O]", document);

        write_rows(out, only);
        json_decref(only);
    }
    else if (rows != NULL && json_is_array(json_object_get(document, rows)))
        write_rows(out, json_object_get(document, rows));
    else
    {
        fputs("name,index,re,im,rad\n", out);
        write_values(out, "", "", (json_t *) document);
    }
}
