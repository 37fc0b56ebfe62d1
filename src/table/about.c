#include "table/about.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "io/values.h"
#include "table/checksum.h"

#define FORMAT "kerrball table"
#define FORMAT_VERSION "1"
#define COMMENT_WIDTH 100

/* clang-format off */
const char *const kb_about_keys[] = {
    "format", "format_version", "program",
    "units", "time_dependence", "separation_constant", "overtones", "discs",
    "s", "l", "m", "n", "a", "multiplets", "mirror", "digits", "method",
    "shard", "rows", "checksum", NULL};
/* clang-format on */

#define KEYS ((int) (sizeof kb_about_keys / sizeof *kb_about_keys) - 1)
/* The last keys, from "shard" on. */
#define SHARD_KEYS 3

json_t *
kb_about_new(void)
{
    /* clang-format off */
    return json_pack("{ss ss ss ss ss ss ss ss}",
                     "format", FORMAT,
                     "format_version", FORMAT_VERSION,
                     "program", "kerrball " KB_VERSION,
                     "units", "G = c = M = 1",
                     "time_dependence", "exp(-i omega t)",
                     "separation_constant", "A = l(l+1) - s(s+1) at a = 0",
                     "overtones", "n counts from 0",
                     "discs", "the true value lies within rad of re + i im");
    /* clang-format on */
}

const char *
kb_about_get(const json_t *about, const char *key)
{
    const char *text = json_string_value(json_object_get(about, key));

    return text != NULL ? text : "";
}

void
kb_about_set_new(json_t *about, const char *key, char *text)
{
    json_object_set_new(about, key, kb_json_text(text));
    flint_free(text);
}

static void
compute_checksum(char res[KB_CHECKSUM_SIZE], const json_t *about)
{
    const char *values[KEYS];

    for (int i = 0; i < KEYS; i++)
        values[i] = kb_about_get(about, kb_about_keys[i]);
    kb_checksum(res, values, KEYS - 1);
}

void
kb_about_seal(json_t *about)
{
    char checksum[KB_CHECKSUM_SIZE];

    compute_checksum(checksum, about);
    json_object_set_new(about, "checksum", json_string(checksum));
}

int
kb_about_is_sealed(const json_t *about)
{
    char checksum[KB_CHECKSUM_SIZE];

    compute_checksum(checksum, about);
    return strcmp(checksum, kb_about_get(about, "checksum")) == 0;
}

kb_status
kb_about_check_format(const json_t *about, kb_context *ctx)
{
    const char *version = kb_about_get(about, "format_version");

    if (strcmp(kb_about_get(about, "format"), FORMAT) != 0)
        return kb_fail(ctx, KB_BAD_INPUT,
                       "this is no table that kerrball wrote; `kerrball check` reads other codes'");
    if (strcmp(version, FORMAT_VERSION) != 0)
        return kb_fail(ctx, KB_BAD_INPUT,
                       "the table has format version '%.20s', and this release reads version %s",
                       version, FORMAT_VERSION);
    return KB_OK;
}

const char *
kb_about_difference(const json_t *x, const json_t *y, int overlook_shard)
{
    for (int i = 0; i < KEYS - (overlook_shard ? SHARD_KEYS : 0); i++)
        if (strcmp(kb_about_get(x, kb_about_keys[i]), kb_about_get(y, kb_about_keys[i])) != 0)
            return kb_about_keys[i];
    return NULL;
}

void
kb_about_write_cell(FILE *out, const json_t *about)
{
    for (const char *const *key = kb_about_keys; *key != NULL; key++)
        fprintf(out, "%s%s: %s", key == kb_about_keys ? "" : "; ", *key, kb_about_get(about, *key));
}

void
kb_about_write_comments(FILE *out, const json_t *about)
{
    size_t used = 0;

    for (const char *const *key = kb_about_keys; *key != NULL; key++)
    {
        const char *value = kb_about_get(about, *key);
        size_t length = strlen("; : ") + strlen(*key) + strlen(value);

        if (used > 0 && used + length > COMMENT_WIDTH)
        {
            fputc('\n', out);
            used = 0;
        }
        fprintf(out, "%c %s: %s", used == 0 ? '#' : ';', *key, value);
        used += length;
    }
    fputc('\n', out);
}

void
kb_about_parse(json_t *about, const char *text)
{
    while (*(text += strspn(text, "#; \t")) != '\0')
    {
        size_t length = strcspn(text, ";"), key_length = strcspn(text, ":;");

        for (const char *const *key = kb_about_keys; *key != NULL && key_length < length; key++)
            if (strlen(*key) == key_length && strncmp(*key, text, key_length) == 0)
            {
                const char *value = text + key_length + 1, *end = text + length;

                value += strspn(value, " ");
                while (end > value && strchr(" \t", end[-1]) != NULL)
                    end--;
                kb_about_set_new(about, *key, kb_format("%.*s", (int) (end - value), value));
            }
        text += length;
    }
}
