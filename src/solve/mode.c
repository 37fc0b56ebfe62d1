#include "solve/mode.h"

#include "core/ball/decimal.h"
#include "core/ball/root_test.h"
#include "core/kerr/eigenvalues.h"
#include "solve/mode_prover.h"
#include "solve/problem.h"
#include "solve/wronskian.h"

void
kb_mode_init(kb_mode_t mode)
{
    acb_init(mode->omega);
    acb_init(mode->A);
    mag_init(mode->unique + 0);
    mag_init(mode->unique + 1);
    mode->label = KB_LABEL_NONE;
    mode->method = KB_METHOD_LEAVER;
}

void
kb_mode_clear(kb_mode_t mode)
{
    acb_clear(mode->omega);
    acb_clear(mode->A);
    mag_clear(mode->unique + 0);
    mag_clear(mode->unique + 1);
}

void
kb_mode_set(kb_mode_t res, const kb_mode_t mode)
{
    acb_set(res->omega, mode->omega);
    acb_set(res->A, mode->A);
    mag_set(res->unique + 0, mode->unique + 0);
    mag_set(res->unique + 1, mode->unique + 1);
    res->label = mode->label;
    res->method = mode->method;
}

const char *
kb_method_name(kb_method method)
{
    static const char *const names[] = {"auto", "leaver", "wronskian", "both"};

    return names[method];
}

const char *
kb_label_name(kb_label label)
{
    static const char *const names[] = {"none", "tracked", "proved"};

    return names[label];
}

typedef struct
{
    slong s, m;
    const fmpq *a;
    acb_ptr guess;
    slong guess_bits, bits;
} request;

static kb_status
prove_by_fractions(acb_ptr root, mag_ptr unique, const request *r, kb_context *ctx)
{
    kb_mode_prover prover;
    kb_status status = kb_mode_prover_init(&prover, r->s, r->m, r->a, r->guess, ctx);

    if (status == KB_OK)
        status = kb_refine(root, unique, &(kb_prover){2, kb_mode_prover_attempt, &prover, 0},
                           r->guess, r->guess_bits, r->bits, ctx);
    kb_mode_prover_clear(&prover);
    return status;
}

static kb_status
prove_once(kb_mode_t res, const request *r, kb_method method, kb_context *ctx)
{
    acb_ptr root = _acb_vec_init(2);
    kb_status status = method == KB_METHOD_LEAVER
                           ? prove_by_fractions(root, res->unique, r, ctx)
                           : kb_wronskian_mode(root, res->unique, r->s, r->m, r->a, r->guess,
                                               r->guess_bits, r->bits, ctx);

    if (status == KB_OK && fmpq_is_zero(r->a))
        kb_angular_eigenvalue_snap(root + 1, res->unique + 1);
    acb_swap(res->omega, root + 0);
    acb_swap(res->A, root + 1);
    res->method = method;
    _acb_vec_clear(root, 2);
    return status;
}

/* Whether mode lies where known has no other mode for company. */
static int
is_same_mode(const kb_mode_t mode, const kb_mode_t known)
{
    return kb_ball_is_within(mode->omega, known->omega, known->unique + 0) &&
           kb_ball_is_within(mode->A, known->A, known->unique + 1);
}

static kb_status
prove_twice(kb_mode_t res, const request *r, kb_context *ctx)
{
    kb_status status = prove_once(res, r, KB_METHOD_LEAVER, ctx);
    kb_mode_t second;

    kb_mode_init(second);
    if (status == KB_OK)
        status = prove_once(second, r, KB_METHOD_WRONSKIAN, ctx);
    if (status == KB_OK &&
        !(acb_overlaps(res->omega, second->omega) && acb_overlaps(res->A, second->A)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the two certificates enclose different points");
    if (status == KB_OK && !is_same_mode(second, res) && !is_same_mode(res, second))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the two certificates may be of different modes");
    res->method = KB_METHOD_BOTH;
    kb_mode_clear(second);
    return status;
}

static kb_status
prove(kb_mode_t res, const request *r, kb_method method, kb_context *ctx)
{
    kb_status status;

    if (method == KB_METHOD_BOTH)
        return prove_twice(res, r, ctx);
    status = prove_once(res, r, method == KB_METHOD_AUTO ? KB_METHOD_LEAVER : method, ctx);
    if (status == KB_UNCERTIFIED && method == KB_METHOD_AUTO)
        status = prove_once(res, r, KB_METHOD_WRONSKIAN, ctx);
    return status;
}

static slong
believed_bits(const acb_t z)
{
    return acb_is_exact(z) ? WORD_MAX : acb_rel_one_accuracy_bits(z);
}

/* The library itself may ask for more digits than users can. */
#define MAX_INTERNAL_DIGITS (5 * KB_MAX_DIGITS)

kb_status
kb_mode_refine(kb_mode_t res, slong s, slong m, const fmpq_t a, const acb_t omega, const acb_t A,
               slong digits, kb_method method, kb_context *ctx)
{
    slong believed = FLINT_MIN(believed_bits(omega), believed_bits(A));
    request r = {.s = s, .m = m, .a = a};
    kb_status status;
    kb_mode_t found;

    if (kb_check_harmonic(s, KB_MAX_L, m, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (digits < 1 || digits > MAX_INTERNAL_DIGITS)
        return kb_fail(ctx, KB_BAD_INPUT, "the digits must be from 1 to %d", MAX_INTERNAL_DIGITS);
    if (!acb_is_finite(A) || !(cabs(kb_rough_number(omega)) <= KB_MAX_FREQUENCY))
        return kb_fail(ctx, KB_BAD_INPUT, "the frequency is past the limit of %d in modulus",
                       KB_MAX_FREQUENCY);
    r.bits = kb_digits_to_bits(digits);
    r.guess_bits = believed == WORD_MAX ? 30 : FLINT_MAX(4, FLINT_MIN(believed, r.bits + 32));
    r.guess = _acb_vec_init(2);
    acb_get_mid(r.guess + 0, omega);
    acb_get_mid(r.guess + 1, A);
    kb_mode_init(found);
    status = prove(found, &r, method, ctx);
    if (status == KB_OK)
        kb_mode_set(res, found);
    kb_mode_clear(found);
    _acb_vec_clear(r.guess, 2);
    return status;
}

kb_status
kb_mode_tighten(kb_mode_t mode, slong s, slong m, const fmpq_t a, slong digits, kb_context *ctx)
{
    kb_status status;
    kb_mode_t tight;

    if (kb_ball_has_digits(mode->omega, digits) && kb_ball_has_digits(mode->A, digits))
        return KB_OK;
    kb_mode_init(tight);
    status = kb_mode_refine(tight, s, m, a, mode->omega, mode->A, digits,
                            mode->method == KB_METHOD_LEAVER ? KB_METHOD_AUTO : mode->method, ctx);
    if (status == KB_OK && !is_same_mode(tight, mode))
        status = kb_fail(ctx, KB_UNCERTIFIED, "Newton's method left the mode's box");
    tight->label = mode->label;
    if (status == KB_OK)
        kb_mode_set(mode, tight);
    kb_mode_clear(tight);
    return status;
}
