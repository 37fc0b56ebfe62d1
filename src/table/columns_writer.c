/* CSV and text: a line for each row. */
#include <string.h>

#include "io/render.h"
#include "table/about.h"
#include "table/formats.h"

/* The sign, the point and the digits stored past those asked for, in a typical centre. */
#define CENTRE_MARGIN 8

/* A reason is free text, and must not end its row. */
static void
get_reason(char res[KB_REASON_SIZE], const kb_row *row)
{
    snprintf(res, KB_REASON_SIZE, "%s", kb_row_text(row, KB_COLUMN_REASON));
    for (char *c = res; (c = strpbrk(c, "\r\n")) != NULL;)
        *c = ' ';
}

static kb_status
start_csv(kb_table_stream *stream, kb_context *ctx)
{
    (void) ctx;
    for (int i = 0; i < KB_COLUMNS; i++)
        fprintf(stream->out, "%s,", kb_column_name(i));
    fputs(KB_ABOUT_NAME "\n", stream->out);
    return KB_OK;
}

/* The description rides in the first row: comment lines would trip many readers of CSV. */
static kb_status
add_csv(kb_table_stream *stream, const kb_row *row, kb_context *ctx)
{
    char reason[KB_REASON_SIZE];

    (void) ctx;
    get_reason(reason, row);
    for (int i = 0; i < KB_COLUMNS; i++)
    {
        kb_write_csv_field(stream->out, i == KB_COLUMN_REASON ? reason : kb_row_text(row, i));
        fputc(',', stream->out);
    }
    if (stream->written == 0)
        kb_about_write_cell(stream->out, stream->plan->about);
    fputc('\n', stream->out);
    return KB_OK;
}

static kb_status
finish_csv(kb_table_stream *stream, kb_context *ctx)
{
    return stream->written == 0 ? add_csv(stream, &(kb_row){0}, ctx) : KB_OK;
}

const kb_table_encoder kb_csv_encoder = {start_csv, add_csv, finish_csv, NULL};

static int
list_width(const kb_integer_list *list)
{
    int width = 0;

    for (slong i = 0; i < list->length; i++)
        width = FLINT_MAX(width, snprintf(NULL, 0, "%ld", (long) list->items[i].value));
    return width;
}

/* Rows are written as they come, so the widths are foreseen from the plan. */
static int
column_width(const kb_table_plan *plan, int column)
{
    switch (column)
    {
    case KB_COLUMN_S:
        return (int) strlen("# s");
    case KB_COLUMN_L:
        return list_width(&plan->l);
    case KB_COLUMN_M:
        return list_width(&plan->m);
    case KB_COLUMN_N:
        return list_width(&plan->n) + (plan->multiplet_count > 0 ? (int) strlen(".0") : 0);
    case KB_COLUMN_SPIN:
        return kb_spin_list_width(&plan->a);
    case KB_COLUMN_OMEGA_RE:
    case KB_COLUMN_OMEGA_IM:
    case KB_COLUMN_A_RE:
    case KB_COLUMN_A_IM:
        return (int) plan->digits + CENTRE_MARGIN;
    case KB_COLUMN_A_RAD:
    case KB_COLUMN_LABEL:
        return (int) strlen("tracked");
    default:
        return (int) strlen(kb_column_name(column));
    }
}

/* After a field that overflows, the later ones catch up with their columns. */
static void
write_aligned(FILE *out, const char *const *fields, const int *widths, const char *reason)
{
    int behind = 0;

    for (int i = 0; i < KB_COLUMN_REASON; i++)
    {
        behind += widths[i] + 1 - fprintf(out, "%*s%s", FLINT_MAX(behind, i > 0), "", fields[i]);
    }
    fprintf(out, "%s%s\n", *reason != '\0' ? " " : "", reason);
}

static kb_status
start_text(kb_table_stream *stream, kb_context *ctx)
{
    int *widths = stream->state = flint_malloc(KB_COLUMNS * sizeof(int));
    const char *names[KB_COLUMNS];

    (void) ctx;
    for (int i = 0; i < KB_COLUMNS; i++)
    {
        widths[i] = column_width(stream->plan, i);
        names[i] = i == KB_COLUMN_S ? "# s" : kb_column_name(i);
    }
    kb_about_write_comments(stream->out, stream->plan->about);
    write_aligned(stream->out, names, widths, names[KB_COLUMN_REASON]);
    return KB_OK;
}

static kb_status
add_text(kb_table_stream *stream, const kb_row *row, kb_context *ctx)
{
    const char *fields[KB_COLUMNS];
    char reason[KB_REASON_SIZE];

    (void) ctx;
    for (int i = 0; i < KB_COLUMNS; i++)
        fields[i] = row->field[i] != NULL ? row->field[i] : "-";
    get_reason(reason, row);
    write_aligned(stream->out, fields, stream->state, reason);
    return KB_OK;
}

const kb_table_encoder kb_text_encoder = {start_text, add_text, NULL, flint_free};
