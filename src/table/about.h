/* The description that every table carries: a JSON object of strings (docs/formats.md). */
#ifndef KB_TABLE_ABOUT_H
#define KB_TABLE_ABOUT_H

#include <jansson.h>

#include "core/ball/status.h"

/* Its keys in order, up to NULL. */
extern const char *const kb_about_keys[];

/* With the format, the program and the conventions filled in. */
json_t *kb_about_new(void);

/* "" if absent. */
const char *kb_about_get(const json_t *about, const char *key);

/* Releases text with flint_free. */
void kb_about_set_new(json_t *about, const char *key, char *text);

/* Adds the checksum, once the rest is set. */
void kb_about_seal(json_t *about);
int kb_about_is_sealed(const json_t *about);

/* KB_BAD_INPUT unless it describes a table in a format that this release reads. */
kb_status kb_about_check_format(const json_t *about, kb_context *ctx);

/* The first key whose values differ, or NULL. It may overlook what differs between shards. */
const char *kb_about_difference(const json_t *x, const json_t *y, int overlook_shard);

/* As "key: value; key: value". Comments are lines of that form after a #. */
void kb_about_write_cell(FILE *out, const json_t *about);
void kb_about_write_comments(FILE *out, const json_t *about);

/* Adds the keys found in such text. */
void kb_about_parse(json_t *about, const char *text);

#endif
