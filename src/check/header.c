#include "check/sheet.h"

#include <string.h>
#include <strings.h>

#include "core/ball/decimal.h"

/* The header is sought among this many lines above the first row. */
#define HEADER_REACH 50

static int
is_among(const char *word, const char *const *words)
{
    for (; *words != NULL; words++)
        if (strcasecmp(word, *words) == 0)
            return 1;
    return 0;
}

/* Between blanks, "Re omega" and "M omega" are one name each. */
static void
join_words(kb_cells *names)
{
    static const char *const parts[] = {"re", "im", "-im", "real", "imag", NULL};
    slong count = 0;

    for (slong i = 0; i < names->count; i++)
    {
        char *word = names->cell[i], *last = count > 0 ? names->cell[count - 1] : NULL;
        int joins = last != NULL && (word[0] == '(' || word[0] == '[' || !strcmp(last, "M") ||
                                     !strcmp(last, "2M") || is_among(last, parts));

        if (joins)
            memmove(last + strlen(last), word, strlen(word) + 1);
        else
            names->cell[count++] = word;
    }
    names->count = count;
}

/* pandas and R leave the column of row numbers without a name. */
static void
skip_row_numbers(kb_columns *columns)
{
    memmove(columns->column + 1, columns->column, columns->count++ * sizeof(kb_heading));
    columns->column[0] = (kb_heading){.role = KB_ROLE_NONE};
}

/* Whether the columns could describe the rows of the sheet. */
static int
has_frequency(const kb_sheet *sheet)
{
    for (slong i = 0; i < sheet->columns.count; i++)
        if (sheet->columns.column[i].role == KB_ROLE_OMEGA && sheet->kind[i] != KB_NUMBER_COMPLEX)
            return 0;
    return (kb_columns_roles(&sheet->columns) & KB_OMEGA_ROLES) == KB_OMEGA_ROLES;
}

/* Names that are cut just as the rows are need not be as many as the cells. Elsewhere only columns of
 remarks may be missing. */
static int
names_fit(kb_sheet *sheet, int cut_as_rows)
{
    kb_columns *columns = &sheet->columns;

    kb_columns_named(columns, &sheet->cells);
    while (columns->count > sheet->width &&
           columns->column[columns->count - 1].role == KB_ROLE_NONE)
        columns->count--;
    if (columns->count == sheet->width - 1 && sheet->kind[0] == KB_NUMBER_INTEGER &&
        (columns->column[0].role != KB_ROLE_SPIN || sheet->kind[1] != KB_NUMBER_COMPLEX))
        skip_row_numbers(columns);
    return (columns->count == sheet->width || cut_as_rows) && has_frequency(sheet);
}

static int
try_names(kb_sheet *sheet, const char *text)
{
    for (const char *separator = KB_SEPARATORS; *separator != '\0'; separator++)
    {
        kb_split_cells(&sheet->cells, text, *separator);
        if (names_fit(sheet, *separator == sheet->separator && *separator != ' '))
            return 1;
        if (*separator == ' ')
        {
            join_words(&sheet->cells);
            if (names_fit(sheet, 0))
                return 1;
        }
    }
    return 0;
}

static int
find_header(kb_sheet *sheet)
{
    for (slong i = sheet->first - 1; i >= 0 && i >= sheet->first - HEADER_REACH; i--)
    {
        const char *text = sheet->line[i].text, *colon = strchr(text, ':');

        if ((colon != NULL && try_names(sheet, colon + 1)) || try_names(sheet, text))
        {
            sheet->header = i;
            return 1;
        }
    }
    return 0;
}

/* Lays a layout over the sheet, where one complex cell may stand for two columns. */
static void
apply_layout(kb_sheet *sheet, const kb_layout *layout)
{
    kb_columns listed, *columns = &sheet->columns;

    kb_columns_parse(&listed, layout->columns, NULL);
    columns->count = 0;
    for (slong i = 0; i < listed.count; i++)
    {
        kb_heading column = listed.column[i];
        int is_complex = sheet->kind[columns->count] == KB_NUMBER_COMPLEX;

        if (column.role == KB_ROLE_A_RE && !is_complex &&
            (sheet->kind[columns->count] == KB_NUMBER_NONE ||
             sheet->kind[columns->count + 1] == KB_NUMBER_NONE))
            return;
        if (is_complex && (column.role == KB_ROLE_OMEGA_RE || column.role == KB_ROLE_A_RE))
        {
            column.role = column.role == KB_ROLE_A_RE ? KB_ROLE_A : KB_ROLE_OMEGA;
            i++;
        }
        columns->column[columns->count++] = column;
    }
}

static int
is_plausible(const kb_claim *claim)
{
    kb_mode_id id = claim->id;

    if (!(claim->given & KB_ROLE(L)))
        id.l = KB_MAX_L;
    return claim->problem == NULL && kb_check_mode_id(&id, NULL) == KB_OK && id.member <= 2 &&
           fmpq_sgn(claim->value[KB_ROLE_OMEGA_IM].mantissa) < 0;
}

/* Whether most rows are plausible. A layout without a spin must account for every cell. */
static int
layout_fits(kb_sheet *sheet, const kb_layout *layout)
{
    slong votes = 0;

    apply_layout(sheet, layout);
    if (!(kb_columns_roles(&sheet->columns) & KB_ROLE(SPIN)) &&
        sheet->columns.count != sheet->width)
        return 0;
    for (slong i = sheet->first; i < sheet->count && i < sheet->first + KB_SAMPLE_LINES; i++)
        if (!sheet->line[i].is_comment)
        {
            kb_claim claim;

            kb_claim_init(&claim, 0);
            kb_split_cells(&sheet->cells, sheet->line[i].text, sheet->separator);
            kb_claim_read_cells(&claim, &sheet->columns, &sheet->cells);
            votes += is_plausible(&claim) ? 1 : -1;
            kb_claim_clear(&claim);
        }
    return votes > 0;
}

static const kb_layout *
guess_layout(kb_sheet *sheet)
{
    for (const kb_layout *layout = kb_layouts; layout->name != NULL; layout++)
        if (layout_fits(sheet, layout))
            return layout;
    return kb_find_layout("plain");
}

/* A header that is understood only in part must not contradict the assumed columns. */
static kb_status
check_partial_header(kb_sheet *sheet, kb_context *ctx)
{
    const kb_line *line = sheet->line + FLINT_MAX(sheet->first - 1, 0);
    kb_columns named;

    kb_split_cells(&sheet->cells, line->text, sheet->separator);
    kb_columns_named(&named, &sheet->cells);
    if (sheet->first == 0 || line->is_comment || named.count != sheet->width ||
        (kb_columns_roles(&named) & (KB_OMEGA_ROLES | KB_ROLE(SPIN))) == 0)
        return KB_OK;
    for (slong i = 0; i < named.count; i++)
    {
        unsigned roles = kb_heading_roles(named.column[i]);

        if (roles != 0 &&
            (i >= sheet->columns.count || !(roles & kb_heading_roles(sheet->columns.column[i]))))
            return kb_fail(ctx, KB_BAD_INPUT,
                           "line %ld does not name both parts of the frequency; call them "
                           "omega_re and omega_im, or give --columns",
                           (long) line->number);
    }
    return KB_OK;
}

static void
describe_columns(const kb_sheet *sheet, kb_claims *claims, const char *source)
{
    char *list = kb_columns_get_str(&sheet->columns);

    kb_claims_assume(claims, kb_format("the columns are %s (%s)", list, source));
    flint_free(list);
}

static kb_status
use_header(kb_sheet *sheet, kb_claims *claims, kb_context *ctx)
{
    kb_heading *column = sheet->columns.column;
    unsigned roles = kb_columns_roles(&sheet->columns);

    /* Whatever its name, a real column just before the frequency is the spin. */
    if (!(roles & KB_ROLE(SPIN)) && column[0].role == KB_ROLE_NONE &&
        sheet->kind[0] == KB_NUMBER_REAL && (kb_heading_roles(column[1]) & KB_OMEGA_ROLES))
        column[0].role = KB_ROLE_SPIN;
    /* Half of A cannot be checked. */
    for (slong i = 0; i < sheet->columns.count; i++)
        if ((kb_heading_roles(column[i]) & KB_A_ROLES) && (roles & KB_A_ROLES) != KB_A_ROLES)
            column[i].role = KB_ROLE_NONE;
    describe_columns(sheet, claims, "from the header");
    return kb_columns_distinct(&sheet->columns, ctx);
}

kb_status
kb_sheet_find_columns(kb_sheet *sheet, kb_claims *claims, const kb_read_options *options,
                      kb_context *ctx)
{
    int has_header = find_header(sheet);

    if (options->columns != NULL)
    {
        sheet->columns = *options->columns;
        return KB_OK;
    }
    if (has_header)
        return use_header(sheet, claims, ctx);
    claims->layout = options->layout != NULL ? options->layout : guess_layout(sheet);
    apply_layout(sheet, claims->layout);
    if (sheet->columns.count > sheet->width)
        return kb_fail(ctx, KB_BAD_INPUT,
                       "the rows have %ld columns, too few for %s; name them with --columns",
                       (long) sheet->width, claims->layout->columns);
    describe_columns(sheet, claims, "no header names them; --columns changes this");
    return check_partial_header(sheet, ctx);
}
