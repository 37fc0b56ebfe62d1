#include "check/claims.h"

#include <string.h>
#include <strings.h>

#include "core/ball/decimal.h"
#include "io/values.h"

/* Wide enough that the checks of the label, which know the cause, come first. */
#define LARGEST_LABEL 1000000

void
kb_claim_init(kb_claim *claim, slong line)
{
    *claim = (kb_claim){.line = line};
    for (int i = 0; i < KB_VALUE_ROLES; i++)
        kb_printed_init(claim->value + i);
}

void
kb_claim_clear(kb_claim *claim)
{
    for (int i = 0; i < KB_VALUE_ROLES; i++)
        kb_printed_clear(claim->value + i);
    flint_free(claim->problem);
}

void
kb_claim_refuse(kb_claim *claim, char *problem)
{
    if (claim->problem == NULL)
        claim->problem = problem;
    else
        flint_free(problem);
}

static int
store_mirror(kb_claim *claim, const char *text)
{
    static const char *const words[] = {"false", "true", "no", "yes", "0", "1"};

    for (int i = 0; i < (int) (sizeof words / sizeof words[0]); i++)
        if (strcasecmp(text, words[i]) == 0)
        {
            claim->id.mirror = i % 2;
            return 1;
        }
    return 0;
}

static int
store_label(kb_claim *claim, kb_role role, const kb_printed *number)
{
    slong *const labels[] = {&claim->id.s, &claim->id.l, &claim->id.m, &claim->id.n};
    int multiplet = role == KB_ROLE_N && number->exponent == -1, whole;
    fmpq_t x;

    fmpq_init(x);
    if (multiplet)
    {
        claim->id.member = 1 + (slong) fmpz_fdiv_ui(fmpq_numref(number->mantissa), 10);
        fmpz_fdiv_q_ui(fmpq_numref(x), fmpq_numref(number->mantissa), 10);
    }
    else
        kb_printed_get_fmpq(x, number);
    whole = fmpz_is_one(fmpq_denref(x)) && fmpz_cmp_si(fmpq_numref(x), LARGEST_LABEL) <= 0 &&
            fmpz_cmp_si(fmpq_numref(x), -LARGEST_LABEL) >= 0;
    if (whole)
        *labels[role - KB_ROLE_S] = fmpz_get_si(fmpq_numref(x));
    fmpq_clear(x);
    return whole;
}

static void
store_value(kb_printed *res, const kb_printed *number, int negated)
{
    fmpq_mul_si(res->mantissa, number->mantissa, negated ? -1 : 1);
    res->exponent = number->exponent;
    res->digits = number->digits;
}

/* Returns what the cell should have been, or NULL if it was. */
static const char *
store(kb_claim *claim, kb_heading column, kb_printed parts[2], const char *text)
{
    if (column.role == KB_ROLE_MIRROR)
        return store_mirror(claim, text) ? NULL : "true or false";
    if (kb_read_number(parts, text) == KB_NUMBER_NONE)
        return "a number";
    if (column.role == KB_ROLE_OMEGA || column.role == KB_ROLE_A)
    {
        kb_printed *value = claim->value;

        value += column.role == KB_ROLE_A ? KB_ROLE_A_RE : KB_ROLE_OMEGA_RE;
        store_value(value, parts, column.negated);
        store_value(value + 1, parts + 1, column.negated);
        return NULL;
    }
    if (!fmpq_is_zero(parts[1].mantissa))
        return "a real number";
    if (column.role >= KB_VALUE_ROLES)
        return store_label(claim, column.role, parts) ? NULL : "a small integer";
    store_value(claim->value + column.role, parts, column.negated);
    return NULL;
}

void
kb_claim_read_cell(kb_claim *claim, kb_heading column, const char *text)
{
    const unsigned optional = KB_A_ROLES | KB_ROLE(A_RAD) | KB_ROLE(OMEGA_RAD) | KB_ROLE(MIRROR);
    const char *name = kb_role_name(column.role), *expected;
    kb_printed parts[2];

    if (column.role == KB_ROLE_NONE || (*text == '\0' && (kb_heading_roles(column) & optional)))
        return;
    kb_printed_init(parts);
    kb_printed_init(parts + 1);
    expected = store(claim, column, parts, text);
    if (expected == NULL)
        claim->given |= kb_heading_roles(column);
    else if (*text == '\0')
        kb_claim_refuse(claim, kb_format("%s is empty", name));
    else
        kb_claim_refuse(claim, kb_format("%s is '%.60s', which is not %s", name, text, expected));
    kb_printed_clear(parts);
    kb_printed_clear(parts + 1);
}

void
kb_claim_read_cells(kb_claim *claim, const kb_columns *columns, const kb_cells *cells)
{
    for (slong i = 0; i < columns->count; i++)
        if (i < cells->count)
            kb_claim_read_cell(claim, columns->column[i], cells->cell[i]);
        else if (columns->column[i].role != KB_ROLE_NONE)
            kb_claim_refuse(claim, kb_format("the row ends before column %ld, %s", (long) i + 1,
                                             kb_role_name(columns->column[i].role)));
    if ((claim->given & KB_OMEGA_ROLES) != KB_OMEGA_ROLES)
        kb_claim_refuse(claim, kb_format("the row has no complex frequency"));
    if ((claim->given & KB_A_ROLES) != 0 && (claim->given & KB_A_ROLES) != KB_A_ROLES)
        kb_claim_refuse(claim, kb_format("the row has only one part of A"));
}

void
kb_claims_init(kb_claims *claims)
{
    *claims = (kb_claims){.assumptions = json_array()};
}

void
kb_claims_clear(kb_claims *claims)
{
    for (slong i = 0; i < claims->count; i++)
        kb_claim_clear(claims->row + i);
    flint_free(claims->row);
    json_decref(claims->assumptions);
}

kb_status
kb_claims_append(kb_claim **claim, kb_claims *claims, slong line, kb_context *ctx)
{
    if (claims->count == KB_MAX_CLAIMS)
        return kb_fail(ctx, KB_BAD_INPUT, "a table may have at most %d rows", KB_MAX_CLAIMS);
    if (claims->count == claims->room)
    {
        claims->room = FLINT_MIN(2 * claims->room + 16, KB_MAX_CLAIMS);
        claims->row = flint_realloc(claims->row, claims->room * sizeof(kb_claim));
    }
    *claim = claims->row + claims->count++;
    kb_claim_init(*claim, line);
    return kb_poll(ctx);
}

void
kb_claims_note_units(kb_claims *claims, const kb_columns *columns)
{
    for (slong i = 0; i < columns->count; i++)
        if (columns->column[i].doubled)
            claims->units = KB_UNITS_2M;
}

void
kb_claims_assume(kb_claims *claims, char *sentence)
{
    json_array_append_new(claims->assumptions, kb_json_text(sentence));
    flint_free(sentence);
}
