#include "report/candidates.h"

#include "io/values.h"
#include "solve/spectrum.h"

static json_t *
eigenvalue_row(const kb_candidate *candidate, slong digits)
{
    int converged = candidate->match == KB_MATCH_CONVERGED;
    json_t *row =
        json_pack("{s:o, s:o, s:s}", "matrix", kb_json_ball(candidate->matrix, digits), "operator",
                  converged ? kb_json_ball(candidate->exact, digits) : json_null(), "status",
                  kb_match_name(candidate->match));

    if (candidate->match != KB_MATCH_UNCHECKED)
        json_object_set_new(row, "truncation_error",
                            converged ? kb_json_bound(candidate->error) : json_null());
    return row;
}

kb_status
kb_put_candidates(json_t *object, const char *key, const kb_call *call, const kb_operator *op,
                  acb_srcptr values, slong size, const fmpq_t distance)
{
    json_t *rows = json_array();
    kb_status status = KB_OK;
    kb_candidate candidate;

    kb_candidate_init(&candidate);
    for (slong k = 0; k < size && status == KB_OK; k++)
    {
        json_t *row;

        acb_set(candidate.matrix, values + k);
        if (!kb_option_given(call, "matrix-only"))
        {
            status = kb_judge_candidate(&candidate, op, distance, call->digits, call->ctx);
            kb_progress(call->ctx, k + 1, size);
        }
        row = eigenvalue_row(&candidate, call->digits);
        if (candidate.match == KB_MATCH_UNDECIDED)
            json_object_set_new(row, "reason", kb_json_text(call->ctx->reason));
        json_array_append_new(rows, row);
    }
    kb_candidate_clear(&candidate);
    json_object_set_new(object, key, rows);
    return status;
}
