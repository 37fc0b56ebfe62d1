#include "core/kerr/mode.h"

#include "core/heun/resonance.h"
#include "core/kerr/constants.h"
#include "core/kerr/limits.h"

/* The spin has this many bits more than the plans, as 1 - a² may cancel. */
#define SPIN_BITS 64

void
kb_mode_witness_init(kb_mode_witness *w)
{
    kb_root_box_init(&w->box);
    mag_init(w->radial.margin);
    mag_init(w->angular.margin);
}

void
kb_mode_witness_clear(kb_mode_witness *w)
{
    kb_root_box_clear(&w->box);
    mag_clear(w->radial.margin);
    mag_clear(w->angular.margin);
}

void
kb_mode_proof_init(kb_mode_proof *p)
{
    kb_root_proof_init(&p->test);
    kb_bounds_init(p->radial, 3);
    kb_bounds_init(p->angular, 3);
}

void
kb_mode_proof_clear(kb_mode_proof *p)
{
    kb_root_proof_clear(&p->test);
    kb_bounds_clear(p->radial, 3);
    kb_bounds_clear(p->angular, 3);
}

#ifdef __FRAMAC__
#define READY(p, s, m, a, w)                                                                       \
    (Small(s) && Small(m) && ValidModeWitness(w) && \valid(p) && \valid_read(a) && \
     \valid_read(w) && \separated(p, w, a) && OFF_HEAP(p) && OFF_HEAP(w) && OFF_HEAP(a))
#endif

/*@ requires READY(p, s, m, a, w);
    assigns p->test.value[0 .. 1], p->radial[0], p->angular[0], HEAP;
    ensures value: \result != 0 ==> ModeValue(p, w, s, m, \old(VAL(a))); */
static int
enclose_value(kb_mode_proof *p, slong s, slong m, const acb_t a, const kb_mode_witness *w)
{
    acb_srcptr x = w->box.centre;
    acb_ptr F = p->test.value;

    acb_mul(F, a, x, w->angular.value.prec);
    if (kb_angular_fraction(F + 1, p->angular, s, m, F, x + 1, &w->angular.value) &&
        kb_teukolsky_fraction(F, p->radial, s, m, a, x, x + 1, &w->radial.value))
        return 1;
    acb_indeterminate(F);
    return 0;
}

/*@ requires READY(p, s, m, a, w) && \valid_read(x + (0 .. 1));
    assigns p->test.jacobian[0 .. 1], p->radial[1 .. 2], HEAP;
    ensures row: \result != 0 ==> RadialRow(p, w, s, m, \old(VAL(a)), \old(VAL(x)), \old(VAL(x + 1))); */
static int
radial_row(kb_mode_proof *p, slong s, slong m, const acb_t a, acb_srcptr x,
           const kb_mode_witness *w)
{
    acb_struct jet[KB_JET];
    int finite;

    kb_balls_init(jet, KB_JET);
    finite = kb_teukolsky_fraction_jet(jet, p->radial + 1, s, m, a, x, x + 1, &w->radial);
    acb_set(p->test.jacobian + 0, jet + 2);
    acb_set(p->test.jacobian + 1, jet + 1);
    kb_balls_clear(jet, KB_JET);
    return finite;
}

/*@ requires READY(p, s, m, a, w) && \valid_read(x + (0 .. 1));
    assigns p->test.jacobian[2 .. 3], p->angular[1 .. 2];
    ensures row: \result != 0 ==> AngularRow(p, w, s, m, \old(VAL(a)), \old(VAL(x)), \old(VAL(x + 1))); */
static int
angular_row(kb_mode_proof *p, slong s, slong m, const acb_t a, acb_srcptr x,
            const kb_mode_witness *w)
{
    acb_struct jet[KB_JET];
    int finite;

    kb_balls_init(jet, KB_JET);
    acb_mul(jet, a, x, w->angular.jet.prec);
    finite = kb_angular_fraction_jet(jet, p->angular + 1, s, m, jet, x + 1, &w->angular);
    acb_mul(p->test.jacobian + 2, jet + 2, a, w->angular.jet.prec);
    acb_set(p->test.jacobian + 3, jet + 1);
    kb_balls_clear(jet, KB_JET);
    return finite;
}

/*@ requires Small(s) && prec >= 2 && \valid_read(a) && \valid_read(omega);
    assigns \nothing;
    ensures ingoing: \result != 0 ==> \old(Ingoing(Kerr(s, m, VAL(a), VAL(omega)))); */
static int
is_ingoing(slong s, slong m, const acb_t a, const acb_t omega, slong prec)
{
    acb_struct C[KB_CONSTANTS];
    int resonant;

    kb_balls_init(C, KB_CONSTANTS);
    kb_kerr_constants(C, s, m, a, omega, prec);
    //@ assert Constants(&C[0]) == \at(Kerr(s, m, VAL(a), VAL(omega)), Pre);
    resonant = kb_heun_is_resonant(C, prec);
    kb_balls_clear(C, KB_CONSTANTS);
    return !resonant;
}

/*@ requires \valid_read(a);
    assigns \nothing;
    ensures below: \result != 0 ==> \old(ABS(VAL(a))) < 1; */
static int
is_below_one(const acb_t a)
{
    mag_t size, one;
    int below;

    mag_init(size);
    mag_init(one);
    acb_get_mag(size, a);
    mag_one(one);
    below = mag_cmp(size, one) < 0;
    mag_clear(size);
    mag_clear(one);
    return below;
}

/* x holds the box. */
/*@ requires READY(p, s, m, a, w) && \valid_read(x + (0 .. 1));
    requires \separated(p, x + (0 .. 1)) && OFF_HEAP(x);
    requires VAL(x) == InBox(&w->box, 0) && VAL(x + 1) == InBox(&w->box, 1);
    assigns MODE_PROOF(p), HEAP;
    ensures proves: \result == KB_MODE_PROVED ==> ProvesMode(p, w, s, m, \old(VAL(a))); */
static kb_mode_verdict
judge(kb_mode_proof *p, slong s, slong m, const acb_t a, acb_srcptr x, const kb_mode_witness *w)
{
    if (!is_below_one(a))
        return KB_MODE_PAST_LIMITS;
    if (!is_ingoing(s, m, a, x, w->radial.jet.prec))
        return KB_MODE_RESONANT;
    if (!angular_row(p, s, m, a, x, w) || !radial_row(p, s, m, a, x, w))
    {
        acb_indeterminate(p->test.jacobian);
        return KB_MODE_NO_JACOBIAN;
    }
    if (!enclose_value(p, s, m, a, w))
        return KB_MODE_NO_VALUE;
    return kb_root_prove(&p->test, &w->box, 2) ? KB_MODE_PROVED : KB_MODE_NO_CONTRACTION;
}

/*@ requires \valid_read(w);
    assigns \nothing;
    ensures \result == w->value.prec || \result == w->jet.prec; */
static slong
most_bits(const kb_fraction_witness *w)
{
    return FLINT_MAX(w->value.prec, w->jet.prec);
}

kb_mode_verdict
kb_mode_prove(kb_mode_proof *p, slong s, slong m, const fmpq_t a, const kb_mode_witness *w)
{
    slong radial = most_bits(&w->radial), angular = most_bits(&w->angular);
    kb_mode_verdict verdict;
    acb_struct x[2];
    acb_t spin;

    if (s < -KB_MAX_SPIN_WEIGHT || s > KB_MAX_SPIN_WEIGHT || m < -KB_MAX_L || m > KB_MAX_L ||
        !kb_root_box_is_valid(&w->box, 2) || !kb_fraction_witness_is_valid(&w->radial) ||
        !kb_fraction_witness_is_valid(&w->angular))
        return KB_MODE_PAST_LIMITS;
    acb_init(spin);
    kb_balls_init(x, 2);
    acb_set_fmpq(spin, a, FLINT_MAX(radial, angular) + SPIN_BITS);
    kb_root_box_get_balls(x, &w->box, 2);
    verdict = judge(p, s, m, spin, x, w);
    acb_clear(spin);
    kb_balls_clear(x, 2);
    return verdict;
}
