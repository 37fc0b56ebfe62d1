#include "options/options.h"
#include "options/table.h"
#include "report/table.h"

static const kb_option row_options[] = {
    {"s", "LIST", "spin weights (default -2)", 0},
    {"l", "LIST", "angular numbers, such as 2:4 or 2,3,6", 0},
    {"m", "LIST", "azimuthal numbers, or all", 0},
    {"n", "LIST", "overtones (default 0); 8 is every member of a multiplet, 8.1 just one", 0},
    {"a", "LIST", "spins, such as 0:0.9:0.1,0.99; a range is FIRST:LAST:STEP", 0},
    {"mirror", NULL, "the mirror modes, with Re ω < 0", 0},
    {0}};

static const kb_option run_options[] = {
    {"resume", NULL, "continue the run that was writing FILE, if there was one", 0},
    {"shard", "I/N", "only the I-th of N parts, from 1/N to N/N; join them with merge", 0},
    {0}};

static const char *
text_or(const kb_call *call, const char *name, const char *fallback)
{
    return kb_option_given(call, name) ? kb_option_text(call, name) : fallback;
}

static kb_status
run(kb_call *call)
{
    kb_table_request request = {.s = text_or(call, "s", "-2"),
                                .l = kb_option_text(call, "l"),
                                .m = kb_option_text(call, "m"),
                                .n = text_or(call, "n", "0"),
                                .a = kb_option_text(call, "a"),
                                .shard = kb_option_text(call, "shard"),
                                .mirror = kb_option_given(call, "mirror"),
                                .digits = call->digits};
    kb_table_tally tally = {0};
    kb_table_target target;
    kb_table_plan plan;
    kb_status status;
    slong threads;

    if (kb_option_require(call, "l") != KB_OK || kb_option_require(call, "m") != KB_OK ||
        kb_option_require(call, "a") != KB_OK || kb_option_method(&request.method, call) != KB_OK ||
        kb_option_threads(&threads, call) != KB_OK || kb_option_target(&target, call) != KB_OK)
        return KB_BAD_INPUT;
    status = kb_table_plan_init(&plan, &request, call->ctx);
    if (status == KB_OK)
        status = kb_table_compute(&tally, &plan, &target, threads, call->ctx);
    kb_table_plan_clear(&plan);
    return kb_describe_table(call, &target, &tally, status);
}

const kb_command kb_table_command = {
    .name = "table",
    .summary = "certified modes over ranges of s, l, m, n and a",
    .details =
        "Writes a row for each mode and spin, as text, CSV, JSON or HDF5. The true ω and A lie\n"
        "within rad of re + i im. Ranges include both ends, and choices that name no mode, such\n"
        "as |m| > l, are left out. A row that cannot be certified is marked with its reason, and\n"
        "the status is 3. FILE appears only when it is whole; until then the finished rows are\n"
        "kept in FILE.partial.",
    .examples = "kerrball table -l 2 -m 2 -n 0:2 -a 0.7 --digits 10\n"
                "kerrball table -l 2:3 -m all -a 0:0.9:0.3,0.99 --format csv\n"
                "kerrball table -l 2 -m 2 -n 0:1 -a 0:0.9:0.1 -o modes.h5 --resume",
    .options = (const kb_option *const[]){row_options, kb_target_options, run_options,
                                          kb_thread_options, kb_method_options, NULL},
    .run = run,
    .rows = "modes"};
