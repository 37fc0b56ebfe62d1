#include "table/writer.h"

#include <string.h>
#include <strings.h>

int
kb_table_format_of_path(kb_table_format *format, const char *path)
{
    static const struct
    {
        const char *ending;
        kb_table_format format;
    } known[] = {{".csv", KB_TABLE_CSV},
                 {".json", KB_TABLE_JSON},
                 {".h5", KB_TABLE_HDF5},
                 {".hdf5", KB_TABLE_HDF5},
                 {".hdf", KB_TABLE_HDF5}};
    const char *ending = strrchr(path, '.');

    for (size_t i = 0; ending != NULL && i < sizeof known / sizeof *known; i++)
        if (strcasecmp(ending, known[i].ending) == 0)
        {
            *format = known[i].format;
            return 1;
        }
    return 0;
}

void
kb_tally_add(kb_table_tally *tally, const kb_row *row)
{
    tally->rows++;
    if (kb_row_is_marked(row) && tally->marked++ == 0)
    {
        char name[KB_ROW_NAME_SIZE];

        kb_row_get_name(name, row);
        snprintf(tally->first_marked, sizeof tally->first_marked, "%s: %.600s", name,
                 kb_row_text(row, KB_COLUMN_REASON));
    }
}

kb_status
kb_tally_status(const kb_table_tally *tally, kb_context *ctx)
{
    if (tally->marked == 0)
        return KB_OK;
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "%ld of %ld rows, each marked with its reason; the first is %s",
                   (long) tally->marked, (long) tally->rows, tally->first_marked);
}

kb_status
kb_writer_check(const kb_table_plan *plan, const kb_table_target *target, kb_context *ctx)
{
    if (target->path != NULL && kb_file_check_free(target->path, target->force, ctx) != KB_OK)
        return KB_BAD_INPUT;
    return target->format == KB_TABLE_HDF5 ? kb_hdf5_check_plan(plan, ctx) : KB_OK;
}

/* A stream may have a reader who is waiting for each row. */
static kb_status
check_output(const kb_table_writer *writer, kb_status status, kb_context *ctx)
{
    FILE *out = writer->stream.out;

    if (writer->staged.staging_path == NULL)
        fflush(out);
    if (status == KB_OK && ferror(out))
        return kb_cannot_write(writer->staged.path ? writer->staged.path : "the output", ctx);
    return status;
}

kb_status
kb_writer_open(kb_table_writer *writer, kb_table_tally *tally, const kb_table_plan *plan,
               const kb_table_target *target, kb_context *ctx)
{
    static const kb_table_encoder *const encoders[] = {[KB_TABLE_TEXT] = &kb_text_encoder,
                                                       [KB_TABLE_JSON] = &kb_json_encoder,
                                                       [KB_TABLE_CSV] = &kb_csv_encoder,
                                                       [KB_TABLE_HDF5] = &kb_hdf5_encoder};
    kb_status status = kb_writer_check(plan, target, ctx);

    *writer = (kb_table_writer){.stream = {.out = target->stream, .plan = plan}, .tally = tally};
    if (status == KB_OK && target->path != NULL)
    {
        status = kb_staged_open(&writer->staged, target->path, target->force, ctx);
        writer->stream.out = writer->staged.file;
    }
    if (status != KB_OK)
        return status;
    if (writer->stream.out == NULL)
    {
        writer->modes = json_array();
        json_object_set_new(target->document, KB_ABOUT_NAME, json_deep_copy(plan->about));
        json_object_set_new(target->document, "modes", writer->modes);
        return KB_OK;
    }
    writer->encoder = encoders[target->format];
    return check_output(writer, writer->encoder->start(&writer->stream, ctx), ctx);
}

kb_status
kb_writer_add(const kb_row *row, void *data, kb_context *ctx)
{
    kb_table_writer *writer = data;
    kb_status status = KB_OK;

    if (writer->encoder == NULL)
        json_array_append_new(writer->modes, kb_row_get_json(row));
    else
        status = check_output(writer, writer->encoder->add(&writer->stream, row, ctx), ctx);
    writer->stream.written++;
    kb_tally_add(writer->tally, row);
    return status;
}

kb_status
kb_writer_close(kb_table_writer *writer, kb_status status, kb_context *ctx)
{
    const kb_table_encoder *encoder = writer->encoder;

    if (status == KB_OK && encoder != NULL && encoder->finish != NULL)
        status = check_output(writer, encoder->finish(&writer->stream, ctx), ctx);
    if (status == KB_OK && writer->staged.file != NULL)
        status = kb_staged_commit(&writer->staged, ctx);
    if (encoder != NULL && writer->stream.state != NULL)
        encoder->free_state(writer->stream.state);
    kb_staged_close(&writer->staged);
    return status;
}
