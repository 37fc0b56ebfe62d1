#include "table/proof.h"

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "solve/special.h"
#include "core/ball/locate.h"

/* A stored radius is rounded up in its second digit, so the mode may lie just inside the edge. The
   first attempt nearly always settles it, and each further one doubles the extra digits. */
#define EXTRA_DIGITS 9
#define MAX_EXTRA_DIGITS 300

typedef struct
{
    const char *name;
    kb_exact_t centre;
    fmpq_t radius;
} disc;

typedef struct
{
    kb_mode_id id;
    fmpq_t a;
    disc omega, A;
} claim;

static void
disc_init(disc *d, const char *name)
{
    d->name = name;
    kb_exact_init(d->centre);
    fmpq_init(d->radius);
}

static void
disc_clear(disc *d)
{
    kb_exact_clear(d->centre);
    fmpq_clear(d->radius);
}

/* Whether 0 <= radius <= 10^-digits max(1, |centre|), exactly. */
static int
has_digits(const disc *d, slong digits)
{
    fmpq_t scaled, norm;
    int small;

    fmpq_init(scaled);
    fmpq_init(norm);
    kb_power_of_ten(scaled, digits);
    fmpq_mul(scaled, scaled, d->radius);
    fmpq_mul(scaled, scaled, scaled);
    fmpq_mul(norm, d->centre->re, d->centre->re);
    fmpq_addmul(norm, d->centre->im, d->centre->im);
    small =
        fmpq_sgn(d->radius) >= 0 && (fmpq_cmp_ui(scaled, 1) <= 0 || fmpq_cmp(scaled, norm) <= 0);
    fmpq_clear(scaled);
    fmpq_clear(norm);
    return small;
}

/* Its parts are in the three columns from re on. */
static kb_status
read_disc(disc *d, const kb_row *row, int re, slong digits, kb_context *ctx)
{
    fmpq *parts[] = {d->centre->re, d->centre->im, d->radius};

    for (int i = 0; i < 3; i++)
        if (kb_parse_real(parts[i], kb_row_text(row, re + i), NULL) != KB_OK)
            return kb_fail(ctx, KB_FAULT, "%s is not a number", kb_column_name(re + i));
    if (!has_digits(d, digits))
        return kb_fail(ctx, KB_FAULT, "the radius of %s does not give the table's %ld digits",
                       d->name, (long) digits);
    return KB_OK;
}

/* A ball about the centre, as wide as the disc. */
static void
get_guess(acb_t res, const disc *d, slong prec)
{
    arb_t radius;

    arb_init(radius);
    arb_set_fmpq(radius, d->radius, MAG_BITS);
    kb_exact_get_acb(res, d->centre, prec);
    arb_add_error(acb_realref(res), radius);
    arb_add_error(acb_imagref(res), radius);
    arb_clear(radius);
}

static kb_disc_side
locate(const acb_t z, const disc *d, slong prec)
{
    kb_disc_side side;
    arb_t radius;
    acb_t centre;

    arb_init(radius);
    acb_init(centre);
    arb_set_fmpq(radius, d->radius, prec);
    kb_exact_get_acb(centre, d->centre, prec);
    side = kb_disc_locate(z, centre, radius, prec);
    arb_clear(radius);
    acb_clear(centre);
    return side;
}

static slong
working_precision(slong digits)
{
    return kb_digits_to_bits(digits) + 2 * FLINT_BITS;
}

static kb_status
compare(kb_mode_t mode, const claim *c, slong digits, const char *which, kb_context *ctx)
{
    kb_status status = KB_OK;

    for (slong extra = EXTRA_DIGITS; status == KB_OK; extra *= 2)
    {
        slong prec = working_precision(digits + extra);
        kb_disc_side omega = locate(mode->omega, &c->omega, prec), A = locate(mode->A, &c->A, prec);

        if (omega == KB_DISC_INSIDE && A == KB_DISC_INSIDE)
            return KB_OK;
        if (omega == KB_DISC_OUTSIDE || A == KB_DISC_OUTSIDE)
            return kb_fail(ctx, KB_FAULT, "%s has its %s outside the disc", which,
                           omega == KB_DISC_OUTSIDE ? c->omega.name : c->A.name);
        if (2 * extra > MAX_EXTRA_DIGITS)
            return kb_fail(ctx, KB_UNCERTIFIED, "%s lies on the edge of a disc", which);
        status = kb_mode_tighten(mode, c->id.s, c->id.m, c->a, digits + 2 * extra, ctx);
    }
    return status;
}

static kb_status
prove_claim(const claim *c, slong digits, kb_method method, kb_track *track, kb_context *ctx)
{
    slong aim = digits + EXTRA_DIGITS;
    kb_status status;
    kb_mode_t mode;

    kb_mode_init(mode);
    get_guess(mode->omega, &c->omega, working_precision(aim));
    get_guess(mode->A, &c->A, working_precision(aim));
    if (track != NULL)
        status = kb_track_mode(mode, track, c->a, aim, method, ctx);
    else if (kb_is_special(&c->id, c->a))
        status = kb_special_mode(mode, &(kb_special){0}, c->id.s, c->id.l, ctx);
    else
        status =
            kb_mode_refine(mode, c->id.s, c->id.m, c->a, mode->omega, mode->A, aim, method, ctx);
    if (status == KB_OK)
        status = compare(mode, c, digits, track ? "the mode of this label" : "the mode here", ctx);
    kb_mode_clear(mode);
    return status;
}

kb_status
kb_row_prove(const kb_row *row, slong digits, kb_method method, kb_track *track, kb_context *ctx)
{
    kb_status status = KB_FAULT;
    claim c;

    fmpq_init(c.a);
    disc_init(&c.omega, "ω");
    disc_init(&c.A, "A");
    if (kb_row_get_label(&c.id, c.a, row, ctx) == KB_OK &&
        read_disc(&c.omega, row, KB_COLUMN_OMEGA_RE, digits, ctx) == KB_OK &&
        read_disc(&c.A, row, KB_COLUMN_A_RE, digits, ctx) == KB_OK)
        status = prove_claim(&c, digits, method, track, ctx);
    fmpq_clear(c.a);
    disc_clear(&c.omega);
    disc_clear(&c.A);
    return status;
}
