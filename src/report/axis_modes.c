#include "report/axis_modes.h"

#include "io/render.h"
#include "io/values.h"
#include "search/multiplet.h"
#include "solve/special.h"

kb_status
kb_report_special(const kb_call *call, const kb_mode_id *id)
{
    static const char *const poles[] = {"undecided", "present", "absent"};
    kb_special facts;
    kb_status status;
    kb_mode_t mode;

    kb_mode_init(mode);
    status = kb_special_mode(mode, &facts, id->s, id->l, call->ctx);
    if (status == KB_OK)
    {
        char *statement = kb_special_statement(&facts);

        json_object_set_new(call->result, "special",
                            json_pack("{sssIsIss}", "pole", poles[facts.pole], "lowest_power",
                                      (json_int_t) facts.solution.lowest, "degree",
                                      (json_int_t) facts.solution.degree, "statement", statement));
        flint_free(statement);
    }
    kb_mode_clear(mode);
    return status;
}

kb_status
kb_report_members(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                  kb_member_report report, const void *data)
{
    json_t *members = json_array();
    kb_mode_id member = *id;
    kb_call part = *call;
    slong found = 0;

    for (member.member = 1; member.member <= kb_multiplet_size_at(id, a); member.member++)
    {
        kb_status status;

        part.result = kb_json_mode_id(&member, a);
        json_array_append_new(members, part.result);
        status = report(&part, &member, data);
        if (status == KB_OK)
            found++;
        else if (status == KB_UNCERTIFIED)
            json_object_set_new(part.result, "reason", kb_json_text(call->ctx->reason));
        else
        {
            json_decref(members);
            return status;
        }
    }
    json_object_update_new(call->result, kb_json_mode_id(id, a));
    json_object_set_new(call->result, "members", members);
    if (call->out != NULL && call->format == KB_FORMAT_CSV)
    {
        kb_write_csv(call->out, call->result, "members");
        json_object_clear(call->result);
    }
    return found > 0 ? KB_OK
                     : kb_fail(call->ctx, KB_UNCERTIFIED, "found no member of the multiplet: %s",
                               call->ctx->reason);
}
