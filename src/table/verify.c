#include "core/ball/decimal.h"
#include "io/values.h"
#include "table/about.h"
#include "table/audit.h"
#include "table/pool.h"
#include "table/proof.h"
#include "table/tracker.h"
#include "table/writer.h"

#define MAX_LISTED 100

typedef struct
{
    kb_row row;
    kb_status status; /* KB_OK, KB_FAULT, or KB_UNCERTIFIED if it is undecided */
    char *reason;
} proof_job;

typedef struct
{
    const kb_verify_options *options;
    kb_audit audit;
    kb_context ending; /* the reason, if the table is broken off */
    kb_table_tally tally;
    slong proved, faults, undecided;
    json_t *problems;
    char *first[2]; /* the first fault, and the first undecided row */
} verification;

/* A broken end is a fault like any other, and the rows before it are still proved. */
static kb_status
next_job(void **res, slong *group, void *data, kb_context *ctx)
{
    verification *v = data;
    kb_context reading = {0};
    kb_row row = {0};
    kb_status status;

    *group = v->audit.cursor.row - v->audit.cursor.spin;
    status = kb_audit_next(&row, &v->audit, &reading);
    if (status == KB_OK && row.line > 0)
    {
        proof_job *job = *res = flint_malloc(sizeof(proof_job));

        *job = (proof_job){.row = row};
        return KB_OK;
    }
    kb_row_clear(&row);
    if (status == KB_FAULT)
        v->ending = reading;
    return status == KB_OK || status == KB_FAULT ? KB_OK
                                                 : kb_fail(ctx, status, "%s", reading.reason);
}

static kb_track *
track_of(const kb_row *row, void **state)
{
    kb_track *track = NULL;
    kb_mode_id id;
    fmpq_t a;

    fmpq_init(a);
    if (kb_row_get_label(&id, a, row, NULL) == KB_OK)
        track = kb_tracker_get(state, &id);
    fmpq_clear(a);
    return track;
}

static void
prove_row(void *item, void **state, const void *data, kb_context *ctx)
{
    const verification *v = data;
    proof_job *job = item;
    const kb_row *row = &job->row;
    kb_method own = kb_method_from_name(kb_row_text(row, KB_COLUMN_METHOD));
    kb_method method = v->options->method != KB_METHOD_AUTO ? v->options->method : own;
    kb_status proof = KB_OK;

    if (!kb_row_is_marked(row))
        proof = kb_row_prove(row, v->audit.plan.digits, method,
                             v->options->track_labels ? track_of(row, state) : NULL, ctx);
    if (proof == KB_OK && row->defect == NULL)
        return;
    /* The row says that its own certificate holds; of another it says nothing. */
    job->status = proof == KB_FAULT || row->defect || method == own ? KB_FAULT : KB_UNCERTIFIED;
    job->reason = kb_format("%s%s%s%s", row->defect ? row->defect : "",
                            row->defect && proof != KB_OK ? "; " : "",
                            proof == KB_OK || proof == KB_FAULT ? "" : "no proof was found: ",
                            proof == KB_OK ? "" : ctx->reason);
}

/* No row stands for the table as a whole. */
static void
note_problem(verification *v, kb_status status, const kb_row *row, const char *reason)
{
    char name[KB_ROW_NAME_SIZE] = "the table", **first = v->first + (status != KB_FAULT);

    ++*(status == KB_FAULT ? &v->faults : &v->undecided);
    if (row != NULL)
        kb_row_get_name(name, row);
    if (*first == NULL)
        *first = row != NULL ? kb_format("line %ld (%s): %s", (long) row->line, name, reason)
                             : kb_format("%s", reason);
    if (json_array_size(v->problems) < MAX_LISTED)
        json_array_append_new(
            v->problems,
            json_pack("{so so ss so}", "line", row != NULL ? json_integer(row->line) : json_null(),
                      "row", kb_json_text(name), "verdict",
                      status == KB_FAULT ? "fault" : "undecided", "reason", kb_json_text(reason)));
}

static kb_status
take_verdict(void *item, void *data, kb_context *ctx)
{
    const proof_job *job = item;
    verification *v = data;

    (void) ctx;
    kb_tally_add(&v->tally, &job->row);
    if (job->status != KB_OK)
        note_problem(v, job->status, &job->row, job->reason);
    else if (!kb_row_is_marked(&job->row))
        v->proved++;
    return KB_OK;
}

static void
free_job(void *item)
{
    proof_job *job = item;

    kb_row_clear(&job->row);
    flint_free(job->reason);
    flint_free(job);
}

static kb_status
prove_rows(verification *v, kb_context *ctx)
{
    kb_pool pool = {.next = next_job,
                    .work = prove_row,
                    .take = take_verdict,
                    .free_job = free_job,
                    .free_state = kb_tracker_free,
                    .data = v,
                    .threads = v->options->threads,
                    .total = v->audit.plan.end - v->audit.plan.first};

    return kb_pool_run(&pool, ctx);
}

static void
fill_report(json_t *report, const verification *v, const char *path)
{
    const kb_table_plan *plan = &v->audit.plan;

    json_object_set_new(report, "file", kb_json_text(path));
    if (plan->shards > 1)
        json_object_set_new(report, "shard", json_string(kb_about_get(plan->about, "shard")));
    if (plan->about != NULL)
        json_object_set_new(report, "digits", json_integer(plan->digits));
    json_object_set_new(report, "rows", json_integer(v->tally.rows));
    json_object_set_new(report, "proved", json_integer(v->proved));
    json_object_set_new(report, "marked", json_integer(v->tally.marked));
    json_object_set_new(report, "undecided", json_integer(v->undecided));
    json_object_set_new(report, "faults", json_integer(v->faults));
    json_object_set(report, "problems", v->problems);
}

static kb_status
conclude(const verification *v, kb_context *ctx)
{
    if (v->faults == 1)
        return kb_fail(ctx, KB_FAULT, "%s", v->first[0]);
    if (v->faults > 1)
        return kb_fail(ctx, KB_FAULT, "%ld faults; the first is at %s", (long) v->faults,
                       v->first[0]);
    if (v->undecided > 0)
        return kb_fail(ctx, KB_UNCERTIFIED, "%ld of %ld rows; the first is at %s",
                       (long) v->undecided, (long) v->tally.rows, v->first[1]);
    return kb_tally_status(&v->tally, ctx);
}

kb_status
kb_table_verify(json_t *report, const char *path, const kb_verify_options *options, kb_context *ctx)
{
    verification v = {.options = options, .problems = json_array()};
    kb_status status = kb_audit_open(&v.audit, path, &v.ending);

    if (status == KB_OK)
        status = prove_rows(&v, ctx);
    else
        status = status == KB_FAULT ? KB_OK : kb_fail(ctx, status, "%s", v.ending.reason);
    if (status == KB_OK)
    {
        if (v.ending.reason[0] != '\0')
            note_problem(&v, KB_FAULT, NULL, v.ending.reason);
        fill_report(report, &v, path);
        status = conclude(&v, ctx);
    }
    kb_audit_close(&v.audit);
    json_decref(v.problems);
    flint_free(v.first[0]);
    flint_free(v.first[1]);
    return kb_blame_file(path, status, ctx);
}
