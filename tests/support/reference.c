#include "support/support.h"

#include <stdlib.h>
#include <string.h>

json_t *
read_reference(const char *file)
{
    char line[4096], *rest;
    json_t *names = json_array(), *rows = json_array();
    FILE *in;

    snprintf(line, sizeof line, "%s/%s", REFERENCE_DATA, file);
    in = fopen(line, "r");
    assert_non_null(in);
    assert_non_null(fgets(line, sizeof line, in));
    for (char *name = strtok_r(line, ",\r\n", &rest); name; name = strtok_r(NULL, ",\r\n", &rest))
        json_array_append_new(names, json_string(name));
    while (fgets(line, sizeof line, in) != NULL)
    {
        json_t *row = json_object();

        for (size_t i = 0; i < json_array_size(names); i++)
            json_object_set_new(row, json_string_value(json_array_get(names, i)),
                                json_string(strtok_r(i == 0 ? line : NULL, ",\r\n", &rest)));
        json_array_append_new(rows, row);
    }
    fclose(in);
    json_decref(names);
    assert_true(json_array_size(rows) > 0);
    return rows;
}

const char *
field(const json_t *row, const char *name)
{
    const char *text = json_string_value(json_object_get(row, name));

    assert_non_null(text);
    return text;
}

slong
integer_field(const json_t *row, const char *name)
{
    return strtol(field(row, name), NULL, 10);
}

static void
reference_part(arb_t res, const json_t *row, const char *name, const char *part)
{
    char text[256];
    const char *value, *point;

    snprintf(text, sizeof text, "%s_%s", name, part);
    value = field(row, text);
    point = strchr(value, '.');
    snprintf(text, sizeof text, "%s +/- 1e-%zu", value, point ? strlen(point + 1) : 0);
    assert_int_equal(arb_set_str(res, text, 256), 0);
}

void
reference_ball(acb_t res, const json_t *row, const char *name)
{
    reference_part(acb_realref(res), row, name, "re");
    reference_part(acb_imagref(res), row, name, "im");
}
