#include "check/check.h"

#include <string.h>

#include "io/render.h"

/* Of many modes, only so many are listed, and only those with a row that does not pass. */
#define LISTED_MODES 20

static long
count_of(const json_t *object, const char *key)
{
    return (long) json_integer_value(json_object_get(object, key));
}

static const char *
text_of(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

/* Without the keys that no row fills, nor the label if all share it. */
static void
write_table(FILE *out, const char *title, const json_t *rows, int with_label)
{
    json_t *shown = json_array(), *document = json_pack("{so}", title, shown), *row, *value;
    json_t *used = json_object();
    const char *key;
    size_t i;

    json_array_foreach(rows, i, row)
    {
        json_object_foreach(row, key, value)
        {
            int is_label = !strcmp(key, "mirror") || (key[1] == '\0' && key[0] != 'a');

            if (!json_is_null(value) && (with_label || !is_label))
                json_object_set(used, key, value);
        }
    }
    json_array_foreach(rows, i, row)
    {
        json_t *copy = json_object();

        json_object_foreach(row, key, value)
        {
            if (json_object_get(used, key) != NULL)
                json_object_set(copy, key, value);
        }
        json_array_append_new(shown, copy);
    }
    if (json_array_size(rows) > 0)
        kb_write_text(out, document, 0);
    json_decref(document);
    json_decref(used);
}

static json_t *
range_text(const json_t *range)
{
    if (!json_is_object(range))
        return json_string("at no spin");
    if (strcmp(text_of(range, "from"), text_of(range, "to")) == 0)
        return json_sprintf("at a = %s", text_of(range, "from"));
    return json_sprintf("from a = %s to %s", text_of(range, "from"), text_of(range, "to"));
}

static void
write_modes(FILE *out, const json_t *modes)
{
    json_t *shown = json_array(), *mode;
    size_t i, wanted = 0;

    json_array_foreach(modes, i, mode)
    {
        if ((json_array_size(modes) <= LISTED_MODES ||
             count_of(mode, "fail") + count_of(mode, "undecided") > 0) &&
            wanted++ < LISTED_MODES)
        {
            json_t *copy = json_copy(mode);

            json_object_set_new(copy, "trusted", range_text(json_object_get(mode, "trusted")));
            json_array_append_new(shown, copy);
        }
    }
    write_table(out, "modes", shown, 1);
    if (wanted > LISTED_MODES)
        fprintf(out, "  and %zu more, which --format json lists\n", wanted - LISTED_MODES);
    json_decref(shown);
}

static void
write_range(FILE *out, const char *title, const char *level, const json_t *range)
{
    json_t *text = range_text(range);

    fprintf(out, "%s%s %s\n", title, level, json_string_value(text));
    json_decref(text);
}

void
kb_check_write_text(FILE *out, const json_t *report, slong digits)
{
    const json_t *summary = json_object_get(report, "summary");
    const json_t *modes = json_object_get(summary, "modes");
    int many = json_array_size(modes) != 1;
    json_t *entry;
    size_t i;

    (void) digits;
    write_table(out, "rows", json_object_get(report, "rows"), many);
    fputs("assumed:\n", out);
    json_array_foreach(json_object_get(report, "assumed"), i, entry)
    {
        fprintf(out, "  %s\n", json_string_value(entry));
    }
    write_modes(out, modes);
    write_table(out, "worst rows", json_object_get(summary, "worst"), many);
    write_table(out, "causes, each with its first line", json_object_get(summary, "causes"), 1);
    fprintf(out, "%ld of %ld rows pass", count_of(summary, "pass"), count_of(summary, "rows"));
    if (count_of(summary, "fail") > 0)
        fprintf(out, ", %ld fail", count_of(summary, "fail"));
    if (count_of(summary, "undecided") > 0)
        fprintf(out, ", %ld undecided", count_of(summary, "undecided"));
    write_range(out, "\n  trusted", "", json_object_get(summary, "trusted"));
    if (count_of(summary, "fail") == 0)
        return;
    json_array_foreach(json_object_get(summary, "accuracy"), i, entry)
    {
        write_range(out, "  Mω is within ", text_of(entry, "error"), entry);
    }
}
