#include "check/diagnose.h"

#include <math.h>
#include <stdlib.h>

#include "core/ball/decimal.h"

/* A row whose ω is closer than this to its own mode is just inaccurate. */
#define GROSS_ERROR 1e-4
/* Another explanation must be this many times closer than the row's own mode. */
#define MARGIN 10
/* The guesses, weighted by overtone, that fruitless searches may cost. */
#define EFFORT 3000
#define REMEMBERED 16
#define NEAR_OVERTONES 8
#define NEAR_ROWS 64

typedef struct
{
    kb_finder *finder;
    const kb_finding *first, *end; /* the whole table */
    kb_finding *finding;
    kb_target target;
    kb_sighting seen, own;
    double radius;
    kb_mode_id found[REMEMBERED]; /* the modes that other rows turned out to be */
    slong found_count;
} inquest;

int
kb_compare_errors(const void *first, const void *second)
{
    const kb_finding *x = *(kb_finding *const *) first, *y = *(kb_finding *const *) second;
    int order = mag_cmp(y->error, x->error);

    return order != 0 ? order : x < y ? -1 : 1;
}

static int
explain(inquest *x, kb_cause cause, char *note)
{
    kb_finding_explain(x->finding, cause, note);
    return 1;
}

static int
is_near(const inquest *x, double complex omega)
{
    return cabs(x->seen.omega - omega) <= x->radius;
}

static void
explain_A(inquest *x)
{
    double a = fmpq_get_d(x->target.a), near = cabs(x->seen.A - x->own.A) / 100;
    double complex c = a * x->own.omega, A = x->seen.A;
    slong s = x->target.id.s;
    const char *what = "is not";

    if (cabs(A - conj(x->own.A)) < near)
        what = "is the complex conjugate";
    else if (cabs(A - x->own.A - 2 * s) < near)
        what = "is that of the opposite s";
    else if (cabs(A - x->own.A - s * (s + 1)) < near)
        what = "is E = A + s(s+1)";
    else if (cabs(A - x->own.A - c * (c - 2 * x->target.id.m)) < near)
        what = "is λ = A + a²ω² - 2amω";
    explain(x, KB_CAUSE_A, kb_format("ω is right, but A %s (--ignore-A leaves it out)", what));
}

static int
explain_symmetry(inquest *x)
{
    if (is_near(x, -conj(x->own.omega)))
        return explain(x, KB_CAUSE_MIRROR,
                       kb_format("the mirror image -conj ω, which is a mode with m = %ld",
                                 (long) -x->target.id.m));
    if (is_near(x, conj(x->own.omega)))
        return explain(x, KB_CAUSE_CONJUGATE,
                       kb_format("the complex conjugate: Im ω has the other sign "
                                 "(-omega_im in --columns reads it so)"));
    if (is_near(x, -x->own.omega))
        return explain(x, KB_CAUSE_CONJUGATE,
                       kb_format("-ω: the convention of the other time dependence"));
    return 0;
}

static int
explain_units(inquest *x, kb_units units)
{
    double factor = creal(x->seen.omega / x->own.omega);
    kb_sighting mode;
    int leaver;
    fmpq_t a;

    if (is_near(x, 2 * x->own.omega))
        return explain(x, KB_CAUSE_UNITS,
                       kb_format("the same mode in other units: twice ω%s",
                                 units == KB_UNITS_M ? ", so 2M = 1 (--units 2M)" : ""));
    if (is_near(x, x->own.omega / 2))
        return explain(x, KB_CAUSE_UNITS,
                       kb_format("the same mode in other units: half of ω%s",
                                 units == KB_UNITS_M ? "" : ", so M = 1 (--units M)"));
    fmpq_init(a);
    fmpq_mul_2exp(a, x->target.a, 1);
    leaver = units == KB_UNITS_M && factor > 1.2 &&
             kb_finder_guess(&mode, x->finder, &x->target.id, a) == KB_OK &&
             is_near(x, 2 * mode.omega);
    fmpq_clear(a);
    if (leaver)
        return explain(
            x, KB_CAUSE_UNITS,
            kb_format("the same mode in other units: 2M = 1 for a too (--units leaver)"));
    return 0;
}

/* A free factor fits one of the two parts of any row, so the other must fit to its last digits. */
static int
explain_factor(inquest *x)
{
    double factor = creal(x->seen.omega / x->own.omega),
           allowed = mag_get_d(x->target.omega.promise);

    return factor > 0 && allowed < x->radius / MARGIN &&
           cabs(x->seen.omega - factor * x->own.omega) <= allowed &&
           explain(x, KB_CAUSE_UNITS,
                   kb_format("the same mode in other units: %.6g times Mω", factor));
}

static int
explain_mode(inquest *x, const kb_mode_id *id, int doubled)
{
    kb_mode_id mirror = x->target.id;
    char *label = kb_label_get_str(id);

    mirror.mirror = !mirror.mirror;
    if (kb_same_label(id, &mirror) && !doubled)
        explain(x, KB_CAUSE_MIRROR,
                kb_format(id->mirror ? "%s (--mirror)" : "%s, not its mirror mode", label));
    else
        explain(x, KB_CAUSE_OTHER_MODE,
                kb_format("another mode: %s%s", label, doubled ? ", in units of 2M = 1" : ""));
    flint_free(label);
    return 1;
}

/* A row near by may have had the mode certified already, which saves a search. */
static int
explain_by_other_row(inquest *x)
{
    const kb_finding *row = x->finding - FLINT_MIN(NEAR_ROWS, x->finding - x->first);
    const kb_mode_id *own = &x->target.id;

    for (; row < x->end && row - x->finding <= NEAR_ROWS; row++)
        if (mag_is_finite(row->error) && is_near(x, row->omega) &&
            fmpq_equal(row->a, x->target.a) && row->claim->id.s == own->s &&
            row->claim->id.m == own->m)
            return explain_mode(x, &row->claim->id, 0);
    return 0;
}

static int
explain_if_mode(inquest *x, kb_mode_id id)
{
    kb_sighting mode;

    return (creal(x->seen.omega) < 0) == (id.mirror != 0) && !kb_same_label(&id, &x->target.id) &&
           kb_finder_nearest(&mode, x->finder, &id, x->target.a, x->seen.omega) == KB_OK &&
           is_near(x, mode.omega) && explain_mode(x, &id, 0);
}

/* The likeliest slips: another overtone, the other side, the sign of m, or what another row had. */
static int
explain_by_neighbour(inquest *x)
{
    const kb_mode_id own = x->target.id;
    double shift = (cimag(x->seen.omega) / cimag(x->own.omega) - 1) * (own.n + 0.5);
    kb_mode_id near[] = {own, own, own};

    near[0].n += fabs(shift) < NEAR_OVERTONES ? lround(shift) : 0;
    near[0].member = 0;
    near[1].mirror = !own.mirror;
    near[2].m = -own.m;
    for (size_t i = 0; i < sizeof near / sizeof near[0]; i++)
        if (explain_if_mode(x, near[i]))
            return 1;
    for (slong i = 0; i < FLINT_MIN(x->found_count, REMEMBERED); i++)
        if (explain_if_mode(x, x->found[i]))
            return 1;
    return 0;
}

/* First among the overtones of the row's harmonic, then among all modes, then in other units. */
static int
explain_by_search(inquest *x, kb_units units)
{
    for (int attempt = 0; attempt < (units == KB_UNITS_M ? 3 : 2); attempt++)
    {
        unsigned fixed = attempt == 1 ? 0 : KB_ROLE(S) | KB_ROLE(L) | KB_ROLE(M);
        kb_mode_id id = x->target.id;
        kb_sighting seen = x->seen;

        seen.omega /= attempt == 2 ? 2 : 1;
        if (x->finder->effort < EFFORT &&
            kb_finder_identify(&id, x->finder, fixed, x->target.a, seen, x->radius))
        {
            x->found[x->found_count++ % REMEMBERED] = id;
            return explain_mode(x, &id, attempt == 2);
        }
    }
    return 0;
}

static void
diagnose_row(inquest *x, const kb_style *style)
{
    double error = mag_get_d(x->finding->error);

    if (x->finding->cause != KB_CAUSE_A &&
        (x->finding->cause != KB_CAUSE_INACCURATE || error < GROSS_ERROR))
        return;
    kb_target_set(&x->target, x->finding->claim, style);
    x->seen = kb_sighting_of(&x->target);
    x->radius = fmin(2 * kb_matching_radius(&x->target), error / MARGIN);
    x->own = (kb_sighting){x->finding->omega, x->finding->A, 1};
    if (x->finding->cause == KB_CAUSE_A)
        explain_A(x);
    else if (!explain_symmetry(x) && !explain_units(x, style->units) && !explain_by_other_row(x) &&
             !explain_by_neighbour(x) && !explain_factor(x))
        explain_by_search(x, style->units);
}

kb_status
kb_diagnose(kb_finding *findings, slong count, const kb_style *style, kb_finder *finder,
            kb_context *ctx)
{
    kb_finding **failed = flint_malloc(count * sizeof(kb_finding *));
    inquest x = {.finder = finder, .first = findings, .end = findings + count};
    kb_status status = KB_OK;
    slong failures = 0;

    for (slong i = 0; i < count; i++)
        if (findings[i].verdict == KB_VERDICT_FAIL)
            failed[failures++] = findings + i;
    qsort(failed, failures, sizeof(kb_finding *), kb_compare_errors);
    kb_target_init(&x.target);
    finder->effort = 0;
    for (slong i = 0; i < failures && status == KB_OK; i++)
    {
        x.finding = failed[i];
        diagnose_row(&x, style);
        status = kb_poll(ctx);
    }
    kb_target_clear(&x.target);
    flint_free(failed);
    return status;
}
