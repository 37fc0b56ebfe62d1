#include "table/reader.h"

#include <errno.h>
#include <string.h>

#include "table/about.h"
#include "table/formats.h"
#include "io/libhdf5.h"

static kb_table_reader *
new_reader(void)
{
    kb_table_reader *reader = flint_calloc(1, sizeof *reader);

    reader->about = json_object();
    return reader;
}

/* A stream that fails looks like one that ends, so its error comes before any other. */
static kb_status
check_stream(const kb_table_reader *reader, kb_status status, kb_context *ctx)
{
    if (reader->source.file != NULL && ferror(reader->source.file))
        return kb_fail(ctx, KB_IO_ERROR, "cannot read it: %s", strerror(errno));
    return status;
}

static kb_status
conclude_opening(kb_table_reader **reader, kb_status status, kb_context *ctx)
{
    if (status == KB_OK)
        status = kb_about_check_format((*reader)->about, ctx);
    status = check_stream(*reader, status, ctx);
    if (status != KB_OK)
    {
        kb_table_close(*reader);
        *reader = NULL;
    }
    return status;
}

static kb_status
open_text(kb_table_reader *reader, FILE *stream, kb_context *ctx)
{
    kb_source_init(&reader->source, stream);
    if (kb_source_peek(&reader->source) == EOF)
        return kb_fail(ctx, KB_BAD_INPUT, "the file is empty");
    return reader->source.next == '{' ? kb_json_open(reader, ctx) : kb_columns_open(reader, ctx);
}

kb_status
kb_table_open_stream(kb_table_reader **reader, FILE *stream, kb_context *ctx)
{
    *reader = new_reader();
    return conclude_opening(reader, open_text(*reader, stream, ctx), ctx);
}

kb_status
kb_table_open(kb_table_reader **reader, const char *path, kb_context *ctx)
{
    kb_status status;

    if (strcmp(path, "-") == 0)
        return kb_table_open_stream(reader, stdin, ctx);
    *reader = new_reader();
    if (kb_is_hdf5_file(path))
        status = kb_hdf5_open(*reader, path, ctx);
    else if (((*reader)->own_file = fopen(path, "rbe")) == NULL)
        status = kb_fail(ctx, KB_BAD_INPUT, "cannot open it: %s", strerror(errno));
    else
        status = open_text(*reader, (*reader)->own_file, ctx);
    return conclude_opening(reader, status, ctx);
}

void
kb_table_close(kb_table_reader *reader)
{
    if (reader == NULL)
        return;
    if (reader->state != NULL)
        reader->free_state(reader->state);
    if (reader->own_file != NULL)
        fclose(reader->own_file);
    kb_source_clear(&reader->source);
    json_decref(reader->about);
    flint_free(reader);
}

const json_t *
kb_table_about(const kb_table_reader *reader)
{
    return reader->about;
}

kb_status
kb_table_next(kb_row *row, kb_table_reader *reader, kb_context *ctx)
{
    kb_row_clear(row);
    return check_stream(reader, reader->next(row, reader, ctx), ctx);
}
