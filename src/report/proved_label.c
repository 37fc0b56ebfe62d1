#include "report/proved_label.h"

#include "solve/label.h"
#include "report/json_box.h"

kb_status
kb_option_labelled_mode(kb_mode_t res, json_t **proof, const kb_call *call, const kb_mode_id *id,
                        const fmpq_t a, kb_method method)
{
    kb_label_proof_t facts;
    kb_status status;

    *proof = NULL;
    if (!kb_option_given(call, "prove-label"))
        return kb_mode(res, id, a, call->digits, method, call->ctx);
    kb_label_proof_init(facts);
    status = kb_mode_with_proved_label(res, facts, id, a, call->digits, method, call->ctx);
    if (status == KB_OK)
        *proof = json_pack("{sssosIsI}", "counted_at_a", "0", "region",
                           kb_json_box(facts->low, facts->high), "count", (json_int_t) facts->count,
                           "boxes_in_spin", (json_int_t) facts->boxes);
    kb_label_proof_clear(facts);
    return status;
}
