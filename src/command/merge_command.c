#include "options/options.h"
#include "options/table.h"
#include "report/table.h"

static kb_status
run(kb_call *call)
{
    const json_t *files = json_object_get(call->options, "files");
    size_t count = json_array_size(files);
    kb_table_target target;
    kb_table_tally tally;
    const char **paths;
    kb_status status;

    if (kb_option_given(call, "digits"))
        return kb_fail(call->ctx, KB_BAD_INPUT, "--digits: merge keeps the digits of the shards");
    if (kb_option_target(&target, call) != KB_OK)
        return KB_BAD_INPUT;
    paths = flint_malloc((count + 1) * sizeof *paths);
    for (size_t i = 0; i < count; i++)
        paths[i] = json_string_value(json_array_get(files, i));
    status = kb_table_merge(&tally, paths, (slong) count, &target, call->ctx);
    flint_free(paths);
    return kb_describe_table(call, &target, &tally, status);
}

const kb_command kb_merge_command = {
    .name = "merge",
    .summary = "join the shards of a table, or change a table's format",
    .details =
        "Writes the table that one run without --shard would have written, byte for byte. The\n"
        "shards may come in any order and any formats. A shard that is missing, repeated,\n"
        "unfinished, changed or of another run is refused, and nothing is written.",
    .examples = "kerrball table -l 2 -m all -a 0:0.9:0.3 --shard 1/2 -o part1.csv --resume\n"
                "kerrball table -l 2 -m all -a 0:0.9:0.3 --shard 2/2 -o part2.csv --resume\n"
                "kerrball merge part1.csv part2.csv -o merged.h5 --force",
    .operands = "SHARD...",
    .options = (const kb_option *const[]){kb_target_options, NULL},
    .run = run,
    .rows = "modes"};
