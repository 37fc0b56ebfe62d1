#include "core/census/ingoing.h"

#include "core/heun/operator.h"
#include "core/heun/resonance.h"
#include "core/kerr/constants.h"

/* How often one interval of t may be halved, and how many halvings there may be in all. */
#define MAX_LEVEL 48
#define MAX_HALVINGS 512

int
kb_is_ingoing_over(slong s, slong m, const acb_t a, const acb_t omega, slong prec)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    int ingoing;

    kb_kerr_constants(C, s, m, a, omega, prec);
    ingoing = acb_is_finite(C + 4) && !kb_heun_is_resonant(C, prec);
    _acb_vec_clear(C, KB_CONSTANTS);
    return ingoing;
}

typedef struct
{
    slong s, m;
    acb_srcptr spin; /* as a polynomial in t */
    kb_model_srcptr omega;
    slong prec, halvings;
} track;

/* For real t within 2^-level of index 2^-level. */
static int
is_ingoing_near(track *p, int64_t index, slong level)
{
    acb_ptr t = _acb_vec_init(3), a = t + 1, omega = t + 2;
    int ingoing;

    acb_set_d(t, (double) index);
    mag_one(arb_radref(acb_realref(t)));
    acb_mul_2exp_si(t, t, -level);
    _acb_poly_evaluate(a, p->spin, 2, t, p->prec);
    kb_model_evaluate(omega, p->omega, t, p->prec);
    ingoing = kb_is_ingoing_over(p->s, p->m, a, omega, p->prec);
    _acb_vec_clear(t, 3);
    return ingoing || (level < MAX_LEVEL && p->halvings++ < MAX_HALVINGS &&
                       is_ingoing_near(p, 2 * index - 1, level + 1) &&
                       is_ingoing_near(p, 2 * index + 1, level + 1));
}

int
kb_is_ingoing_along(slong s, slong m, const fmpq_t centre, double radius, const kb_model_t omega,
                    slong prec)
{
    acb_ptr spin = _acb_vec_init(2);
    int ingoing;

    acb_set_fmpq(spin, centre, prec);
    acb_set_d(spin + 1, radius);
    ingoing = is_ingoing_near(&(track){s, m, spin, omega, prec, 0}, 0, 0);
    _acb_vec_clear(spin, 2);
    return ingoing;
}
