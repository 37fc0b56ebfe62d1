#include "table/plan.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "search/multiplet.h"
#include "table/about.h"

static slong
combinations(const kb_table_plan *plan)
{
    return plan->s.length * plan->l.length * plan->m.length * plan->n.length;
}

static kb_mode_id
combination_id(const kb_table_plan *plan, slong index)
{
    slong harmonic = index / plan->n.length;
    kb_list_item n = plan->n.items[index % plan->n.length];

    return (kb_mode_id){.s = plan->s.items[harmonic / plan->m.length / plan->l.length].value,
                        .l = plan->l.items[harmonic / plan->m.length % plan->l.length].value,
                        .m = plan->m.items[harmonic % plan->m.length].value,
                        .n = n.value,
                        .member = n.member,
                        .mirror = plan->mirror};
}

/* The first combination from index on whose l suits its s and m; past the end if there is none. */
static slong
find_combination(kb_mode_id *id, const kb_table_plan *plan, slong index)
{
    for (; index < combinations(plan); index += plan->n.length)
    {
        *id = combination_id(plan, index);
        if (id->l >= kb_lowest_l(id->s, id->m))
            break;
    }
    return index;
}

/* The size that the plan records for the cursor's combination; 0 for a plain overtone. */
static slong
pass_multiplet(kb_cursor *cursor)
{
    kb_mode_id id = cursor->id;
    const kb_mode_id *next;

    if (cursor->multiplets_passed == cursor->plan->multiplet_count)
        return 0;
    next = cursor->plan->multiplets + cursor->multiplets_passed;
    id.member = next->member;
    if (!kb_same_label(&id, next))
        return 0;
    cursor->multiplets_passed++;
    return next->member;
}

/* Returns 0 after the last label. */
static int
next_label(kb_cursor *cursor)
{
    const kb_table_plan *plan = cursor->plan;
    kb_mode_id *id = &cursor->id;
    slong size;

    if (id->member < cursor->last_member)
    {
        id->member++;
        return 1;
    }
    do
    {
        cursor->combination = find_combination(id, plan, cursor->combination + 1);
        if (cursor->combination >= combinations(plan))
            return 0;
        size = pass_multiplet(cursor);
    } while (id->member > size);
    cursor->last_member = id->member > 0 ? id->member : size;
    if (id->member == 0 && size > 0)
        id->member = 1;
    return 1;
}

void
kb_cursor_start(kb_cursor *cursor, const kb_table_plan *plan)
{
    *cursor = (kb_cursor){.plan = plan, .combination = -1};
    next_label(cursor);
    kb_cursor_advance(cursor, plan->first);
}

void
kb_cursor_advance(kb_cursor *cursor, slong rows)
{
    cursor->row += rows;
    for (cursor->spin += rows; cursor->spin >= cursor->plan->a.length;)
    {
        cursor->spin -= cursor->plan->a.length;
        next_label(cursor);
    }
}

int
kb_cursor_is_at(const kb_cursor *cursor, const kb_row *row)
{
    kb_mode_id id;
    fmpq_t a, due;
    int same;

    fmpq_init(a);
    fmpq_init(due);
    kb_spin_list_get(due, &cursor->plan->a, cursor->spin);
    same = cursor->row < cursor->plan->end && kb_row_get_label(&id, a, row, NULL) == KB_OK &&
           kb_same_label(&id, &cursor->id) && fmpq_equal(a, due);
    fmpq_clear(a);
    fmpq_clear(due);
    return same;
}

static kb_status
blame(const char *option, kb_context *ctx)
{
    return ctx ? kb_fail(ctx, KB_BAD_INPUT, "%s: %s", option, ctx->reason) : KB_BAD_INPUT;
}

static kb_status
parse_m(kb_table_plan *plan, const char *text, kb_context *ctx)
{
    char all[KB_OVERTONE_SIZE];
    long most = 0;

    for (slong i = 0; i < plan->l.length; i++)
        most = FLINT_MAX(most, plan->l.items[i].value);
    snprintf(all, sizeof all, "%ld:%ld", -most, most);
    return kb_integer_list_parse(&plan->m, strcmp(text, "all") == 0 ? all : text, -KB_MAX_L,
                                 KB_MAX_L, ctx);
}

static kb_status
parse_shard(kb_table_plan *plan, const char *text, kb_context *ctx)
{
    size_t length = strcspn(text, "/");
    char *shard = kb_format("%.*s", (int) length, text);
    int sound =
        text[length] == '/' &&
        kb_parse_integer(&plan->shards, text + length + 1, 1, KB_MAX_SHARDS, NULL) == KB_OK &&
        kb_parse_integer(&plan->shard, shard, 1, plan->shards, NULL) == KB_OK;

    flint_free(shard);
    return sound ? KB_OK
                 : kb_fail(ctx, KB_BAD_INPUT, "--shard: '%.60s' is not I/N with 1 <= I <= N <= %d",
                           text, KB_MAX_SHARDS);
}

static kb_status
parse_request(kb_table_plan *plan, const kb_table_request *request, kb_context *ctx)
{
    slong count = 0;
    kb_mode_id id;

    *plan = (kb_table_plan){
        .mirror = request->mirror, .digits = request->digits, .method = request->method};
    if (kb_integer_list_parse(&plan->s, request->s, -KB_MAX_SPIN_WEIGHT, KB_MAX_SPIN_WEIGHT, ctx) !=
        KB_OK)
        return blame("-s", ctx);
    if (kb_integer_list_parse(&plan->l, request->l, 0, KB_MAX_L, ctx) != KB_OK)
        return blame("-l", ctx);
    if (parse_m(plan, request->m, ctx) != KB_OK)
        return blame("-m", ctx);
    if (kb_overtone_list_parse(&plan->n, request->n, ctx) != KB_OK)
        return blame("-n", ctx);
    if (kb_spin_list_parse(&plan->a, request->a, ctx) != KB_OK)
        return blame("-a", ctx);
    if (plan->digits < 1 || plan->digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "digits must be from 1 to %d", KB_MAX_DIGITS);
    for (slong i = 0; (i = find_combination(&id, plan, i)) < combinations(plan); i++)
        if (++count > KB_MAX_LABELS)
            return kb_fail(ctx, KB_BAD_INPUT,
                           "the table is past the limit of %d choices of s, l, m and n",
                           KB_MAX_LABELS);
    return parse_shard(plan, request->shard != NULL ? request->shard : "1/1", ctx);
}

static void
add_multiplet(kb_table_plan *plan, const kb_mode_id *last_member)
{
    plan->multiplets =
        flint_realloc(plan->multiplets, (plan->multiplet_count + 1) * sizeof(kb_mode_id));
    plan->multiplets[plan->multiplet_count++] = *last_member;
}

/* A label has the same members at all the table's spins. Their number depends only on the sign of
   the spin, so the least and the greatest spin settle it. */
static void
find_multiplets(kb_table_plan *plan)
{
    fmpq_t least, greatest;
    kb_mode_id id;

    fmpq_init(least);
    fmpq_init(greatest);
    kb_spin_list_bounds(least, greatest, &plan->a);
    for (slong i = 0; (i = find_combination(&id, plan, i)) < combinations(plan); i++)
    {
        slong size =
            FLINT_MAX(kb_multiplet_size_at(&id, least), kb_multiplet_size_at(&id, greatest));

        /* A member that is asked for by name may also be a piece of a broken track. */
        if (id.member > 0 && size == 0 && kb_may_have_members(&id))
            size = id.member;
        id.member = size;
        if (id.member > 0)
            add_multiplet(plan, &id);
    }
    fmpq_clear(least);
    fmpq_clear(greatest);
}

/* A table records its multiplets, so that its rows stay the same when a release learns of more. */
static char *
multiplets_get_str(const kb_table_plan *plan)
{
    char *text = NULL;

    for (slong i = 0; i < plan->multiplet_count; i++)
    {
        const kb_mode_id *id = plan->multiplets + i;

        kb_append_word(&text, kb_format("%ld/%ld/%ld/%ld/%ld", (long) id->s, (long) id->l,
                                        (long) id->m, (long) id->n, (long) id->member));
    }
    return text != NULL ? text : kb_format("none");
}

static kb_status
parse_multiplets(kb_table_plan *plan, const char *text, kb_context *ctx)
{
    char *copy = kb_format("%s", strcmp(text, "none") == 0 ? "" : text), *rest;
    char *word = strtok_r(copy, " /", &rest);
    kb_status status = KB_OK;

    while (word != NULL && status == KB_OK)
    {
        kb_mode_id id = {.mirror = plan->mirror};
        slong *parts[] = {&id.s, &id.l, &id.m, &id.n, &id.member, NULL};

        for (slong **part = parts; *part != NULL && status == KB_OK; part++)
        {
            status = kb_parse_integer(*part, word ? word : "", -KB_MAX_L, KB_MAX_OVERTONE, ctx);
            word = strtok_r(NULL, " /", &rest);
        }
        if (status == KB_OK)
            status = kb_check_mode_id(&id, ctx);
        add_multiplet(plan, &id);
    }
    flint_free(copy);
    return status;
}

static kb_status
explain_no_mode(const kb_table_plan *plan, kb_context *ctx)
{
    char n[KB_OVERTONE_SIZE];
    kb_mode_id id = {0};

    if (find_combination(&id, plan, 0) >= combinations(plan))
    {
        kb_check_mode_id(&id, ctx);
        return blame("no choice of s, l and m names a mode", ctx);
    }
    kb_overtone_get_str(n, &id);
    return kb_fail(ctx, KB_BAD_INPUT, "no multiplet of these s, l and m has a member %s", n);
}

static kb_status
count_rows(kb_table_plan *plan, kb_context *ctx)
{
    kb_cursor cursor = {.plan = plan, .combination = -1};

    while (next_label(&cursor))
        plan->rows += plan->a.length;
    if (plan->rows == 0)
        return explain_no_mode(plan, ctx);
    if (plan->rows > KB_MAX_ROWS)
        return kb_fail(ctx, KB_BAD_INPUT, "the table would have %ld rows, past the limit of %d",
                       (long) plan->rows, KB_MAX_ROWS);
    return KB_OK;
}

void
kb_table_plan_set_shard(kb_table_plan *plan, slong shard, slong shards)
{
    plan->shard = shard;
    plan->shards = shards;
    plan->first = plan->rows * (shard - 1) / shards;
    plan->end = plan->rows * shard / shards;
    kb_about_set_new(plan->about, "shard", kb_format("%ld/%ld", (long) shard, (long) shards));
    kb_about_set_new(plan->about, "rows", kb_format("%ld", (long) (plan->end - plan->first)));
    kb_about_seal(plan->about);
}

static void
describe(kb_table_plan *plan)
{
    json_t *about = plan->about = kb_about_new();

    kb_about_set_new(about, "s", kb_integer_list_get_str(&plan->s));
    kb_about_set_new(about, "l", kb_integer_list_get_str(&plan->l));
    kb_about_set_new(about, "m", kb_integer_list_get_str(&plan->m));
    kb_about_set_new(about, "n", kb_integer_list_get_str(&plan->n));
    kb_about_set_new(about, "a", kb_spin_list_get_str(&plan->a));
    kb_about_set_new(about, "multiplets", multiplets_get_str(plan));
    json_object_set_new(about, "mirror", json_string(plan->mirror ? "true" : "false"));
    kb_about_set_new(about, "digits", kb_format("%ld", (long) plan->digits));
    json_object_set_new(about, "method", json_string(kb_method_name(plan->method)));
    kb_table_plan_set_shard(plan, plan->shard, plan->shards);
}

kb_status
kb_table_plan_init(kb_table_plan *plan, const kb_table_request *request, kb_context *ctx)
{
    if (parse_request(plan, request, ctx) != KB_OK)
        return KB_BAD_INPUT;
    find_multiplets(plan);
    if (count_rows(plan, ctx) != KB_OK)
        return KB_BAD_INPUT;
    describe(plan);
    return KB_OK;
}

kb_status
kb_table_plan_init_about(kb_table_plan *plan, const json_t *about, kb_context *ctx)
{
    kb_table_request request = {.s = kb_about_get(about, "s"),
                                .l = kb_about_get(about, "l"),
                                .m = kb_about_get(about, "m"),
                                .n = kb_about_get(about, "n"),
                                .a = kb_about_get(about, "a"),
                                .shard = kb_about_get(about, "shard"),
                                .mirror = strcmp(kb_about_get(about, "mirror"), "true") == 0,
                                .method = kb_method_from_name(kb_about_get(about, "method"))};
    kb_context own = {0};

    *plan = (kb_table_plan){0};
    if (!kb_about_is_sealed(about))
        return kb_fail(ctx, KB_FAULT,
                       "the description was changed: it does not match its checksum");
    if (kb_parse_integer(&request.digits, kb_about_get(about, "digits"), 1, KB_MAX_DIGITS, &own) !=
            KB_OK ||
        parse_request(plan, &request, &own) != KB_OK ||
        parse_multiplets(plan, kb_about_get(about, "multiplets"), &own) != KB_OK ||
        count_rows(plan, &own) != KB_OK)
        return kb_fail(ctx, KB_FAULT, "the description is unsound: %s", own.reason);
    plan->about = json_object();
    for (const char *const *key = kb_about_keys; *key != NULL; key++)
        json_object_set_new(plan->about, *key, json_string(kb_about_get(about, *key)));
    kb_table_plan_set_shard(plan, plan->shard, plan->shards);
    if (kb_about_difference(plan->about, about, 0) != NULL)
        return kb_fail(ctx, KB_FAULT, "the description miscounts the rows");
    return KB_OK;
}

void
kb_table_plan_clear(kb_table_plan *plan)
{
    kb_integer_list_clear(&plan->s);
    kb_integer_list_clear(&plan->l);
    kb_integer_list_clear(&plan->m);
    kb_integer_list_clear(&plan->n);
    kb_spin_list_clear(&plan->a);
    flint_free(plan->multiplets);
    json_decref(plan->about);
    *plan = (kb_table_plan){0};
}
