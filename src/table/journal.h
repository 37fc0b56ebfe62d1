/* The rows of an unfinished run: a line of JSON for each, in the order in which they were finished.
   A line that a crash has torn fails its checksum, and counts as a row not yet done. */
#ifndef KB_TABLE_JOURNAL_H
#define KB_TABLE_JOURNAL_H

#include <time.h>

#include "table/plan.h"
#include "table/row.h"
#include "table/table.h"

typedef struct
{
    char *path;
    FILE *file;
    const kb_table_plan *plan;
    kb_cursor cursor; /* the rows before it are done */
    json_t *ahead;    /* later rows that are done, by their number */
    int has_rows;
    time_t last_sync;
} kb_journal;

/* Opens PATH.partial, and finds what it holds. Close the journal whatever the status. */
kb_status kb_journal_open(kb_journal *journal, const kb_table_plan *plan,
                          const kb_table_target *target, kb_context *ctx);

/* Of the rows that were there on opening. */
slong kb_journal_count(const kb_journal *journal);
int kb_journal_has(const kb_journal *journal, slong number);

kb_status kb_journal_add(kb_journal *journal, slong number, const kb_row *row, kb_context *ctx);

/* Visits all the rows of the plan, in order. */
kb_status kb_journal_replay(kb_journal *journal, kb_row_visitor visit, void *data, kb_context *ctx);

/* Removes the file if the table is safe elsewhere, or if there is nothing in it to keep. */
void kb_journal_close(kb_journal *journal, int table_is_safe);

#endif
