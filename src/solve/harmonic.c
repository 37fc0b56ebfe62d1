#include "solve/harmonic.h"

#include "core/ball/decimal.h"
#include "search/spheroidal.h"

#define FIRST_EXTRA_BITS 48
#define MAX_EXTRA_BITS 16384

/* One attempt at the harmonic for h->c. h->A holds an eigenvalue if is_proved, and else a guess. */
static int
attempt(kb_harmonic_t h, int is_proved, slong prec)
{
    kb_harmonic_witness witness;
    int proved;

    kb_harmonic_witness_init(&witness);
    kb_spheroidal_witness(&witness, h->s, h->l, h->m, h->c, h->A, prec);
    proved = is_proved ? kb_prove_harmonic_of(h, &witness) : kb_prove_harmonic(h, &witness);
    kb_harmonic_witness_clear(&witness);
    return proved && kb_harmonic_has_digits(h);
}

/* Sets res->c and res->A for one attempt. */
typedef kb_status (*input_reader)(kb_harmonic_t res, void *data, slong prec, kb_context *ctx);

static kb_status
raise_precision(kb_harmonic_t res, input_reader read, void *data, int is_proved, kb_context *ctx)
{
    slong bits = kb_digits_to_bits(res->digits), pair_bits = kb_spheroidal_pair_bits(res->c);

    if (res->digits < 1 || res->digits > KB_MAX_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "digits must be between 1 and %d", KB_MAX_DIGITS);
    for (slong extra = FIRST_EXTRA_BITS + FLINT_MAX(0, FLINT_MIN(pair_bits, MAX_EXTRA_BITS));
         extra <= MAX_EXTRA_BITS; extra *= 2)
    {
        kb_status status = read(res, data, bits + extra, ctx);

        if (status != KB_OK || attempt(res, is_proved, bits + extra))
            return status;
        if (kb_poll(ctx) != KB_OK)
            return KB_INTERRUPTED;
    }
    return kb_fail(ctx, KB_UNCERTIFIED,
                   "the angular eigenvalue is degenerate, or the component l of its harmonic, "
                   "which fixes the phase, is zero: %d extra bits do not settle it",
                   MAX_EXTRA_BITS);
}

typedef struct
{
    const kb_exact_struct *c;
    acb_t guess;
} exact_input;

static kb_status
read_exact(kb_harmonic_t res, void *data, slong prec, kb_context *ctx)
{
    const exact_input *input = data;

    (void) ctx;
    kb_exact_get_acb(res->c, input->c, prec);
    acb_set(res->A, input->guess);
    return KB_OK;
}

static void
set_label(kb_harmonic_t res, slong s, slong l, slong m, slong digits)
{
    res->s = s;
    res->l = l;
    res->m = m;
    res->digits = digits;
}

kb_status
kb_harmonic(kb_harmonic_t res, slong s, slong l, slong m, const kb_exact_t c, slong digits,
            kb_context *ctx)
{
    exact_input input = {.c = c};
    kb_status status;

    acb_init(input.guess);
    set_label(res, s, l, m, digits);
    /* Enough for any pair of eigenvalues within the limit. */
    kb_exact_get_acb(res->c, c, 4 * KB_MAX_SPHEROIDICITY);
    status = kb_spheroidal_follow(input.guess, s, l, m, res->c, ctx);
    if (status == KB_OK)
        status = raise_precision(res, read_exact, &input, 0, ctx);
    acb_clear(input.guess);
    return status;
}

static kb_status
read_mode(kb_harmonic_t res, void *data, slong prec, kb_context *ctx)
{
    kb_problem_struct *problem = data;
    kb_status status = kb_problem_omega(res->c, problem, prec, ctx);

    acb_mul_fmpz(res->c, res->c, fmpq_numref(problem->a), prec);
    acb_div_fmpz(res->c, res->c, fmpq_denref(problem->a), prec);
    acb_set(res->A, problem->mode->A);
    return status;
}

kb_status
kb_harmonic_of_mode(kb_harmonic_t res, kb_problem_t problem, slong digits, kb_context *ctx)
{
    if (problem->kind != KB_PROBLEM_MODE)
        return kb_fail(ctx, KB_BAD_INPUT, "the problem is not a mode");
    set_label(res, problem->id.s, problem->id.l, problem->id.m, digits);
    acb_zero(res->c);
    return raise_precision(res, read_mode, problem, 1, ctx);
}
