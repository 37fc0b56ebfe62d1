#include "report/table.h"

#include "io/values.h"

kb_status
kb_describe_table(const kb_call *call, const kb_table_target *target, const kb_table_tally *tally,
                  kb_status status)
{
    if (call->out == NULL && target->path != NULL && (status == KB_OK || status == KB_UNCERTIFIED))
        json_object_update_new(
            call->result, json_pack("{so sI sI sI}", "file", kb_json_text(target->path), "rows",
                                    (json_int_t) tally->rows, "marked", (json_int_t) tally->marked,
                                    "resumed", (json_int_t) tally->resumed));
    return status;
}
