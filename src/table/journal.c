#include "table/journal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/ball/decimal.h"
#include "table/about.h"
#include "io/files.h"
#include "table/formats.h"

/* A kill loses nothing that was written; a power cut may lose this much. */
#define SECONDS_BETWEEN_SYNCS 10
#define KEY_SIZE 24

static const char *
key_of(char key[KEY_SIZE], slong number)
{
    snprintf(key, KEY_SIZE, "%ld", (long) number);
    return key;
}

int
kb_journal_has(const kb_journal *journal, slong number)
{
    char key[KEY_SIZE];

    return number < journal->cursor.row ||
           json_object_get(journal->ahead, key_of(key, number)) != NULL;
}

slong
kb_journal_count(const kb_journal *journal)
{
    return journal->cursor.row - journal->plan->first + (slong) json_object_size(journal->ahead);
}

/* Takes over the object. */
static kb_status
append(kb_journal *journal, json_t *object, kb_context *ctx)
{
    json_dumpf(object, journal->file, JSON_COMPACT);
    json_decref(object);
    if (fputc('\n', journal->file) == EOF || fflush(journal->file) != 0 || ferror(journal->file))
        return kb_cannot_write(journal->path, ctx);
    if (time(NULL) - journal->last_sync < SECONDS_BETWEEN_SYNCS)
        return KB_OK;
    journal->last_sync = time(NULL);
    return fsync(fileno(journal->file)) == 0 || errno == EINVAL
               ? KB_OK
               : kb_cannot_write(journal->path, ctx);
}

kb_status
kb_journal_add(kb_journal *journal, slong number, const kb_row *row, kb_context *ctx)
{
    json_t *object = kb_row_get_json(row);
    kb_status status;

    json_object_set_new(object, "row", json_integer(number));
    status = append(journal, object, ctx);
    journal->has_rows = journal->has_rows || status == KB_OK;
    return status;
}

static void
note_line(kb_journal *journal, const char *line)
{
    json_t *object = json_loads(line, 0, NULL), *place = json_object_get(object, "row");
    slong number = json_is_integer(place) ? json_integer_value(place) : -1;
    char key[KEY_SIZE];
    kb_row row = {0};

    kb_row_set_json(&row, object);
    if (number >= journal->cursor.row && number < journal->plan->end &&
        kb_row_matches_checksum(&row))
        json_object_set(journal->ahead, key_of(key, number), object);
    kb_row_clear(&row);
    json_decref(object);
}

/* Moves the cursor over the rows that are now in order. */
static kb_status
drain(kb_journal *journal, kb_row_visitor visit, void *data, kb_context *ctx)
{
    kb_status status = KB_OK;
    char key[KEY_SIZE];
    json_t *object;
    kb_row row = {0};

    while (status == KB_OK &&
           (object = json_object_get(journal->ahead, key_of(key, journal->cursor.row))) != NULL)
    {
        kb_row_set_json(&row, object);
        json_object_del(journal->ahead, key);
        if (!kb_cursor_is_at(&journal->cursor, &row))
            continue;
        status = visit != NULL ? visit(&row, data, ctx) : KB_OK;
        kb_cursor_advance(&journal->cursor, 1);
    }
    kb_row_clear(&row);
    return status;
}

/* Threads stay near one another, so only a few rows ever wait here for an earlier one.
   Sets *whole to the length of the file up to its last line end. */
static kb_status
scan(off_t *whole, kb_journal *journal, kb_row_visitor visit, void *data, kb_context *ctx)
{
    kb_status status = KB_OK;
    char *line = NULL;
    size_t capacity = 0;
    ssize_t length;

    rewind(journal->file);
    json_object_clear(journal->ahead);
    kb_cursor_start(&journal->cursor, journal->plan);
    *whole = 0;
    while (status == KB_OK && (length = getline(&line, &capacity, journal->file)) > 0 &&
           line[length - 1] == '\n')
    {
        *whole += length;
        note_line(journal, line);
        status = drain(journal, visit, data, ctx);
        if (status == KB_OK)
            status = kb_poll(ctx);
    }
    free(line);
    if (ferror(journal->file))
        return kb_fail(ctx, KB_IO_ERROR, "cannot read %.400s: %s", journal->path, strerror(errno));
    return status;
}

kb_status
kb_journal_replay(kb_journal *journal, kb_row_visitor visit, void *data, kb_context *ctx)
{
    off_t whole;
    kb_status status = scan(&whole, journal, visit, data, ctx);

    if (status == KB_OK && journal->cursor.row < journal->plan->end)
        return kb_fail(ctx, KB_IO_ERROR, "%.400s has lost a row", journal->path);
    return status;
}

/* Sets *begun to 0 if the file is empty, or was cut off within its first line. */
static kb_status
check_first_line(int *begun, const kb_journal *journal, int resume, kb_context *ctx)
{
    static const char opening[] = "{\"" KB_JOURNAL_NAME "\":";
    char *line = NULL;
    size_t capacity = 0;
    ssize_t length = getline(&line, &capacity, journal->file);
    json_t *first = length > 0 ? json_loads(line, 0, NULL) : NULL;
    const json_t *about = json_object_get(first, KB_JOURNAL_NAME);
    const char *key = kb_about_difference(about, journal->plan->about, 0);
    kb_status status = KB_BAD_INPUT;

    *begun =
        length > 0 && (line[length - 1] == '\n' ||
                       strncmp(line, opening, FLINT_MIN((size_t) length, strlen(opening))) != 0);
    if (!*begun || (resume && key == NULL))
        status = KB_OK;
    else if (about == NULL)
        kb_fail(ctx, status, "%.400s is in the way; move it, or add --force", journal->path);
    else if (!resume)
        kb_fail(ctx, status,
                "%.400s holds an unfinished run; add --resume to continue it, or --force to start "
                "again",
                journal->path);
    else
        kb_fail(ctx, status, "%.400s is of another run: it has %s: %.200s, not %.200s",
                journal->path, key, kb_about_get(about, key),
                kb_about_get(journal->plan->about, key));
    json_decref(first);
    free(line);
    return status;
}

kb_status
kb_journal_open(kb_journal *journal, const kb_table_plan *plan, const kb_table_target *target,
                kb_context *ctx)
{
    off_t whole = 0;
    kb_status status;
    int begun = 0;

    /* Until it is known what the file holds, it counts as worth keeping. */
    *journal = (kb_journal){.path = kb_format("%s.partial", target->path),
                            .plan = plan,
                            .ahead = json_object(),
                            .has_rows = 1,
                            .last_sync = time(NULL)};
    kb_cursor_start(&journal->cursor, plan);
    status = kb_file_open_locked(&journal->file, journal->path, ctx);
    if (status == KB_OK && (target->resume || !target->force))
        status = check_first_line(&begun, journal, target->resume, ctx);
    if (status == KB_OK && begun)
        status = scan(&whole, journal, NULL, NULL, ctx);
    if (status != KB_OK)
        return status;
    journal->has_rows = kb_journal_count(journal) > 0;
    if (ftruncate(fileno(journal->file), whole) != 0 || fseek(journal->file, 0, SEEK_END) != 0)
        return kb_cannot_write(journal->path, ctx);
    return begun ? KB_OK : append(journal, json_pack("{sO}", KB_JOURNAL_NAME, plan->about), ctx);
}

void
kb_journal_close(kb_journal *journal, int table_is_safe)
{
    if (journal->file != NULL && (table_is_safe || !journal->has_rows))
        unlink(journal->path);
    if (journal->file != NULL)
        fclose(journal->file);
    json_decref(journal->ahead);
    flint_free(journal->path);
}
