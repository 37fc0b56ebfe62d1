/* From text to lines, and from a line to its cells. */
#ifndef KB_CHECK_CELLS_H
#define KB_CHECK_CELLS_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

#define KB_MAX_LINES 4000000
#define KB_MAX_LINE_LENGTH 100000

/* Cells past this many are ignored. */
#define KB_MAX_CELLS 256

/* What may separate cells, in order of preference. A blank stands for any run of blanks or tabs. */
#define KB_SEPARATORS "\t ,;|&"

typedef struct
{
    const char *text; /* without the mark of a comment, or the brackets of a list */
    slong number;     /* from 1 */
    int is_comment;
} kb_line;

/* Cuts the text into lines in place, and leaves out those that hold nothing but separators or
   rules. Release *lines with flint_free, also after a failure. */
kb_status kb_split_lines(kb_line **lines, slong *count, char *text, kb_context *ctx);

typedef struct
{
    char *cell[KB_MAX_CELLS]; /* trimmed and unquoted */
    slong count;
    char storage[KB_MAX_LINE_LENGTH + KB_MAX_CELLS + 1];
} kb_cells;

/* The line has at most KB_MAX_LINE_LENGTH bytes. */
void kb_split_cells(kb_cells *cells, const char *line, char separator);

/* The number of cells, without empty ones at the end. */
slong kb_cells_width(const kb_cells *cells);

#endif
