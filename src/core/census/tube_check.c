#include "core/census/tube.h"

#include <math.h>

#include "core/census/ingoing.h"
#include "core/kerr/label.h"

/* With a step of 2^-STEP_BITS R²/M, each difference quotient is within 12/64 of the derivative. */
#define STEP_BITS 6
#define CAUCHY_FACTOR 12

#define LEAST_ORDER 3

void
kb_tube_witness_init(kb_tube_witness *witness)
{
    *witness = (kb_tube_witness){0};
    kb_exact_init(witness->centre);
    for (slong i = 0; i < KB_MAX_UNKNOWNS; i++)
        acb_poly_init(witness->x + i);
    for (slong i = 0; i < KB_MAX_UNKNOWNS * KB_MAX_UNKNOWNS; i++)
        acb_poly_init(witness->inverse + i);
}

void
kb_tube_witness_clear(kb_tube_witness *witness)
{
    kb_exact_clear(witness->centre);
    for (slong i = 0; i < KB_MAX_UNKNOWNS; i++)
        acb_poly_clear(witness->x + i);
    for (slong i = 0; i < KB_MAX_UNKNOWNS * KB_MAX_UNKNOWNS; i++)
        acb_poly_clear(witness->inverse + i);
}

static int
polynomials_are_valid(const acb_poly_struct *f, slong count, slong terms)
{
    for (slong i = 0; i < count; i++)
    {
        if (f[i].length < 0 || f[i].length > terms)
            return 0;
        for (slong j = 0; j < f[i].length; j++)
            if (!acb_is_finite(f[i].coeffs + j) || acb_bits(f[i].coeffs + j) > KB_MAX_WITNESS_BITS)
                return 0;
    }
    return 1;
}

int
kb_model_plan_is_valid(const kb_plan *plan, slong terms)
{
    return kb_plan_is_valid(plan) && terms >= 1 && terms <= KB_MAX_TUBE_TERMS &&
           terms * (plan->order + 1) <= KB_MAX_MODEL_BITS / plan->prec;
}

static int
suits_pencil(const kb_pencil *pencil, const kb_tube_witness *w)
{
    if (kb_check_harmonic(pencil->s, KB_MAX_L, pencil->m, NULL) != KB_OK)
        return 0;
    if (pencil->a != NULL)
        return kb_check_spin(pencil->a, NULL) == KB_OK;
    return fmpq_is_zero(w->centre->im) && kb_model_plan_is_valid(&w->plan.radial, w->terms) &&
           w->plan.radial.order >= LEAST_ORDER;
}

static int
is_valid(const kb_pencil *pencil, const kb_tube_witness *w)
{
    slong dim = kb_pencil_unknowns(pencil);

    return kb_exact_is_valid(w->centre) && isfinite(w->radius) && w->radius > 0 && w->reach >= 0 &&
           w->reach <= KB_MAX_TUBE_REACH && kb_model_plan_is_valid(&w->plan.angular, w->terms) &&
           suits_pencil(pencil, w) && polynomials_are_valid(w->x, dim, w->terms) &&
           polynomials_are_valid(w->inverse, dim * dim, w->terms);
}

/* Into models that are zero. */
static void
set_midpoints(kb_model_ptr res, const acb_poly_struct *f, slong count)
{
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < f[i].length; j++)
            acb_get_mid(res[i].terms + j, f[i].coeffs + j);
}

/* G(t, δ) = Y(t) F(x(t) + δ), where Y is the inverse of the witness. */
typedef struct
{
    const kb_tube *tube;
    const kb_tube_witness *witness;
    kb_model_ptr x, parameter, inverse, moved, F, G, at_zero;
} proof;

static void
reset(proof *p)
{
    for (slong i = 0; i < p->tube->dim; i++)
        kb_model_set(p->moved + i, p->x + i);
}

/* res[i stride] encloses G_i at moved, less at_zero, for every t. */
static int
enclose_change(acb_ptr res, slong stride, proof *p)
{
    slong dim = p->tube->dim, prec = p->tube->prec;

    if (!kb_pencil_evaluate(p->F, &p->tube->pencil, p->parameter, p->moved, &p->witness->plan))
        return 0;
    kb_model_apply(p->G, p->inverse, p->F, dim, prec);
    for (slong i = 0; i < dim; i++)
    {
        kb_model_sub(p->F + i, p->G + i, p->at_zero + i, prec);
        kb_model_range(res + i * stride, p->F + i);
    }
    reset(p);
    return 1;
}

/* M >= |G(t, δ) - G(t, 0)| for |δ_i| <= R. */
static int
bound_change(mag_t M, proof *p)
{
    slong dim = p->tube->dim;
    acb_ptr change = _acb_vec_init(dim);
    int finite;
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < dim; i++)
        mag_set_ui_2exp_si(&p->moved[i].error, 1, -p->witness->reach);
    finite = enclose_change(change, 1, p);
    mag_set_ui_2exp_si(M, 1, -p->witness->reach);
    for (slong i = 0; i < dim; i++)
    {
        acb_get_mag(size, change + i);
        mag_max(M, M, size);
    }
    _acb_vec_clear(change, dim);
    mag_clear(size);
    return finite && mag_cmp_2exp_si(M, FLINT_BITS) < 0;
}

/* The derivative of G in δ, for every t and for |δ_i| <= 2^-step. */
static int
enclose_jacobian(acb_ptr jacobian, proof *p, slong step, const mag_t M)
{
    slong dim = p->tube->dim;
    int finite = 1;
    mag_t error;
    acb_t h;

    mag_init(error);
    acb_init(h);
    acb_one(h);
    acb_mul_2exp_si(h, h, -step);
    for (slong j = 0; j < dim && finite; j++)
    {
        kb_model_set_terms(p->F, h, 1);
        kb_model_add(p->moved + j, p->moved + j, p->F, p->tube->prec);
        finite = enclose_change(jacobian + j, dim, p);
    }
    _acb_vec_scalar_mul_2exp_si(jacobian, jacobian, dim * dim, step);
    mag_mul_ui(error, M, CAUCHY_FACTOR);
    mag_mul_2exp_si(error, error, 2 * p->witness->reach - step);
    for (slong i = 0; i < dim * dim; i++)
        acb_add_error_mag(jacobian + i, error);
    mag_clear(error);
    acb_clear(h);
    return finite;
}

/* On success, sets the errors of p->x. */
static int
test_root(kb_tube *tube, proof *p)
{
    slong dim = tube->dim, count = (3 + dim) * dim, step = 0;
    acb_ptr value = _acb_vec_init(count), origin = value + dim, root = origin + dim;
    acb_ptr jacobian = root + dim;
    mag_ptr M = _mag_vec_init(1 + dim), radius = M + 1;
    int proved = enclose_change(value, 1, p);

    for (slong i = 0; i < dim; i++)
        kb_model_set(p->at_zero + i, p->G + i);
    proved = proved && bound_change(M, p);
    if (proved)
        step = 2 * p->witness->reach + fmpz_get_si(MAG_EXPREF(M)) + STEP_BITS;
    mag_set_ui_2exp_si(tube->unique, 1, -step);
    for (slong i = 0; i < dim; i++)
    {
        acb_get_mag(radius + i, value + i);
        proved = proved && mag_cmp(radius + i, tube->unique) < 0;
        mag_set(radius + i, tube->unique);
    }
    proved = proved && enclose_jacobian(jacobian, p, step, M) &&
             kb_root_test(root, origin, radius, value, jacobian, dim, tube->prec);
    for (slong i = 0; i < dim && proved; i++)
        acb_get_mag(&p->x[i].error, root + i);
    _acb_vec_clear(value, count);
    _mag_vec_clear(M, 1 + dim);
    return proved;
}

static int
prove(kb_tube *tube, kb_model_ptr x, const kb_tube_witness *witness)
{
    slong dim = tube->dim, count = 1 + (4 + dim) * dim;
    kb_model_ptr work = kb_model_vec_init(count, witness->terms), v = work + 1 + dim * dim;
    proof p = {tube, witness, x, work, work + 1, v, v + dim, v + 2 * dim, v + 3 * dim};
    int proved;

    kb_model_set_disc(p.parameter, tube->centre, tube->radius, tube->prec);
    set_midpoints(x, witness->x, dim);
    set_midpoints(p.inverse, witness->inverse, dim * dim);
    reset(&p);
    proved = test_root(tube, &p);
    kb_model_vec_clear(work, count);
    return proved;
}

static void
empty(kb_tube *tube)
{
    kb_tube_clear(tube);
    kb_tube_init(tube);
}

int
kb_tube_check(kb_tube *res, const kb_pencil *pencil, const kb_tube_witness *witness)
{
    kb_model_ptr x;
    int proved;

    empty(res);
    if (!is_valid(pencil, witness))
        return 0;
    res->pencil = *pencil;
    kb_exact_set(res->centre, witness->centre);
    res->radius = witness->radius;
    res->dim = kb_pencil_unknowns(pencil);
    res->prec = FLINT_MAX(witness->plan.angular.prec, FLINT_BITS);
    x = kb_model_vec_init(res->dim, witness->terms);
    proved = prove(res, x, witness) &&
             (pencil->a != NULL || kb_is_ingoing_along(pencil->s, pencil->m, res->centre->re,
                                                       res->radius, x, res->prec));
    for (slong i = 0; i < res->dim; i++)
        res->x[i] = (kb_sealed_model){x[i].terms, x[i].len, x[i].error};
    flint_free(x);
    if (!proved)
        empty(res);
    return proved;
}
