#include "core/kerr/special.h"

#include "core/heun/operator.h"
#include "core/kerr/constants.h"
#include "core/kerr/special_facts.h"

/* The constants are integers below 2^64, so at this precision nothing is rounded. */
#define EXACT_PREC 256

slong
kb_special_overtone(slong s, slong l)
{
    return (s == 2 || s == -2) && l >= 2 && l <= KB_MAX_L ? (l - 1) * l * (l + 1) * (l + 2) / 3
                                                          : -1;
}

void
kb_special_frequency(acb_t omega, acb_t A, slong s, slong l)
{
    acb_set_si_si(omega, 0, -kb_special_overtone(s, l));
    acb_mul_2exp_si(omega, omega, -2);
    acb_set_si(A, l * (l + 1) - s * (s + 1));
}

int
kb_is_special_frequency(slong s, slong l, const fmpq_t a, const acb_t omega)
{
    acb_ptr exact;
    int equal;

    if (!fmpq_is_zero(a) || kb_special_overtone(s, l) < 0)
        return 0;
    exact = _acb_vec_init(2);
    kb_special_frequency(exact, exact + 1, s, l);
    equal = acb_equal(omega, exact);
    _acb_vec_clear(exact, 2);
    return equal;
}

/* Runs the recurrence from c_first = 1, in the form d_k = c_k up_first ... up_(k-1), which has no
   divisions. It stops at the first k where up_k = 0, or where the series ends: alpha_k = 0 and
   d_(k+1) = 0. Returns that k, or -1 if there is none up to last; *vanishes is d_(k+1) = 0. */
static slong
run_recurrence(int *vanishes, int *ends, acb_srcptr C, const acb_t A, slong first, slong last)
{
    acb_ptr d = _acb_vec_init(5), carry = d + 1, next = d + 2, up = d + 3, alpha = d + 4;
    slong k;

    acb_one(d);
    for (k = first; k <= last; k++)
    {
        kb_heun_up(up, C, k, EXACT_PREC);
        kb_heun_alpha(alpha, C, k, EXACT_PREC);
        kb_heun_mid(next, C, k, EXACT_PREC);
        acb_sub(next, A, next, EXACT_PREC);
        acb_mul(next, next, d, ARF_PREC_EXACT);
        acb_sub(next, next, carry, ARF_PREC_EXACT);
        *vanishes = acb_is_zero(next);
        *ends = *vanishes && acb_is_zero(alpha);
        if (*ends || acb_is_zero(up))
            break;
        acb_mul(carry, alpha, up, EXACT_PREC);
        acb_mul(carry, carry, d, ARF_PREC_EXACT);
        acb_swap(d, next);
    }
    if (k > last || !acb_is_exact(next))
        k = -1;
    _acb_vec_clear(d, 5);
    return k;
}

int
kb_special_polynomial(kb_special_solution *res, slong s, slong l)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS + 3), a = C + KB_CONSTANTS, omega = a + 1, A = a + 2;
    slong N = kb_special_overtone(s, l), last = N + 2, stop;
    int vanishes = 0, ends = 0;

    kb_special_frequency(omega, A, s, l);
    kb_kerr_constants(C, s, 0, a, omega, EXACT_PREC);

    /* up_k vanishes at k = N + s - 1. A series from ξ^0 that ends by then meets its condition. */
    res->lowest = 0;
    stop = run_recurrence(&vanishes, &ends, C, A, 0, last);
    res->horizon_vanishes = vanishes;
    if (stop >= 0 && !ends)
    {
        res->lowest = stop + 1;
        stop = run_recurrence(&vanishes, &ends, C, A, res->lowest, last);
    }
    res->degree = stop;
    _acb_vec_clear(C, KB_CONSTANTS + 3);
    return stop >= 0 && ends;
}

kb_status
kb_special_facts(kb_special *res, slong s, slong l, kb_context *ctx)
{
    slong N = kb_special_overtone(s, l);

    if (N < 0 || N > KB_MAX_OVERTONE)
        return kb_fail(ctx, KB_BAD_INPUT, "s = %ld, l = %ld has no special overtone up to n = %d",
                       (long) s, (long) l, KB_MAX_OVERTONE);
    if (!kb_special_polynomial(&res->solution, s, l))
        return kb_fail(ctx, KB_UNCERTIFIED, "the series at the special frequency does not end");
    res->pole = res->solution.horizon_vanishes ? KB_POLE_UNDECIDED : KB_POLE_PRESENT;
    return KB_OK;
}
