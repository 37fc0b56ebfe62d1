#include "table/about.h"
#include "table/audit.h"
#include "table/journal.h"
#include "table/pool.h"
#include "table/tracker.h"
#include "table/writer.h"

typedef struct
{
    slong number, spin;
    kb_mode_id id;
    kb_row row;
} row_job;

/* Rows go to the journal as they are finished, or else to the writer in order. */
typedef struct
{
    const kb_table_plan *plan;
    kb_cursor cursor;
    kb_journal *journal;
    kb_table_writer *writer;
} table_run;

static kb_status
next_job(void **res, slong *group, void *data, kb_context *ctx)
{
    table_run *run = data;
    kb_cursor *cursor = &run->cursor;
    row_job *job;

    (void) ctx;
    while (run->journal != NULL && kb_journal_has(run->journal, cursor->row))
        kb_cursor_advance(cursor, 1);
    if (cursor->row == run->plan->end)
        return KB_OK;
    *res = job = flint_malloc(sizeof(row_job));
    *job = (row_job){.number = cursor->row, .spin = cursor->spin, .id = cursor->id};
    *group = cursor->row - cursor->spin;
    kb_cursor_advance(cursor, 1);
    return KB_OK;
}

static void
compute_row(void *item, void **state, const void *data, kb_context *ctx)
{
    const kb_table_plan *plan = ((const table_run *) data)->plan;
    row_job *job = item;
    kb_mode_t mode;
    fmpq_t a;

    kb_mode_init(mode);
    fmpq_init(a);
    kb_spin_list_get(a, &plan->a, job->spin);
    if (kb_track_mode(mode, kb_tracker_get(state, &job->id), a, plan->digits, plan->method, ctx) ==
        KB_OK)
        kb_row_set_mode(&job->row, &job->id, a, mode, plan->digits);
    else
        kb_row_set_marked(&job->row, &job->id, a, ctx->reason);
    kb_mode_clear(mode);
    fmpq_clear(a);
}

static kb_status
take_row(void *item, void *data, kb_context *ctx)
{
    const table_run *run = data;
    const row_job *job = item;

    return run->journal != NULL ? kb_journal_add(run->journal, job->number, &job->row, ctx)
                                : kb_writer_add(&job->row, run->writer, ctx);
}

static void
free_job(void *item)
{
    kb_row_clear(&((row_job *) item)->row);
    flint_free(item);
}

static kb_status
compute_rows(table_run *run, slong threads, kb_context *ctx)
{
    kb_pool pool = {.next = next_job,
                    .work = compute_row,
                    .take = take_row,
                    .free_job = free_job,
                    .free_state = kb_tracker_free,
                    .data = run,
                    .threads = threads,
                    .done = run->journal != NULL ? kb_journal_count(run->journal) : 0,
                    .total = run->plan->end - run->plan->first,
                    .unordered = run->journal != NULL};

    kb_cursor_start(&run->cursor, run->plan);
    return kb_pool_run(&pool, ctx);
}

static kb_status
compute_directly(kb_table_tally *tally, const kb_table_plan *plan, const kb_table_target *target,
                 slong threads, kb_context *ctx)
{
    kb_table_writer writer;
    kb_status status = kb_writer_open(&writer, tally, plan, target, ctx);

    if (status == KB_OK)
        status = compute_rows(&(table_run){.plan = plan, .writer = &writer}, threads, ctx);
    return kb_writer_close(&writer, status, ctx);
}

static kb_status
write_journal_out(kb_table_tally *tally, kb_journal *journal, const kb_table_target *target,
                  kb_context *ctx)
{
    kb_table_writer writer;
    kb_status status = kb_writer_open(&writer, tally, journal->plan, target, ctx);

    if (status == KB_OK)
        status = kb_journal_replay(journal, kb_writer_add, &writer, ctx);
    return kb_writer_close(&writer, status, ctx);
}

static kb_status
compute_with_journal(kb_table_tally *tally, const kb_table_plan *plan,
                     const kb_table_target *target, slong threads, kb_context *ctx)
{
    kb_status status = kb_writer_check(plan, target, ctx);
    kb_journal journal;

    if (status != KB_OK)
        return status;
    status = kb_journal_open(&journal, plan, target, ctx);
    if (status == KB_OK)
    {
        tally->resumed = kb_journal_count(&journal);
        status = compute_rows(&(table_run){.plan = plan, .journal = &journal}, threads, ctx);
        if (status == KB_OK)
            status = write_journal_out(tally, &journal, target, ctx);
        if (status != KB_OK && journal.has_rows && ctx != NULL)
            kb_fail(ctx, status, "%s. The finished rows are kept in %.300s; continue with --resume",
                    ctx->reason, journal.path);
    }
    kb_journal_close(&journal, status == KB_OK);
    return status;
}

static kb_status
count_row(const kb_row *row, void *tally, kb_context *ctx)
{
    (void) ctx;
    kb_tally_add(tally, row);
    return KB_OK;
}

/* A job that is run again, as engines do, finds nothing left to do. */
static kb_status
accept_finished(kb_table_tally *tally, const kb_table_plan *plan, const char *path, kb_context *ctx)
{
    const char *key;
    kb_audit audit;
    kb_status status = kb_audit_open(&audit, path, ctx);

    if (status == KB_OK && (key = kb_about_difference(audit.plan.about, plan->about, 0)) != NULL)
        status = kb_fail(ctx, KB_BAD_INPUT, "it is of another run: it has %s: %.200s, not %.200s",
                         key, kb_about_get(audit.plan.about, key), kb_about_get(plan->about, key));
    if (status == KB_OK)
        status = kb_audit_visit(&audit, count_row, tally, ctx);
    kb_audit_close(&audit);
    tally->resumed = tally->rows;
    if (status != KB_FAULT && status != KB_BAD_INPUT)
        return kb_blame_file(path, status, ctx);
    return kb_fail(ctx, KB_BAD_INPUT, "%.300s exists, and only --force replaces it; %s", path,
                   ctx != NULL ? ctx->reason : "");
}

kb_status
kb_table_compute(kb_table_tally *tally, const kb_table_plan *plan, const kb_table_target *target,
                 slong threads, kb_context *ctx)
{
    int to_file = target->path != NULL && !kb_file_is_special(target->path);
    kb_status status;

    *tally = (kb_table_tally){0};
    if (target->resume && !to_file)
        return kb_fail(ctx, KB_BAD_INPUT, "--resume needs the file of the run: give -o FILE");
    if (!to_file)
        status = compute_directly(tally, plan, target, threads, ctx);
    else if (target->resume && !target->force && kb_file_exists(target->path))
        status = accept_finished(tally, plan, target->path, ctx);
    else
        status = compute_with_journal(tally, plan, target, threads, ctx);
    return status == KB_OK ? kb_tally_status(tally, ctx) : status;
}
