#include "core/census/tube.h"

void
kb_tube_init(kb_tube *tube)
{
    *tube = (kb_tube){.prec = FLINT_BITS};
    kb_exact_init(tube->centre);
    mag_init(tube->unique);
}

void
kb_tube_clear(kb_tube *tube)
{
    kb_exact_clear(tube->centre);
    for (slong i = 0; i < tube->dim; i++)
    {
        _acb_vec_clear((acb_ptr) tube->x[i].terms, tube->x[i].len);
        mag_clear(&tube->x[i].error);
    }
    mag_clear(tube->unique);
}

void
kb_model_set_disc(kb_model_t res, const kb_exact_t centre, double radius, slong prec)
{
    acb_ptr line = _acb_vec_init(2);

    kb_exact_get_acb(line, centre, prec);
    acb_set_d(line + 1, radius);
    kb_model_set_terms(res, line, 2);
    _acb_vec_clear(line, 2);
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

int
kb_tube_is_of(const kb_tube *tube, const kb_pencil *pencil)
{
    const kb_pencil *own = &tube->pencil;

    return tube->dim == kb_pencil_unknowns(pencil) && own->s == pencil->s && own->m == pencil->m &&
           (pencil->a == NULL || fmpq_equal(own->a, pencil->a));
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

/* Turns an offset from the centre into t. */
static int
scale_to_disc(acb_t t, const kb_tube *tube)
{
    acb_t radius;
    int inside;
    mag_t one;

    acb_init(radius);
    mag_init(one);
    mag_one(one);
    acb_set_d(radius, tube->radius);
    acb_div(t, t, radius, tube->prec);
    inside = tube->dim > 0 && is_at_most(t, one);
    acb_clear(radius);
    mag_clear(one);
    return inside;
}

int
kb_tube_locate(acb_t t, const kb_tube *tube, const kb_exact_t point)
{
    kb_exact_t offset;

    kb_exact_init(offset);
    fmpq_sub(offset->re, point->re, tube->centre->re);
    fmpq_sub(offset->im, point->im, tube->centre->im);
    kb_exact_get_acb(t, offset, tube->prec);
    kb_exact_clear(offset);
    return scale_to_disc(t, tube);
}

int
kb_tube_covers(const kb_tube *tube, const kb_exact_t point)
{
    int inside;
    acb_t t;

    acb_init(t);
    inside = kb_tube_locate(t, tube, point);
    acb_clear(t);
    return inside;
}

void
kb_tube_get_model(kb_model_t res, const kb_tube *tube, slong i)
{
    kb_model_set_terms(res, tube->x[i].terms, tube->x[i].len);
    mag_add(&res->error, &res->error, &tube->x[i].error);
}

void
kb_tube_value(acb_t res, const kb_tube *tube, slong i, const acb_t t)
{
    _acb_poly_evaluate(res, tube->x[i].terms, tube->x[i].len, t, tube->prec);
    acb_add_error_mag(res, &tube->x[i].error);
}

int
kb_tube_evaluate(acb_ptr x, const kb_tube *tube, const kb_exact_t point)
{
    int inside;
    acb_t t;

    acb_init(t);
    inside = kb_tube_locate(t, tube, point);
    for (slong i = 0; i < tube->dim && inside; i++)
        kb_tube_value(x + i, tube, i, t);
    acb_clear(t);
    return inside;
}

static int
holds_at(const kb_tube *tube, const acb_t t, acb_srcptr x)
{
    int inside = 1;
    acb_t offset;

    acb_init(offset);
    for (slong i = 0; i < tube->dim && inside; i++)
    {
        _acb_poly_evaluate(offset, tube->x[i].terms, tube->x[i].len, t, tube->prec);
        acb_sub(offset, offset, x + i, tube->prec);
        inside = is_at_most(offset, tube->unique);
    }
    acb_clear(offset);
    return inside;
}

int
kb_tube_holds(const kb_tube *tube, const kb_exact_t point, acb_srcptr x)
{
    int inside;
    acb_t t;

    acb_init(t);
    inside = kb_tube_locate(t, tube, point) && holds_at(tube, t, x);
    acb_clear(t);
    return inside;
}

int
kb_tube_holds_over(const kb_tube *tube, const acb_t parameter, acb_srcptr x)
{
    int inside;
    acb_t t;

    acb_init(t);
    kb_exact_get_acb(t, tube->centre, tube->prec);
    acb_sub(t, parameter, t, tube->prec);
    inside = scale_to_disc(t, tube) && holds_at(tube, t, x);
    acb_clear(t);
    return inside;
}

int
kb_tubes_meet(const kb_tube *first, const kb_tube *second, const kb_exact_t point)
{
    int first_is_wider = mag_cmp(first->unique, second->unique) > 0;
    acb_ptr x = _acb_vec_init(KB_MAX_UNKNOWNS);
    int same = kb_tube_is_of(first, &second->pencil) &&
               kb_tube_evaluate(x, first_is_wider ? second : first, point) &&
               kb_tube_holds(first_is_wider ? first : second, point, x);

    _acb_vec_clear(x, KB_MAX_UNKNOWNS);
    return same;
}
