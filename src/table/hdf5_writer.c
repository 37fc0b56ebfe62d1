/* libhdf5 does not survive a full disk, so the file is built in memory and then written like any
   other stream. */
#include <string.h>

#include "core/ball/decimal.h"
#include "table/about.h"
#include "table/formats.h"
#include "table/hdf5_layout.h"
#include "io/libhdf5.h"

#define MAX_GIGABYTES 4
#define MEMORY_INCREMENT (1 << 20)
/* What a row takes, beside the digits asked for in its four centres. */
#define ROW_BYTES 180

typedef struct
{
    hid_t file, link_options, dataset_options;
    kb_cursor cursor; /* at the first of the rows in hand */
    kb_row *rows;
    slong count;
} builder;

static kb_status
failure(kb_context *ctx)
{
    return kb_fail(ctx, KB_IO_ERROR, "libhdf5 could not build the file in memory");
}

kb_status
kb_hdf5_check_plan(const kb_table_plan *plan, kb_context *ctx)
{
    double size =
        1e-9 * (double) (plan->end - plan->first) * (double) (ROW_BYTES + 4 * plan->digits);

    if (size > MAX_GIGABYTES)
        return kb_fail(ctx, KB_BAD_INPUT,
                       "the HDF5 file would take %.1f GB, past the limit of %d; write one for each "
                       "n, or CSV",
                       size, MAX_GIGABYTES);
    if (kb_hdf5_acquire(ctx) == NULL)
        return KB_IO_ERROR;
    kb_hdf5_release();
    return KB_OK;
}

static hid_t
string_type(const kb_hdf5 *h5, size_t size)
{
    hid_t type = h5->H5Tcopy(h5->c_string);

    h5->H5Tset_size(type, size);
    return type;
}

static int
write_attribute(const kb_hdf5 *h5, hid_t file, const char *key, int piece, const char *value)
{
    char name[KB_HDF5_PATH_SIZE], *text = kb_format("%.*s", KB_HDF5_PIECE_LENGTH, value);
    hid_t type = string_type(h5, strlen(text) + 1), scalar = h5->H5Screate_simple(0, NULL, NULL);
    hid_t attribute;
    int written;

    kb_hdf5_attribute_name(name, key, piece);
    attribute = h5->H5Acreate2(file, name, type, scalar, H5P_DEFAULT, H5P_DEFAULT);
    written = h5->H5Awrite(attribute, type, text) >= 0;
    kb_hdf5_close(h5, attribute);
    kb_hdf5_close(h5, scalar);
    kb_hdf5_close(h5, type);
    flint_free(text);
    return written;
}

static int
write_about(const kb_hdf5 *h5, hid_t file, const json_t *about)
{
    for (const char *const *key = kb_about_keys; *key != NULL; key++)
    {
        const char *value = kb_about_get(about, *key);

        for (size_t at = 0; at < strlen(value); at += KB_HDF5_PIECE_LENGTH)
            if (!write_attribute(h5, file, *key, (int) (at / KB_HDF5_PIECE_LENGTH), value + at))
                return 0;
    }
    return 1;
}

static int
create_file(const kb_hdf5 *h5, builder *b)
{
    hid_t access = h5->H5Pcreate(h5->file_access);
    char name[64];

    /* Nothing is stored under the name, but open files must not share one. */
    snprintf(name, sizeof name, "/dev/null/%p", (void *) b);
    if (h5->H5Pset_fapl_core(access, MEMORY_INCREMENT, 0) >= 0)
        b->file = h5->H5Fcreate(name, KB_H5F_TRUNCATE, H5P_DEFAULT, access);
    kb_hdf5_close(h5, access);
    b->link_options = h5->H5Pcreate(h5->link_create);
    b->dataset_options = h5->H5Pcreate(h5->dataset_create);
    /* With no times in it, the same table is the same bytes. */
    return b->file >= 0 && h5->H5Pset_create_intermediate_group(b->link_options, 1) >= 0 &&
           h5->H5Pset_obj_track_times(b->dataset_options, 0) >= 0;
}

static kb_status
start_hdf5(kb_table_stream *stream, kb_context *ctx)
{
    const kb_hdf5 *h5 = kb_hdf5_acquire(ctx);
    builder *b;
    int started;

    if (h5 == NULL)
        return KB_IO_ERROR;
    b = stream->state = flint_calloc(1, sizeof(builder));
    b->file = H5I_INVALID_HID;
    kb_cursor_start(&b->cursor, stream->plan);
    started = create_file(h5, b) && write_about(h5, b->file, stream->plan->about);
    kb_hdf5_release();
    return started ? KB_OK : failure(ctx);
}

/* With no columns it is a list of records, else a matrix of doubles. */
static int
write_dataset(const kb_hdf5 *h5, const builder *b, const char *root, hid_t type, slong rows,
              slong columns, const void *data)
{
    hid_t space = h5->H5Screate_simple(columns > 0 ? 2 : 1, (hsize_t[]){rows, columns}, NULL);
    char path[KB_HDF5_PATH_SIZE];
    hid_t dataset;
    int written;

    kb_hdf5_path(path, root, b->cursor.plan, &b->cursor.id);
    dataset = h5->H5Dcreate2(b->file, path, columns > 0 ? h5->little_endian_double : type, space,
                             b->link_options, b->dataset_options, H5P_DEFAULT);
    written = h5->H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, data) >= 0;
    kb_hdf5_close(h5, dataset);
    kb_hdf5_close(h5, space);
    return written;
}

static int
write_doubles(const kb_hdf5 *h5, const builder *b)
{
    double(*values)[KB_HDF5_VALUE_COLUMNS] = flint_malloc(b->count * sizeof *values);
    double(*radii)[KB_HDF5_RADIUS_COLUMNS] = flint_malloc(b->count * sizeof *radii);
    slong count = 0;
    int written;

    for (slong i = 0; i < b->count; i++)
        count += kb_hdf5_round_row(values[count], radii[count], b->rows + i);
    written = write_dataset(h5, b, KB_HDF5_VALUES, h5->native_double, count, KB_HDF5_VALUE_COLUMNS,
                            values) &&
              write_dataset(h5, b, KB_HDF5_RADII, h5->native_double, count, KB_HDF5_RADIUS_COLUMNS,
                            radii);
    flint_free(values);
    flint_free(radii);
    return written;
}

/* Each field is as wide as its longest text. offsets[KB_COLUMNS] is the size of a record. */
static hid_t
record_type(size_t offsets[KB_COLUMNS + 1], const kb_hdf5 *h5, const builder *b)
{
    hid_t record;

    offsets[0] = 0;
    for (int column = 0; column < KB_COLUMNS; column++)
    {
        size_t longest = 0;

        for (slong i = 0; i < b->count; i++)
            longest = FLINT_MAX(longest, strlen(kb_row_text(b->rows + i, column)));
        offsets[column + 1] = offsets[column] + longest + 1;
    }
    record = h5->H5Tcreate(H5T_COMPOUND, offsets[KB_COLUMNS]);
    for (int column = 0; column < KB_COLUMNS; column++)
    {
        hid_t field = string_type(h5, offsets[column + 1] - offsets[column]);

        h5->H5Tinsert(record, kb_column_name(column), offsets[column], field);
        kb_hdf5_close(h5, field);
    }
    return record;
}

static int
write_digits(const kb_hdf5 *h5, const builder *b)
{
    size_t offsets[KB_COLUMNS + 1];
    hid_t type = record_type(offsets, h5, b);
    char *records = flint_calloc(b->count, offsets[KB_COLUMNS]);
    int written;

    for (slong i = 0; i < b->count; i++)
        for (int column = 0; column < KB_COLUMNS; column++)
            snprintf(records + i * offsets[KB_COLUMNS] + offsets[column],
                     offsets[column + 1] - offsets[column], "%s", kb_row_text(b->rows + i, column));
    written = write_dataset(h5, b, KB_HDF5_DIGITS, type, b->count, 0, records);
    flint_free(records);
    kb_hdf5_close(h5, type);
    return written;
}

static void
drop_rows(builder *b)
{
    while (b->count > 0)
        kb_row_clear(b->rows + --b->count);
    flint_free(b->rows);
    b->rows = NULL;
}

static kb_status
add_hdf5(kb_table_stream *stream, const kb_row *row, kb_context *ctx)
{
    builder *b = stream->state;
    const kb_hdf5 *h5;
    int written;

    if (b->rows == NULL)
        b->rows = flint_calloc(kb_hdf5_rows_of_label(&b->cursor), sizeof(kb_row));
    kb_row_copy(b->rows + b->count++, row);
    if (b->count < kb_hdf5_rows_of_label(&b->cursor))
        return KB_OK;
    h5 = kb_hdf5_acquire(ctx);
    written = write_doubles(h5, b) && write_digits(h5, b);
    kb_hdf5_release();
    kb_cursor_advance(&b->cursor, b->count);
    drop_rows(b);
    return written ? KB_OK : failure(ctx);
}

static kb_status
finish_hdf5(kb_table_stream *stream, kb_context *ctx)
{
    const builder *b = stream->state;
    const kb_hdf5 *h5 = kb_hdf5_acquire(ctx);
    ssize_t size =
        h5->H5Fflush(b->file, H5F_SCOPE_GLOBAL) < 0 ? -1 : h5->H5Fget_file_image(b->file, NULL, 0);
    void *image = size > 0 ? flint_malloc(size) : NULL;
    int built = size > 0 && h5->H5Fget_file_image(b->file, image, size) == size;

    kb_hdf5_release();
    if (built)
        fwrite(image, 1, size, stream->out);
    flint_free(image);
    return built ? KB_OK : failure(ctx);
}

static void
free_builder(void *state)
{
    const kb_hdf5 *h5 = kb_hdf5_acquire(NULL);
    builder *b = state;

    kb_hdf5_close(h5, b->dataset_options);
    kb_hdf5_close(h5, b->link_options);
    kb_hdf5_close(h5, b->file);
    kb_hdf5_release();
    drop_rows(b);
    flint_free(b);
}

const kb_table_encoder kb_hdf5_encoder = {start_hdf5, add_hdf5, finish_hdf5, free_builder};
