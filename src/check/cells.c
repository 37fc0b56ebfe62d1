#include "check/cells.h"

#include <string.h>

#include "check/number.h"

#define BLANKS " \t"

static const char *
prefix_among(const char *text, const char *const *prefixes)
{
    for (; *prefixes != NULL; prefixes++)
        if (strncmp(text, *prefixes, strlen(*prefixes)) == 0)
            return *prefixes;
    return NULL;
}

/* The text of the comment, or NULL if the line is none. */
static const char *
comment_text(const char *line)
{
    static const char *const marks[] = {"#", "%", "!", "//", "(*", "/*", "```", "\\", NULL};
    static const char *const spreadsheet_errors[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                                     "#NUM!", "#NAME?",  "#NULL!",  NULL};
    const char *mark;

    line += strspn(line, BLANKS "\"");
    mark = prefix_among(line, marks);
    if (mark == NULL || prefix_among(line, spreadsheet_errors) != NULL ||
        (*mark == '\\' && strchr(line, '&') != NULL))
        return NULL;
    line += strlen(mark);
    return line + strspn(line, "#%!");
}

static void
trim_end(char *text, const char *unwanted)
{
    size_t length = strlen(text);

    while (length > 0 && strchr(unwanted, text[length - 1]) != NULL)
        text[--length] = '\0';
}

static int
is_tuple(const char *line)
{
    return line[0] == '(' && kb_number_length(line) == 0 && kb_number_length(line + 1) > 0;
}

/* Removes what surrounds a row of a list, or of a Markdown or LaTeX table. */
static char *
unwrap(char *line)
{
    char *start = line + strspn(line, " "), *end = strstr(line, "\\\\");

    if (end != NULL && strchr(line, '&') != NULL)
        *end = '\0';
    if (*start == '{' || *start == '[' || *start == '|')
    {
        trim_end(start, *start == '|' ? BLANKS : BLANKS "}],");
        return start + strspn(start, *start == '|' ? "|" : "{[ ");
    }
    if (is_tuple(start) && (end = strrchr(start, ')')) != NULL &&
        end[1 + strspn(end + 1, BLANKS ",")] == '\0')
    {
        *end = '\0';
        return start + 1;
    }
    return line;
}

/* Whether the first length bytes hold an odd number of quotes. */
static int
has_odd_quotes(const char *text, size_t length)
{
    int odd = 0;

    for (size_t i = 0; i < length; i++)
        odd ^= text[i] == '"';
    return odd;
}

/* Whether a quoted cell opens on this line and closes on the next. */
static int
runs_on(const char *line, size_t length)
{
    const char *quote = line + length, *next = line + length + 1;

    if (line[length] == '\0' || !has_odd_quotes(line, length))
        return 0;
    while (*quote != '"')
        quote--;
    if ((quote > line && strchr(",;\t", quote[-1]) == NULL) ||
        !has_odd_quotes(next, strcspn(next, "\n")))
        return 0;
    for (quote = strchr(next, '"'); quote[1] == '"';)
        quote = strchr(quote + 2, '"');
    return strchr(",;\t\n", quote[1]) != NULL;
}

kb_status
kb_split_lines(kb_line **lines, slong *count, char *text, kb_context *ctx)
{
    slong room = 0;

    *lines = NULL;
    *count = 0;
    for (slong number = 1; *text != '\0'; number++)
    {
        kb_line line = {.number = number};
        size_t length = strcspn(text, "\n");
        char *start = text;

        if (runs_on(text, length))
        {
            text[length] = ' ';
            length = strcspn(text, "\n");
            number++;
        }
        if (number > KB_MAX_LINES)
            return kb_fail(ctx, KB_BAD_INPUT, "a file may have at most %d lines", KB_MAX_LINES);
        if (length > KB_MAX_LINE_LENGTH)
            return kb_fail(ctx, KB_BAD_INPUT, "line %ld is past the limit of %d bytes",
                           (long) number, KB_MAX_LINE_LENGTH);
        text += length + (text[length] != '\0');
        start[length] = '\0';
        line.text = comment_text(start);
        line.is_comment = line.text != NULL;
        if (!line.is_comment)
            line.text = unwrap(start);
        if (line.text[strspn(line.text, KB_SEPARATORS "\"-=+:{}[]")] == '\0')
            continue;
        if (*count == room)
        {
            room = 2 * room + 64;
            *lines = flint_realloc(*lines, room * sizeof(kb_line));
        }
        (*lines)[(*count)++] = line;
    }
    return KB_OK;
}

/* Each copier appends one cell to *out, and returns the text after it. */

static const char *
copy_quoted(char **out, const char *at)
{
    for (at++; *at != '\0' && (*at != '"' || *++at == '"'); at++)
        *(*out)++ = *at;
    return at;
}

/* Up to a separator. A short pair of brackets is kept whole, as in (0.5, -0.1) or Re(M omega). */
static const char *
copy_plain(char **out, const char *at, const char *separators)
{
    while (*at != '\0' && strchr(separators, *at) == NULL)
    {
        size_t length = *at == '(' ? 1 + strcspn(at + 1, "()\t;") : 1;

        if (at[length] != ')')
            length = 1;
        memcpy(*out, at, length);
        *out += length;
        at += length;
    }
    return at;
}

/* A complex number may hold blanks, and Fortran leaves none between an exponent and a minus. */
static const char *
copy_word(char **out, const char *at)
{
    size_t length = kb_number_length(at);
    int abuts = at[length] == '-' && strcspn(at, "EDed") < length;

    if (length == 0 || !(abuts || strchr(BLANKS, at[length]) != NULL))
        return copy_plain(out, at, BLANKS);
    memcpy(*out, at, length);
    *out += length;
    return at + length;
}

void
kb_split_cells(kb_cells *cells, const char *line, char separator)
{
    const char separators[] = {separator, '\0'}, *padding = separator == '\t' ? " " : BLANKS;
    char *out = cells->storage;

    for (cells->count = 0; cells->count < KB_MAX_CELLS; line += separator != ' ')
    {
        char *cell = out;

        line += strspn(line, padding);
        if (separator == ' ' && (*line == '\0' || (cells->count > 0 && strchr("#!%", *line))))
            return;
        if (separator == ' ')
            line = *line == '"' ? copy_quoted(&out, line) : copy_word(&out, line);
        else
            line = copy_plain(&out, *line == '"' ? copy_quoted(&out, line) : line, separators);
        *out++ = '\0';
        trim_end(cell, BLANKS);
        cells->cell[cells->count++] = cell + strspn(cell, BLANKS);
        if (*line == '\0')
            return;
    }
}

slong
kb_cells_width(const kb_cells *cells)
{
    slong width = cells->count;

    while (width > 0 && cells->cell[width - 1][0] == '\0')
        width--;
    return width;
}
