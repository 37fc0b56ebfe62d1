#include "check/settle.h"

#include <math.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "search/multiplet.h"

#define SAMPLES 5
/* Higher overtones are slow to find, and are sampled only if there is nothing else. */
#define QUICK_OVERTONE 12
/* Relative distances: a row this near fits a reading, and a nearer one fits no better. */
#define GOOD_FIT 1e-2
#define PERFECT_FIT 1e-6
/* Within more than this, some mode or other would match by chance. */
#define WIDEST_MATCH 1e-3
#define LONDON_DIGITS 21
#define MOTOHASHI_WIDTH 9

typedef enum
{
    SIDE_AS_LABELLED,
    SIDE_REFLECTED, /* the rows are -conj ω of the labelled mode */
    SIDE_MIRROR,    /* they are the mirror mode with the labelled m */
    SIDES
} side;

/* One way to understand a table. */
typedef struct
{
    kb_units units;
    slong first_overtone;
    side side;
} reading;

typedef struct
{
    kb_claims *claims;
    kb_style *style;
    kb_finder *finder;
    kb_open_labels open;
    const kb_claim *sample[SAMPLES];
    slong samples;
    kb_target target; /* workspace */
} inquiry;

static void
apply_reading(kb_mode_id *id, reading how)
{
    id->n -= how.first_overtone;
    id->m = how.side == SIDE_REFLECTED ? -id->m : id->m;
    id->mirror ^= how.side != SIDE_AS_LABELLED;
}

static int
can_be_sampled(inquiry *x, const kb_claim *claim, int choosy)
{
    kb_printed_get_fmpq(x->target.a, claim->value + KB_ROLE_SPIN);
    return claim->problem == NULL && kb_check_spin(x->target.a, NULL) == KB_OK &&
           (!choosy || (claim->id.n <= QUICK_OVERTONE &&
                        !(fmpq_is_zero(x->target.a) && (x->open.unknown & KB_ROLE(M)))));
}

/* Rows from all over the table, with the middle one first. */
static void
choose_samples(inquiry *x)
{
    for (int choosy = 1; choosy >= 0 && x->samples == 0; choosy--)
    {
        slong count = 0, seen = 0, wanted;

        for (slong i = 0; i < x->claims->count; i++)
            count += can_be_sampled(x, x->claims->row + i, choosy);
        wanted = FLINT_MIN(count, SAMPLES);
        for (slong i = 0; wanted > 0 && x->samples < wanted; i++)
            if (can_be_sampled(x, x->claims->row + i, choosy) &&
                seen++ == (2 * x->samples + 1) * count / (2 * wanted))
                x->sample[(x->samples++ + (wanted + 1) / 2) % wanted] = x->claims->row + i;
    }
}

static void
set_target(inquiry *x, slong sample, kb_units units)
{
    kb_style style = *x->style;

    style.units = units;
    kb_target_set(&x->target, x->sample[sample], &style);
}

/* The mean logarithm of the samples' relative errors. */
static double
misfit(inquiry *x, reading how)
{
    double sum = 0;

    for (slong i = 0; i < x->samples; i++)
    {
        kb_sighting mode;
        double complex omega;

        set_target(x, i, how.units);
        apply_reading(&x->target.id, how);
        omega = kb_sighting_of(&x->target).omega;
        if (kb_finder_nearest(&mode, x->finder, &x->target.id, x->target.a, omega) == KB_OK)
            sum += log(fmax(PERFECT_FIT, fmin(1, cabs(omega / mode.omega - 1))));
        else
            sum += 1;
    }
    return sum / FLINT_MAX(x->samples, 1);
}

static int
has_berti_name(const char *path)
{
    const char *name = strrchr(path, '/') != NULL ? strrchr(path, '/') + 1 : path;

    return name[0] == 'n' && name[1 + strspn(name + 1, "0123456789")] == 'l';
}

/* Whether anything but the values says that the table follows another author's conventions.
   If not, rows in other units are a fault of the code under test. */
static int
looks_foreign(const inquiry *x, const kb_check_options *options)
{
    const kb_claims *claims = x->claims;
    int headerless = claims->layout != NULL && claims->layout == kb_find_layout("plain");
    kb_mode_id named;

    return (options->name != NULL && kb_labels_in_name(&named, options->name)) ||
           options->layout != NULL || claims->mentions_2M ||
           (claims->layout != NULL && claims->layout->units != KB_UNITS_M) ||
           (headerless && claims->width == MOTOHASHI_WIDTH) ||
           (headerless && x->samples > 0 && x->style->doubles &&
            x->sample[0]->value[KB_ROLE_OMEGA_IM].digits == LONDON_DIGITS);
}

/* The best reading among those that the options and the file leave open. */
static reading
choose_reading(inquiry *x, const kb_check_options *options, int *fits)
{
    int foreign = looks_foreign(x, options), in_name = (x->open.from_name & KB_ROLE(N)) != 0;
    int free_numbering = in_name && options->layout == NULL && has_berti_name(options->name);
    int free_units = foreign && x->style->units == KB_UNITS_UNKNOWN;
    int free_side = foreign && !((options->given | x->claims->roles) & KB_ROLE(MIRROR));
    kb_units usual = x->claims->layout != NULL ? x->claims->layout->units : KB_UNITS_M;
    reading first = {x->style->units != KB_UNITS_UNKNOWN ? x->style->units : usual,
                     in_name && options->layout ? options->layout->first_overtone : 0,
                     SIDE_AS_LABELLED};
    reading best = first, how;
    double least = INFINITY;

    *fits = 1;
    if (!free_units && !free_numbering && !free_side)
        return first;
    for (how.side = 0; how.side < (free_side ? SIDES : 1); how.side++)
        for (int shift = 0; shift <= free_numbering; shift++)
            for (int other = 0; other <= free_units && least > log(2 * PERFECT_FIT); other++)
            {
                double value;

                how.first_overtone = first.first_overtone + shift;
                how.units = !other ? first.units : usual == KB_UNITS_M ? KB_UNITS_2M : KB_UNITS_M;
                if ((value = misfit(x, how)) < least)
                {
                    least = value;
                    best = how;
                }
            }
    *fits = least <= log(GOOD_FIT);
    /* Berti's and London's names leave no default, so the better of them stands. */
    return *fits || free_numbering ? best : first;
}

static void
describe_reading(kb_claims *claims, reading how, int settled, int in_name)
{
    static const char *const units[] = {[KB_UNITS_M] = "M = 1",
                                        [KB_UNITS_2M] = "2M = 1 for ω, which is halved",
                                        [KB_UNITS_LEAVER] = "2M = 1 for a and for ω"};

    kb_claims_assume(claims, kb_format("units: %s%s", units[how.units],
                                       settled ? " (from the content; --units sets them)" : ""));
    if (in_name)
        kb_claims_assume(claims,
                         kb_format("the file's name counts n from %ld%s", (long) how.first_overtone,
                                   how.first_overtone ? ", as in Berti's layout" : ""));
    if (how.side == SIDE_REFLECTED)
        kb_claims_assume(claims, kb_format("the rows hold -conj ω of the labelled mode, as in "
                                           "London's layout: the mirror mode with -m"));
    if (how.side == SIDE_MIRROR)
        kb_claims_assume(claims, kb_format("the rows hold the mirror mode, with Re ω < 0"));
}

static void
settle_reading(inquiry *x, const kb_check_options *options)
{
    int fits, stated = x->style->units != KB_UNITS_UNKNOWN;
    reading how = choose_reading(x, options, &fits);

    for (slong i = 0; i < x->claims->count; i++)
        apply_reading(&x->claims->row[i].id, how);
    x->style->units = how.units;
    describe_reading(x->claims, how, !stated && fits && looks_foreign(x, options),
                     (x->open.from_name & KB_ROLE(N)) != 0);
    if (!fits && options->layout == NULL)
        kb_claims_assume(x->claims, kb_format("no layout fits the content well, so the units and "
                                              "the numbering are in doubt; --layout sets them"));
}

static int
identify_sample(kb_mode_id *id, inquiry *x, slong sample, kb_units units, int use_A)
{
    kb_sighting seen;

    set_target(x, sample, units);
    seen = kb_sighting_of(&x->target);
    if (use_A && !seen.has_A)
        return 0;
    seen.has_A = use_A;
    *id = x->target.id;
    id->s = x->open.unknown & KB_ROLE(S) ? -2 : id->s;
    return kb_finder_identify(id, x->finder, KB_LABEL_ROLES & ~x->open.unknown, x->target.a, seen,
                              fmin(WIDEST_MATCH, kb_matching_radius(&x->target)));
}

/* A narrows the search a great deal, but it may be wrong, or in another convention. */
static int
identify(kb_mode_id *id, inquiry *x)
{
    kb_units stated = x->style->units;

    for (int use_A = 1; use_A >= 0; use_A--)
        for (slong i = 0; i < FLINT_MIN(x->samples, use_A ? SAMPLES : 1); i++)
            for (kb_units units = KB_UNITS_M; units <= KB_UNITS_LEAVER; units++)
                if ((stated == KB_UNITS_UNKNOWN ? use_A || units != KB_UNITS_LEAVER
                                                : units == stated) &&
                    identify_sample(id, x, i, units, use_A))
                {
                    x->style->units = units;
                    return 1;
                }
    return 0;
}

static kb_status
settle_unknown(inquiry *x, kb_context *ctx)
{
    int stated = x->style->units != KB_UNITS_UNKNOWN;
    kb_mode_id id;

    if (!identify(&id, x))
        return kb_poll(ctx) != KB_OK
                   ? KB_INTERRUPTED
                   : kb_fail(ctx, KB_BAD_INPUT,
                             "cannot tell from the content which mode this is; give -s, -l, -m "
                             "and -n");
    kb_assign_unknown(x->claims, &id, x->open.unknown | (id.mirror ? KB_ROLE(MIRROR) : 0));
    describe_reading(x->claims, (reading){.units = x->style->units}, !stated, 0);
    return KB_OK;
}

/* Names such as s2l2 often stand for s = -2. Only A can tell. */
static void
settle_sign_of_s(inquiry *x)
{
    kb_sighting seen, mode;

    if (!(x->open.from_name & KB_ROLE(S)) || x->samples == 0 || x->sample[0]->id.s <= 0)
        return;
    set_target(x, 0, x->style->units);
    seen = kb_sighting_of(&x->target);
    if (seen.has_A && (kb_finder_guess(&mode, x->finder, &x->target.id, x->target.a) != KB_OK ||
                       creal(seen.A - mode.A) < x->target.id.s))
        return;
    for (slong i = 0; i < x->claims->count; i++)
        x->claims->row[i].id.s = -labs(x->claims->row[i].id.s);
    kb_claims_assume(x->claims, kb_format("the file's name gives |s|, and s is negative"));
}

/* The first row that needs a member, and is near one, decides for all the rows of its label. */
static void
settle_members(inquiry *x)
{
    for (slong i = 0; i < x->claims->count; i++)
    {
        const kb_mode_id plain = x->claims->row[i].id;
        kb_mode_id id = plain;
        kb_sighting mode;
        char *label;

        if (plain.member != 0 || !can_be_sampled(x, x->claims->row + i, 0) ||
            kb_multiplet_size_at(&plain, x->target.a) == 0)
            continue;
        kb_target_set(&x->target, x->claims->row + i, x->style);
        if (kb_finder_nearest(&mode, x->finder, &id, x->target.a,
                              kb_sighting_of(&x->target).omega) != KB_OK)
            continue;
        for (slong j = 0; j < x->claims->count; j++)
            if (kb_same_label(&x->claims->row[j].id, &plain))
                x->claims->row[j].id = id;
        label = kb_label_get_str(&id);
        kb_claims_assume(x->claims,
                         kb_format("n = %ld names a multiplet; line %ld is nearest to %s",
                                   (long) id.n, (long) x->claims->row[i].line, label));
        flint_free(label);
    }
}

/* Outside a multiplet, 3.0 is how a program prints 3. */
static void
drop_idle_members(inquiry *x)
{
    for (kb_claim *claim = x->claims->row; claim < x->claims->row + x->claims->count; claim++)
    {
        kb_printed_get_fmpq(x->target.a, claim->value + KB_ROLE_SPIN);
        if (claim->id.member == 1 &&
            kb_multiplet_size(&claim->id) + kb_multiplet_size_at(&claim->id, x->target.a) == 0)
            claim->id.member = 0;
    }
}

kb_status
kb_settle(kb_claims *claims, kb_style *style, kb_finder *finder, const kb_check_options *options,
          kb_context *ctx)
{
    inquiry x = {.claims = claims, .style = style, .finder = finder};
    kb_status status = kb_assign_labels(&x.open, claims, options, ctx);

    if (status != KB_OK)
        return status;
    if (options->units != KB_UNITS_UNKNOWN || options->layout != NULL)
        style->units = options->units != KB_UNITS_UNKNOWN ? options->units : options->layout->units;
    kb_target_init(&x.target);
    drop_idle_members(&x);
    choose_samples(&x);
    if (x.open.unknown != 0)
        status = settle_unknown(&x, ctx);
    else
        settle_reading(&x, options);
    if (status == KB_OK)
    {
        settle_members(&x);
        settle_sign_of_s(&x);
    }
    kb_target_clear(&x.target);
    return status;
}
