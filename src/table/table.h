/* Certified tables: computing, merging and verifying them (docs/tables.md). */
#ifndef KB_TABLE_TABLE_H
#define KB_TABLE_TABLE_H

#include "table/plan.h"

typedef enum
{
    KB_TABLE_TEXT,
    KB_TABLE_JSON,
    KB_TABLE_CSV,
    KB_TABLE_HDF5
} kb_table_format;

/* From endings such as .csv and .h5. Returns 0, and leaves the format alone, for any other. */
int kb_table_format_of_path(kb_table_format *format, const char *path);

/* The table goes to the first of path, stream and document that is not NULL. */
typedef struct
{
    const char *path;
    FILE *stream;
    json_t *document; /* an object, which receives "table" and "modes" */
    kb_table_format format;
    int force;  /* replace the file, and any unfinished run for it */
    int resume; /* keep what an earlier run of the same table finished */
} kb_table_target;

typedef struct
{
    slong rows, marked;
    slong resumed; /* rows that an earlier run had finished */
    char first_marked[KB_REASON_SIZE];
} kb_table_tally;

/* In all that follows, 0 threads are one for each core, and KB_UNCERTIFIED says that the table is
   whole but has rows that could not be certified. */

/* The output depends on the plan alone. Until a file is whole, its rows are in PATH.partial. */
kb_status kb_table_compute(kb_table_tally *tally, const kb_table_plan *plan,
                           const kb_table_target *target, slong threads, kb_context *ctx);

/* Joins all the shards of one run, given in any order and any formats. */
kb_status kb_table_merge(kb_table_tally *tally, const char *const *paths, slong count,
                         const kb_table_target *target, kb_context *ctx);

typedef struct
{
    slong threads;
    kb_method method; /* KB_METHOD_AUTO takes the certificate that each row names */
    int track_labels; /* also repeat the search for each label */
} kb_verify_options;

/* Proves that each row's discs hold a mode, and checks that nothing was changed, dropped or added;
   else KB_FAULT. Adds the counts and the first faults to the report, an object. */
kb_status kb_table_verify(json_t *report, const char *path, const kb_verify_options *options,
                          kb_context *ctx);

#endif
