/* Shards are consecutive blocks of rows, so merging reads one file at a time. */
#include <string.h>

#include "table/about.h"
#include "table/audit.h"
#include "table/writer.h"

#define MAX_GAPS_NAMED 10

typedef struct
{
    kb_table_plan plan; /* of the first file */
    const char *first_path;
    const char **paths; /* of each shard, or NULL */
} shard_set;

static kb_status
check_belongs(const shard_set *set, const kb_table_plan *plan, kb_context *ctx)
{
    const char *key = kb_about_difference(plan->about, set->plan.about, 1);

    if (key == NULL && plan->shards != set->plan.shards)
        key = "shard";
    if (key == NULL)
        return KB_OK;
    return kb_fail(
        ctx, KB_BAD_INPUT, "it is of another run than %.200s: it has %s: %.100s, not %.100s",
        set->first_path, key, kb_about_get(plan->about, key), kb_about_get(set->plan.about, key));
}

static kb_status
place_shard(shard_set *set, const kb_table_plan *plan, const char *path, kb_context *ctx)
{
    kb_status status = KB_OK;

    if (set->paths == NULL)
    {
        status = kb_table_plan_init_about(&set->plan, plan->about, ctx);
        set->first_path = path;
        set->paths = flint_calloc(plan->shards, sizeof *set->paths);
    }
    if (status != KB_OK || check_belongs(set, plan, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (set->paths[plan->shard - 1] != NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "it is shard %ld/%ld, and so is %.300s",
                       (long) plan->shard, (long) plan->shards, set->paths[plan->shard - 1]);
    set->paths[plan->shard - 1] = path;
    return KB_OK;
}

/* Reads the whole shard, so that a flaw is found before anything is written. */
static kb_status
add_shard(shard_set *set, const char *path, kb_context *ctx)
{
    kb_audit audit;
    kb_status status;

    if (strcmp(path, "-") == 0 || kb_file_is_special(path))
        return kb_fail(ctx, KB_BAD_INPUT, "merge reads each shard twice, so it needs a file");
    status = kb_audit_open(&audit, path, ctx);
    if (status == KB_OK)
        status = place_shard(set, &audit.plan, path, ctx);
    if (status == KB_OK)
        status = kb_audit_visit(&audit, NULL, NULL, ctx);
    kb_audit_close(&audit);
    return status;
}

static kb_status
check_no_gap(const shard_set *set, kb_context *ctx)
{
    char named[MAX_GAPS_NAMED * 24] = "";
    int missing = 0, used = 0;

    for (slong i = 0; i < set->plan.shards; i++)
        if (set->paths[i] == NULL && ++missing <= MAX_GAPS_NAMED)
            used += snprintf(named + used, sizeof named - used, " %ld/%ld", (long) i + 1,
                             (long) set->plan.shards);
    if (missing == 0)
        return KB_OK;
    return kb_fail(ctx, KB_BAD_INPUT, "%d %s missing:%s%s", missing,
                   missing == 1 ? "shard is" : "shards are", named,
                   missing > MAX_GAPS_NAMED ? " ..." : "");
}

static kb_status
copy_shard(kb_table_writer *writer, const shard_set *set, const char *path, kb_context *ctx)
{
    kb_audit audit;
    kb_status status = kb_audit_open(&audit, path, ctx);

    if (status == KB_OK && (kb_about_difference(audit.plan.about, set->plan.about, 1) != NULL ||
                            audit.plan.first != writer->stream.written))
        status = kb_fail(ctx, KB_BAD_INPUT, "it was replaced during the merge");
    if (status == KB_OK)
        status = kb_audit_visit(&audit, kb_writer_add, writer, ctx);
    kb_audit_close(&audit);
    return status == KB_IO_ERROR ? status : kb_blame_file(path, status, ctx);
}

static kb_status
join_shards(kb_table_tally *tally, shard_set *set, const kb_table_target *target, kb_context *ctx)
{
    slong shards = set->plan.shards;
    kb_table_writer writer;
    kb_status status;

    kb_table_plan_set_shard(&set->plan, 1, 1);
    status = kb_writer_open(&writer, tally, &set->plan, target, ctx);
    for (slong i = 0; i < shards && status == KB_OK; i++)
        status = copy_shard(&writer, set, set->paths[i], ctx);
    return kb_writer_close(&writer, status, ctx);
}

kb_status
kb_table_merge(kb_table_tally *tally, const char *const *paths, slong count,
               const kb_table_target *target, kb_context *ctx)
{
    kb_status status = KB_OK;
    shard_set set = {0};

    *tally = (kb_table_tally){0};
    if (count < 1)
        return kb_fail(ctx, KB_BAD_INPUT, "name the shards to merge");
    if (target->path != NULL)
        status = kb_file_check_free(target->path, target->force, ctx);
    for (slong i = 0; i < count && status == KB_OK; i++)
        status = kb_blame_file(paths[i], add_shard(&set, paths[i], ctx), ctx);
    if (status == KB_OK)
        status = check_no_gap(&set, ctx);
    if (status == KB_OK)
        status = join_shards(tally, &set, target, ctx);
    kb_table_plan_clear(&set.plan);
    flint_free(set.paths);
    if (status == KB_OK)
        return kb_tally_status(tally, ctx);
    return status == KB_FAULT ? KB_BAD_INPUT : status;
}
