/* Lists, plans, shards, the pool and checksums: all that needs no mode. */
#include "support/support.h"

#include <string.h>
#include <unistd.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "table/checksum.h"
#include "table/plan.h"
#include "table/pool.h"

static kb_table_request
request_of(const char *s, const char *l, const char *m, const char *n, const char *a)
{
    return (kb_table_request){.s = s, .l = l, .m = m, .n = n, .a = a, .digits = 10};
}

/* Adds "s,l,m,n@a" for each row. */
static void
list_rows(char **text, const kb_table_plan *plan)
{
    kb_cursor c;
    fmpq_t a;

    fmpq_init(a);
    for (kb_cursor_start(&c, plan); c.row < plan->end; kb_cursor_advance(&c, 1))
    {
        char n[KB_OVERTONE_SIZE], *spin;

        kb_overtone_get_str(n, &c.id);
        kb_spin_list_get(a, &plan->a, c.spin);
        spin = kb_real_get_str(a);
        kb_append_word(text, kb_format("%ld,%ld,%ld,%s@%s", (long) c.id.s, (long) c.id.l,
                                       (long) c.id.m, n, spin));
        flint_free(spin);
    }
    fmpq_clear(a);
}

/* The plan that a description gives back must agree, whole and cut into any number of shards. */
static void
assert_rows(kb_table_request request, const char *expected)
{
    kb_table_plan plan, stored;
    kb_context ctx = {0};

    assert_ok(kb_table_plan_init(&plan, &request, &ctx));
    for (slong shards = 1; shards <= plan.rows + 2; shards++)
    {
        char *text = NULL;

        for (slong shard = 1; shard <= shards; shard++)
        {
            kb_table_plan_set_shard(&plan, shard, shards);
            assert_ok(kb_table_plan_init_about(&stored, plan.about, &ctx));
            assert_in_range(stored.end - stored.first, plan.rows / shards, plan.rows / shards + 1);
            list_rows(&text, &stored);
            kb_table_plan_clear(&stored);
        }
        assert_string_equal(text, expected);
        flint_free(text);
    }
    kb_table_plan_clear(&plan);
}

static void
ranges_are_exact_and_include_both_ends(void **state)
{
    (void) state;
    assert_rows(request_of("0", "0", "0", "0", "0:0.3:0.1,0.3:1/3:1/30,-7e-1"),
                "0,0,0,0@0 0,0,0,0@0.1 0,0,0,0@0.2 0,0,0,0@0.3 0,0,0,0@1/3 0,0,0,0@-0.7");
    assert_rows(request_of("0", "0", "0", "0", "0.5:0:-0.2, 0.1"),
                "0,0,0,0@0.5 0,0,0,0@0.3 0,0,0,0@0.1");
    assert_rows(request_of("0", "0", "0", "4:0:-2,1:2", "0"),
                "0,0,0,4@0 0,0,0,2@0 0,0,0,0@0 0,0,0,1@0");
}

static void
choices_that_name_no_mode_are_left_out(void **state)
{
    (void) state;
    assert_rows(request_of("-1:0", "0:1", "all", "0", "0"),
                "-1,1,-1,0@0 -1,1,0,0@0 -1,1,1,0@0 0,0,0,0@0 0,1,-1,0@0 0,1,0,0@0 0,1,1,0@0");
    assert_rows(request_of("-2", "1:3", "3,2", "0", "0"), "-2,2,2,0@0 -2,3,3,0@0 -2,3,2,0@0");
}

static void
a_multiplet_has_a_row_for_each_member(void **state)
{
    (void) state;
    assert_rows(request_of("-2", "2:3", "2", "8.1,7:8", "0.7"),
                "-2,2,2,7@0.7 -2,2,2,8.0@0.7 -2,2,2,8.1@0.7 -2,3,2,7@0.7 -2,3,2,8@0.7");
    assert_rows(request_of("-2", "2", "-2,2", "8", "-0.7,0"),
                "-2,2,-2,8.0@-0.7 -2,2,-2,8.0@0 -2,2,-2,8.1@-0.7 -2,2,-2,8.1@0 "
                "-2,2,2,8@-0.7 -2,2,2,8@0");
    assert_rows(request_of("-2", "2", "0", "9.1,3.1,9.0,0", "0.7"),
                "-2,2,0,9.1@0.7 -2,2,0,9.0@0.7 -2,2,0,0@0.7");
}

static void
bad_requests_name_their_cause(void **state)
{
    static const char *const cases[][2] = {
        {"-l 2 -m 3 -a 0", "|m| must be at most l"},
        {"-l 0:1 -m all -a 0", "l must be at least |s|"},
        {"-l 4:2 -m 0 -a 0", "-l: the range from 4 to 2 is empty"},
        {"-l 2 -m 0 -a 0:0.5", "needs its step"},
        {"-l 2 -m 0 -a 0:0.5:0", "cannot be 0"},
        {"-l 2 -m 0 -a 0:1:0.1", "|a| < 1"},
        {"-l 2 -m 0 -a 0:0.5:0.1:2", "FIRST:LAST:STEP"},
        {"-l 2 -m 0 -a ,", "empty"},
        {"-l 2 -m 0 -a 0:0.9:1e-300", "past the limit"},
        {"-l 2:20 -m all -a 0:0.9:1e-6", "past the limit"},
        {"-l 2:200 -m all -n 0:2000 -a 0", "past the limit"},
        {"-l 2:20 -m all -a 0:0.9:1e-5 --output long.h5", "GB"},
        {"-l 2 -m 2 -n 3.1 -a 0", "no multiplet"},
        {"-l 2 -m 2 -n 8.0:8.1 -a 0", "whole ends"},
        {"-s 3 -l 3 -m 0 -a 0", "-s: 3 is outside"},
        {"-l 2 -m 0", "-a is required"},
        {"-l 2 -m 0 -a 0 --shard 0/2", "--shard"},
        {"-l 2 -m 0 -a 0 --shard 3/2", "--shard"},
        {"-l 2 -m 0 -a 0 --threads 0", "--threads"},
        {"-l 2 -m 0 -a 0 --resume", "-o FILE"},
        {"-l 2 -m 0 -a 0 --output t.csv --format json", "contradicts"},
        {"-l 2 -m 0 -a 0 --output . --force", "a folder"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_BAD_INPUT, "table %s", cases[i][0]);

        if (strstr(field(result, "reason"), cases[i][1]) == NULL)
            fail_msg("%s: %s", cases[i][0], field(result, "reason"));
        json_decref(result);
    }
}

static void
the_checksum_is_the_usual_crc(void **state)
{
    char checksum[KB_CHECKSUM_SIZE];

    (void) state;
    kb_checksum(checksum, (const char *[]){"123456789"}, 1);
    assert_string_equal(checksum, "cbf43926");
}

#define JOBS 3000

typedef struct
{
    slong given, taken, sum, most_in_hand, refuse_at;
    int ordered;
} ledger;

static kb_status
give_number(void **job, slong *group, void *data, kb_context *ctx)
{
    ledger *book = data;

    (void) ctx;
    if (book->given == JOBS)
        return KB_OK;
    *group = book->given / 7;
    *job = flint_malloc(sizeof(slong));
    *(slong *) *job = book->given++;
    book->most_in_hand = FLINT_MAX(book->most_in_hand, book->given - book->taken);
    return KB_OK;
}

/* The job after the one that is refused ends only when the run is abandoned. */
static void
square(void *job, void **state, const void *data, kb_context *ctx)
{
    slong *number = job;

    if (*state == NULL)
        *state = flint_malloc(1);
    if (*number % 500 == 0)
        usleep(5000);
    while (*number == ((const ledger *) data)->refuse_at + 1 && kb_poll(ctx) == KB_OK)
        usleep(100);
    *number *= *number;
}

static kb_status
take_square(void *job, void *data, kb_context *ctx)
{
    ledger *book = data;

    book->ordered = book->ordered && *(slong *) job == book->taken * book->taken;
    book->sum += *(slong *) job;
    return book->taken++ == book->refuse_at ? kb_fail(ctx, KB_IO_ERROR, "refused") : KB_OK;
}

static void
the_pool_keeps_order_and_bounds_its_jobs(void **state)
{
    ledger book;
    kb_pool pool = {.next = give_number,
                    .work = square,
                    .take = take_square,
                    .free_job = flint_free,
                    .free_state = flint_free,
                    .data = &book};
    kb_context ctx = {0};

    (void) state;
    for (pool.threads = 1; pool.threads <= 5; pool.threads += 2)
        for (pool.unordered = 0; pool.unordered <= 1; pool.unordered++)
        {
            book = (ledger){.ordered = 1, .refuse_at = JOBS};
            assert_ok(kb_pool_run(&pool, &ctx));
            assert_int_equal(book.sum, (JOBS - 1L) * JOBS * (2 * JOBS - 1) / 6);
            assert_true(book.ordered || pool.unordered);
            assert_true(book.most_in_hand < JOBS / 4);
        }
    book = (ledger){.refuse_at = 100};
    pool.unordered = 0;
    assert_int_equal(kb_pool_run(&pool, &ctx), KB_IO_ERROR);
    assert_int_equal(book.taken, 101);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(ranges_are_exact_and_include_both_ends),
                                       cmocka_unit_test(choices_that_name_no_mode_are_left_out),
                                       cmocka_unit_test(a_multiplet_has_a_row_for_each_member),
                                       cmocka_unit_test(bad_requests_name_their_cause),
                                       cmocka_unit_test(the_checksum_is_the_usual_crc),
                                       cmocka_unit_test(the_pool_keeps_order_and_bounds_its_jobs)};
    int failures = cmocka_run_group_tests(tests, NULL, NULL);

    flint_cleanup();
    return failures;
}
