#include "table/proof.h"

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "core/kerr/claim.h"
#include "solve/special.h"

/* A stored radius is rounded up in its second digit, so the mode may lie just inside the edge. The
   first attempt nearly always settles it, and each further one doubles the extra digits. */
#define EXTRA_DIGITS 9
#define MAX_EXTRA_DIGITS 300

static const char *const unknowns[] = {"ω", "A"};

/* Whether 0 <= radius <= 10^-digits max(1, |centre|), exactly. */
static int
has_digits(const kb_exact_disc *d, slong digits)
{
    fmpq_t scaled, norm;
    int small;

    fmpq_init(scaled);
    fmpq_init(norm);
    kb_power_of_ten(scaled, digits);
    fmpq_mul(scaled, scaled, d->rad);
    fmpq_mul(scaled, scaled, scaled);
    fmpq_mul(norm, d->re, d->re);
    fmpq_addmul(norm, d->im, d->im);
    small = fmpq_sgn(d->rad) >= 0 && (fmpq_cmp_ui(scaled, 1) <= 0 || fmpq_cmp(scaled, norm) <= 0);
    fmpq_clear(scaled);
    fmpq_clear(norm);
    return small;
}

static kb_status
read_disc(kb_mode_claim *claim, slong unknown, const kb_row *row, slong digits, kb_context *ctx)
{
    int re = unknown == 0 ? KB_COLUMN_OMEGA_RE : KB_COLUMN_A_RE;
    kb_exact_disc *d = claim->disc + unknown;
    fmpq *parts[] = {d->re, d->im, d->rad};

    for (int i = 0; i < 3; i++)
        if (kb_parse_real(parts[i], kb_row_text(row, re + i), NULL) != KB_OK)
            return kb_fail(ctx, KB_FAULT, "%s is not a number", kb_column_name(re + i));
    if (!has_digits(d, digits))
        return kb_fail(ctx, KB_FAULT, "the radius of %s does not give the table's %ld digits",
                       unknowns[unknown], (long) digits);
    return KB_OK;
}

/* A ball about the centre, as wide as the disc. */
static void
get_guess(acb_t res, const kb_exact_disc *d, slong prec)
{
    arb_t radius;

    arb_init(radius);
    arb_set_fmpq(radius, d->rad, MAG_BITS);
    arb_set_fmpq(acb_realref(res), d->re, prec);
    arb_set_fmpq(acb_imagref(res), d->im, prec);
    arb_add_error(acb_realref(res), radius);
    arb_add_error(acb_imagref(res), radius);
    arb_clear(radius);
}

static slong
working_precision(slong digits)
{
    return kb_digits_to_bits(digits) + 2 * FLINT_BITS;
}

static kb_status
compare(kb_mode_t mode, const kb_mode_claim *c, slong digits, const char *which, kb_context *ctx)
{
    kb_status status = KB_OK;

    for (slong extra = EXTRA_DIGITS; status == KB_OK; extra *= 2)
    {
        slong prec = working_precision(digits + extra);
        kb_disc_side omega = kb_exact_disc_locate(mode->omega, c->disc + 0, prec);
        kb_disc_side A = kb_exact_disc_locate(mode->A, c->disc + 1, prec);

        if (omega == KB_DISC_INSIDE && A == KB_DISC_INSIDE)
            return KB_OK;
        if (omega == KB_DISC_OUTSIDE || A == KB_DISC_OUTSIDE)
            return kb_fail(ctx, KB_FAULT, "%s has its %s outside the disc", which,
                           unknowns[omega != KB_DISC_OUTSIDE]);
        if (2 * extra > MAX_EXTRA_DIGITS)
            return kb_fail(ctx, KB_UNCERTIFIED, "%s lies on the edge of a disc", which);
        status = kb_mode_tighten(mode, c->s, c->m, c->a, digits + 2 * extra, ctx);
    }
    return status;
}

/* A table stores no witness, so the search must find one. */
static kb_status
prove_claim(const kb_mode_claim *c, const kb_mode_id *id, slong digits, kb_method method,
            kb_track *track, kb_context *ctx)
{
    slong aim = digits + EXTRA_DIGITS;
    kb_status status;
    kb_mode_t mode;

    kb_mode_init(mode);
    get_guess(mode->omega, c->disc + 0, working_precision(aim));
    get_guess(mode->A, c->disc + 1, working_precision(aim));
    if (track != NULL)
        status = kb_track_mode(mode, track, c->a, aim, method, ctx);
    else if (kb_is_special(id, c->a))
        status = kb_special_mode(mode, &(kb_special){0}, id->s, id->l, ctx);
    else
        status = kb_mode_refine(mode, c->s, c->m, c->a, mode->omega, mode->A, aim, method, ctx);
    if (status == KB_OK)
        status = compare(mode, c, digits, track ? "the mode of this label" : "the mode here", ctx);
    kb_mode_clear(mode);
    return status;
}

kb_status
kb_row_prove(const kb_row *row, slong digits, kb_method method, kb_track *track, kb_context *ctx)
{
    kb_status status = KB_FAULT;
    kb_mode_claim claim;
    kb_mode_id id;

    kb_mode_claim_init(&claim);
    if (kb_row_get_label(&id, claim.a, row, ctx) == KB_OK &&
        read_disc(&claim, 0, row, digits, ctx) == KB_OK &&
        read_disc(&claim, 1, row, digits, ctx) == KB_OK)
    {
        claim.s = id.s;
        claim.m = id.m;
        status = prove_claim(&claim, &id, digits, method, track, ctx);
    }
    kb_mode_claim_clear(&claim);
    return status;
}
