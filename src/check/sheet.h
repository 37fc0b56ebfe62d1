/* The shape of a text table: its separator, its header, and where its rows start. */
#ifndef KB_CHECK_SHEET_H
#define KB_CHECK_SHEET_H

#include "check/read.h"

/* The shape is settled from this many lines. */
#define KB_SAMPLE_LINES 200

typedef struct
{
    kb_line *line;
    slong count;
    char separator;
    slong first;                       /* the index of the first line that is plainly a row */
    slong header;                      /* the index of the header, or -1 */
    slong width;                       /* the usual number of cells */
    kb_number_kind kind[KB_MAX_CELLS]; /* the widest kind of number in each column */
    kb_columns columns;
    kb_cells cells; /* workspace */
} kb_sheet;

/* Finds the header and the columns, once all else in the sheet is known. */
kb_status kb_sheet_find_columns(kb_sheet *sheet, kb_claims *claims, const kb_read_options *options,
                                kb_context *ctx);

#endif
