#include "core/census/tube.h"

#include <math.h>

/* With a step of 2^-STEP_BITS R²/M, each difference quotient is within 12/64 of the derivative. */
#define STEP_BITS 6
#define CAUCHY_FACTOR 12

#define OVERHANG 1.0625
#define LEAST_RADIUS 1e-70

void
kb_tube_init(kb_tube *tube, slong dim, const kb_exact_t from, const kb_exact_t to)
{
    *tube = (kb_tube){.dim = dim, .prec = FLINT_BITS};
    kb_exact_init(tube->centre);
    kb_exact_middle(tube->centre, from, to);
    tube->radius = fmax(LEAST_RADIUS, OVERHANG * kb_exact_distance(tube->centre, to));
    tube->x = kb_model_vec_init(dim, 1);
    mag_init(tube->unique);
}

void
kb_tube_clear(kb_tube *tube)
{
    kb_exact_clear(tube->centre);
    kb_model_vec_clear(tube->x, tube->dim);
    mag_clear(tube->unique);
}

void
kb_tube_parameter(kb_model_t res, const kb_tube *tube, slong shrink)
{
    acb_t centre, slope;

    acb_init(centre);
    acb_init(slope);
    kb_exact_get_acb(centre, tube->centre, tube->prec);
    acb_set_d(slope, tube->radius);
    acb_mul_2exp_si(slope, slope, -shrink);
    kb_model_set_line(res, centre, slope);
    acb_clear(centre);
    acb_clear(slope);
}

void
kb_model_apply(kb_model_ptr res, kb_model_srcptr matrix, kb_model_srcptr vector, slong dim,
               slong prec)
{
    kb_model_t term;

    kb_model_init(term, vector->len);
    for (slong i = 0; i < dim; i++)
    {
        kb_model_set_si(res + i, 0);
        for (slong j = 0; j < dim; j++)
        {
            kb_model_mul(term, matrix + i * dim + j, vector + j, prec);
            kb_model_add(res + i, res + i, term, prec);
        }
    }
    kb_model_clear(term);
}

/* G(t, δ) = Y(t) F(x(t) + δ), where Y is the hinted inverse. */
typedef struct
{
    const kb_tube *tube;
    const kb_pencil *pencil;
    const kb_tube_hints *hints;
    kb_model_ptr parameter, moved, F, G, at_zero;
} proof;

static void
reset(proof *p)
{
    for (slong i = 0; i < p->tube->dim; i++)
    {
        kb_model_set(p->moved + i, p->tube->x + i);
        mag_zero(&p->moved[i].error);
    }
}

/* res[i stride] encloses G_i at moved, less at_zero, for every t. */
static int
enclose_change(acb_ptr res, slong stride, proof *p)
{
    slong dim = p->tube->dim, prec = p->tube->prec;

    if (!kb_pencil_evaluate(p->F, p->pencil, p->parameter, p->moved, &p->hints->plan))
        return 0;
    kb_model_apply(p->G, p->hints->inverse, p->F, dim, prec);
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
        mag_set_ui_2exp_si(&p->moved[i].error, 1, -p->hints->reach);
    finite = enclose_change(change, 1, p);
    mag_set_ui_2exp_si(M, 1, -p->hints->reach);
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
    mag_mul_2exp_si(error, error, 2 * p->hints->reach - step);
    for (slong i = 0; i < dim * dim; i++)
        acb_add_error_mag(jacobian + i, error);
    mag_clear(error);
    acb_clear(h);
    return finite;
}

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
        step = 2 * p->hints->reach + fmpz_get_si(MAG_EXPREF(M)) + STEP_BITS;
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
        acb_get_mag(&tube->x[i].error, root + i);
    _acb_vec_clear(value, count);
    _mag_vec_clear(M, 1 + dim);
    return proved;
}

int
kb_tube_prove(kb_tube *tube, const kb_pencil *pencil, const kb_tube_hints *hints)
{
    slong dim = tube->dim, count = 1 + 4 * dim;
    kb_model_ptr work = kb_model_vec_init(count, tube->x->len), v = work + 1;
    proof p = {tube, pencil, hints, work, v, v + dim, v + 2 * dim, v + 3 * dim};
    int proved;

    kb_tube_parameter(p.parameter, tube, 0);
    reset(&p);
    proved = test_root(tube, &p);
    kb_model_vec_clear(work, count);
    return proved;
}

static int
is_at_most(const acb_t z, const mag_t bound)
{
    mag_t size;
    int inside;

    mag_init(size);
    acb_get_mag(size, z);
    inside = mag_cmp(size, bound) <= 0;
    mag_clear(size);
    return inside;
}

int
kb_tube_locate(acb_t t, const kb_tube *tube, const acb_t parameter)
{
    int inside;
    mag_t one;
    acb_t z;

    acb_init(z);
    mag_init(one);
    mag_one(one);
    kb_exact_get_acb(z, tube->centre, tube->prec);
    acb_sub(t, parameter, z, tube->prec);
    acb_set_d(z, tube->radius);
    acb_div(t, t, z, tube->prec);
    inside = is_at_most(t, one);
    acb_clear(z);
    mag_clear(one);
    return inside;
}

void
kb_tube_evaluate(acb_ptr x, const kb_tube *tube, const acb_t parameter)
{
    acb_t t;

    acb_init(t);
    if (!kb_tube_locate(t, tube, parameter))
        acb_indeterminate(t);
    for (slong i = 0; i < tube->dim; i++)
        if (acb_is_finite(t))
            kb_model_evaluate(x + i, tube->x + i, t, tube->prec);
        else
            acb_indeterminate(x + i);
    acb_clear(t);
}

int
kb_tube_holds(const kb_tube *tube, const acb_t parameter, acb_srcptr x)
{
    acb_t t, offset;
    int inside;

    acb_init(t);
    acb_init(offset);
    inside = kb_tube_locate(t, tube, parameter);
    for (slong i = 0; i < tube->dim && inside; i++)
    {
        _acb_poly_evaluate(offset, tube->x[i].terms, tube->x[i].len, t, tube->prec);
        acb_sub(offset, offset, x + i, tube->prec);
        inside = is_at_most(offset, tube->unique);
    }
    acb_clear(t);
    acb_clear(offset);
    return inside;
}

int
kb_tubes_meet(const kb_tube *first, const kb_tube *second, const kb_exact_t point)
{
    int first_is_wider = mag_cmp(first->unique, second->unique) > 0, same;
    acb_ptr parameter = _acb_vec_init(1 + first->dim), x = parameter + 1;

    kb_exact_get_acb(parameter, point, FLINT_MAX(first->prec, second->prec));
    kb_tube_evaluate(x, first_is_wider ? second : first, parameter);
    same = kb_tube_holds(first_is_wider ? first : second, parameter, x);
    _acb_vec_clear(parameter, 1 + first->dim);
    return same;
}
