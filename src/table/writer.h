/* Sends a table's rows, in order, to a file, a stream or a JSON document. */
#ifndef KB_TABLE_WRITER_H
#define KB_TABLE_WRITER_H

#include "io/files.h"
#include "table/formats.h"
#include "table/table.h"

typedef struct
{
    const kb_table_encoder *encoder; /* NULL for a document */
    kb_table_stream stream;
    kb_staged_file staged;
    json_t *modes;
    kb_table_tally *tally;
} kb_table_writer;

/* What can be known, before any work, to stand in the way of writing. */
kb_status kb_writer_check(const kb_table_plan *plan, const kb_table_target *target,
                          kb_context *ctx);

/* Close the writer whatever the status. It keeps the tally's rows and marked. */
kb_status kb_writer_open(kb_table_writer *writer, kb_table_tally *tally, const kb_table_plan *plan,
                         const kb_table_target *target, kb_context *ctx);

/* A kb_row_visitor, whose data is the writer. */
kb_status kb_writer_add(const kb_row *row, void *data, kb_context *ctx);

/* Completes the table if the status so far is KB_OK, and returns the final one. */
kb_status kb_writer_close(kb_table_writer *writer, kb_status status, kb_context *ctx);

void kb_tally_add(kb_table_tally *tally, const kb_row *row);

/* KB_UNCERTIFIED if a row is marked. */
kb_status kb_tally_status(const kb_table_tally *tally, kb_context *ctx);

#endif
