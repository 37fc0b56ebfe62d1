#include "table/audit.h"

#include <string.h>

kb_status
kb_blame_file(const char *path, kb_status status, kb_context *ctx)
{
    if (status == KB_OK || ctx == NULL)
        return status;
    return kb_fail(ctx, status, "%.300s: %s", strcmp(path, "-") == 0 ? "standard input" : path,
                   ctx->reason);
}

kb_status
kb_audit_open(kb_audit *audit, const char *path, kb_context *ctx)
{
    kb_status status;

    *audit = (kb_audit){.in_step = 1};
    status = kb_table_open(&audit->reader, path, ctx);
    if (status == KB_OK)
        status = kb_table_plan_init_about(&audit->plan, kb_table_about(audit->reader), ctx);
    if (status == KB_OK)
        kb_cursor_start(&audit->cursor, &audit->plan);
    return status;
}

void
kb_audit_close(kb_audit *audit)
{
    kb_table_close(audit->reader);
    kb_table_plan_clear(&audit->plan);
}

/* Once a row is missing, all the later ones are out of place, so only the first is blamed. */
static const char *
find_defect(const kb_row *row, kb_audit *audit)
{
    if (!kb_row_matches_checksum(row))
        return "it was changed: it does not match its checksum";
    if (!audit->in_step || kb_cursor_is_at(&audit->cursor, row))
        return NULL;
    audit->in_step = 0;
    return "the description has no such row here: rows were dropped, added or reordered";
}

kb_status
kb_audit_next(kb_row *row, kb_audit *audit, kb_context *ctx)
{
    const kb_table_plan *plan = &audit->plan;
    kb_status status = kb_table_next(row, audit->reader, ctx);
    const char *defect;

    if (status != KB_OK)
        return status;
    if (row->line == 0 && audit->cursor.row < plan->end)
        return kb_fail(ctx, KB_FAULT, "the table is incomplete: it has %ld of its %ld rows",
                       (long) (audit->cursor.row - plan->first), (long) (plan->end - plan->first));
    if (row->line == 0)
        return KB_OK;
    defect = find_defect(row, audit);
    if (row->defect == NULL)
        row->defect = defect;
    kb_cursor_advance(&audit->cursor, 1);
    return KB_OK;
}

kb_status
kb_audit_visit(kb_audit *audit, kb_row_visitor visit, void *data, kb_context *ctx)
{
    kb_row row = {0};
    kb_status status;

    while ((status = kb_audit_next(&row, audit, ctx)) == KB_OK && row.line > 0)
    {
        if (row.defect != NULL)
            status = kb_fail(ctx, KB_FAULT, "line %ld: %s", (long) row.line, row.defect);
        else if (visit != NULL)
            status = visit(&row, data, ctx);
        if (status != KB_OK || (status = kb_poll(ctx)) != KB_OK)
            break;
    }
    kb_row_clear(&row);
    return status;
}
