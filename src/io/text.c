#include "io/render.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "io/values.h"

#define INDENT 2

void
kb_write_json(FILE *out, const json_t *document)
{
    json_dumpf(document, out, JSON_INDENT(INDENT));
    fputc('\n', out);
}

static int
read_ball(acb_t z, const json_t *value)
{
    if (!kb_json_get_ball(z, value))
        return 0;
    if (strcmp(json_string_value(json_object_get(value, "im")), "0") == 0)
        arb_zero(acb_imagref(z));
    return 1;
}

char *
kb_value_get_text(const json_t *value, slong digits)
{
    char *text;
    acb_t z;

    if (json_is_string(value))
        return kb_format("%s", json_string_value(value));
    if (json_is_integer(value))
        return kb_format("%lld", (long long) json_integer_value(value));
    if (json_is_real(value))
        return kb_format("%g", json_real_value(value));
    if (json_is_boolean(value))
        return kb_format("%s", json_is_true(value) ? "yes" : "no");
    acb_init(z);
    text = read_ball(z, value) ? kb_proved_digits(z, digits) : kb_format("-");
    acb_clear(z);
    return text;
}

static int
is_single(const json_t *value)
{
    return kb_json_is_ball(value) || !(json_is_object(value) || json_is_array(value));
}

static int
characters(const char *text)
{
    int count = 0;

    for (; *text != '\0'; text++)
        count += ((unsigned char) *text & 0xc0) != 0x80;
    return count;
}

/* Maps each key of a list of flat objects to its width. NULL for any other list. */
static json_t *
measure_columns(const json_t *list, slong digits)
{
    json_t *widths = json_object(), *value;
    const char *key;

    for (size_t i = 0; i < json_array_size(list); i++)
    {
        json_t *row = json_array_get(list, i);
        int flat = json_is_object(row) && !is_single(row);

        json_object_foreach(row, key, value)
        {
            char *text = kb_value_get_text(value, digits);
            json_int_t width = FLINT_MAX(characters(text), characters(key));

            if (width > json_integer_value(json_object_get(widths, key)))
                json_object_set_new(widths, key, json_integer(width));
            flat = flat && is_single(value);
            flint_free(text);
        }
        if (!flat)
        {
            json_decref(widths);
            return NULL;
        }
    }
    return widths;
}

/* A NULL row stands for the heading. */
static void
write_row(FILE *out, const json_t *row, json_t *widths, int indent, slong digits)
{
    const char *key;
    json_t *width;

    json_object_foreach(widths, key, width)
    {
        char *text =
            row ? kb_value_get_text(json_object_get(row, key), digits) : kb_format("%s", key);

        fprintf(out, "%*s%s", indent, "", text);
        indent = (int) json_integer_value(width) - characters(text) + INDENT;
        flint_free(text);
    }
    fputc('\n', out);
}

static void write_members(FILE *out, const json_t *value, int indent, slong digits);

static void
write_member(FILE *out, const char *name, int width, const json_t *value, int indent, slong digits)
{
    fprintf(out, "%*s%s", indent, "", name);
    if (is_single(value))
    {
        char *text = kb_value_get_text(value, digits);

        fprintf(out, "%*s%s\n", width - characters(name) + INDENT, "", text);
        flint_free(text);
    }
    else
    {
        fputs(":\n", out);
        write_members(out, value, indent + INDENT, digits);
    }
}

static void
write_list(FILE *out, const json_t *list, int indent, slong digits)
{
    size_t count = json_array_size(list);
    json_t *widths = count > 0 ? measure_columns(list, digits) : NULL;
    char index[24];
    int width = snprintf(index, sizeof index, "%zu", count - 1);

    if (widths != NULL)
        write_row(out, NULL, widths, indent, digits);
    for (size_t i = 0; i < count; i++)
    {
        snprintf(index, sizeof index, "%zu", i);
        if (widths != NULL)
            write_row(out, json_array_get(list, i), widths, indent, digits);
        else
            write_member(out, index, width, json_array_get(list, i), indent, digits);
    }
    json_decref(widths);
}

static void
write_members(FILE *out, const json_t *value, int indent, slong digits)
{
    const char *key;
    json_t *member;
    int width = 0;

    if (json_is_array(value))
        write_list(out, value, indent, digits);
    json_object_foreach((json_t *) value, key, member)
    {
        if (is_single(member))
            width = FLINT_MAX(width, characters(key));
    }
    json_object_foreach((json_t *) value, key, member)
    {
        write_member(out, key, width, member, indent, digits);
    }
}

void
kb_write_text(FILE *out, const json_t *document, slong digits)
{
    write_members(out, document, 0, digits);
}
