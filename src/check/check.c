#include "check/check.h"

#include <stdlib.h>

#include "core/ball/decimal.h"
#include "check/diagnose.h"
#include "check/settle.h"
#include "check/summary.h"
#include "solve/special.h"
#include "table/pool.h"
#include "table/tracker.h"

/* The rows in order of label, so that a thread can keep its track. Each is a job. */
typedef struct
{
    kb_finding **order;
    slong count, started, group;
    const kb_style *style;
    const kb_check_options *options;
} docket;

static kb_status
next_row(void **job, slong *group, void *data, kb_context *ctx)
{
    docket *d = data;
    kb_finding **row = d->order + d->started;

    (void) ctx;
    if (d->started == d->count)
        return KB_OK;
    if (d->started++ > 0 && !kb_same_label(&row[0]->claim->id, &row[-1]->claim->id))
        d->group++;
    *job = *row;
    *group = d->group;
    return KB_OK;
}

static void
judge_row(void *job, void **state, const void *data, kb_context *ctx)
{
    const docket *d = data;
    kb_finding *finding = job;
    const kb_claim *claim = finding->claim;
    kb_target target;

    kb_target_init(&target);
    kb_target_set(&target, claim, d->style);
    fmpq_set(finding->a, target.a);
    if (claim->problem != NULL)
        kb_finding_explain(finding, KB_CAUSE_UNREADABLE, kb_format("%s", claim->problem));
    else if (kb_check_mode_id(&claim->id, ctx) != KB_OK || kb_check_spin(finding->a, ctx) != KB_OK)
        kb_finding_explain(finding, KB_CAUSE_OUT_OF_RANGE,
                           kb_format("out of range: %s", ctx->reason));
    else
        kb_judge(finding, &target, kb_tracker_get(state, &target.id), d->options, ctx);
    if (finding->verdict == KB_VERDICT_PASS && kb_is_special(&target.id, target.a))
        kb_finding_explain(finding, KB_CAUSE_NONE,
                           kb_format("the algebraically special frequency"));
    kb_target_clear(&target);
}

/* A finding is filled in place, so there is nothing to collect or to free. */
static kb_status
take_row(void *job, void *data, kb_context *ctx)
{
    (void) job, (void) data, (void) ctx;
    return KB_OK;
}

static void
keep_row(void *job)
{
    (void) job;
}

static kb_status
judge_all(docket *d, kb_context *ctx)
{
    kb_pool pool = {.next = next_row,
                    .work = judge_row,
                    .take = take_row,
                    .free_job = keep_row,
                    .free_state = kb_tracker_free,
                    .data = d,
                    .threads = d->options->threads,
                    .total = d->count,
                    .unordered = 1};

    qsort(d->order, d->count, sizeof(kb_finding *), kb_compare_labels);
    return kb_pool_run(&pool, ctx);
}

static kb_status
outcome(const kb_finding *findings, slong count, kb_context *ctx)
{
    const kb_finding *failed = NULL, *unreadable = NULL, *undecided = NULL;
    slong failures = 0;

    for (const kb_finding *row = findings + count; row-- > findings;)
    {
        failures += row->verdict == KB_VERDICT_FAIL;
        failed = row->verdict == KB_VERDICT_FAIL ? row : failed;
        undecided = row->verdict == KB_VERDICT_UNDECIDED ? row : undecided;
        unreadable = row->cause == KB_CAUSE_UNREADABLE ? row : unreadable;
    }
    if (failed != NULL)
        return kb_fail(ctx, KB_FAULT, "%ld of %ld rows failed, the first at line %ld%s%s",
                       (long) failures, (long) count, (long) failed->claim->line,
                       failed->note ? ": " : "", failed->note ? failed->note : "");
    if (unreadable != NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "cannot read line %ld: %s",
                       (long) unreadable->claim->line, unreadable->note);
    if (undecided != NULL)
        return kb_fail(ctx, KB_UNCERTIFIED, "line %ld is undecided: %s",
                       (long) undecided->claim->line, undecided->note);
    return KB_OK;
}

static void
write_report(json_t *report, const kb_claims *claims, const kb_finding *findings, docket *d)
{
    if (!d->options->omit_rows)
    {
        json_t *rows = json_array();

        for (slong i = 0; i < d->count; i++)
            json_array_append_new(rows, kb_json_finding(findings + i));
        json_object_set_new(report, "rows", rows);
    }
    json_object_set(report, "assumed", claims->assumptions);
    json_object_set_new(report, "summary", kb_json_summary(d->order, d->count));
}

static kb_status
check_settled(json_t *report, const kb_claims *claims, const kb_style *style, kb_finder *finder,
              const kb_check_options *options, kb_context *ctx)
{
    docket d = {.count = claims->count, .style = style, .options = options};
    kb_finding *findings = flint_malloc(d.count * sizeof(kb_finding));
    kb_status status;

    d.order = flint_malloc(d.count * sizeof(kb_finding *));
    for (slong i = 0; i < d.count; i++)
        kb_finding_init(d.order[i] = findings + i, claims->row + i);
    status = judge_all(&d, ctx);
    if (status == KB_OK)
        status = kb_diagnose(findings, d.count, style, finder, ctx);
    if (status == KB_OK)
    {
        write_report(report, claims, findings, &d);
        status = outcome(findings, d.count, ctx);
    }
    for (slong i = 0; i < d.count; i++)
        kb_finding_clear(findings + i);
    flint_free(findings);
    flint_free(d.order);
    return status;
}

kb_status
kb_check_claims(json_t *report, kb_claims *claims, const kb_check_options *options, kb_context *ctx)
{
    kb_style style = kb_style_of(claims);
    kb_finder finder = {.ctx = ctx};
    kb_status status = kb_settle(claims, &style, &finder, options, ctx);

    if (status == KB_OK)
        status = check_settled(report, claims, &style, &finder, options, ctx);
    kb_finder_clear(&finder);
    return status;
}
