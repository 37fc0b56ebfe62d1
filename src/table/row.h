/* One row of a table, as the text that every format stores (docs/formats.md). */
#ifndef KB_TABLE_ROW_H
#define KB_TABLE_ROW_H

#include <jansson.h>

#include "solve/mode.h"

/* The checksum covers the columns before it. */
typedef enum
{
    KB_COLUMN_S,
    KB_COLUMN_L,
    KB_COLUMN_M,
    KB_COLUMN_N,
    KB_COLUMN_SPIN,
    KB_COLUMN_OMEGA_RE,
    KB_COLUMN_OMEGA_IM,
    KB_COLUMN_OMEGA_RAD,
    KB_COLUMN_A_RE,
    KB_COLUMN_A_IM,
    KB_COLUMN_A_RAD,
    KB_COLUMN_MIRROR,
    KB_COLUMN_LABEL,
    KB_COLUMN_METHOD,
    KB_COLUMN_CHECKSUM,
    KB_COLUMN_REASON,
    KB_COLUMNS
} kb_column;

/* Start from {0}. */
typedef struct
{
    char *field[KB_COLUMNS];
    slong line;         /* where a reader found it, from 1; in HDF5, the number of the row */
    const char *defect; /* NULL, or what a reader saw to be wrong with it */
} kb_row;

typedef kb_status (*kb_row_visitor)(const kb_row *row, void *data, kb_context *ctx);

/* Leaves the row empty and ready for use. */
void kb_row_clear(kb_row *row);
void kb_row_copy(kb_row *res, const kb_row *row);

const char *kb_column_name(int column);

/* An empty field is "", never NULL. */
const char *kb_row_text(const kb_row *row, int column);
void kb_row_set_text(kb_row *row, int column, const char *text);

/* Each fills a whole row. A marked row has a reason in place of its values. */
void kb_row_set_mode(kb_row *row, const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode,
                     slong digits);
void kb_row_set_marked(kb_row *row, const kb_mode_id *id, const fmpq_t a, const char *reason);
int kb_row_is_marked(const kb_row *row);

/* Reads the label and the spin, and checks them. */
kb_status kb_row_get_label(kb_mode_id *id, fmpq_t a, const kb_row *row, kb_context *ctx);
int kb_same_label(const kb_mode_id *x, const kb_mode_id *y);

/* KB_METHOD_AUTO for any other text. */
kb_method kb_method_from_name(const char *name);

/* The label and the spin, for messages. */
#define KB_ROW_NAME_SIZE 160
void kb_row_get_name(char name[KB_ROW_NAME_SIZE], const kb_row *row);

int kb_row_matches_checksum(const kb_row *row);

/* The object that kb_json_mode makes, with the checksum and any reason. */
json_t *kb_row_get_json(const kb_row *row);
void kb_row_set_json(kb_row *row, const json_t *object);

#endif
