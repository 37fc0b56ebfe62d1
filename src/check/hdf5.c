#include "check/read.h"

#include <math.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "io/libhdf5.h"
#include "table/reader.h"

/* Cook's datasets lie at /n05/m+02/{2,2,5}, and start with the columns a, ω and A. */
#define DATASET_DEPTH 3
#define COLUMNS 5
#define NAME_SIZE 256
/* Links may lead to one group by many paths. */
#define MAX_OBJECTS 200000

typedef struct
{
    const kb_hdf5 *h5;
    kb_claims *claims;
    slong objects;
    kb_context *ctx;
} walk;

/* {l,m,n} or {l,m,{n,member}} */
static int
read_name(kb_mode_id *id, const char *name)
{
    slong *const labels[] = {&id->l, &id->m, &id->n, &id->member};
    char words[NAME_SIZE], *rest = NULL;
    int count = 0;

    *id = (kb_mode_id){0};
    snprintf(words, sizeof words, "%s", name);
    for (char *word = strtok_r(words, "{},", &rest); word; word = strtok_r(NULL, "{},", &rest))
        if (count == 4 ||
            kb_parse_integer(labels[count++], word, -KB_MAX_OVERTONE, KB_MAX_OVERTONE, NULL))
            return 0;
    id->member += count == 4;
    return name[0] == '{' && count >= 3;
}

static void
fill_claim(kb_claim *claim, const kb_mode_id *id, const double values[COLUMNS])
{
    static const kb_role roles[COLUMNS] = {KB_ROLE_SPIN, KB_ROLE_OMEGA_RE, KB_ROLE_OMEGA_IM,
                                           KB_ROLE_A_RE, KB_ROLE_A_IM};
    char text[KB_DOUBLE_SIZE];

    claim->id = *id;
    claim->given = KB_ROLE(L) | KB_ROLE(M) | KB_ROLE(N);
    for (int i = 0; i < COLUMNS; i++)
        /* The spin 0.7 is meant, not the double next to it. */
        if (roles[i] == KB_ROLE_SPIN || !isfinite(values[i]))
        {
            kb_double_get_str(text, values[i]);
            kb_claim_read_cell(claim, (kb_heading){.role = roles[i]}, text);
        }
        else
        {
            kb_printed_set_d(claim->value + roles[i], values[i]);
            claim->given |= 1U << roles[i];
        }
}

static kb_status
read_rows(walk *w, hid_t dataset, hid_t space, hsize_t rows, const kb_mode_id *id)
{
    const hsize_t start[2] = {0, 0}, size[2] = {rows, COLUMNS};
    double *values = flint_calloc(rows * COLUMNS, sizeof(double));
    hid_t memory = w->h5->H5Screate_simple(2, size, NULL);
    kb_status status = KB_OK;
    kb_claim *claim;

    if (w->h5->H5Sselect_hyperslab(space, H5S_SELECT_SET, start, NULL, size, NULL) < 0 ||
        w->h5->H5Dread(dataset, w->h5->native_double, memory, space, H5P_DEFAULT, values) < 0)
        status = kb_fail(w->ctx, KB_BAD_INPUT, "cannot be read as numbers");
    for (hsize_t i = 0; i < rows && status == KB_OK; i++)
        if ((status = kb_claims_append(&claim, w->claims, w->claims->count + 1, w->ctx)) == KB_OK)
            fill_claim(claim, id, values + i * COLUMNS);
    kb_hdf5_close(w->h5, memory);
    flint_free(values);
    return status;
}

static kb_status
read_dataset(walk *w, hid_t dataset, const char *name)
{
    hsize_t size[2] = {0, 0};
    kb_status status = KB_OK;
    kb_mode_id id;
    hid_t space;

    if (!read_name(&id, name))
    {
        kb_claims_assume(w->claims, kb_format("the dataset '%.60s' holds no mode", name));
        return KB_OK;
    }
    space = w->h5->H5Dget_space(dataset);
    if (w->h5->H5Sget_simple_extent_ndims(space) != 2 ||
        w->h5->H5Sget_simple_extent_dims(space, size, NULL) < 0 || size[1] < COLUMNS)
        status = kb_fail(w->ctx, KB_BAD_INPUT, "it is no table of at least %d columns", COLUMNS);
    else if (size[0] > KB_MAX_CLAIMS)
        status = kb_fail(w->ctx, KB_BAD_INPUT, "a table may have at most %d rows", KB_MAX_CLAIMS);
    else if (size[0] > 0)
        status = read_rows(w, dataset, space, size[0], &id);
    kb_hdf5_close(w->h5, space);
    return status == KB_OK ? KB_OK : kb_fail(w->ctx, status, "%.60s: %s", name, w->ctx->reason);
}

static kb_status
read_group(walk *w, hid_t group, int depth)
{
    kb_status status = KB_OK;
    H5G_info_t info;

    if (w->h5->H5Gget_info(group, &info) < 0)
        return kb_fail(w->ctx, KB_BAD_INPUT, "a group of the HDF5 file is damaged");
    for (hsize_t i = 0; i < info.nlinks && status == KB_OK; i++)
    {
        char name[NAME_SIZE] = "";
        hid_t object = H5I_INVALID_HID;

        if (++w->objects > MAX_OBJECTS)
            return kb_fail(w->ctx, KB_BAD_INPUT, "it has more than %d objects", MAX_OBJECTS);
        if (w->h5->H5Lget_name_by_idx(group, ".", H5_INDEX_NAME, H5_ITER_INC, i, name, sizeof name,
                                      H5P_DEFAULT) >= 0)
            object = w->h5->H5Oopen(group, name, H5P_DEFAULT);
        if (object < 0)
            return kb_fail(w->ctx, KB_BAD_INPUT, "cannot open the object '%.60s'", name);
        if (w->h5->H5Iget_type(object) == H5I_DATASET)
            status = read_dataset(w, object, name);
        else if (w->h5->H5Iget_type(object) == H5I_GROUP && depth < DATASET_DEPTH)
            status = read_group(w, object, depth + 1);
        else
            kb_claims_assume(w->claims, kb_format("the object '%.60s' holds no mode", name));
        kb_hdf5_close(w->h5, object);
    }
    return status;
}

static kb_status
read_cook(kb_claims *claims, const char *path, kb_context *ctx)
{
    kb_context own = {0};
    walk w = {.h5 = kb_hdf5_acquire(ctx), .claims = claims, .ctx = ctx != NULL ? ctx : &own};
    kb_status status;
    hid_t file;

    if (w.h5 == NULL)
        return KB_IO_ERROR;
    file = w.h5->H5Fopen(path, KB_H5F_READ_ONLY, H5P_DEFAULT);
    status = file < 0 ? kb_fail(ctx, KB_BAD_INPUT, "the HDF5 file is damaged or cut short")
                      : read_group(&w, file, 1);
    kb_hdf5_close(w.h5, file);
    kb_hdf5_release();
    claims->layout = kb_find_layout("cook");
    if (status == KB_OK && claims->count == 0)
        return kb_fail(ctx, KB_BAD_INPUT, "it has no rows in a dataset like /n00/m+02/{2,2,0}");
    return status;
}

/* Beside the doubles, kerrball's own files hold s and every digit. */
static kb_status
read_own(kb_claims *claims, kb_table_reader *reader, kb_context *ctx)
{
    kb_row row = {0};
    kb_status status;
    kb_claim *claim;

    while ((status = kb_table_next(&row, reader, ctx)) == KB_OK && row.line != 0 &&
           (status = kb_claims_append(&claim, claims, row.line, ctx)) == KB_OK)
    {
        if (row.defect != NULL)
            kb_claim_refuse(claim, kb_format("%s", row.defect));
        for (int i = 0; i <= KB_COLUMN_MIRROR; i++)
            kb_claim_read_cell(claim, kb_heading_named(kb_column_name(i)), kb_row_text(&row, i));
    }
    kb_row_clear(&row);
    return status == KB_FAULT ? KB_BAD_INPUT : status;
}

kb_status
kb_claims_read_hdf5(kb_claims *claims, const char *path, kb_context *ctx)
{
    kb_table_reader *reader;
    kb_status status = kb_table_open(&reader, path, ctx);

    if (status != KB_OK)
        return status == KB_IO_ERROR ? status : read_cook(claims, path, ctx);
    status = read_own(claims, reader, ctx);
    kb_table_close(reader);
    return status;
}
