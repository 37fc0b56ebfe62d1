/* Which rows a table has, and in what order: by s, l, m, n and a, with a the fastest. */
#ifndef KB_TABLE_PLAN_H
#define KB_TABLE_PLAN_H

#include "table/ranges.h"
#include "table/row.h"

#define KB_MAX_LABELS 1000000
#define KB_MAX_SHARDS 1000000

typedef struct
{
    const char *s, *l, *m, *n, *a; /* lists as in ranges.h; m may be "all" */
    const char *shard;             /* "I/N" with I from 1, or NULL for the whole table */
    int mirror;
    slong digits;
    kb_method method;
} kb_table_request;

typedef struct
{
    kb_integer_list s, l, m, n;
    kb_spin_list a;
    kb_mode_id *multiplets; /* the last member of each, in the order of the rows */
    slong multiplet_count;
    int mirror;
    slong digits;
    kb_method method;
    slong rows; /* of all shards together */
    slong shard, shards;
    slong first, end; /* this shard has the rows from first up to end, counting from 0 */
    json_t *about;
} kb_table_plan;

/* Clear the plan whatever the status. Numbers that name no mode together are left out. */
kb_status kb_table_plan_init(kb_table_plan *plan, const kb_table_request *request, kb_context *ctx);

/* The plan of a stored table. KB_FAULT if the description was changed. */
kb_status kb_table_plan_init_about(kb_table_plan *plan, const json_t *about, kb_context *ctx);
void kb_table_plan_clear(kb_table_plan *plan);

void kb_table_plan_set_shard(kb_table_plan *plan, slong shard, slong shards);

/* for (kb_cursor_start(&c, plan); c.row < plan->end; kb_cursor_advance(&c, 1)) */
typedef struct
{
    const kb_table_plan *plan;
    slong row;
    kb_mode_id id;
    slong spin;        /* its place in plan->a */
    slong combination; /* the place of id among all choices of s, l, m and n */
    slong last_member, multiplets_passed;
} kb_cursor;

void kb_cursor_start(kb_cursor *cursor, const kb_table_plan *plan);
void kb_cursor_advance(kb_cursor *cursor, slong rows);

/* Whether the row has the label and the spin that are due. */
int kb_cursor_is_at(const kb_cursor *cursor, const kb_row *row);

#endif
