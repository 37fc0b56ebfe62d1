/* JSON, a row at a time so that a long table needs no memory. Jansson handles every value; only the
   punctuation between them is handled here. */
#include <string.h>

#include "table/about.h"
#include "table/formats.h"

static kb_status
start_json(kb_table_stream *stream, kb_context *ctx)
{
    (void) ctx;
    fputs("{\"" KB_ABOUT_NAME "\": ", stream->out);
    json_dumpf(stream->plan->about, stream->out, JSON_INDENT(2));
    fputs(",\n\"modes\": [\n", stream->out);
    return KB_OK;
}

static kb_status
add_json(kb_table_stream *stream, const kb_row *row, kb_context *ctx)
{
    json_t *object = kb_row_get_json(row);

    (void) ctx;
    fputs("  ", stream->out);
    json_dumpf(object, stream->out, 0);
    fputs(stream->plan->first + stream->written + 1 < stream->plan->end ? ",\n" : "\n",
          stream->out);
    json_decref(object);
    return KB_OK;
}

static kb_status
finish_json(kb_table_stream *stream, kb_context *ctx)
{
    (void) ctx;
    fputs("]}\n", stream->out);
    return KB_OK;
}

const kb_table_encoder kb_json_encoder = {start_json, add_json, finish_json, NULL};

typedef struct
{
    /* Rows that stood before the description, as they do once the keys are sorted. */
    kb_row *early;
    slong early_count, early_given;
    slong rows_read;
    int in_list, list_seen;
} position;

/* One byte at a time, so that Jansson takes nothing past the end of its value. */
static size_t
feed(void *buffer, size_t size, void *source)
{
    int c = kb_source_get(source);

    (void) size;
    *(char *) buffer = (char) c;
    return c != EOF;
}

/* NULL unless the next value is sound and starts with that character. */
static json_t *
read_value(kb_source *source, int first)
{
    const size_t flags = JSON_DISABLE_EOF_CHECK | JSON_DECODE_ANY | JSON_REJECT_DUPLICATES;

    return kb_source_peek(source) == first ? json_load_callback(feed, source, flags, NULL) : NULL;
}

static int
accept(kb_source *source, int c)
{
    return kb_source_peek(source) == c && kb_source_get(source) == c;
}

static kb_status
malformed(const kb_source *source, kb_context *ctx)
{
    if (source->next == EOF)
        return kb_fail(ctx, KB_FAULT, "the table is cut short at line %ld", (long) source->line);
    return kb_fail(ctx, KB_FAULT, "line %ld is not the JSON of a table", (long) source->line);
}

/* Leaves the row empty at the end of the list. */
static kb_status
read_row(kb_row *row, kb_source *source, position *at, kb_context *ctx)
{
    json_t *object;
    slong line;

    at->in_list = !accept(source, ']');
    if (!at->in_list)
        return KB_OK;
    if (at->rows_read++ > 0 && !accept(source, ','))
        return malformed(source, ctx);
    kb_source_peek(source);
    line = source->line;
    if ((object = read_value(source, '{')) == NULL)
        return malformed(source, ctx);
    kb_row_set_json(row, object);
    row->line = line;
    json_decref(object);
    return KB_OK;
}

static kb_status
read_early_rows(kb_source *source, position *at, kb_context *ctx)
{
    kb_status status = KB_OK;

    while (status == KB_OK && at->in_list)
    {
        kb_row row = {0};

        status = read_row(&row, source, at, ctx);
        if (row.line == 0)
            break;
        at->early = flint_realloc(at->early, (at->early_count + 1) * sizeof(kb_row));
        at->early[at->early_count++] = row;
    }
    return status;
}

/* Reads the description, or the start of the list of rows. */
static kb_status
read_member(kb_table_reader *reader, kb_context *ctx)
{
    position *at = reader->state;
    json_t *key = read_value(&reader->source, '"'), *about = NULL;
    const char *name = key != NULL && accept(&reader->source, ':') ? json_string_value(key) : "";
    kb_status status = KB_OK;

    if (strcmp(name, KB_JOURNAL_NAME) == 0)
        status = kb_fail(ctx, KB_FAULT, "the run is unfinished; repeat its command with --resume");
    else if (strcmp(name, "modes") == 0 && !at->list_seen && accept(&reader->source, '['))
        at->in_list = at->list_seen = 1;
    else if (strcmp(name, KB_ABOUT_NAME) == 0 && json_object_size(reader->about) == 0 &&
             (about = read_value(&reader->source, '{')) != NULL)
        json_object_update(reader->about, about);
    else if (strcmp(name, KB_ABOUT_NAME) == 0 || json_object_size(reader->about) > 0)
        status = malformed(&reader->source, ctx);
    else
        status = kb_about_check_format(reader->about, ctx);
    json_decref(key);
    json_decref(about);
    return status;
}

static kb_status
next_row(kb_row *row, kb_table_reader *reader, kb_context *ctx)
{
    position *at = reader->state;
    kb_source *source = &reader->source;

    if (at->early_given < at->early_count)
    {
        *row = at->early[at->early_given++];
        return KB_OK;
    }
    if (at->in_list && read_row(row, source, at, ctx) != KB_OK)
        return KB_FAULT;
    if (at->in_list || (accept(source, '}') && kb_source_peek(source) == EOF))
        return KB_OK;
    return malformed(source, ctx);
}

static void
free_position(void *state)
{
    position *at = state;

    for (slong i = at->early_given; i < at->early_count; i++)
        kb_row_clear(at->early + i);
    flint_free(at->early);
    flint_free(at);
}

kb_status
kb_json_open(kb_table_reader *reader, kb_context *ctx)
{
    position *at = reader->state = flint_calloc(1, sizeof(position));
    kb_status status;

    reader->next = next_row;
    reader->free_state = free_position;
    kb_source_get(&reader->source);
    status = read_member(reader, ctx);
    if (status == KB_OK && at->in_list)
        status = read_early_rows(&reader->source, at, ctx);
    else if (status == KB_OK)
        status = kb_about_check_format(reader->about, ctx);
    if (status != KB_OK)
        return status;
    if (accept(&reader->source, ','))
        return read_member(reader, ctx);
    return at->list_seen ? kb_about_check_format(reader->about, ctx)
                         : malformed(&reader->source, ctx);
}
