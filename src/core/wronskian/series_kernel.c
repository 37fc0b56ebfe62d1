#include "core/wronskian/series.h"

/* Convergence is tested once in so many terms. */
#define TEST_PERIOD 4

/* q_j = Q_j(n - j), and rise_j and bend_j are its first and second differences in n. All start at
   j = 1. */
static void
start_coefficients(acb_ptr q, acb_ptr rise, acb_ptr bend, const kb_recurrence *rec, slong n,
                   slong prec)
{
    for (slong j = 1; j <= rec->depth; j++)
    {
        slong k = n - j;

        acb_set(q + j - 1, rec->c + j);
        acb_addmul_si(q + j - 1, rec->b + j, k, prec);
        acb_addmul_si(q + j - 1, rec->a + j, k * (k - 1), prec);
        acb_set(rise + j - 1, rec->b + j);
        acb_addmul_si(rise + j - 1, rec->a + j, 2 * k, prec);
        acb_mul_2exp_si(bend + j - 1, rec->a + j, 1);
    }
}

static void
advance_coefficients(acb_ptr q, acb_ptr rise, acb_srcptr bend, slong depth, slong prec)
{
    for (slong j = 0; j < depth; j++)
    {
        acb_add(q + j, q + j, rise + j, prec);
        acb_add(rise + j, rise + j, bend + j, prec);
    }
}

/* Appends y_n. The two entries of t are scratch. */
static void
append_term(acb_ptr state, const kb_recurrence *rec, acb_srcptr q, slong n, acb_ptr t, slong prec)
{
    acb_ptr terms = state + KB_SERIES_TERMS;

    acb_dot(t, NULL, 1, q, 1, terms, 1, rec->depth, prec);
    if (acb_is_zero(rec->b) && n > rec->last_held)
        acb_div_ui(t, t, n - 1, prec);
    else
    {
        acb_add_si(t + 1, rec->b, n - 1, prec);
        if (rec->first_held <= n && n <= rec->last_held)
            _acb_vec_scalar_mul(state, state, KB_SERIES_STATE, t + 1, prec);
        else
            acb_div(t, t, t + 1, prec);
    }
    acb_add(state + KB_SERIES_SLOPE, state + KB_SERIES_SLOPE, t, prec);
    for (slong j = rec->depth - 1; j > 0; j--)
        acb_swap(terms + j, terms + j - 1);
    acb_div_ui(terms, t, n, prec);
    acb_add(state + KB_SERIES_SUM, state + KB_SERIES_SUM, terms, prec);
}

static void
largest_term(mag_t res, acb_srcptr state, slong depth)
{
    mag_t size;

    mag_init(size);
    mag_zero(res);
    for (slong j = 0; j < depth; j++)
    {
        acb_get_mag(size, state + KB_SERIES_TERMS + j);
        mag_max(res, res, size);
    }
    mag_clear(size);
}

/* Whether further terms would be lost in the error that is allowed, or in that already made.
   This only chooses where to stop. */
static int
has_settled(acb_srcptr state, slong depth, slong n, slong bits)
{
    mag_t term, allowed;
    int settled = 0;

    mag_init(term);
    mag_init(allowed);
    largest_term(term, state, depth);
    mag_mul_ui(term, term, 16 * n);
    for (slong i = KB_SERIES_SUM; i <= KB_SERIES_SLOPE; i++)
    {
        acb_get_mag(allowed, state + i);
        mag_mul_2exp_si(allowed, allowed, -bits);
        mag_max(allowed, allowed, arb_radref(acb_realref(state + i)));
        mag_max(allowed, allowed, arb_radref(acb_imagref(state + i)));
        settled |= mag_cmp(term, allowed) <= 0;
    }
    mag_clear(term);
    mag_clear(allowed);
    return settled;
}

/* β of the remainder lemma: a bound on Σ |Q_j(k - j)| / |k (k - 1 + b_0)| for every k >= n. */
static void
contraction(mag_t res, const kb_recurrence *rec, slong n)
{
    arb_t least;
    mag_t t;

    arb_init(least);
    mag_init(t);
    mag_zero(res);
    for (slong j = 1; j <= rec->depth; j++)
    {
        acb_get_mag(t, rec->a + j);
        mag_mul_ui(t, t, n);
        mag_add(res, res, t);
        acb_get_mag(t, rec->b + j);
        mag_add(res, res, t);
        acb_get_mag(t, rec->c + j);
        mag_div_ui(t, t, n);
        mag_add(res, res, t);
    }
    arb_one(least);
    arb_min(least, least, acb_realref(rec->b), MAG_BITS);
    arb_add_si(least, least, n - 1, MAG_BITS);
    arb_get_mag_lower_nonnegative(t, least);
    mag_div(res, res, t);
    arb_clear(least);
    mag_clear(t);
}

/* Adds the terms from n on, given gap <= 1 - β. */
static void
add_remainder(acb_ptr state, slong depth, slong n, const mag_t gap)
{
    mag_t error, factor;

    mag_init(error);
    mag_init(factor);
    largest_term(error, state, depth);
    mag_mul_ui(error, error, depth);
    mag_div(error, error, gap);
    acb_add_error_mag(state + KB_SERIES_SUM, error);
    mag_set_ui(factor, depth);
    mag_div(factor, factor, gap);
    mag_add_ui(factor, factor, n);
    mag_mul(error, error, factor);
    acb_add_error_mag(state + KB_SERIES_SLOPE, error);
    mag_clear(error);
    mag_clear(factor);
}

/* Finishes every sum before the term n, if that is both wise and proved. */
static int
try_to_finish(acb_ptr states, slong count, const kb_recurrence *rec, slong n, slong bits)
{
    mag_t beta, gap;
    int finished;

    if (n <= rec->last_held || n < rec->depth)
        return 0;
    for (slong i = 0; i < count; i++)
        if (!has_settled(states + i * KB_SERIES_STATE, rec->depth, n, bits))
            return 0;

    mag_init(beta);
    mag_init(gap);
    contraction(beta, rec, n);
    mag_one(gap);
    mag_sub_lower(gap, gap, beta);
    finished = mag_cmp_2exp_si(gap, -4) > 0;
    for (slong i = 0; finished && i < count; i++)
        add_remainder(states + i * KB_SERIES_STATE, rec->depth, n, gap);
    mag_clear(beta);
    mag_clear(gap);
    return finished;
}

int
_kb_series_sum(acb_ptr states, slong count, const kb_recurrence *rec, slong n, slong max_terms,
               acb_ptr work, slong bits, slong prec)
{
    acb_ptr q = work, rise = q + KB_SERIES_DEPTH, bend = rise + KB_SERIES_DEPTH;
    acb_ptr scratch = bend + KB_SERIES_DEPTH;

    start_coefficients(q, rise, bend, rec, n, prec);
    for (; n < max_terms; n++)
    {
        if (n % TEST_PERIOD == 0 && try_to_finish(states, count, rec, n, bits))
            return 1;
        for (slong i = 0; i < count; i++)
            append_term(states + i * KB_SERIES_STATE, rec, q, n, scratch, prec);
        advance_coefficients(q, rise, bend, rec->depth, prec);
    }
    return 0;
}
