#include "core/census/determinant.h"

#include "core/heun/operator.h"

#define ANGLE_PREC 40

/* A pivot that varies by more than this part of its size may do better paired with the next. */
#define STEADY 0.25

/* The recurrence, followed by w and by workspace. */
#define W KB_RECURRENCE
#define PIVOT (W + 1)
#define MODELS (PIVOT + 4)

/* The constants and A are widened, so that the enclosures hold near them too. */
static int
start(kb_model_ptr v, const kb_pencil *pencil, const kb_model_t omega, const kb_model_t A,
      const kb_plan *plan)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS + 1, A->len), last = C + KB_CONSTANTS;
    int finite;

    kb_model_set_fmpq(last, pencil->a, plan->prec);
    kb_kerr_constants_model(C, pencil->s, pencil->m, last, omega, plan->prec);
    kb_model_set(last, A);
    for (kb_model_ptr f = C; f <= last; f++)
        mag_add_ui_2exp_si(&f->error, &f->error, 1, -plan->prec);
    kb_radial_recurrence_model(v, C, last, plan->prec);
    finite = kb_radial_tail_model_closed(v + W, v, C + 2, plan);
    kb_model_vec_clear(C, KB_CONSTANTS + 1);
    return finite;
}

/* The variation of f over its size. It only chooses between two valid steps. */
static double
unsteadiness(const kb_model_t f)
{
    mag_t variation, size;
    double ratio;

    mag_init(variation);
    mag_init(size);
    kb_model_variation(variation, f);
    acb_get_mag_lower(size, f->terms);
    mag_div(variation, variation, size);
    ratio = mag_get_d(variation);
    mag_clear(variation);
    mag_clear(size);
    return ratio;
}

/* The values of a factor lie in a disc without zero, so its argument changes by less than π. */
static int
add_turn(arb_t sum, const kb_model_t factor, acb_srcptr ends)
{
    acb_ptr value = _acb_vec_init(2);
    mag_t least;
    arb_t angle;
    int clear;

    mag_init(least);
    arb_init(angle);
    kb_model_get_mag_lower(least, factor);
    clear = !mag_is_zero(least);
    kb_model_evaluate(value + 0, factor, ends + 0, ANGLE_PREC);
    kb_model_evaluate(value + 1, factor, ends + 1, ANGLE_PREC);
    acb_div(value, value + 1, value, ANGLE_PREC);
    acb_arg(angle, value, ANGLE_PREC);
    arb_add(sum, sum, angle, 2 * ANGLE_PREC);
    _acb_vec_clear(value, 2);
    mag_clear(least);
    arb_clear(angle);
    return clear;
}

/* From w_k, eliminates row k, or rows k and k - 1 together, and returns how many. It leaves the
   next w, and in the pivot the determinant of those rows. */
static slong
eliminate(kb_model_ptr v, slong k, slong prec)
{
    kb_model_ptr w = v + W, pivot = v + PIVOT, pair = pivot + 1, gamma = pivot + 2, t = pivot + 3;
    slong rows = 1;

    kb_model_polynomial(pivot, v + KB_BETA, KB_BETA_LENGTH, k, prec);
    kb_model_add(pivot, pivot, w, prec);
    kb_model_polynomial(gamma, v + KB_GAMMA, KB_GAMMA_LENGTH, k, prec);
    if (k > 0 && unsteadiness(pivot) > STEADY)
    {
        kb_model_polynomial(t, v + KB_BETA, KB_BETA_LENGTH, k - 1, prec);
        kb_model_mul(pair, t, pivot, prec);
        kb_model_sub(pair, pair, gamma, prec);
        rows += unsteadiness(pair) < unsteadiness(pivot);
    }
    if (rows == 2)
    {
        kb_model_polynomial(t, v + KB_GAMMA, KB_GAMMA_LENGTH, k - 1, prec);
        kb_model_mul(gamma, t, pivot, prec);
        kb_model_set(pivot, pair);
    }
    kb_model_div(w, gamma, pivot, prec);
    kb_model_neg(w, w);
    return rows;
}

int
kb_determinant_turn(arb_t res, const kb_pencil *pencil, const kb_model_t omega, const kb_model_t A,
                    acb_srcptr ends, const kb_plan *plan)
{
    kb_model_ptr v = kb_model_vec_init(MODELS, A->len);
    int finite = start(v, pencil, omega, A, plan);

    arb_zero(res);
    for (slong k = plan->depth; k >= 0 && finite;)
    {
        k -= eliminate(v, k, plan->prec);
        finite = add_turn(res, v + PIVOT, ends);
    }
    kb_model_vec_clear(v, MODELS);
    return finite && arb_is_finite(res);
}

int
kb_determinant_bridge(arb_t res, const kb_pencil *pencil, const acb_t omega, const acb_t A,
                      slong shallow, const kb_plan *plan)
{
    kb_model_ptr v = kb_model_vec_init(MODELS + 2, 1), point = v + MODELS;
    arb_t angle;
    acb_t pivot;
    int finite;

    arb_init(angle);
    acb_init(pivot);
    kb_model_set_terms(point + 0, omega, 1);
    kb_model_set_terms(point + 1, A, 1);
    finite = start(v, pencil, point, point + 1, plan);
    arb_zero(res);
    for (slong k = plan->depth; k > shallow && finite; k--)
    {
        kb_fraction_step_model(v + W, v + PIVOT, v, k, k, plan->prec);
        kb_model_range(pivot, v + PIVOT);
        acb_neg(pivot, pivot);
        acb_arg(angle, pivot, ANGLE_PREC);
        arb_add(res, res, angle, 2 * ANGLE_PREC);
        finite = kb_model_is_finite(v + W);
    }
    kb_model_vec_clear(v, MODELS + 2);
    arb_clear(angle);
    acb_clear(pivot);
    return finite && arb_is_finite(res);
}
