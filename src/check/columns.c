#include "check/columns.h"

#include <string.h>

#include "core/ball/decimal.h"

#define NAME_SIZE 64
#define MAX_FILLERS 3

/* What the words of a name can say. A name says each thing once at most. */
enum
{
    FILLER = 0,
    REAL = 1,
    IMAGINARY = 2,
    RADIUS = 4,
    FREQUENCY = 8,
    CONSTANT = 16,
    TWO_M = 32,
    MINUS = 64,
    PARTS = REAL | IMAGINARY | RADIUS,
    QUANTITIES = FREQUENCY | CONSTANT,
    NO_MEANING = -1
};

const char *
kb_role_name(kb_role role)
{
    static const char *const names[] = {"a",    "omega_re", "omega_im", "omega_rad", "A_re",
                                        "A_im", "A_rad",    "s",        "l",         "m",
                                        "n",    "mirror",   "omega",    "A",         "_"};

    return names[role];
}

/* Lower case, without ASCII punctuation. */
static void
simplify(char simple[NAME_SIZE], const char *name)
{
    size_t length = 0;

    for (; *name != '\0' && length < NAME_SIZE - 1; name++)
        if (*name >= 'A' && *name <= 'Z')
            simple[length++] = (char) (*name - 'A' + 'a');
        else if ((*name >= 'a' && *name <= 'z') || (*name >= '0' && *name <= '9') || *name & 0x80)
            simple[length++] = *name;
    simple[length] = '\0';
}

/* The length of the first word in a list that blanks separate, and the list after that word. */
static size_t
next_word(const char **list)
{
    size_t length = strcspn(*list, " ");

    *list += length + ((*list)[length] != '\0');
    return length;
}

static kb_role
role_named(const char *simple)
{
    static const struct
    {
        kb_role role;
        const char *names;
    } roles[] = {{KB_ROLE_SPIN, "a am aoverm abar astar ahat af spin spina spinam bhspin chi chif "
                                "χ χf j jf jm2 finalspin dimensionlessspin kerrparameter"},
                 {KB_ROLE_OMEGA_RE, "re real realpart"},
                 {KB_ROLE_OMEGA_IM, "im imag imaginary imagpart imaginarypart"},
                 {KB_ROLE_S, "s spinweight"},
                 {KB_ROLE_L, "l ell el ℓ"},
                 {KB_ROLE_M, "m em emm"},
                 {KB_ROLE_N, "n overtone overtonen overtonenumber overtoneindex"},
                 {KB_ROLE_MIRROR, "mirror"}};

    for (size_t i = 0; i < sizeof roles / sizeof roles[0]; i++)
        for (const char *word = roles[i].names, *rest = word; *word != '\0'; word = rest)
            if (next_word(&rest) == strlen(simple) && strncmp(word, simple, strlen(simple)) == 0)
                return roles[i].role;
    return KB_ROLE_NONE;
}

/* Reads the name as a chain of known words. It backtracks, since "realm" is Re(Alm). */
static int
meaning(const char *name, int known, int fillers)
{
    static const struct
    {
        int says;
        const char *words;
    } vocabulary[] = {{REAL, "real re r ℜ"},
                      {IMAGINARY, "imaginary imag im i ℑ"},
                      {RADIUS, "radius rad"},
                      {FREQUENCY, "omega om w ω Ω frequency freq"},
                      {CONSTANT, "a separationconstant sepconst sep angulareigenvalue"},
                      {TWO_M, "2m"},
                      {MINUS, "minus neg"},
                      {FILLER, "slmn slm lmn nlm lm 1m m1 m part of qnm mathrm text rm"}};

    if (*name == '\0')
        return known & QUANTITIES ? known : NO_MEANING;
    for (size_t i = 0; i < sizeof vocabulary / sizeof vocabulary[0]; i++)
    {
        int says = vocabulary[i].says;
        int rivals = says & PARTS ? PARTS : says & QUANTITIES ? QUANTITIES : says;

        if ((known & rivals) || (says == FILLER && fillers == 0))
            continue;
        for (const char *word = vocabulary[i].words, *rest = word; *word != '\0'; word = rest)
        {
            size_t length = next_word(&rest);
            int found = strncmp(name, word, length) != 0
                            ? NO_MEANING
                            : meaning(name + length, known | says, fillers - (says == FILLER));

            if (found != NO_MEANING)
                return found;
        }
    }
    return NO_MEANING;
}

kb_heading
kb_heading_named(const char *name)
{
    kb_heading column = {.negated = name[0] == '-'};
    char simple[NAME_SIZE];
    int says, constant;

    simplify(simple, name);
    column.role = role_named(simple);
    if (column.role != KB_ROLE_NONE)
        return column;
    says = meaning(simple, 0, MAX_FILLERS);
    if (says == NO_MEANING)
        return column;
    constant = says & CONSTANT;
    column.role = says & REAL        ? (constant ? KB_ROLE_A_RE : KB_ROLE_OMEGA_RE)
                  : says & IMAGINARY ? (constant ? KB_ROLE_A_IM : KB_ROLE_OMEGA_IM)
                  : says & RADIUS    ? (constant ? KB_ROLE_A_RAD : KB_ROLE_OMEGA_RAD)
                                     : (constant ? KB_ROLE_A : KB_ROLE_OMEGA);
    column.negated |= (says & MINUS) != 0;
    column.doubled = !constant && (says & TWO_M);
    return column;
}

/* Capitals count only where two names clash: then A is the separation constant, and M the mass. */
static void
tell_capitals_apart(kb_columns *columns, const kb_cells *names)
{
    for (slong i = columns->count - 1; i >= 0; i--)
    {
        kb_heading *column = columns->column + i;
        const char *name = names->cell[i];

        if (name[0] < 'A' || name[0] > 'Z' || name[1] != '\0')
            continue;
        for (slong j = 0; j < columns->count; j++)
            if (j != i && columns->column[j].role == column->role)
            {
                column->role = name[0] == 'A' ? KB_ROLE_A : KB_ROLE_NONE;
                break;
            }
    }
}

void
kb_columns_named(kb_columns *columns, const kb_cells *names)
{
    columns->count = kb_cells_width(names);
    for (slong i = 0; i < columns->count; i++)
        columns->column[i] = kb_heading_named(names->cell[i]);
    tell_capitals_apart(columns, names);
}

kb_status
kb_columns_parse(kb_columns *columns, const char *list, kb_context *ctx)
{
    kb_status status = KB_OK;
    kb_cells *names;

    if (strlen(list) > KB_MAX_LINE_LENGTH)
        return kb_fail(ctx, KB_BAD_INPUT, "the list of columns is too long");
    names = flint_malloc(sizeof *names);
    kb_split_cells(names, list, ',');
    kb_columns_named(columns, names);
    for (slong i = 0; i < columns->count && status == KB_OK; i++)
        if (columns->column[i].role == KB_ROLE_NONE && strcmp(names->cell[i], "_") != 0)
            status = kb_fail(ctx, KB_BAD_INPUT,
                             "'%.60s' names no column; use a, omega_re, omega_im, omega, A_re, "
                             "A_im, A, s, l, m, n, or _ to skip one",
                             names->cell[i]);
    flint_free(names);
    if (status == KB_OK && (kb_columns_roles(columns) & KB_OMEGA_ROLES) != KB_OMEGA_ROLES)
        return kb_fail(ctx, KB_BAD_INPUT, "name omega_re and omega_im, or omega");
    return status == KB_OK ? kb_columns_distinct(columns, ctx) : status;
}

char *
kb_columns_get_str(const kb_columns *columns)
{
    char *list = kb_format("%s", "");

    for (slong i = 0; i < columns->count; i++)
    {
        kb_heading column = columns->column[i];
        char *longer = kb_format("%s%s%s%s", list, i > 0 ? "," : "",
                                 column.negated && column.role != KB_ROLE_NONE ? "-" : "",
                                 kb_role_name(column.role));

        flint_free(list);
        list = longer;
    }
    return list;
}

unsigned
kb_heading_roles(kb_heading column)
{
    if (column.role == KB_ROLE_OMEGA || column.role == KB_ROLE_A)
        return column.role == KB_ROLE_OMEGA ? KB_OMEGA_ROLES : KB_A_ROLES;
    return column.role == KB_ROLE_NONE ? 0 : 1U << column.role;
}

unsigned
kb_columns_roles(const kb_columns *columns)
{
    unsigned roles = 0;

    for (slong i = 0; i < columns->count; i++)
        roles |= kb_heading_roles(columns->column[i]);
    return roles;
}

kb_status
kb_columns_distinct(const kb_columns *columns, kb_context *ctx)
{
    for (slong i = 0; i < columns->count; i++)
        for (slong j = 0; j < i; j++)
            if (kb_heading_roles(columns->column[i]) & kb_heading_roles(columns->column[j]))
                return kb_fail(ctx, KB_BAD_INPUT,
                               "columns %ld and %ld both hold %s; choose with --columns",
                               (long) j + 1, (long) i + 1, kb_role_name(columns->column[i].role));
    return KB_OK;
}
