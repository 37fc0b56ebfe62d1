#include "solve/mixing.h"

#include "core/basis/mixing.h"
#include "solve/attempt.h"
#include "solve/spectrum.h"

typedef struct
{
    kb_mixing_struct *mixing;
    const kb_operator *second;
    kb_route route;
    slong digits;
    kb_basis_t bases[2];
    acb_mat_t vectors[2];
} mixing_job;

void
kb_mixing_init(kb_mixing_t mixing, slong size)
{
    mixing->size = size;
    mixing->values[0] = _acb_vec_init(size);
    mixing->values[1] = _acb_vec_init(size);
    mixing->signs = flint_calloc(size, sizeof *mixing->signs);
    acb_mat_init(mixing->matrix, size, size);
}

void
kb_mixing_clear(kb_mixing_t mixing)
{
    _acb_vec_clear(mixing->values[0], mixing->size);
    _acb_vec_clear(mixing->values[1], mixing->size);
    flint_free(mixing->signs);
    acb_mat_clear(mixing->matrix);
}

static kb_status
solve_side(mixing_job *job, int side, acb_srcptr C, slong prec, kb_context *ctx)
{
    acb_ptr values = job->mixing->values[side];
    kb_status status =
        kb_basis_eigenpairs(values, job->vectors[side], job->bases[side], C, job->route, prec, ctx);

    return status == KB_OK ? kb_require_digits(values, job->mixing->size, job->digits, ctx)
                           : status;
}

static kb_status
attempt_mixing(void *data, acb_srcptr C, slong prec, kb_context *ctx)
{
    mixing_job *job = data;
    acb_ptr second = _acb_vec_init(KB_CONSTANTS);
    kb_status status = solve_side(job, 0, C, prec, ctx);

    if (status == KB_OK)
        status = job->second->constants(second, prec, job->second->data, ctx);
    if (status == KB_OK)
        status = solve_side(job, 1, second, prec, ctx);
    if (status == KB_OK)
        status = kb_mix_eigenvectors(job->mixing->matrix, job->mixing->signs, job->bases[0],
                                     job->vectors[0], job->bases[1], job->vectors[1], prec, ctx);
    if (status == KB_OK)
        status = kb_require_matrix_digits(job->mixing->matrix, job->digits, ctx);
    _acb_vec_clear(second, KB_CONSTANTS);
    return status;
}

kb_status
kb_solve_mixing(kb_mixing_t mixing, const kb_operator *first, const kb_operator *second,
                kb_route route, slong digits, kb_context *ctx)
{
    mixing_job job = {.mixing = mixing, .second = second, .route = route, .digits = digits};
    slong size = mixing->size;
    kb_status status = kb_check_size(size, route, ctx);

    if (status != KB_OK)
        return status;
    for (int side = 0; side < 2; side++)
    {
        kb_basis_init(job.bases[side], size);
        acb_mat_init(job.vectors[side], size, size);
    }
    status =
        kb_attempt_digits(attempt_mixing, &job, first, digits, kb_eigenpair_loss(route, size), ctx);
    for (int side = 0; side < 2; side++)
    {
        kb_basis_clear(job.bases[side]);
        acb_mat_clear(job.vectors[side]);
    }
    return status;
}
