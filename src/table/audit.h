/* Reads a stored table against its own description and checksums. It proves nothing. */
#ifndef KB_TABLE_AUDIT_H
#define KB_TABLE_AUDIT_H

#include "table/plan.h"
#include "table/reader.h"

typedef struct
{
    kb_table_reader *reader;
    kb_table_plan plan;
    kb_cursor cursor;
    int in_step; /* whether every row so far stood in its place */
} kb_audit;

/* Close the audit whatever the status. */
kb_status kb_audit_open(kb_audit *audit, const char *path, kb_context *ctx);
void kb_audit_close(kb_audit *audit);

/* As kb_table_next, but a row that was changed or is out of place has a defect, and a table that
   ends early is a KB_FAULT. */
kb_status kb_audit_next(kb_row *row, kb_audit *audit, kb_context *ctx);

/* Visits every row of a flawless table, and stops with KB_FAULT at any flaw. */
kb_status kb_audit_visit(kb_audit *audit, kb_row_visitor visit, void *data, kb_context *ctx);

/* Puts the path before the reason for a failure, and returns the status. */
kb_status kb_blame_file(const char *path, kb_status status, kb_context *ctx);

#endif
