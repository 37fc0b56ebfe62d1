#include "report/mode_extras.h"

#include "core/ball/decimal.h"
#include "io/values.h"
#include "core/kerr/physical.h"
#include "solve/problem.h"
#include "solve/spectrum.h"

#define TIGHTENINGS 4

static kb_status
matrix_eigenvalue(acb_t res, const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                  const acb_t A, slong size)
{
    const json_t *omega = json_object_get(call->result, "omega");
    kb_problem_t problem;
    kb_operator op = kb_problem_operator(problem);
    kb_status status;

    kb_problem_init(problem);
    status = kb_parse_real(problem->omega->re, json_string_value(json_object_get(omega, "re")),
                           call->ctx);
    if (status == KB_OK)
        status = kb_parse_real(problem->omega->im, json_string_value(json_object_get(omega, "im")),
                               call->ctx);
    if (status == KB_OK)
        status = kb_problem_set_frequency(problem, id->s, id->m, a, problem->omega, call->ctx);
    if (status == KB_OK)
        status = kb_matrix_eigenvalue_nearest(res, &op, size, A, call->digits, call->ctx);
    kb_problem_clear(problem);
    return status;
}

kb_status
kb_report_matrix(kb_call *call, const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode,
                 slong size)
{
    json_t *matrix = json_pack("{sI}", "size", (json_int_t) size);
    kb_status status;
    mag_t distance;
    acb_t value;

    acb_init(value);
    mag_init(distance);
    status = matrix_eigenvalue(value, call, id, a, mode->A, size);
    if (status == KB_OK)
    {
        json_object_set_new(matrix, "eigenvalue", kb_json_ball(value, call->digits));
        acb_sub(value, value, mode->A, MAG_BITS);
        acb_get_mag(distance, value);
        json_object_set_new(matrix, "distance", kb_json_bound(distance));
    }
    else
        json_object_update_new(matrix, json_pack("{snsnso}", "eigenvalue", "distance", "reason",
                                                 kb_json_text(call->ctx->reason)));
    json_object_set_new(call->result, "matrix", matrix);
    acb_clear(value);
    mag_clear(distance);
    return status == KB_INTERRUPTED ? status : KB_OK;
}

kb_status
kb_report_physical(kb_call *call, const kb_mode_id *id, const fmpq_t a, kb_mode_t mode,
                   const fmpq_t mass)
{
    acb_ptr values = _acb_vec_init(2);
    kb_status status = KB_OK;
    int enough = 0;

    /* A small part of ω has fewer significant digits than ω has places. */
    for (slong i = 0; i <= TIGHTENINGS && status == KB_OK && !enough; i++)
    {
        slong digits = call->digits + 4 * i * i;

        status = kb_mode_tighten(mode, id->s, id->m, a, digits, call->ctx);
        kb_physical_units(acb_realref(values), acb_realref(values + 1), mode->omega, mass,
                          kb_digits_to_bits(digits) + 32);
        enough = kb_vec_has_digits(values, 2, call->digits);
    }
    if (status == KB_OK && !enough)
        status = kb_fail(call->ctx, KB_UNCERTIFIED, "the mode is not proved to be damped");
    if (status == KB_OK)
        json_object_update_new(call->result,
                               json_pack("{sososo}", "mass", kb_json_real(mass), "frequency_hz",
                                         kb_json_ball(values, call->digits), "damping_time_s",
                                         kb_json_ball(values + 1, call->digits)));
    _acb_vec_clear(values, 2);
    return status;
}
