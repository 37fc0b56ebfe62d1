#include "table/ranges.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"

#define SEPARATORS ", \t\r\n"
#define MAX_PARTS 3

/* Takes one item, cut at its colons. */
typedef kb_status (*item_parser)(void *data, char *const *parts, int count, kb_context *ctx);

static kb_status
parse_item(char *item, item_parser parser, void *data, kb_context *ctx)
{
    char *parts[MAX_PARTS] = {item};
    int count = 1;

    for (char *colon = strchr(item, ':'); colon != NULL; colon = strchr(colon + 1, ':'))
    {
        if (count == MAX_PARTS)
            return kb_fail(ctx, KB_BAD_INPUT, "a range is FIRST:LAST or FIRST:LAST:STEP");
        *colon = '\0';
        parts[count++] = colon + 1;
    }
    return parser(data, parts, count, ctx);
}

static kb_status
parse_items(const char *text, item_parser parser, void *data, kb_context *ctx)
{
    char *copy = kb_format("%s", text), *rest, *item = strtok_r(copy, SEPARATORS, &rest);
    kb_status status = item != NULL ? KB_OK : kb_fail(ctx, KB_BAD_INPUT, "the list is empty");

    for (; item != NULL && status == KB_OK; item = strtok_r(NULL, SEPARATORS, &rest))
        status = parse_item(item, parser, data, ctx);
    flint_free(copy);
    return status;
}

static kb_status
check_step(int direction, int step_sign, char *const *parts, kb_context *ctx)
{
    if (step_sign == 0)
        return kb_fail(ctx, KB_BAD_INPUT, "the step of a range cannot be 0");
    if (direction * step_sign < 0)
        return kb_fail(ctx, KB_BAD_INPUT,
                       "the range from %.40s to %.40s is empty; it needs a %s step", parts[0],
                       parts[1], direction < 0 ? "negative" : "positive");
    return KB_OK;
}

typedef struct
{
    kb_integer_list *list;
    slong min, max;
} integer_job;

/* A plain overtone stands for all its members, so it absorbs them. */
static void
add_integer(kb_integer_list *list, slong value, slong member)
{
    slong kept = 0;

    for (slong i = 0; i < list->length; i++)
        if (list->items[i].value == value &&
            (list->items[i].member == member || list->items[i].member == 0))
            return;
    for (slong i = 0; i < list->length; i++)
        if (list->items[i].value != value || member != 0)
            list->items[kept++] = list->items[i];
    list->items = flint_realloc(list->items, (kept + 1) * sizeof(kb_list_item));
    list->items[kept] = (kb_list_item){value, member};
    list->length = kept + 1;
}

static kb_status
parse_integers(void *data, char *const *parts, int count, kb_context *ctx)
{
    const integer_job *job = data;
    slong first = 0, last = 0, step = 1, span = job->max - job->min;

    if (kb_parse_integer(&first, parts[0], job->min, job->max, ctx) != KB_OK ||
        kb_parse_integer(&last, parts[count > 1], job->min, job->max, ctx) != KB_OK ||
        (count == MAX_PARTS && kb_parse_integer(&step, parts[2], -span, span, ctx) != KB_OK) ||
        check_step((last > first) - (last < first), (step > 0) - (step < 0), parts, ctx) != KB_OK)
        return KB_BAD_INPUT;
    for (slong value = first; (last - value) * step >= 0; value += step)
        add_integer(job->list, value, 0);
    return KB_OK;
}

kb_status
kb_integer_list_parse(kb_integer_list *list, const char *text, slong min, slong max,
                      kb_context *ctx)
{
    return parse_items(text, parse_integers, &(integer_job){list, min, max}, ctx);
}

static kb_status
parse_overtones(void *data, char *const *parts, int count, kb_context *ctx)
{
    kb_mode_id id;

    if (count > 1 && (strchr(parts[0], '.') != NULL || strchr(parts[1], '.') != NULL))
        return kb_fail(ctx, KB_BAD_INPUT, "a range of overtones has whole ends; list 8.0,8.1");
    if (count > 1)
        return parse_integers(&(integer_job){data, 0, KB_MAX_OVERTONE}, parts, count, ctx);
    if (kb_parse_overtone(&id, parts[0], ctx) != KB_OK)
        return KB_BAD_INPUT;
    add_integer(data, id.n, id.member);
    return KB_OK;
}

kb_status
kb_overtone_list_parse(kb_integer_list *list, const char *text, kb_context *ctx)
{
    return parse_items(text, parse_overtones, list, ctx);
}

void
kb_integer_list_clear(kb_integer_list *list)
{
    flint_free(list->items);
    *list = (kb_integer_list){0};
}

static void
range_get(fmpq_t res, const kb_spin_range *range, slong index)
{
    fmpq_mul_si(res, range->step, index);
    fmpq_add(res, res, range->first);
}

void
kb_spin_list_get(fmpq_t res, const kb_spin_list *list, slong index)
{
    slong low = 0, high = list->range_count - 1;

    while (low < high)
    {
        slong middle = (low + high + 1) / 2;

        if (list->ranges[middle].start <= index)
            low = middle;
        else
            high = middle - 1;
    }
    range_get(res, list->ranges + low, index - list->ranges[low].start);
}

/* Sets first, step and count. */
static kb_status
read_range(kb_spin_range *range, char *const *parts, int count, kb_context *ctx)
{
    kb_status status = KB_BAD_INPUT;
    fmpq_t span;
    fmpz_t steps;

    fmpq_init(span);
    fmpz_init(steps);
    fmpq_one(range->step);
    if (count == 2)
        kb_fail(ctx, status, "a range needs its step, as in 0:0.9:0.1");
    else if (kb_parse_real(range->first, parts[0], ctx) == KB_OK &&
             kb_parse_real(span, parts[count > 1], ctx) == KB_OK &&
             (count == 1 || kb_parse_real(range->step, parts[2], ctx) == KB_OK))
    {
        fmpq_sub(span, span, range->first);
        status = check_step(fmpq_sgn(span), fmpq_sgn(range->step), parts, ctx);
    }
    if (status == KB_OK)
    {
        fmpq_div(span, span, range->step);
        fmpz_fdiv_q(steps, fmpq_numref(span), fmpq_denref(span));
        range->count = (fmpz_cmp_si(steps, KB_MAX_ROWS) < 0 ? fmpz_get_si(steps) : KB_MAX_ROWS) + 1;
    }
    fmpq_clear(span);
    fmpz_clear(steps);
    return status;
}

/* Counts the newest range in. */
static kb_status
admit_range(kb_spin_list *list, kb_spin_range *range, kb_context *ctx)
{
    fmpq_t a;

    fmpq_init(a);
    if (list->length > 0)
        kb_spin_list_get(a, list, list->length - 1);
    if (list->length > 0 && fmpq_equal(a, range->first))
    {
        fmpq_add(range->first, range->first, range->step);
        range->count--;
    }
    list->length += range->count;
    fmpq_clear(a);
    if (list->length > KB_MAX_ROWS)
        return kb_fail(ctx, KB_BAD_INPUT, "that is past the limit of %d numbers", KB_MAX_ROWS);
    return KB_OK;
}

static void
drop_last_range(kb_spin_list *list)
{
    list->range_count--;
    fmpq_clear(list->ranges[list->range_count].first);
    fmpq_clear(list->ranges[list->range_count].step);
}

static kb_status
parse_reals(void *data, char *const *parts, int count, kb_context *ctx)
{
    kb_spin_list *list = data;
    kb_spin_range *range;

    list->ranges = flint_realloc(list->ranges, (list->range_count + 1) * sizeof(kb_spin_range));
    range = list->ranges + list->range_count++;
    fmpq_init(range->first);
    fmpq_init(range->step);
    range->start = list->length;
    if (read_range(range, parts, count, ctx) != KB_OK || admit_range(list, range, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (range->count == 0)
        drop_last_range(list);
    return KB_OK;
}

kb_status
kb_real_list_parse(kb_spin_list *list, const char *text, kb_context *ctx)
{
    return parse_items(text, parse_reals, list, ctx);
}

void
kb_spin_list_bounds(fmpq_t least, fmpq_t greatest, const kb_spin_list *list)
{
    fmpq_t end;

    fmpq_init(end);
    for (slong i = 0; i < 2 * list->range_count; i++)
    {
        const kb_spin_range *range = list->ranges + i / 2;

        range_get(end, range, i % 2 ? range->count - 1 : 0);
        if (i == 0 || fmpq_cmp(end, least) < 0)
            fmpq_set(least, end);
        if (i == 0 || fmpq_cmp(end, greatest) > 0)
            fmpq_set(greatest, end);
    }
    fmpq_clear(end);
}

kb_status
kb_spin_list_parse(kb_spin_list *list, const char *text, kb_context *ctx)
{
    kb_status status = kb_real_list_parse(list, text, ctx);
    fmpq_t least, greatest;

    if (status != KB_OK)
        return status;
    fmpq_init(least);
    fmpq_init(greatest);
    kb_spin_list_bounds(least, greatest, list);
    if (kb_check_spin(least, ctx) != KB_OK || kb_check_spin(greatest, ctx) != KB_OK)
        status = KB_BAD_INPUT;
    fmpq_clear(least);
    fmpq_clear(greatest);
    return status;
}

void
kb_spin_list_clear(kb_spin_list *list)
{
    while (list->range_count > 0)
        drop_last_range(list);
    flint_free(list->ranges);
    *list = (kb_spin_list){0};
}

static char *
spin_get_str(const kb_spin_range *range, slong index)
{
    char *text;
    fmpq_t a;

    fmpq_init(a);
    range_get(a, range, index);
    text = kb_real_get_str(a);
    fmpq_clear(a);
    return text;
}

int
kb_spin_list_width(const kb_spin_list *list)
{
    int width = 0;

    for (const kb_spin_range *range = list->ranges; range < list->ranges + list->range_count;
         range++)
    {
        /* Of two neighbours, one has as many places as the step. */
        const slong samples[] = {0, range->count > 1, FLINT_MAX(range->count - 2, 0),
                                 range->count - 1};

        for (size_t i = 0; i < sizeof samples / sizeof *samples; i++)
        {
            char *text = spin_get_str(range, samples[i]);

            width = FLINT_MAX(width, (int) strlen(text));
            flint_free(text);
        }
    }
    return width;
}

void
kb_append_word(char **text, char *word)
{
    size_t used = *text != NULL ? strlen(*text) : 0, size = strlen(word) + 2;

    *text = flint_realloc(*text, used + size);
    snprintf(*text + used, size, "%s%s", used > 0 ? " " : "", word);
    flint_free(word);
}

char *
kb_integer_list_get_str(const kb_integer_list *list)
{
    const kb_list_item *end = list->items + list->length, *last;
    char *text = NULL;

    for (const kb_list_item *first = list->items; first < end; first = last + 1)
    {
        char single[KB_OVERTONE_SIZE];

        last = first;
        while (last + 1 < end && !last->member && !last[1].member &&
               last[1].value == last->value + 1)
            last++;
        kb_overtone_get_str(single, &(kb_mode_id){.n = first->value, .member = first->member});
        kb_append_word(&text, last == first ? kb_format("%s", single)
                                            : kb_format("%s:%ld", single, (long) last->value));
    }
    return text;
}

char *
kb_spin_list_get_str(const kb_spin_list *list)
{
    char *text = NULL;

    for (const kb_spin_range *range = list->ranges; range < list->ranges + list->range_count;
         range++)
    {
        char *first = spin_get_str(range, 0), *last = spin_get_str(range, range->count - 1);
        char *step = kb_real_get_str(range->step);

        kb_append_word(&text, range->count == 1 ? kb_format("%s", first)
                                                : kb_format("%s:%s:%s", first, last, step));
        flint_free(first);
        flint_free(last);
        flint_free(step);
    }
    return text;
}
