#include "core/census/models.h"

#include "core/heun/operator.h"
#include "core/kerr/label.h"
#include "core/leaver/tail.h"

#define DEPTH_TRIES 8

void
kb_model_set_line(kb_model_t res, const acb_t centre, const acb_t slope)
{
    const acb_struct terms[2] = {*centre, *slope};

    kb_model_set_terms(res, terms, 2);
}

void
kb_model_set_fmpq(kb_model_t res, const fmpq_t x, slong prec)
{
    acb_t z;

    acb_init(z);
    acb_set_fmpq(z, x, prec);
    kb_model_set_terms(res, z, 1);
    acb_clear(z);
}

static void
times_i(kb_model_t res, const kb_model_t f)
{
    kb_model_set(res, f);
    for (slong j = 0; j < f->len; j++)
        acb_mul_onei(res->terms + j, res->terms + j);
}

/* res = f + p g + q; res may alias g but not f. */
static void
combine(kb_model_t res, const kb_model_t f, slong p, const kb_model_t g, slong q, slong prec)
{
    kb_model_mul_si(res, g, p, prec);
    kb_model_add(res, res, f, prec);
    kb_model_add_si(res, res, q, prec);
}

/* In terms of z = iω and Y = (iam - 2z)/δ. */
void
kb_kerr_constants_model(kb_model_ptr C, slong s, slong m, const kb_model_t a,
                        const kb_model_t omega, slong prec)
{
    kb_model_ptr delta = kb_model_vec_init(5, a->len), iam = delta + 1, z = delta + 2;
    kb_model_ptr Y = delta + 3, t = delta + 4;

    kb_model_mul(t, a, a, prec);
    kb_model_neg(t, t);
    kb_model_add_si(t, t, 1, prec);
    kb_model_sqrt(delta, t, prec);
    kb_model_mul_si(iam, a, m, prec);
    times_i(iam, iam);
    times_i(z, omega);
    combine(Y, iam, -2, z, 0, prec);
    kb_model_div(Y, Y, delta, prec);

    /* C0 = z (2(iam + δ - 2s - 1) - z (δ² + 8δ + 7)) */
    combine(C + 1, t, 8, delta, 7, prec);
    kb_model_mul(C + 1, C + 1, z, prec);
    combine(t, iam, 1, delta, -2 * s - 1, prec);
    kb_model_mul_si(t, t, 2, prec);
    kb_model_sub(t, t, C + 1, prec);
    kb_model_mul(C + 0, t, z, prec);

    /* C2 = 4zδ, C3 = 4z - C2 - 2(s + 1), C1 = (4z - 1)(Y - 2z + s + 1), C4 = Y - 6z + s + 3 */
    kb_model_mul_si(t, z, 4, prec);
    kb_model_mul(C + 2, t, delta, prec);
    combine(C + 3, t, -1, C + 2, -2 * (s + 1), prec);
    kb_model_add_si(t, t, -1, prec);
    combine(C + 1, Y, -2, z, s + 1, prec);
    kb_model_mul(C + 1, C + 1, t, prec);
    combine(C + 4, Y, -6, z, s + 3, prec);
    kb_model_vec_clear(delta, 5);
}

/* As _kb_angular_recurrence, into models that are zero. */
static void
set_angular_recurrence(kb_model_ptr recurrence, slong s, slong m, const kb_model_t c,
                       const kb_model_t A, slong prec)
{
    kb_model_ptr beta = recurrence + KB_BETA, gamma = recurrence + KB_GAMMA;
    slong j = kb_lowest_l(s, m), d = FLINT_ABS(m - s);

    kb_model_add_si(beta, c, 2 * (d + s + 1), prec);
    kb_model_mul(beta, beta, c, prec);
    combine(beta, A, 1, beta, s * (s + 1) - j * (j + 1), prec);
    kb_model_neg(beta, beta);
    kb_model_mul_si(gamma + 3, c, -4, prec);
    kb_model_add_si(beta + 1, gamma + 3, 2 * j + 1, prec);
    kb_model_set_si(beta + 2, 1);
    kb_model_mul_si(gamma + 2, gamma + 3, d + j + s, prec);
    kb_model_mul_si(gamma + 1, gamma + 3, d * (j + s), prec);
}

static int
bound_angular_tail(mag_t bound, slong *depth, kb_model_srcptr recurrence)
{
    acb_ptr ranges = _acb_vec_init(KB_RECURRENCE);
    int bounded;

    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_model_range(ranges + i, recurrence + i);
    bounded = kb_angular_tail_bound(bound, ranges, *depth);
    for (slong i = 1; i < DEPTH_TRIES && !bounded; i++)
    {
        *depth += *depth / 4 + 1;
        bounded = kb_angular_tail_bound(bound, ranges, *depth);
    }
    _acb_vec_clear(ranges, KB_RECURRENCE);
    return bounded;
}

int
kb_angular_fraction_model(kb_model_t F, slong s, slong m, const kb_model_t a,
                          const kb_model_t omega, const kb_model_t A, const kb_plan *plan)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE, A->len);
    kb_plan used = *plan;
    int finite;

    kb_model_mul(F, a, omega, plan->prec);
    set_angular_recurrence(recurrence, s, m, F, A, plan->prec);
    kb_model_set_si(F, 0);
    finite = bound_angular_tail(&F->error, &used.depth, recurrence) &&
             kb_fraction_model(F, recurrence, F, &used);
    kb_model_vec_clear(recurrence, KB_RECURRENCE);
    return finite;
}

slong
kb_pencil_unknowns(const kb_pencil *pencil)
{
    return pencil->a == NULL ? 2 : 1;
}

int
kb_pencil_evaluate(kb_model_ptr F, const kb_pencil *pencil, const kb_model_t parameter,
                   kb_model_srcptr x, const kb_mode_plan *plan)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS, x->len), a = C;
    slong s = pencil->s, m = pencil->m;
    int finite;

    if (pencil->a == NULL)
    {
        kb_kerr_constants_model(C, s, m, parameter, x, plan->radial.prec);
        finite = kb_angular_fraction_model(F + 1, s, m, parameter, x, x + 1, &plan->angular) &&
                 kb_radial_fraction_model(F, C, x + 1, &plan->radial);
    }
    else
    {
        kb_model_set_fmpq(a, pencil->a, plan->angular.prec);
        finite = kb_angular_fraction_model(F, s, m, a, parameter, x, &plan->angular);
    }
    kb_model_vec_clear(C, KB_CONSTANTS);
    return finite;
}
