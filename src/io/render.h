/* Any result document as text, JSON or CSV, on a stream of the caller's. */
#ifndef KB_IO_RENDER_H
#define KB_IO_RENDER_H

#include <jansson.h>

#include "core/ball/ball.h"

void kb_write_json(FILE *out, const json_t *document);

/* Keys beside their values, and lists of flat objects as tables. Balls show proved digits only. */
void kb_write_text(FILE *out, const json_t *document, slong digits);

/* A ball or a scalar as kb_write_text shows it. Release with flint_free. */
char *kb_value_get_text(const json_t *value, slong digits);

/* If the document has a list under the key rows, a line for each of its objects, with nested keys
   joined by underscores (omega_re). If rows is "", the document is the only such object.
   Otherwise a line for each value: name, index, re, im, rad. */
void kb_write_csv(FILE *out, const json_t *document, const char *rows);

/* Quoted as needed. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
void kb_write_csv_field(FILE *out, const char *text);

#endif
