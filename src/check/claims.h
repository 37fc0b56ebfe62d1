/* A table under test: what each of its rows claims. */
#ifndef KB_CHECK_CLAIMS_H
#define KB_CHECK_CLAIMS_H

#include <jansson.h>

#include "check/columns.h"
#include "check/layout.h"
#include "check/number.h"

#define KB_MAX_CLAIMS 1000000

typedef struct
{
    slong line;      /* from 1; in HDF5 and JSON, the number of the row */
    unsigned given;  /* the roles that the row's own cells fill */
    unsigned hinted; /* those that a comment above it fills */
    kb_mode_id id;
    kb_printed value[KB_VALUE_ROLES];
    char *problem; /* why the row cannot be read, or NULL */
} kb_claim;

typedef struct
{
    kb_claim *row;
    slong count, room;
    const kb_layout *layout; /* the one that the shape of the file suggests, or NULL */
    unsigned roles;          /* those that have a column in text */
    slong width;             /* the usual number of cells in a row of text */
    kb_units units;          /* as the names of the columns state them */
    int mentions_2M;         /* whether a title or a comment does */
    json_t *assumptions;     /* a list of sentences */
} kb_claims;

void kb_claim_init(kb_claim *claim, slong line);
void kb_claim_clear(kb_claim *claim);

/* Each records a problem in the claim if it meets one. Only the first problem is kept. */
void kb_claim_read_cell(kb_claim *claim, kb_heading column, const char *text);
void kb_claim_read_cells(kb_claim *claim, const kb_columns *columns, const kb_cells *cells);

/* Takes over the problem, a string from kb_format. */
void kb_claim_refuse(kb_claim *claim, char *problem);

void kb_claims_init(kb_claims *claims);
void kb_claims_clear(kb_claims *claims);

/* Appends an empty claim, or fails past KB_MAX_CLAIMS. */
kb_status kb_claims_append(kb_claim **claim, kb_claims *claims, slong line, kb_context *ctx);

/* Notes what a header says of the units. */
void kb_claims_note_units(kb_claims *claims, const kb_columns *columns);

/* Takes over the sentence, a string from kb_format. */
void kb_claims_assume(kb_claims *claims, char *sentence);

#endif
