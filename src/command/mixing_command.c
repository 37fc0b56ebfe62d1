#include "io/values.h"
#include "options/basis.h"
#include "report/balls.h"
#include "solve/mixing.h"

static const char *const side_names[] = {"schwarzschild", "kerr"};

static void
describe(const kb_call *call, const kb_problem_struct *problems, const kb_mixing_t mixing)
{
    json_t *signs = json_array();

    for (int side = 0; side < 2; side++)
    {
        const kb_problem_struct *problem = problems + side;
        json_t *object = kb_json_mode(&problem->id, problem->a, problem->mode, call->digits);

        kb_put_balls(object, "eigenvalues", mixing->values[side], mixing->size, call->digits);
        json_object_set_new(call->result, side_names[side], object);
    }
    for (slong k = 0; k < mixing->size; k++)
        json_array_append_new(signs, json_integer(mixing->signs[k]));
    json_object_set_new(call->result, "size", json_integer(mixing->size));
    json_object_set_new(call->result, "signs", signs);
    kb_put_matrix(call->result, "mixing", mixing->matrix, call->digits);
}

static kb_status
solve(const kb_call *call, kb_problem_struct *problems, slong size, kb_route route)
{
    kb_operator first = kb_problem_operator(problems), second = kb_problem_operator(problems + 1);
    kb_mixing_t mixing;
    kb_status status;

    kb_mixing_init(mixing, size);
    status = kb_solve_mixing(mixing, &first, &second, route, call->digits, call->ctx);
    if (status == KB_OK)
        describe(call, problems, mixing);
    kb_mixing_clear(mixing);
    return status;
}

static kb_status
run(kb_call *call)
{
    kb_problem_struct problems[2];
    kb_status status;
    kb_route route;
    kb_mode_id id;
    slong size;

    kb_problem_init(problems);
    kb_problem_init(problems + 1);
    status = kb_option_basis(&size, &route, call);
    if (status == KB_OK)
        status = kb_option_mode_id(&id, call);
    if (status == KB_OK)
        status = kb_option_spin(problems[1].a, call);
    for (int side = 0; side < 2 && status == KB_OK; side++)
        status = kb_problem_set_mode(problems + side, &id, problems[side].a, NULL, call->ctx);
    if (status == KB_OK)
        status = solve(call, problems, size, route);
    kb_problem_clear(problems);
    kb_problem_clear(problems + 1);
    return status;
}

static const kb_option *const options[] = {kb_mode_options, kb_basis_options, NULL};

const kb_command kb_mixing_command = {
    .name = "mixing",
    .summary = "the mixing matrix between Schwarzschild and Kerr radial functions",
    .details =
        "Takes one mode at spin 0 and at spin a, and the eigenvectors of the N x N matrix at\n"
        "each frequency. Entry (p, q) is the dot product of Schwarzschild's vector p and\n"
        "Kerr's vector q. Eigenvectors that are due to truncation are included.",
    .examples = "kerrball mixing -l 2 -m 2 -n 0 -a 0.7 --size 4 --digits 6\n"
                "kerrball mixing -l 2 -m 2 -n 0 -a 0.94 --format csv",
    .options = options,
    .run = run};
