/* The rows come from the full digits. The doubles must be just what those round to. */
#include <string.h>

#include "core/ball/decimal.h"
#include "table/about.h"
#include "table/formats.h"
#include "table/hdf5_layout.h"
#include "io/libhdf5.h"

#define MAX_RECORD_SIZE (1 << 17)
#define MAX_DEPTH 6

typedef struct
{
    hid_t file;
    kb_table_plan plan;
    kb_cursor cursor; /* at the first of the rows in hand */
    kb_row *rows;
    slong count, given, labels;
} hdf5_state;

static int
is_fixed_string(const kb_hdf5 *h5, hid_t type)
{
    return h5->H5Tget_class(type) == H5T_STRING && h5->H5Tis_variable_str(type) == 0;
}

/* Adds a piece to the key's value. Returns 0 if there is no such piece. */
static int
read_attribute(json_t *about, const kb_hdf5 *h5, hid_t file, const char *key, int piece)
{
    char name[KB_HDF5_PATH_SIZE], *text = flint_calloc(KB_HDF5_PIECE_LENGTH + 2, 1);
    hid_t attribute, type, space;
    int read;

    kb_hdf5_attribute_name(name, key, piece);
    attribute = h5->H5Aopen(file, name, H5P_DEFAULT);
    type = h5->H5Aget_type(attribute);
    space = h5->H5Aget_space(attribute);
    read = is_fixed_string(h5, type) && h5->H5Tget_size(type) <= KB_HDF5_PIECE_LENGTH + 1 &&
           h5->H5Sget_simple_extent_npoints(space) == 1 && h5->H5Aread(attribute, type, text) >= 0;
    if (read)
        kb_about_set_new(about, key, kb_format("%s%s", kb_about_get(about, key), text));
    flint_free(text);
    kb_hdf5_close(h5, space);
    kb_hdf5_close(h5, type);
    kb_hdf5_close(h5, attribute);
    return read;
}

/* Invalid unless the dataset has just this shape; no columns stand for a list. */
static hid_t
open_dataset(const kb_hdf5 *h5, const hdf5_state *state, const char *root, slong rows,
             slong columns)
{
    char path[KB_HDF5_PATH_SIZE];
    hsize_t shape[2] = {0, 0};
    hid_t dataset, space;
    int fits;

    kb_hdf5_path(path, root, &state->plan, &state->cursor.id);
    dataset = h5->H5Dopen2(state->file, path, H5P_DEFAULT);
    space = h5->H5Dget_space(dataset);
    fits = h5->H5Sget_simple_extent_ndims(space) == (columns > 0 ? 2 : 1) &&
           h5->H5Sget_simple_extent_dims(space, shape, NULL) >= 0 && shape[0] == (hsize_t) rows &&
           shape[1] == (hsize_t) columns;
    kb_hdf5_close(h5, space);
    if (!fits)
        kb_hdf5_close(h5, dataset);
    return fits ? dataset : H5I_INVALID_HID;
}

/* Returns the size of a record, or 0 unless each column is a string of fixed size within it. */
static size_t
locate_fields(size_t *offsets, size_t *sizes, const kb_hdf5 *h5, hid_t record)
{
    size_t total = h5->H5Tget_size(record);

    for (int column = 0; column < KB_COLUMNS && total > 0; column++)
    {
        int index = h5->H5Tget_member_index(record, kb_column_name(column));
        hid_t field = index >= 0 ? h5->H5Tget_member_type(record, index) : H5I_INVALID_HID;

        sizes[column] = h5->H5Tget_size(field);
        offsets[column] = field >= 0 ? h5->H5Tget_member_offset(record, index) : 0;
        if (!is_fixed_string(h5, field) || total > MAX_RECORD_SIZE ||
            offsets[column] + sizes[column] > total)
            total = 0;
        kb_hdf5_close(h5, field);
    }
    return total;
}

static int
read_digits(hdf5_state *state, const kb_hdf5 *h5, slong count)
{
    hid_t dataset = open_dataset(h5, state, KB_HDF5_DIGITS, count, 0);
    hid_t type = h5->H5Dget_type(dataset);
    size_t offsets[KB_COLUMNS] = {0}, sizes[KB_COLUMNS] = {0};
    size_t size = locate_fields(offsets, sizes, h5, type);
    char *records = size > 0 ? flint_malloc(count * size) : NULL;
    int read = size > 0 && h5->H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, records) >= 0;

    if (read)
        state->rows = flint_calloc(state->count = count, sizeof(kb_row));
    for (slong i = 0; i < state->count; i++)
    {
        for (int column = 0; column < KB_COLUMNS; column++)
        {
            char *text =
                kb_format("%.*s", (int) sizes[column], records + i * size + offsets[column]);

            kb_row_set_text(state->rows + i, column, text);
            flint_free(text);
        }
        state->rows[i].line = state->cursor.row - state->plan.first + i + 1;
    }
    flint_free(records);
    kb_hdf5_close(h5, type);
    kb_hdf5_close(h5, dataset);
    return read;
}

static int
read_doubles(void *res, const kb_hdf5 *h5, const hdf5_state *state, const char *root, slong rows,
             slong columns)
{
    hid_t dataset = open_dataset(h5, state, root, rows, columns);
    int read = h5->H5Dread(dataset, h5->native_double, H5S_ALL, H5S_ALL, H5P_DEFAULT, res) >= 0;

    kb_hdf5_close(h5, dataset);
    return read;
}

static int
same_doubles(const double *x, const double *y, int count)
{
    for (int i = 0; i < count; i++)
        if (x[i] != y[i])
            return 0;
    return 1;
}

static int
compare_doubles(hdf5_state *state, const kb_hdf5 *h5)
{
    double(*values)[KB_HDF5_VALUE_COLUMNS] = flint_calloc(state->count, sizeof *values);
    double(*radii)[KB_HDF5_RADIUS_COLUMNS] = flint_calloc(state->count, sizeof *radii);
    slong count = 0;
    int read;

    for (slong i = 0; i < state->count; i++)
        count += !kb_row_is_marked(state->rows + i);
    read = read_doubles(values, h5, state, KB_HDF5_VALUES, count, KB_HDF5_VALUE_COLUMNS) &&
           read_doubles(radii, h5, state, KB_HDF5_RADII, count, KB_HDF5_RADIUS_COLUMNS);
    for (slong i = 0, k = 0; read && i < state->count; i++)
    {
        double value[KB_HDF5_VALUE_COLUMNS], radius[KB_HDF5_RADIUS_COLUMNS];

        if (kb_row_is_marked(state->rows + i))
            continue;
        if (!kb_hdf5_round_row(value, radius, state->rows + i) ||
            !same_doubles(value, values[k], KB_HDF5_VALUE_COLUMNS) ||
            !same_doubles(radius, radii[k], KB_HDF5_RADIUS_COLUMNS))
            state->rows[i].defect = "its doubles or their radii do not match its digits";
        k++;
    }
    flint_free(values);
    flint_free(radii);
    return read;
}

/* Counts everything that is not a group, and gives up once it is past the limit. */
static slong
count_datasets(const kb_hdf5 *h5, hid_t object, int depth, slong limit)
{
    H5G_info_t info;
    slong count = 0;

    if (depth == MAX_DEPTH || h5->H5Iget_type(object) == H5I_DATASET ||
        h5->H5Gget_info(object, &info) < 0)
        return 1;
    for (hsize_t i = 0; i < info.nlinks && count <= limit; i++)
    {
        char name[KB_HDF5_PATH_SIZE] = "";
        hid_t member;

        h5->H5Lget_name_by_idx(object, ".", H5_INDEX_NAME, H5_ITER_INC, i, name, sizeof name,
                               H5P_DEFAULT);
        member = h5->H5Oopen(object, name, H5P_DEFAULT);
        count += count_datasets(h5, member, depth + 1, limit - count);
        kb_hdf5_close(h5, member);
    }
    return count;
}

static void
drop_rows(hdf5_state *state)
{
    for (slong i = state->given; i < state->count; i++)
        kb_row_clear(state->rows + i);
    flint_free(state->rows);
    state->rows = NULL;
    state->count = state->given = 0;
}

/* Takes the next label's rows in hand, if there is one. */
static kb_status
read_label(hdf5_state *state, const kb_hdf5 *h5, kb_context *ctx)
{
    slong expected = KB_HDF5_DATASETS * state->labels++;
    char path[KB_HDF5_PATH_SIZE];

    kb_cursor_advance(&state->cursor, state->count);
    drop_rows(state);
    if (state->cursor.row == state->plan.end)
        return count_datasets(h5, state->file, 0, expected) <= expected
                   ? KB_OK
                   : kb_fail(ctx, KB_FAULT, "it has datasets that are no part of the table");
    if (read_digits(state, h5, kb_hdf5_rows_of_label(&state->cursor)) && compare_doubles(state, h5))
        return KB_OK;
    kb_hdf5_path(path, KB_HDF5_VALUES, &state->plan, &state->cursor.id);
    return kb_fail(ctx, KB_FAULT, "the dataset %s, or its radii or digits, is missing or misshapen",
                   path);
}

static kb_status
next_row(kb_row *row, kb_table_reader *reader, kb_context *ctx)
{
    hdf5_state *state = reader->state;
    kb_status status = KB_OK;

    if (state->given == state->count)
    {
        status = read_label(state, kb_hdf5_acquire(ctx), ctx);
        kb_hdf5_release();
    }
    if (status == KB_OK && state->given < state->count)
        *row = state->rows[state->given++];
    return status;
}

static void
free_state(void *data)
{
    hdf5_state *state = data;

    kb_hdf5_close(kb_hdf5_acquire(NULL), state->file);
    kb_hdf5_release();
    drop_rows(state);
    kb_table_plan_clear(&state->plan);
    flint_free(state);
}

kb_status
kb_hdf5_open(kb_table_reader *reader, const char *path, kb_context *ctx)
{
    const kb_hdf5 *h5 = kb_hdf5_acquire(ctx);
    hdf5_state *state;
    kb_status status;

    if (h5 == NULL)
        return KB_IO_ERROR;
    state = reader->state = flint_calloc(1, sizeof(hdf5_state));
    reader->next = next_row;
    reader->free_state = free_state;
    state->file = h5->H5Fopen(path, KB_H5F_READ_ONLY, H5P_DEFAULT);
    for (const char *const *key = kb_about_keys; state->file >= 0 && *key != NULL; key++)
        for (int piece = 0; read_attribute(reader->about, h5, state->file, *key, piece);)
            piece++;
    kb_hdf5_release();
    if (state->file < 0)
        return kb_fail(ctx, KB_FAULT, "the HDF5 file is cut short or damaged, or is being written");
    status = kb_about_check_format(reader->about, ctx);
    if (status == KB_OK)
        status = kb_table_plan_init_about(&state->plan, reader->about, ctx);
    if (status == KB_OK)
        kb_cursor_start(&state->cursor, &state->plan);
    return status;
}
