#include "core/kerr/equations.h"

#include "core/kerr/angular_kernel.h"
#include "core/kerr/constants.h"
#include "core/leaver/radial.h"
#include "core/leaver/tail.h"

#define DEPTH_TRIES 8
#define JET 3

/* Cauchy's estimate for the angular tail widens c and A by 2^-CAUCHY_BITS. */
#define CAUCHY_BITS 3

static int
bound_angular_tail(mag_t bound, slong *depth, acb_srcptr recurrence)
{
    for (slong i = 0; i < DEPTH_TRIES; i++, *depth += *depth / 4 + 1)
        if (kb_angular_tail_bound(bound, recurrence, *depth))
            return 1;
    return 0;
}

int
kb_angular_fraction(acb_t F, slong s, slong m, const acb_t c, const acb_t A, const kb_plan *plan)
{
    acb_ptr recurrence = _acb_vec_init(KB_RECURRENCE + 1), w = recurrence + KB_RECURRENCE;
    kb_plan used = *plan;
    mag_t bound;
    int finite;

    mag_init(bound);
    _kb_angular_recurrence(recurrence, s, m, c, A, plan->prec);
    finite = bound_angular_tail(bound, &used.depth, recurrence);
    acb_add_error_mag(w, bound);
    finite = finite && kb_fraction(F, recurrence, w, 0, &used);
    _acb_vec_clear(recurrence, KB_RECURRENCE + 1);
    mag_clear(bound);
    return finite;
}

static void
widen(acb_t res, const acb_t z, const mag_t margin)
{
    acb_set(res, z);
    acb_add_error_mag(res, margin);
}

int
kb_angular_fraction_jet(acb_ptr F, slong s, slong m, const acb_t c, const acb_t A,
                        const kb_plan *plan)
{
    slong count = JET * (1 + KB_RECURRENCE) + 2;
    acb_ptr outer = _acb_vec_init(count), w = outer + 2, recurrence = w + JET;
    kb_plan used = *plan;
    mag_t bound;
    int finite;

    mag_init(bound);
    mag_set_ui_2exp_si(bound, 1, -CAUCHY_BITS);
    widen(outer + 0, c, bound);
    widen(outer + 1, A, bound);
    _kb_angular_recurrence(recurrence, s, m, outer + 0, outer + 1, plan->prec);
    finite = bound_angular_tail(bound, &used.depth, recurrence);
    acb_add_error_mag(w, bound);
    mag_mul_2exp_si(bound, bound, CAUCHY_BITS);
    acb_add_error_mag(w + 1, bound);
    acb_add_error_mag(w + 2, bound);

    _kb_angular_recurrence(recurrence, s, m, c, A, plan->prec);
    acb_set_si(recurrence + KB_RECURRENCE + KB_BETA, -1);
    _kb_angular_recurrence_slope(recurrence + 2 * KB_RECURRENCE, s, m, c, plan->prec);
    finite = finite && kb_fraction(F, recurrence, w, 2, &used);
    _acb_vec_clear(outer, count);
    mag_clear(bound);
    return finite;
}

int
kb_teukolsky_fraction(acb_t F, slong s, slong m, const acb_t a, const acb_t omega, const acb_t A,
                      const kb_plan *plan)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);
    int finite;

    kb_kerr_constants(C, s, m, a, omega, plan->prec);
    finite = kb_radial_fraction(F, C, A, plan);
    _acb_vec_clear(C, KB_CONSTANTS);
    return finite;
}

int
kb_teukolsky_fraction_jet(acb_ptr F, slong s, slong m, const acb_t a, const acb_t omega,
                          const acb_t A, const mag_t margin, const kb_plan *plan)
{
    acb_ptr C = _acb_vec_init(3 * KB_CONSTANTS), slope = C + KB_CONSTANTS;
    acb_ptr outer = slope + KB_CONSTANTS;
    kb_family family = {C, slope, outer, margin};
    acb_t outer_omega;
    int finite;

    acb_init(outer_omega);
    widen(outer_omega, omega, margin);
    kb_kerr_constants(C, s, m, a, omega, plan->prec);
    kb_kerr_constants_slope(slope, s, m, a, omega, plan->prec);
    kb_kerr_constants(outer, s, m, a, outer_omega, plan->prec);
    finite = kb_radial_fraction_jet(F, &family, A, plan);
    _acb_vec_clear(C, 3 * KB_CONSTANTS);
    acb_clear(outer_omega);
    return finite;
}

int
kb_mode_equations(acb_ptr F, slong s, slong m, const acb_t a, acb_srcptr x,
                  const kb_mode_plan *plan)
{
    int finite;
    acb_t c;

    acb_init(c);
    acb_mul(c, a, x, plan->angular.prec);
    finite = kb_angular_fraction(F + 1, s, m, c, x + 1, &plan->angular) &&
             kb_teukolsky_fraction(F, s, m, a, x, x + 1, &plan->radial);
    acb_clear(c);
    return finite;
}

int
kb_mode_jacobian(acb_ptr jacobian, slong s, slong m, const acb_t a, acb_srcptr x,
                 const mag_t margin, const kb_mode_plan *plan)
{
    acb_ptr radial = _acb_vec_init(2 * JET + 1), angular = radial + JET, c = angular + JET;
    int finite;

    acb_mul(c, a, x, plan->angular.prec);
    finite = kb_angular_fraction_jet(angular, s, m, c, x + 1, &plan->angular) &&
             kb_teukolsky_fraction_jet(radial, s, m, a, x, x + 1, margin, &plan->radial);
    acb_swap(jacobian + 0, radial + 2);
    acb_swap(jacobian + 1, radial + 1);
    acb_mul(jacobian + 2, angular + 2, a, plan->angular.prec);
    acb_swap(jacobian + 3, angular + 1);
    _acb_vec_clear(radial, 2 * JET + 1);
    return finite;
}
