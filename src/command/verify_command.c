#include "io/render.h"
#include "options/options.h"
#include "options/table.h"

static const kb_option verify_options[] = {
    {"labels", NULL, "also follow each label from a = 0 again, which is a search", 0},
    {"method", "METHOD", "prove by leaver, wronskian or both, not as each row was proved", 0},
    {0}};

static kb_status
run(kb_call *call)
{
    const json_t *files = json_object_get(call->options, "files");
    kb_verify_options options = {.track_labels = kb_option_given(call, "labels")};

    if (json_array_size(files) != 1)
        return kb_fail(call->ctx, KB_BAD_INPUT,
                       "name one table to verify, or - for standard input");
    if (kb_option_given(call, "digits"))
        return kb_fail(call->ctx, KB_BAD_INPUT, "--digits: verify takes the digits from the table");
    if (kb_option_method(&options.method, call) != KB_OK ||
        kb_option_threads(&options.threads, call) != KB_OK)
        return KB_BAD_INPUT;
    return kb_table_verify(call->result, json_string_value(json_array_get(files, 0)), &options,
                           call->ctx);
}

static void
write_text(FILE *out, const json_t *result, slong digits)
{
    json_t *shown = json_copy((json_t *) result);

    if (json_array_size(json_object_get(shown, "problems")) == 0)
        json_object_del(shown, "problems");
    kb_write_text(out, shown, digits);
    json_decref(shown);
}

const kb_command kb_verify_command = {
    .name = "verify",
    .summary = "prove every row of a stored table again",
    .details =
        "Proves, with no search, that a mode of each row's s, m and a lies in the row's discs.\n"
        "Checksums and the table's description also show any change that the proof cannot see:\n"
        "a last digit within the radius, a label, a row dropped or added. The status is 1 for any\n"
        "fault, and otherwise 3 if the table has rows that are marked as not certified.",
    .examples = "kerrball table -l 2 -m 2 -n 0:1 -a 0:0.9:0.3 -o modes.csv --resume\n"
                "kerrball verify modes.csv",
    .operands = "FILE",
    .options = (const kb_option *const[]){verify_options, kb_thread_options, NULL},
    .run = run,
    .rows = "",
    .write_text = write_text};
