#include "check/judge.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "search/rough.h"

#define SPARE_DIGITS 3
#define ATTEMPTS 4
/* An error in ω carries over to A. So A may be off by this many tolerances, times max(1, |A|). */
#define A_SENSITIVITY 25
#define SECANT_STEPS 4
/* Times (l + n + 1) / sqrt(1 - a²), this is well above |dω/da|. It only saves work. */
#define STEEPEST_SLOPE 10

/* The certified mode at some spin, and its distances from the row. */
typedef struct
{
    kb_mode_t mode;
    arb_t error, error_A;
    slong prec;
} measurement;

/* What judging one row needs at every step. */
typedef struct
{
    const kb_target *target;
    kb_track *track;
    const kb_check_options *options;
    arb_t tolerance, tolerance_A;
    slong digits;
    kb_context *ctx;
} trial;

void
kb_finding_init(kb_finding *finding, const kb_claim *claim)
{
    *finding = (kb_finding){.claim = claim};
    fmpq_init(finding->a);
    mag_init(finding->error);
    mag_init(finding->error_A);
    mag_init(finding->tolerance);
    mag_inf(finding->error);
    mag_inf(finding->error_A);
}

void
kb_finding_clear(kb_finding *finding)
{
    fmpq_clear(finding->a);
    mag_clear(finding->error);
    mag_clear(finding->error_A);
    mag_clear(finding->tolerance);
    flint_free(finding->note);
}

void
kb_finding_explain(kb_finding *finding, kb_cause cause, char *note)
{
    flint_free(finding->note);
    finding->cause = cause;
    finding->note = note;
}

static void
measurement_init(measurement *x)
{
    kb_mode_init(x->mode);
    arb_init(x->error);
    arb_init(x->error_A);
    x->prec = MAG_BITS;
}

static void
measurement_clear(measurement *x)
{
    kb_mode_clear(x->mode);
    arb_clear(x->error);
    arb_clear(x->error_A);
}

static void
distance(arb_t res, const acb_t truth, const kb_exact_t claimed, slong prec)
{
    acb_t gap;

    acb_init(gap);
    kb_exact_get_acb(gap, claimed, prec);
    acb_sub(gap, gap, truth, prec);
    acb_abs(res, gap, prec);
    acb_clear(gap);
}

static kb_status
measure(measurement *res, const trial *t, const fmpq_t a)
{
    slong digits = FLINT_MIN(t->digits, KB_MAX_DIGITS);
    kb_status status = kb_track_mode(res->mode, t->track, a, digits, t->options->method, t->ctx);

    if (status != KB_OK)
        return status;
    res->prec = kb_digits_to_bits(digits) + 64;
    distance(res->error, res->mode->omega, t->target->omega.value, res->prec);
    distance(res->error_A, res->mode->A, t->target->A.value, res->prec);
    return KB_OK;
}

static int
judges_A(const trial *t)
{
    return t->target->has_A && !t->options->ignore_A;
}

/* Each comparison holds for every point of both balls. */
static kb_verdict
verdict_on(const measurement *x, const trial *t)
{
    if (arb_gt(x->error, t->tolerance) || (judges_A(t) && arb_gt(x->error_A, t->tolerance_A)))
        return KB_VERDICT_FAIL;
    if (arb_le(x->error, t->tolerance) && (!judges_A(t) || arb_le(x->error_A, t->tolerance_A)))
        return KB_VERDICT_PASS;
    return KB_VERDICT_UNDECIDED;
}

/* The largest d with 10^d x <= size, or 0. */
static slong
digits_below(const mag_t x, const mag_t size)
{
    slong digits;
    mag_t ratio, power;

    if (mag_is_zero(x))
        return KB_MAX_DIGITS;
    if (mag_cmp(x, size) > 0)
        return 0;
    mag_init(ratio);
    mag_init(power);
    mag_div_lower(ratio, size, x);
    for (digits = (slong) (mag_get_d_log2_approx(ratio) * log10(2)) + 1; digits > 0; digits--)
    {
        mag_set_ui(power, 10);
        mag_pow_ui(power, power, digits);
        if (mag_cmp(power, ratio) <= 0)
            break;
    }
    mag_clear(ratio);
    mag_clear(power);
    return digits;
}

/* Sets the tolerances, and enough digits to measure the last one printed. */
static void
prepare(trial *t)
{
    const kb_target *target = t->target;
    mag_t omega, A, size;
    acb_t z;

    mag_init(omega);
    mag_init(A);
    mag_init(size);
    acb_init(z);
    if (t->options->tolerance != NULL)
        arb_set_fmpq(t->tolerance, t->options->tolerance, 256);
    else
        arf_set_mag(arb_midref(t->tolerance), target->omega.promise);
    arb_get_mag(omega, t->tolerance);

    kb_exact_get_acb(z, target->A.value, MAG_BITS);
    acb_get_mag(size, z);
    mag_one(A);
    mag_max(A, A, size);
    mag_mul_ui(A, A, A_SENSITIVITY);
    mag_mul(A, A, omega);
    mag_max(A, A, target->A.promise);
    if (target->A.stated && t->options->tolerance == NULL)
        mag_set(A, target->A.promise);
    arf_set_mag(arb_midref(t->tolerance_A), A);

    if (!mag_is_zero(target->omega.unit))
        mag_min(omega, omega, target->omega.unit);
    mag_one(size);
    t->digits = FLINT_MAX(digits_below(omega, size) + SPARE_DIGITS, t->options->digits);
    mag_clear(omega);
    mag_clear(A);
    mag_clear(size);
    acb_clear(z);
}

static void
record(kb_finding *finding, const measurement *x, const trial *t)
{
    mag_t size;

    mag_init(size);
    finding->verdict = verdict_on(x, t);
    finding->omega = kb_rough_number(x->mode->omega);
    finding->A = kb_rough_number(x->mode->A);
    arb_get_mag(finding->error, x->error);
    if (t->target->has_A)
        arb_get_mag(finding->error_A, x->error_A);
    acb_get_mag_lower(size, x->mode->omega);
    finding->digits = digits_below(finding->error, size);
    if (finding->verdict == KB_VERDICT_FAIL)
        finding->cause = arb_gt(x->error, t->tolerance) ? KB_CAUSE_INACCURATE : KB_CAUSE_A;
    mag_clear(size);
}

/* Raises the precision until there is a verdict, and once more if the bound is loose. */
static void
decide(kb_finding *finding, measurement *x, trial *t)
{
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, t->digits += 10 * attempt)
    {
        kb_status status = measure(x, t, t->target->a);

        if (status != KB_OK)
        {
            if (finding->verdict == KB_VERDICT_UNDECIDED)
                kb_finding_explain(
                    finding, status == KB_BAD_INPUT ? KB_CAUSE_OUT_OF_RANGE : KB_CAUSE_UNCERTIFIED,
                    kb_format("%s", t->ctx->reason));
            return;
        }
        record(finding, x, t);
        if (finding->verdict != KB_VERDICT_UNDECIDED &&
            (attempt > 0 || arb_rel_accuracy_bits(x->error) >= 3))
            return;
    }
    kb_finding_explain(finding, KB_CAUSE_UNCERTIFIED,
                       kb_format("the error cannot be told apart from the tolerance"));
}

/* A secant step towards the row's ω, from the spin a + shift at which there was measured.
   Returns 0 if it stays in place. The result is never larger than the slack. */
static int
improve_shift(fmpq_t shift, const measurement *here, const measurement *there, const trial *t)
{
    acb_t wanted, moved;
    fmpq_t next, size;
    int changed;

    acb_init(wanted);
    acb_init(moved);
    fmpq_init(next);
    fmpq_init(size);
    kb_exact_get_acb(wanted, t->target->omega.value, there->prec);
    acb_sub(wanted, wanted, here->mode->omega, there->prec);
    acb_sub(moved, there->mode->omega, here->mode->omega, there->prec);
    acb_div(wanted, wanted, moved, there->prec);
    if (acb_is_finite(wanted))
        arf_get_fmpq(next, arb_midref(acb_realref(wanted)));
    fmpq_mul(next, next, shift);
    fmpq_abs(size, next);
    if (fmpq_cmp(size, t->target->slack) > 0)
        fmpq_mul_si(next, t->target->slack, fmpq_sgn(next));
    changed = !fmpq_is_zero(next) && !fmpq_equal(next, shift);
    fmpq_swap(shift, next);
    acb_clear(wanted);
    acb_clear(moved);
    fmpq_clear(next);
    fmpq_clear(size);
    return changed;
}

/* Whether the row is proved to pass at some spin that rounds to the printed one. */
static int
passes_nearby(measurement *there, fmpq_t shift, const measurement *here, const trial *t)
{
    int passes = 0;
    fmpq_t a;

    fmpq_init(a);
    fmpq_set(shift, t->target->slack);
    for (int step = 0; step < SECANT_STEPS && !passes; step++)
    {
        if (step > 0 && !improve_shift(shift, here, there, t))
            break;
        fmpq_add(a, t->target->a, shift);
        if (kb_check_spin(a, NULL) != KB_OK || measure(there, t, a) != KB_OK)
            break;
        passes = verdict_on(there, t) == KB_VERDICT_PASS;
    }
    fmpq_clear(a);
    return passes;
}

static int
rounding_may_explain(const kb_finding *finding, const kb_target *target)
{
    double a = fmpq_get_d(target->a);
    double slope = STEEPEST_SLOPE * (target->id.l + target->id.n + 1) / sqrt(1 - a * a);

    return mag_get_d(finding->error) <
               2 * (slope * fmpq_get_d(target->slack) + mag_get_d(finding->tolerance)) &&
           !fmpq_is_zero(target->slack);
}

/* The default tolerance grows by what the rounding of the spin did to ω. One that was asked for
   stands. */
static void
allow_for_rounding(kb_finding *finding, const measurement *here, const trial *t)
{
    measurement there;
    fmpq_t shift;

    measurement_init(&there);
    fmpq_init(shift);
    if (passes_nearby(&there, shift, here, t))
    {
        kb_finding_explain(
            finding, KB_CAUSE_ROUNDED_SPIN,
            kb_format("right at a %+.2g, which rounds to the printed spin", fmpq_get_d(shift)));
        if (t->options->tolerance == NULL)
        {
            finding->verdict = KB_VERDICT_PASS;
            mag_max(finding->tolerance, finding->tolerance, finding->error);
        }
    }
    measurement_clear(&there);
    fmpq_clear(shift);
}

void
kb_judge(kb_finding *finding, const kb_target *target, kb_track *track,
         const kb_check_options *options, kb_context *ctx)
{
    trial t = {.target = target, .track = track, .options = options, .ctx = ctx};
    measurement here;

    arb_init(t.tolerance);
    arb_init(t.tolerance_A);
    measurement_init(&here);
    prepare(&t);
    arb_get_mag(finding->tolerance, t.tolerance);
    decide(finding, &here, &t);
    if (finding->verdict == KB_VERDICT_FAIL && rounding_may_explain(finding, target))
        allow_for_rounding(finding, &here, &t);
    arb_clear(t.tolerance);
    arb_clear(t.tolerance_A);
    measurement_clear(&here);
}
