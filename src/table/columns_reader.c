/* CSV and text. The heading names the columns, and shows what separates them. */
#include <string.h>
#include <strings.h>

#include "table/about.h"
#include "table/formats.h"

#define BLANKS " \t"
#define MAX_CELLS 256
#define MAX_LINES_BEFORE_HEADING 1000

/* What a cell holds, besides a kb_column. */
enum
{
    ABOUT = KB_COLUMNS,
    IGNORED
};

typedef struct
{
    char separator; /* a space stands for any run of blanks */
    int roles[MAX_CELLS], count;
    kb_row first; /* read ahead, for the description in it */
} layout;

static char *
trim(char *text)
{
    char *end = text + strlen(text);

    while (end > text && strchr(BLANKS, end[-1]) != NULL)
        *--end = '\0';
    return text + strspn(text, BLANKS);
}

/* Cuts the next cell from *rest, in place. *rest is NULL after the last. */
static char *
cut_cell(char **rest, char separator)
{
    char *cell = *rest + strspn(*rest, separator == ' ' ? BLANKS : " "), *from = cell, *to = cell;
    int quoted = 0;

    for (; *from != '\0'; from++)
    {
        if (!quoted && (*from == separator || (separator == ' ' && *from == '\t')))
            break;
        if (*from != '"' || (quoted && from[1] == '"' && ++from))
            *to++ = *from;
        else
            quoted = !quoted;
    }
    *rest = *from != '\0' ? from + 1 : NULL;
    *to = '\0';
    return trim(cell);
}

static int
role_of(const char *name)
{
    for (int i = 0; i < KB_COLUMNS; i++)
        if (strcasecmp(name, kb_column_name(i)) == 0)
            return i;
    return strcasecmp(name, KB_ABOUT_NAME) == 0 ? ABOUT : IGNORED;
}

/* Returns the set of the roles found, as bits. Cuts the line up. */
static unsigned
read_heading(layout *columns, char *line)
{
    char *rest = line + (*line == '#'), *mark = strpbrk(trim(rest), ",;|\t");
    unsigned found = 0;

    columns->separator = (char) (mark != NULL ? *mark : ' ');
    for (columns->count = 0; rest != NULL && columns->count < MAX_CELLS; columns->count++)
    {
        columns->roles[columns->count] = role_of(cut_cell(&rest, columns->separator));
        found |= 1u << columns->roles[columns->count];
    }
    return found;
}

/* Only a reason has commas or capitals of its own. Others come from a spreadsheet: 1,5E-22. */
static void
store_cell(kb_row *row, int column, char *cell)
{
    for (char *c = cell; column != KB_COLUMN_REASON && *c != '\0'; c++)
        *c = (char) (*c == ',' ? '.' : *c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    kb_row_set_text(row, column, strcmp(cell, "-") == 0 ? "" : cell);
}

/* Returns 0 if the line holds no row. */
static int
read_cells(kb_row *row, json_t *about, const layout *columns, char *rest)
{
    int filled = 0;

    for (int i = 0; rest != NULL; i++)
    {
        int role = i < columns->count ? columns->roles[i] : IGNORED;
        char *cell = trim(rest);

        if (role == KB_COLUMN_REASON && i == columns->count - 1 && columns->separator == ' ')
            rest = NULL;
        else
            cell = cut_cell(&rest, columns->separator);
        if (role < KB_COLUMNS)
            store_cell(row, role, cell);
        if (role == ABOUT && json_object_size(about) == 0)
            kb_about_parse(about, cell);
        if (i >= columns->count && *cell != '\0')
            row->defect = "it has more fields than the heading";
        filled = filled || (role != ABOUT && *cell != '\0');
    }
    return filled;
}

static kb_status
read_row(kb_row *row, kb_table_reader *reader, kb_context *ctx)
{
    kb_source *source = &reader->source;

    while (source->next != EOF)
    {
        slong number = source->line;
        char *line = kb_source_line(source);

        if (line == NULL)
            return kb_fail(ctx, KB_FAULT, "line %ld is not text", (long) number);
        if (line[strspn(line, BLANKS)] != '#' &&
            read_cells(row, reader->about, reader->state, line))
        {
            row->line = number;
            break;
        }
    }
    return KB_OK;
}

static kb_status
next_row(kb_row *row, kb_table_reader *reader, kb_context *ctx)
{
    layout *columns = reader->state;

    if (columns->first.line == 0)
        return read_row(row, reader, ctx);
    *row = columns->first;
    columns->first = (kb_row){0};
    return KB_OK;
}

static void
free_layout(void *state)
{
    kb_row_clear(&((layout *) state)->first);
    flint_free(state);
}

/* Returns the roles in the heading, or 0 if there is none. */
static unsigned
find_heading(kb_table_reader *reader)
{
    const unsigned telling = 1u << KB_COLUMN_OMEGA_RAD | 1u << KB_COLUMN_CHECKSUM;
    char *line;

    while (reader->source.line <= MAX_LINES_BEFORE_HEADING &&
           (line = kb_source_line(&reader->source)) != NULL)
    {
        unsigned found;

        if (line[strspn(line, BLANKS)] == '#')
            kb_about_parse(reader->about, line);
        found = read_heading(reader->state, line + strspn(line, " "));
        if ((found & telling) == telling)
            return found;
    }
    return 0;
}

kb_status
kb_columns_open(kb_table_reader *reader, kb_context *ctx)
{
    layout *columns = reader->state = flint_calloc(1, sizeof(layout));
    unsigned found = find_heading(reader);
    kb_status status;

    reader->next = next_row;
    reader->free_state = free_layout;
    if (found == 0)
        return kb_about_check_format(reader->about, ctx) != KB_OK
                   ? KB_BAD_INPUT
                   : kb_fail(ctx, KB_FAULT, "the heading of the columns is missing");
    for (int i = 0; i < KB_COLUMN_REASON; i++)
        if (!(found & 1u << i))
            return kb_fail(ctx, KB_FAULT, "the column %s is missing", kb_column_name(i));
    if (found & 1u << ABOUT)
        json_object_clear(reader->about);
    status = read_row(&columns->first, reader, ctx);
    if (status == KB_OK && json_object_size(reader->about) == 0)
        return kb_fail(ctx, KB_FAULT, "the description is missing, which stood in the first %s",
                       found & 1u << ABOUT ? "row" : "lines or row");
    return status;
}
