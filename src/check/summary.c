#include "check/summary.h"

#include <stdlib.h>

#include "core/ball/decimal.h"
#include "check/diagnose.h"
#include "io/values.h"

#define WORST_ROWS 5
/* Ranges are given for errors of 1e-2, 1e-4 and so on, to this exponent at most. */
#define FINEST_LEVEL 16

static const char *const verdict_names[KB_VERDICTS] = {"undecided", "pass", "fail"};

static const char *const cause_names[KB_CAUSES] = {
    NULL,    "inaccurate",   "A",          "other mode",   "mirror",     "conjugate",
    "units", "rounded spin", "unreadable", "out of range", "uncertified"};

static int
has(const kb_finding *finding, unsigned roles)
{
    return ((finding->claim->given | finding->claim->hinted) & roles) == roles;
}

/* Infinity is an upper bound too. */
static json_t *
bound(const mag_t x)
{
    return mag_is_finite(x) ? kb_json_bound(x) : json_string("inf");
}

/* Rounded up like an error, except that 1e-8 stays 1e-8. */
static json_t *
tolerance(const mag_t x)
{
    json_t *value;
    mag_t lowered;

    mag_init(lowered);
    mag_set_d(lowered, 0.999999);
    mag_mul(lowered, lowered, x);
    value = mag_is_zero(x) ? json_null() : kb_json_bound(lowered);
    mag_clear(lowered);
    return value;
}

json_t *
kb_json_finding(const kb_finding *finding)
{
    static const char *const keys[] = {"s", "l", "m", "n"};
    json_t *row = json_pack("{sI}", "line", (json_int_t) finding->claim->line);
    json_t *label = kb_json_mode_id(&finding->claim->id, finding->a);
    int measured = mag_is_finite(finding->error);

    for (int i = 0; i < 4; i++)
        if (!has(finding, KB_ROLE(S) << i))
            json_object_set_new(label, keys[i], json_null());
    if (!has(finding, KB_ROLE(SPIN)))
        json_object_set_new(label, "a", json_null());
    json_object_update_new(row, label);
    json_object_update_new(
        row,
        json_pack("{sssosososo ss? so}", "verdict", verdict_names[finding->verdict], "error",
                  bound(finding->error), "error_A",
                  mag_is_finite(finding->error_A) ? bound(finding->error_A) : json_null(), "digits",
                  measured ? json_integer(finding->digits) : json_null(), "tolerance",
                  tolerance(finding->tolerance), "cause", cause_names[finding->cause], "note",
                  finding->note != NULL ? kb_json_text(finding->note) : json_null()));
    return row;
}

int
kb_compare_labels(const void *first, const void *second)
{
    const kb_finding *x = *(kb_finding *const *) first, *y = *(kb_finding *const *) second;
    const kb_mode_id *p = &x->claim->id, *q = &y->claim->id;
    const slong gaps[] = {p->s - q->s,           p->l - q->l,           p->m - q->m, p->n - q->n,
                          p->member - q->member, p->mirror - q->mirror, x - y};

    for (size_t i = 0; i < sizeof gaps / sizeof gaps[0]; i++)
        if (gaps[i] != 0)
            return gaps[i] < 0 ? -1 : 1;
    return 0;
}

static int
compare_spins(const void *first, const void *second)
{
    return fmpq_cmp((*(kb_finding *const *) first)->a, (*(kb_finding *const *) second)->a);
}

/* With no level, a row is good if it passes. */
static int
is_good(const kb_finding *finding, mag_srcptr level)
{
    return level == NULL ? finding->verdict == KB_VERDICT_PASS
                         : mag_cmp(finding->error, level) <= 0;
}

/* The widest range of spin in which every row is good, or null. The rows are in order of spin. */
static json_t *
good_range(kb_finding *const *rows, slong count, mag_srcptr level)
{
    slong start = 0, first = -1, last = -1;
    double widest = -1;

    for (slong i = 0, next; i < count; i = next)
    {
        int good = 1;

        for (next = i; next < count && fmpq_equal(rows[next]->a, rows[i]->a); next++)
            good = good && is_good(rows[next], level);
        if (!good)
            start = next;
        else if (fmpq_get_d(rows[i]->a) - fmpq_get_d(rows[start]->a) > widest)
        {
            widest = fmpq_get_d(rows[i]->a) - fmpq_get_d(rows[start]->a);
            first = start;
            last = next - 1;
        }
    }
    if (first < 0)
        return json_null();
    return json_pack("{sososI}", "from", kb_json_real(rows[first]->a), "to",
                     kb_json_real(rows[last]->a), "rows", (json_int_t) last - first + 1);
}

/* Sorts the rows by spin, those without one last. Returns how many have one. */
static slong
sort_by_spin(kb_finding **rows, slong count)
{
    slong placed = 0;

    for (slong i = 0; i < count; i++)
        if (has(rows[i], KB_ROLE(SPIN)))
        {
            kb_finding *row = rows[i];

            rows[i] = rows[placed];
            rows[placed++] = row;
        }
    qsort(rows, placed, sizeof(kb_finding *), compare_spins);
    return placed;
}

static void
add_counts(json_t *object, kb_finding **rows, slong count)
{
    slong counts[KB_VERDICTS] = {0};
    mag_t worst;

    mag_init(worst);
    for (slong i = 0; i < count; i++)
    {
        counts[rows[i]->verdict]++;
        if (mag_is_finite(rows[i]->error))
            mag_max(worst, worst, rows[i]->error);
    }
    for (int i = 1; i <= KB_VERDICTS; i++)
        json_object_set_new(object, verdict_names[i % KB_VERDICTS],
                            json_integer(counts[i % KB_VERDICTS]));
    json_object_set_new(object, "largest_error", mag_is_zero(worst) ? json_null() : bound(worst));
    json_object_set_new(object, "trusted", good_range(rows, sort_by_spin(rows, count), NULL));
    mag_clear(worst);
}

static json_t *
list_modes(kb_finding **rows, slong count)
{
    json_t *modes = json_array();

    for (slong i = 0, next; i < count; i = next)
    {
        const kb_mode_id *id = &rows[i]->claim->id;
        int labelled = 0;
        json_t *mode;

        for (next = i; next < count && kb_same_label(&rows[next]->claim->id, id); next++)
            labelled |= has(rows[next], KB_LABEL_ROLES);
        if (!labelled)
            continue;
        mode = kb_json_mode_id(id, rows[i]->a);
        json_object_del(mode, "a");
        add_counts(mode, rows + i, next - i);
        json_array_append_new(modes, mode);
    }
    return modes;
}

/* Of levels with one range, only the finest. The rows are in order of spin. */
static json_t *
list_accuracy(kb_finding **rows, slong count)
{
    json_t *levels = json_array(), *finer = NULL;
    fmpq_t power;
    arb_t ball;
    mag_t level;

    fmpq_init(power);
    arb_init(ball);
    mag_init(level);
    for (int exponent = FINEST_LEVEL; exponent >= 2; exponent -= 2)
    {
        json_t *range;

        kb_power_of_ten(power, -exponent);
        arb_set_fmpq(ball, power, 64);
        arb_get_mag_lower(level, ball);
        range = good_range(rows, count, level);
        if (!json_is_null(range) && !json_equal(range, finer))
        {
            json_t *entry = json_pack("{so}", "error", json_sprintf("1e-%d", exponent));

            json_object_update(entry, range);
            json_array_insert_new(levels, 0, entry);
        }
        json_decref(finer);
        finer = range;
    }
    json_decref(finer);
    fmpq_clear(power);
    arb_clear(ball);
    mag_clear(level);
    return levels;
}

/* The failures with the largest errors, or if there is none, the passes. */
static json_t *
list_worst(kb_finding **rows, slong count)
{
    json_t *worst = json_array();

    qsort(rows, count, sizeof(kb_finding *), kb_compare_errors);
    for (int pass = 0; pass < 2 && json_array_size(worst) == 0; pass++)
        for (slong i = 0; i < count && json_array_size(worst) < WORST_ROWS; i++)
            if (rows[i]->verdict == (pass ? KB_VERDICT_PASS : KB_VERDICT_FAIL))
                json_array_append_new(worst, kb_json_finding(rows[i]));
    return worst;
}

/* For each cause, the number of rows and the first of them. */
static json_t *
list_causes(kb_finding **rows, slong count)
{
    json_t *causes = json_array();

    for (kb_cause cause = KB_CAUSE_NONE + 1; cause < KB_CAUSES; cause++)
    {
        const kb_finding *first = NULL;
        slong found = 0;

        for (slong i = 0; i < count; i++)
            if (rows[i]->cause == cause && (found++ == 0 || rows[i] < first))
                first = rows[i];
        if (first != NULL)
            json_array_append_new(
                causes, json_pack("{sssIsIso}", "cause", cause_names[cause], "rows",
                                  (json_int_t) found, "line", (json_int_t) first->claim->line,
                                  "note", first->note ? kb_json_text(first->note) : json_null()));
    }
    return causes;
}

json_t *
kb_json_summary(kb_finding **findings, slong count)
{
    json_t *summary = json_pack("{sI}", "rows", (json_int_t) count);
    json_t *modes = list_modes(findings, count);

    add_counts(summary, findings, count);
    json_object_set_new(summary, "accuracy",
                        list_accuracy(findings, sort_by_spin(findings, count)));
    json_object_set_new(summary, "causes", list_causes(findings, count));
    json_object_set_new(summary, "worst", list_worst(findings, count));
    json_object_set_new(summary, "modes", modes);
    return summary;
}
