/* Reads a stored table of any format, a row at a time. It judges nothing but the file's syntax. */
#ifndef KB_TABLE_READER_H
#define KB_TABLE_READER_H

#include "table/row.h"

typedef struct kb_table_reader kb_table_reader;

/* KB_BAD_INPUT if it is no table of kerrball's, and KB_FAULT if it is a damaged one. *reader is
   then NULL. The path "-" is standard input. A stream stays the caller's, and cannot hold HDF5. */
kb_status kb_table_open(kb_table_reader **reader, const char *path, kb_context *ctx);
kb_status kb_table_open_stream(kb_table_reader **reader, FILE *stream, kb_context *ctx);
void kb_table_close(kb_table_reader *reader);

/* The table's description: an object of strings, which the reader owns. */
const json_t *kb_table_about(const kb_table_reader *reader);

/* Replaces the row by the next one. At the end of the table, row->line is 0. */
kb_status kb_table_next(kb_row *row, kb_table_reader *reader, kb_context *ctx);

#endif
