#include "options/basis.h"
#include "options/match.h"
#include "report/balls.h"
#include "report/candidates.h"
#include "report/problem.h"
#include "solve/spectrum.h"

static const kb_option spectrum_options[] = {
    {"eigenvectors", NULL, "add each eigenvector of the matrix", 0}, {0}};

static kb_status
solve(const kb_call *call, kb_problem_t problem, slong size, kb_route route, const fmpq_t distance)
{
    slong rows = kb_option_given(call, "eigenvectors") ? size : 0;
    slong digits = kb_digits_to_match(call->digits, distance);
    kb_operator op = kb_problem_operator(problem);
    acb_ptr values = _acb_vec_init(size);
    acb_mat_t vectors;
    kb_basis_t basis;
    kb_status status;

    acb_mat_init(vectors, rows, rows);
    kb_basis_init(basis, size);
    if (rows > 0)
        status = kb_matrix_eigenpairs(values, vectors, basis, &op, route, digits, call->ctx);
    else
        status = kb_matrix_eigenvalues(values, &op, size, route, digits, call->ctx);
    if (status == KB_OK)
    {
        kb_describe_problem(call, problem);
        json_object_set_new(call->result, "size", json_integer(size));
        status = kb_put_candidates(call->result, "eigenvalues", call, &op, values, size, distance);
    }
    if (status == KB_OK && rows > 0)
        kb_put_matrix(call->result, "eigenvectors", vectors, call->digits);
    if (status != KB_OK)
        json_object_clear(call->result);
    kb_basis_clear(basis);
    acb_mat_clear(vectors);
    _acb_vec_clear(values, size);
    return status;
}

static kb_status
run(kb_call *call)
{
    kb_problem_t problem;
    kb_status status;
    fmpq_t distance;
    kb_route route;
    slong size;

    kb_problem_init(problem);
    fmpq_init(distance);
    status = kb_option_basis(&size, &route, call);
    if (status == KB_OK)
        status = kb_option_match(distance, call);
    if (status == KB_OK)
        status = kb_option_problem(problem, call);
    if (status == KB_OK)
        status = solve(call, problem, size, route, distance);
    fmpq_clear(distance);
    kb_problem_clear(problem);
    return status;
}

static const kb_option *const options[] = {kb_mode_options,  kb_problem_options, kb_basis_options,
                                           kb_match_options, spectrum_options,   NULL};

const kb_command kb_spectrum_command = {
    .name = "spectrum",
    .summary = "radial eigenvalues at one frequency, with spectral pollution removed by proof",
    .details = "Isolates every eigenvalue of the operator's N x N matrix in the natural basis.\n"
               "Each is then 'converged' (an eigenvalue of the operator is proved to lie within\n"
               "--match, and is enclosed), 'truncation' (none does, proved) or 'undecided'.",
    .examples = "kerrball spectrum -m 2 -a 0.7 --omega 0.4239-1.0954i --size 24\n"
                "kerrball spectrum -l 2 -m 2 -n 0 -a 0.7 --size 60 --matrix-only --digits 30\n"
                "kerrball spectrum --constants 0,1,-2,1,3 --size 8 --eigenvectors --format json",
    .options = options,
    .run = run,
    .rows = "eigenvalues"};
