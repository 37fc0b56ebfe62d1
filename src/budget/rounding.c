#include "budget/rounding.h"

#include "core/ball/decimal.h"
#include "core/basis/matrix.h"
#include "core/basis/moments.h"
#include "solve/expansion.h"
#include "solve/spectrum.h"
#include "solve/tridiagonal.h"

/* The constants are found with these to spare, so that they start with one rounding only. */
#define SPARE_BITS 40

const char *
kb_stage_name(kb_stage stage)
{
    static const char *const names[KB_STAGES] = {"constants",    "first-moments", "moments",
                                                 "gram-schmidt", "recursion",     "matrix",
                                                 "eigenvalue"};

    return names[stage];
}

void
kb_rounding_init(kb_rounding_t run, slong size, slong prec, kb_route route)
{
    *run = (kb_rounding_struct){.size = size, .prec = prec, .route = route};
    acb_init(run->eigenvalue);
}

void
kb_rounding_clear(kb_rounding_t run)
{
    acb_clear(run->eigenvalue);
}

slong
kb_ample_precision(const kb_rounding_t run, slong digits)
{
    slong loss =
        kb_route_loss(run->with_gram_schmidt ? KB_ROUTE_GRAM_SCHMIDT : run->route, run->size);
    slong prec = kb_digits_to_bits(FLINT_MAX(digits, kb_expansion_digits(run->size))) + loss + 64;

    return FLINT_MIN(prec + (-prec & (FLINT_BITS - 1)), KB_MAX_PRECISION);
}

kb_stage
kb_stage_input(const kb_rounding_t run, kb_stage stage)
{
    if (stage == KB_STAGE_RECURSION)
        return run->route == KB_ROUTE_LAGUERRE_FREUD ? KB_STAGE_FIRST_MOMENTS : KB_STAGE_MOMENTS;
    return stage == KB_STAGE_CONSTANTS ? stage : stage - 1;
}

/* The least relative accuracy in the vector, or most if that is less. */
static slong
good_bits(acb_srcptr z, slong len, slong most)
{
    mag_t radius, size;

    mag_init(radius);
    mag_init(size);
    for (slong i = 0; i < len; i++)
    {
        kb_ball_radius(radius, z + i);
        acb_get_mag_lower(size, z + i);
        mag_div(size, radius, size);
        if (!acb_is_finite(z + i) || (!mag_is_zero(radius) && mag_cmp_2exp_si(size, 0) >= 0))
            most = 0;
        else if (!mag_is_zero(radius) && mag_cmp_2exp_si(size, -most) >= 0)
            most = -fmpz_get_si(MAG_EXPREF(size));
    }
    mag_clear(radius);
    mag_clear(size);
    return most;
}

static kb_status
measure_recursion(kb_rounding_t run, kb_basis_t basis, kb_stage stage, kb_route route,
                  kb_context *ctx)
{
    kb_status status = kb_recursion(basis->a, basis->b, basis->C, basis->moments, run->size, route,
                                    run->prec, ctx);

    if (status == KB_OK)
        run->bits[stage] =
            good_bits(basis->a, run->size, good_bits(basis->b, run->size, run->prec));
    return status;
}

static kb_status
measure_matrix(kb_rounding_t run, kb_basis_t basis, const acb_t A, kb_context *ctx)
{
    slong size = run->size, prec = run->prec;
    kb_status status;

    kb_matrix_diagonal(basis->diagonal, basis->C, basis->a, size, prec);
    kb_matrix_squares(basis->squares, basis->C, basis->b, size, prec);
    run->bits[KB_STAGE_MATRIX] =
        good_bits(basis->diagonal, size, good_bits(basis->squares, size - 1, prec));
    status = kb_tridiagonal_eigenvalue_nearest(run->eigenvalue, basis->diagonal, basis->squares,
                                               size, A, prec, prec, ctx);
    if (status != KB_OK)
        acb_indeterminate(run->eigenvalue);
    run->bits[KB_STAGE_EIGENVALUE] = good_bits(run->eigenvalue, 1, prec);
    return status;
}

/* KB_UNCERTIFIED if a stage breaks down. */
static kb_status
measure_stages(kb_rounding_t run, kb_basis_t basis, const acb_t A, kb_context *ctx)
{
    kb_status status = kb_moments(basis->moments, basis->C, 2 * run->size, run->prec, ctx);

    run->bits[KB_STAGE_CONSTANTS] = good_bits(basis->C, KB_CONSTANTS, run->prec);
    if (status != KB_OK)
        return status;
    run->bits[KB_STAGE_FIRST_MOMENTS] = good_bits(basis->moments, 2, run->prec);
    run->bits[KB_STAGE_MOMENTS] = good_bits(basis->moments, 2 * run->size, run->prec);
    if (run->with_gram_schmidt && measure_recursion(run, basis, KB_STAGE_GRAM_SCHMIDT,
                                                    KB_ROUTE_GRAM_SCHMIDT, ctx) == KB_INTERRUPTED)
        return KB_INTERRUPTED;
    status = measure_recursion(run, basis, KB_STAGE_RECURSION, run->route, ctx);
    return status == KB_OK ? measure_matrix(run, basis, A, ctx) : status;
}

kb_status
kb_rounding_measure(kb_rounding_t run, const kb_operator *op, const acb_t A, kb_context *ctx)
{
    kb_status status;
    kb_basis_t basis;

    if (run->prec < KB_MIN_PRECISION || run->prec > KB_MAX_PRECISION)
        return kb_fail(ctx, KB_BAD_INPUT, "the precision must be from %d to %d bits",
                       KB_MIN_PRECISION, KB_MAX_PRECISION);
    if (kb_check_size(run->size, run->with_gram_schmidt ? KB_ROUTE_GRAM_SCHMIDT : run->route,
                      ctx) != KB_OK)
        return KB_BAD_INPUT;
    for (int stage = 0; stage < KB_STAGES; stage++)
        run->bits[stage] = 0;
    acb_indeterminate(run->eigenvalue);
    kb_basis_init(basis, run->size);
    status = op->constants(basis->C, run->prec + SPARE_BITS, op->data, ctx);
    if (status == KB_OK)
    {
        run->route = kb_choose_route(run->route, basis->C, run->size);
        _acb_vec_set_round(basis->C, basis->C, KB_CONSTANTS, run->prec);
        if (measure_stages(run, basis, A, ctx) == KB_INTERRUPTED)
            status = KB_INTERRUPTED;
    }
    kb_basis_clear(basis);
    return status;
}

void
kb_rounding_total_error(mag_t res, const kb_rounding_t run, const acb_t A)
{
    acb_t difference;

    acb_init(difference);
    acb_sub(difference, run->eigenvalue, A, 64);
    acb_get_mag(res, difference);
    acb_clear(difference);
}

static int
reaches(const kb_rounding_t run, const acb_t A, const fmpq_t accuracy)
{
    arb_t error, allowed;
    int enough;

    arb_init(error);
    arb_init(allowed);
    kb_rounding_total_error(arb_radref(error), run, A);
    arb_set_fmpq(allowed, accuracy, 64);
    enough = arb_le(error, allowed);
    arb_clear(error);
    arb_clear(allowed);
    return enough;
}

static kb_status
bisect_precision(kb_rounding_t trial, const kb_operator *op, const acb_t A, const fmpq_t accuracy,
                 kb_context *ctx)
{
    slong too_few = KB_MIN_PRECISION - 1, enough = 0;

    while (trial->prec != enough)
    {
        kb_status status = kb_rounding_measure(trial, op, A, ctx);

        if (status != KB_OK)
            return status;
        *(reaches(trial, A, accuracy) ? &enough : &too_few) = trial->prec;
        if (too_few == KB_MAX_PRECISION)
            return kb_fail(ctx, KB_UNCERTIFIED, "no precision up to %d bits reaches the accuracy",
                           KB_MAX_PRECISION);
        trial->prec = enough > 0 ? (too_few + enough + 1) / 2
                                 : FLINT_MIN(too_few + too_few / 2, KB_MAX_PRECISION);
    }
    return KB_OK;
}

kb_status
kb_least_precision(kb_rounding_t run, const kb_operator *op, const acb_t A, const fmpq_t accuracy,
                   kb_context *ctx)
{
    int with_gram_schmidt = run->with_gram_schmidt;
    kb_status status = kb_check_size(run->size, run->route, ctx);

    if (status != KB_OK)
        return status;
    run->with_gram_schmidt = 0;
    run->prec = FLINT_MIN(64 + kb_route_loss(run->route, run->size), KB_MAX_PRECISION);
    status = bisect_precision(run, op, A, accuracy, ctx);
    run->with_gram_schmidt = with_gram_schmidt;
    if (status == KB_OK)
        status = kb_rounding_measure(run, op, A, ctx);
    /* The run that is handed back is a new one, and the operator's balls may have changed. */
    if (status == KB_OK && !reaches(run, A, accuracy))
        return kb_fail(ctx, KB_UNCERTIFIED, "%ld bits reached the accuracy once, but not again",
                       (long) run->prec);
    return status;
}
