#include "command/axis_modes.h"

#include "report/render.h"
#include "report/values.h"
#include "search/multiplet.h"
#include "solve/special.h"

int
kb_is_axis_label(const kb_mode_id *id, const fmpq_t a)
{
    return kb_is_special(id, a) || (id->member == 0 && kb_multiplet_size_at(id, a) > 0);
}

static json_t *
json_special(const kb_special *facts)
{
    static const char *const poles[] = {"undecided", "present", "absent"};
    char *statement = kb_special_statement(facts);
    json_t *value = json_pack("{sssIsIss}", "pole", poles[facts->pole], "lowest_power",
                              (json_int_t) facts->solution.lowest, "degree",
                              (json_int_t) facts->solution.degree, "statement", statement);

    flint_free(statement);
    return value;
}

static kb_status
describe_special(const kb_call *call, const kb_mode_id *id, const fmpq_t a)
{
    kb_special facts;
    kb_status status;
    kb_mode_t mode;

    kb_mode_init(mode);
    status = kb_special_mode(mode, &facts, id->s, id->l, call->ctx);
    if (status == KB_OK)
    {
        json_object_update_new(call->result, kb_json_mode(id, a, mode, call->digits));
        json_object_set_new(call->result, "special", json_special(&facts));
    }
    kb_mode_clear(mode);
    return status;
}

/* Appends the member's mode, or the reason why there is none. */
static kb_status
append_member(json_t *members, const kb_call *call, const kb_mode_id *id, const fmpq_t a,
              kb_method method)
{
    kb_status status;
    kb_mode_t mode;
    json_t *member;

    kb_mode_init(mode);
    status = kb_mode(mode, id, a, call->digits, method, call->ctx);
    member = status == KB_OK ? kb_json_mode(id, a, mode, call->digits) : kb_json_mode_id(id, a);
    if (status != KB_OK)
        json_object_set_new(member, "reason", kb_json_text(call->ctx->reason));
    json_array_append_new(members, member);
    kb_mode_clear(mode);
    return status;
}

/* Succeeds if any member is certified. */
static kb_status
describe_multiplet(const kb_call *call, const kb_mode_id *id, const fmpq_t a, kb_method method)
{
    json_t *members = json_array();
    kb_mode_id member = *id;
    slong found = 0;

    json_object_update_new(call->result, kb_json_mode_id(id, a));
    json_object_set_new(call->result, "members", members);
    for (member.member = 1; member.member <= kb_multiplet_size_at(id, a); member.member++)
    {
        kb_status status = append_member(members, call, &member, a, method);

        if (status != KB_OK && status != KB_UNCERTIFIED)
        {
            json_object_clear(call->result);
            return status;
        }
        found += status == KB_OK;
    }
    if (call->out != NULL && call->format == KB_FORMAT_CSV)
    {
        kb_write_csv(call->out, call->result, "members");
        json_object_clear(call->result);
    }
    return found > 0 ? KB_OK
                     : kb_fail(call->ctx, KB_UNCERTIFIED, "no member of the multiplet is found: %s",
                               call->ctx->reason);
}

kb_status
kb_describe_axis_label(const kb_call *call, const kb_mode_id *id, const fmpq_t a, kb_method method)
{
    return kb_is_special(id, a) ? describe_special(call, id, a)
                                : describe_multiplet(call, id, a, method);
}
