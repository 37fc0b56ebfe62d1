#include "check/sheet.h"

#include <string.h>
#include <strings.h>

#include "core/ball/decimal.h"

typedef struct
{
    slong numbers, fractions, words; /* a complex number counts as two fractions */
    slong separators;                /* cells that are another separator */
} census;

static census
count_cells(kb_sheet *sheet, slong index, char separator)
{
    census count = {0};

    kb_split_cells(&sheet->cells, sheet->line[index].text, separator);
    for (slong i = 0; i < sheet->cells.count; i++)
    {
        const char *cell = sheet->cells.cell[i];
        kb_number_kind kind = kb_read_number(NULL, cell);

        count.numbers += kind != KB_NUMBER_NONE;
        count.words += kind == KB_NUMBER_NONE && *cell != '\0';
        count.separators += strlen(cell) == 1 && strchr(KB_SEPARATORS, *cell) != NULL;
        if (kind != KB_NUMBER_NONE && strpbrk(cell, ".,eE") != NULL)
            count.fractions += kind == KB_NUMBER_COMPLEX ? 2 : 1;
    }
    return count;
}

static int
is_plainly_a_row(census count)
{
    return count.fractions >= 2 && 2 * count.numbers > count.words && count.separators < 2;
}

/* The separator that yields the most fractions, and then the fewest words. Returns 0 if none
   yields a row. */
static char
find_separator(kb_sheet *sheet)
{
    slong best = 0, fewest_words = 0;
    char choice = 0;

    for (const char *separator = KB_SEPARATORS; *separator != '\0'; separator++)
    {
        slong score = 0, words = 0;

        for (slong i = 0, seen = 0; i < sheet->count && seen < KB_SAMPLE_LINES; i++)
            if (!sheet->line[i].is_comment)
            {
                census count = count_cells(sheet, i, *separator);

                score += is_plainly_a_row(count) ? count.fractions + count.numbers : 0;
                words += is_plainly_a_row(count) ? count.words : 0;
                seen++;
            }
        if (score > best || (score == best && words < fewest_words))
        {
            best = score;
            fewest_words = words;
            choice = *separator;
        }
    }
    return choice;
}

/* Finds the usual width, the kinds of the columns and the first row. A title may hold numbers
   too, but then it has words and another width. */
static void
measure(kb_sheet *sheet)
{
    slong widths[KB_MAX_CELLS + 1] = {0};

    sheet->first = -1;
    for (int pass = 0; pass < 2; pass++)
        for (slong i = 0, seen = 0; i < sheet->count && seen < KB_SAMPLE_LINES; i++)
        {
            census count = count_cells(sheet, i, sheet->separator);
            slong width = kb_cells_width(&sheet->cells);

            seen += !sheet->line[i].is_comment;
            if (sheet->line[i].is_comment || !is_plainly_a_row(count))
                continue;
            if (pass == 0 && ++widths[width] >= widths[sheet->width] + (width < sheet->width))
                sheet->width = width;
            if (pass == 0 || (width != sheet->width && count.words > 0))
                continue;
            if (sheet->first < 0)
                sheet->first = i;
            for (slong j = 0; j < FLINT_MIN(width, sheet->width); j++)
            {
                kb_number_kind kind = kb_read_number(NULL, sheet->cells.cell[j]);

                sheet->kind[j] = FLINT_MAX(sheet->kind[j], kind);
            }
        }
}

/* Above the first sound row, a line that is a damaged row, and not a title or a line of units. */
static int
is_damaged_row(kb_sheet *sheet, slong index)
{
    census count = count_cells(sheet, index, sheet->separator);
    const char *first = sheet->cells.cell[0];
    int starts_with_number = kb_read_number(NULL, first) != KB_NUMBER_NONE || *first == '#' ||
                             strcasecmp(first + (*first == '-'), "nan") == 0;

    if (index < sheet->header)
        return 0;
    if (sheet->header >= 0 && (count.fractions > 0 || count.numbers > count.words))
        return 1;
    if (count.fractions >= 2 && count.numbers > count.words)
        return 1;
    return starts_with_number && (count.fractions > 0 || sheet->cells.count == sheet->width);
}

static int
is_row(kb_sheet *sheet, slong index)
{
    const kb_line *line = sheet->line + index;

    /* Files that were joined repeat their header. */
    if (line->is_comment ||
        (sheet->header >= 0 && strcmp(line->text, sheet->line[sheet->header].text) == 0))
        return 0;
    return index >= sheet->first || is_damaged_row(sheet, index);
}

static int
holds_several_rows(const char *text)
{
    for (text = strpbrk(text, "}]"); text != NULL; text = strpbrk(text + 1, "}]"))
    {
        const char *next = text + 1 + strspn(text + 1, ", ");

        if ((*next == '{' || *next == '[') && kb_number_length(next + 1) > 0)
            return 1;
    }
    return 0;
}

/* What the titles and comments so far say of the rows below them. */
typedef struct
{
    kb_mode_id id;
    unsigned roles;
    char *spin;
} hints;

static void
read_hints(hints *known, kb_claims *claims, const char *text)
{
    char *spin = kb_value_in_text(text, "a");

    known->roles |= kb_labels_in_text(&known->id, text);
    claims->mentions_2M |= strstr(text, "2M") != NULL;
    if (spin != NULL)
    {
        flint_free(known->spin);
        known->spin = spin;
    }
}

static void
read_row(kb_claim *claim, kb_sheet *sheet, const kb_line *line, const hints *known)
{
    unsigned in_columns = kb_columns_roles(&sheet->columns);

    claim->id = known->id;
    claim->hinted = known->roles & ~in_columns;
    if (in_columns & KB_ROLE(N))
        claim->id.member = 0;
    if (known->spin != NULL && !(in_columns & KB_ROLE(SPIN)))
    {
        kb_claim_read_cell(claim, (kb_heading){.role = KB_ROLE_SPIN}, known->spin);
        claim->hinted |= claim->given;
        claim->given = 0;
    }
    if (holds_several_rows(line->text))
        kb_claim_refuse(claim, kb_format("the line holds several rows; write one to a line"));
    kb_split_cells(&sheet->cells, line->text, sheet->separator);
    kb_claim_read_cells(claim, &sheet->columns, &sheet->cells);
}

static kb_status
read_rows(kb_claims *claims, kb_sheet *sheet, kb_context *ctx)
{
    kb_status status = KB_OK;
    hints known = {0};

    for (slong i = 0; i < sheet->count && status == KB_OK; i++)
    {
        const kb_line *line = sheet->line + i;
        kb_claim *claim;

        if (!is_row(sheet, i))
        {
            read_hints(&known, claims, line->text);
            if (!line->is_comment && i < sheet->first && i != sheet->header)
                kb_claims_assume(claims, kb_format("line %ld is a title", (long) line->number));
        }
        else if ((status = kb_claims_append(&claim, claims, line->number, ctx)) == KB_OK)
            read_row(claim, sheet, line, &known);
    }
    flint_free(known.spin);
    return status;
}

static kb_status
no_rows(const kb_sheet *sheet, kb_context *ctx)
{
    for (slong i = sheet->count - 1; i >= 0; i--)
        if (!sheet->line[i].is_comment)
            return kb_fail(ctx, KB_BAD_INPUT,
                           "found no row with both parts of a frequency; line %ld is '%.60s'",
                           (long) sheet->line[i].number, sheet->line[i].text);
    return kb_fail(ctx, KB_BAD_INPUT, "it has no rows");
}

kb_status
kb_claims_read_text(kb_claims *claims, char *text, const kb_read_options *options, kb_context *ctx)
{
    kb_sheet *sheet = flint_calloc(1, sizeof *sheet);
    kb_status status = kb_split_lines(&sheet->line, &sheet->count, text, ctx);

    sheet->header = -1;
    if (status == KB_OK && (sheet->separator = find_separator(sheet)) == 0)
        status = no_rows(sheet, ctx);
    if (status == KB_OK)
    {
        measure(sheet);
        status = kb_sheet_find_columns(sheet, claims, options, ctx);
    }
    if (status == KB_OK)
    {
        claims->roles = kb_columns_roles(&sheet->columns);
        claims->width = sheet->width;
        kb_claims_note_units(claims, &sheet->columns);
        status = read_rows(claims, sheet, ctx);
    }
    flint_free(sheet->line);
    flint_free(sheet);
    return status;
}
