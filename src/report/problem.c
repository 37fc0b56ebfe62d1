#include "report/problem.h"

#include "io/values.h"

void
kb_describe_problem(const kb_call *call, const kb_problem_t problem)
{
    if (problem->kind == KB_PROBLEM_CONSTANTS)
    {
        json_t *constants = json_array();

        for (slong i = 0; i < KB_CONSTANTS; i++)
            json_array_append_new(constants, kb_json_exact(problem->constants + i));
        json_object_set_new(call->result, "constants", constants);
    }
    else if (problem->kind == KB_PROBLEM_FREQUENCY)
    {
        json_object_set_new(call->result, "s", json_integer(problem->id.s));
        json_object_set_new(call->result, "m", json_integer(problem->id.m));
        json_object_set_new(call->result, "a", kb_json_real(problem->a));
        json_object_set_new(call->result, "at_omega", kb_json_exact(problem->omega));
    }
    else
        json_object_set_new(call->result, "mode",
                            kb_json_mode(&problem->id, problem->a, problem->mode, call->digits));
}
