#include "options/table.h"

#include <string.h>

#include "options/options.h"
#include "table/pool.h"

const kb_option kb_thread_options[] = {
    {"threads", "T", "threads to use (default: one for each core)", 0}, {0}};

const kb_option kb_target_options[] = {
    {"output", "FILE", "write to FILE; the endings .csv, .json and .h5 choose its format", 'o'},
    {"force", NULL, "replace FILE if it exists", 0},
    {0}};

kb_status
kb_option_threads(slong *threads, const kb_call *call)
{
    *threads = 0;
    return kb_option_integer(threads, call, "threads", 1, KB_MAX_THREADS);
}

kb_status
kb_option_target(kb_table_target *target, const kb_call *call)
{
    static const kb_table_format formats[] = {[KB_FORMAT_TEXT] = KB_TABLE_TEXT,
                                              [KB_FORMAT_JSON] = KB_TABLE_JSON,
                                              [KB_FORMAT_CSV] = KB_TABLE_CSV};
    const char *path = kb_option_text(call, "output");

    *target = (kb_table_target){.path = path != NULL && strcmp(path, "-") != 0 ? path : NULL,
                                .stream = call->out,
                                .document = call->result,
                                .format = formats[call->format],
                                .force = kb_option_given(call, "force"),
                                .resume = kb_option_given(call, "resume")};
    if (target->path != NULL && kb_table_format_of_path(&target->format, path) &&
        kb_option_given(call, "format") && target->format != formats[call->format])
        return kb_fail(call->ctx, KB_BAD_INPUT, "--format %s contradicts the name %.400s",
                       kb_option_text(call, "format"), path);
    return KB_OK;
}
