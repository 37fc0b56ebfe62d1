#include "command/options.h"

#include "report/values.h"

static kb_status
run(kb_call *call)
{
    kb_method method;
    kb_status status;
    kb_mode_id id;
    kb_mode_t mode;
    fmpq_t a;

    fmpq_init(a);
    kb_mode_init(mode);
    status = kb_option_mode_id(&id, call);
    if (status == KB_OK)
        status = kb_option_spin(a, call);
    if (status == KB_OK)
        status = kb_option_method(&method, call);
    if (status == KB_OK)
        status = kb_mode(mode, &id, a, call->digits, method, call->ctx);
    if (status == KB_OK)
        json_object_update_new(call->result, kb_json_mode(&id, a, mode, call->digits));
    fmpq_clear(a);
    kb_mode_clear(mode);
    return status;
}

const kb_command kb_mode_command = {
    .name = "mode",
    .summary = "one quasinormal mode, from its label",
    .details = "Proves that exactly one mode (ω, A) lies in a small box.",
    .examples = "kerrball mode -l 2 -m 2 -n 0 -a 0.7 --digits 30\n",
    .options = (const kb_option *const[]){kb_mode_options, kb_method_options, NULL},
    .run = run,
    .rows = ""};
