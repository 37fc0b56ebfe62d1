#include "check/settle.h"

#include <string.h>

#include "core/ball/decimal.h"

static void
copy_labels(kb_mode_id *res, const kb_mode_id *id, unsigned roles)
{
    res->s = roles & KB_ROLE(S) ? id->s : res->s;
    res->l = roles & KB_ROLE(L) ? id->l : res->l;
    res->m = roles & KB_ROLE(M) ? id->m : res->m;
    res->n = roles & KB_ROLE(N) ? id->n : res->n;
    res->member = roles & KB_ROLE(N) ? id->member : res->member;
    res->mirror = roles & KB_ROLE(MIRROR) ? id->mirror : res->mirror;
}

static int
is_selected(const kb_claim *claim, const kb_check_options *options)
{
    kb_mode_id wanted = claim->id;
    int selected;
    fmpq_t a;

    copy_labels(&wanted, &options->id, options->given & claim->given);
    if (wanted.member == 0) /* a plain n selects a whole multiplet */
        wanted.member = claim->id.member;
    selected = kb_same_label(&wanted, &claim->id);
    if (selected && options->spin != NULL && (claim->given & KB_ROLE(SPIN)))
    {
        fmpq_init(a);
        kb_printed_get_fmpq(a, claim->value + KB_ROLE_SPIN);
        selected = fmpq_equal(a, options->spin);
        fmpq_clear(a);
    }
    return selected;
}

static kb_status
select_rows(kb_claims *claims, const kb_check_options *options, kb_context *ctx)
{
    slong kept = 0, all = claims->count;

    for (slong i = 0; i < all; i++)
        if (is_selected(claims->row + i, options))
            claims->row[kept++] = claims->row[i];
        else
            kb_claim_clear(claims->row + i);
    claims->count = kept;
    if (kept == 0)
        return kb_fail(ctx, KB_BAD_INPUT, "no row has the labels or the spin that were asked for");
    if (kept < all)
        kb_claims_assume(claims, kb_format("only %ld of the %ld rows have the labels or the spin "
                                           "that were asked for; the rest are not checked",
                                           (long) kept, (long) all));
    return KB_OK;
}

/* Gives the roles to the rows that lack them. Returns those that some row took. */
static unsigned
fill_in(kb_claims *claims, const kb_mode_id *id, unsigned roles)
{
    unsigned taken = 0;

    for (slong i = 0; i < claims->count; i++)
    {
        kb_claim *claim = claims->row + i;
        unsigned lacking = roles & ~(claim->given | claim->hinted);

        if (claim->problem != NULL)
            lacking &= ~claims->roles;
        copy_labels(&claim->id, id, lacking);
        claim->hinted |= lacking;
        taken |= lacking;
    }
    return taken;
}

/* The roles that some readable row lacks. */
static unsigned
lacking_roles(const kb_claims *claims)
{
    unsigned lacking = 0;

    for (slong i = 0; i < claims->count; i++)
        if (claims->row[i].problem == NULL)
            lacking |= ~(claims->row[i].given | claims->row[i].hinted);
    return lacking & (KB_LABEL_ROLES | KB_ROLE(SPIN));
}

static void
say_source(kb_claims *claims, unsigned roles, const char *source)
{
    char list[64] = "";

    for (kb_role role = 0; role <= KB_ROLE_N; role++)
        if (roles >> role & 1)
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s", *list ? ", " : "",
                     kb_role_name(role));
    if (*list != '\0')
        kb_claims_assume(claims, kb_format("%s: %s", list, source));
}

static void
apply_options(kb_claims *claims, const kb_check_options *options)
{
    unsigned hinted = 0, overridden = options->given | (options->spin ? KB_ROLE(SPIN) : 0);

    for (slong i = 0; i < claims->count; i++)
    {
        kb_claim *claim = claims->row + i;

        hinted |= claim->hinted &= ~overridden;
        if (options->spin != NULL && !((claim->given | claims->roles) & KB_ROLE(SPIN)))
        {
            fmpq_set(claim->value[KB_ROLE_SPIN].mantissa, options->spin);
            claim->value[KB_ROLE_SPIN].exponent = claim->value[KB_ROLE_SPIN].digits = 0;
        }
    }
    fill_in(claims, &options->id, overridden);
    say_source(claims, hinted, "from the title or the comments");
}

static int
is_schwarzschild(const kb_claims *claims)
{
    for (slong i = 0; i < claims->count; i++)
        if (!fmpq_is_zero(claims->row[i].value[KB_ROLE_SPIN].mantissa))
            return 0;
    return 1;
}

kb_status
kb_assign_labels(kb_open_labels *open, kb_claims *claims, const kb_check_options *options,
                 kb_context *ctx)
{
    const kb_mode_id defaults = {.s = -2};
    kb_mode_id named = {0};
    unsigned in_name = options->name != NULL ? kb_labels_in_name(&named, options->name) : 0;
    int has_spin;

    if (select_rows(claims, options, ctx) != KB_OK)
        return KB_BAD_INPUT;
    apply_options(claims, options);
    open->from_name = fill_in(claims, &named, in_name);
    say_source(claims, open->from_name, "from the file's name");

    has_spin = !(lacking_roles(claims) & KB_ROLE(SPIN));
    if (!has_spin && ((claims->roles & KB_ROLE(M)) || !is_schwarzschild(claims)))
        return kb_fail(ctx, KB_BAD_INPUT, "found no column of spins; give -a, or --columns");
    if (fill_in(claims, &defaults, KB_ROLE(SPIN)))
        kb_claims_assume(claims, kb_format("a = 0, as there is no column of spins (-a sets it)"));
    if (is_schwarzschild(claims))
        fill_in(claims, &defaults, KB_ROLE(M));

    /* Beside l and m, s and n have their usual defaults. Tables at a = 0 come for any s. */
    open->unknown = lacking_roles(claims);
    if (!(open->unknown & (KB_ROLE(L) | KB_ROLE(M))) && has_spin)
    {
        if (open->unknown & KB_ROLE(S))
            kb_claims_assume(claims, kb_format("s = -2"));
        if (open->unknown & KB_ROLE(N))
            kb_claims_assume(claims, kb_format("n = 0"));
        fill_in(claims, &defaults, open->unknown);
        open->unknown = 0;
    }
    return KB_OK;
}

void
kb_assign_unknown(kb_claims *claims, const kb_mode_id *id, unsigned roles)
{
    char *label = kb_label_get_str(id);
    char *source = kb_format("from the content, which matches %s", label);

    say_source(claims, fill_in(claims, id, roles), source);
    flint_free(label);
    flint_free(source);
}
