/* New tables and those kept in the project, against the reference values. */
#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "table/audit.h"
#include "table/proof.h"
#include "table/table.h"

/* Proving the whole shipped table is a job for `kerrball verify`. */
#define ROWS_BETWEEN_PROOFS 101

static void
assert_holds_reference(const json_t *row, const json_t *reference)
{
    acb_t stored, known;

    acb_init(stored);
    acb_init(known);
    for (const char *const *name = (const char *[]){"omega", "A", NULL}; *name != NULL; name++)
    {
        ball_from_json(stored, json_object_get(row, *name));
        reference_ball(known, reference, *name);
        assert_overlaps(stored, known);
    }
    acb_clear(stored);
    acb_clear(known);
}

static void
rows_are_those_of_mode_and_hold_the_reference_values(void **state)
{
    json_t *references = read_reference("modes.csv");

    (void) state;
    for (size_t i = 0; i < json_array_size(references); i += 9)
    {
        const json_t *r = json_array_get(references, i);
        char *label = kb_format("-s %s -l %s -m %s -n %s --digits 30", field(r, "s"), field(r, "l"),
                                field(r, "m"), field(r, "n"));
        json_t *table = run_command(KB_OK, "table %s -a 0.123,%s", label, field(r, "a"));
        json_t *mode = run_command(KB_OK, "mode %s -a %s", label, field(r, "a")), *value;
        json_t *row = json_array_get(json_object_get(table, "modes"), 1);
        const char *key;

        json_object_del(row, "checksum");
        json_object_foreach(row, key, value)
        {
            assert_true(json_equal(value, json_object_get(mode, key)));
        }
        assert_holds_reference(row, r);
        json_decref(mode);
        json_decref(table);
        flint_free(label);
    }
    json_decref(references);
}

/* They were written by release 1.0.0, and must never be written again. Each has a multiplet, the
   algebraically special frequency and a marked row. */
static void
tables_of_version_1_still_verify(void **state)
{
    static const char *const endings[] = {"txt", "csv", "json", "h5"};
    kb_context ctx = {0};

    (void) state;
    for (slong i = 0; i < COUNT(endings); i++)
    {
        char *path = kb_format(TEST_SOURCES "/table/version1/table.%s", endings[i]);
        json_t *report = json_object();

        if (kb_table_verify(report, path, &(kb_verify_options){0}, &ctx) != KB_UNCERTIFIED)
            fail_msg("%s: %s", path, ctx.reason);
        assert_int_equal(json_integer_value(json_object_get(report, "proved")), 7);
        assert_int_equal(json_integer_value(json_object_get(report, "marked")), 1);
        json_decref(report);
        flint_free(path);
    }
}

typedef struct
{
    json_t *references;
    slong rows, matched;
} comparison;

static int
has_label_of(const kb_row *row, const json_t *reference)
{
    for (int i = KB_COLUMN_S; i <= KB_COLUMN_SPIN; i++)
        if (strcmp(kb_row_text(row, i), field(reference, kb_column_name(i))) != 0)
            return 0;
    return 1;
}

static kb_status
compare_row(const kb_row *row, void *data, kb_context *ctx)
{
    json_t *object = kb_row_get_json(row), *reference;
    comparison *seen = data;
    size_t i;

    assert_false(kb_row_is_marked(row));
    json_array_foreach(seen->references, i, reference)
    {
        if (!has_label_of(row, reference))
            continue;
        assert_holds_reference(object, reference);
        seen->matched++;
    }
    json_decref(object);
    return seen->rows++ % ROWS_BETWEEN_PROOFS ? KB_OK
                                              : kb_row_prove(row, 30, KB_METHOD_AUTO, NULL, ctx);
}

static void
the_shipped_table_is_whole_and_true(void **state)
{
    comparison seen = {.references = read_reference("modes.csv")};
    kb_context ctx = {0};
    kb_audit audit;

    (void) state;
    assert_ok(kb_audit_open(&audit, REFERENCE_DATA "/certified-modes.csv", &ctx));
    assert_ok(kb_audit_visit(&audit, compare_row, &seen, &ctx));
    assert_int_equal(seen.rows, (21 + 24 + 25) * 8 * 12);
    assert_true(seen.matched >= 20);
    kb_audit_close(&audit);
    json_decref(seen.references);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_are_those_of_mode_and_hold_the_reference_values),
        cmocka_unit_test(tables_of_version_1_still_verify),
        cmocka_unit_test(the_shipped_table_is_whole_and_true)};
    int failures = cmocka_run_group_tests(tests, NULL, NULL);

    flint_cleanup();
    return failures;
}
