/* What each stored format gives to the reader and to the writer (docs/formats.md). */
#ifndef KB_TABLE_FORMATS_H
#define KB_TABLE_FORMATS_H

#include "table/plan.h"
#include "table/reader.h"
#include "table/source.h"

/* The description's key in JSON, and its column in CSV. */
#define KB_ABOUT_NAME "table"
/* Its key in a journal. */
#define KB_JOURNAL_NAME "unfinished"

struct kb_table_reader
{
    json_t *about;
    FILE *own_file;
    kb_source source;
    /* The row arrives empty, and stays so at the end of the table. */
    kb_status (*next)(kb_row *row, kb_table_reader *reader, kb_context *ctx);
    void (*free_state)(void *state);
    void *state;
};

/* Each adds the keys that it finds to reader->about, and sets the last three fields. */
kb_status kb_columns_open(kb_table_reader *reader, kb_context *ctx);
kb_status kb_json_open(kb_table_reader *reader, kb_context *ctx);
kb_status kb_hdf5_open(kb_table_reader *reader, const char *path, kb_context *ctx);

/* A table on its way to a stream. The caller looks for errors of the stream itself. */
typedef struct
{
    FILE *out;
    const kb_table_plan *plan;
    slong written;
    void *state;
} kb_table_stream;

/* finish and free_state may be NULL. */
typedef struct
{
    kb_status (*start)(kb_table_stream *stream, kb_context *ctx);
    kb_status (*add)(kb_table_stream *stream, const kb_row *row, kb_context *ctx);
    kb_status (*finish)(kb_table_stream *stream, kb_context *ctx);
    void (*free_state)(void *state);
} kb_table_encoder;

extern const kb_table_encoder kb_text_encoder, kb_csv_encoder, kb_json_encoder, kb_hdf5_encoder;

/* Whether HDF5 can take the table, so that a run learns of trouble before its work. */
kb_status kb_hdf5_check_plan(const kb_table_plan *plan, kb_context *ctx);

#endif
