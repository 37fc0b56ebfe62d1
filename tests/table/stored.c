/* What a stored table holds, and what verify makes of changes to it. */
#include "support/support.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "table/audit.h"
#include "table/checksum.h"
#include "io/libhdf5.h"
#include "table/writer.h"

#define SMALL "-l 2 -m 2 -n 0:1 -a 0,0.7 --digits 12"
#define SMALL_ROWS 4

static const char *const small_files[] = {"small.txt", "small.csv", "small.json", "small.h5"};
static char folder[] = "table-test-XXXXXX";

static int
enter_folder(void **state)
{
    (void) state;
    if (mkdtemp(folder) == NULL || chdir(folder) != 0)
        return -1;
    for (slong i = 0; i < COUNT(small_files); i++)
        json_decref(run_command(KB_OK, "table " SMALL " --output %s", small_files[i]));
    return 0;
}

/* It fails if a test, or the library, left a file behind. */
static int
leave_folder(void **state)
{
    (void) state;
    for (slong i = 0; i < COUNT(small_files); i++)
        unlink(small_files[i]);
    return chdir("..") != 0 || rmdir(folder) != 0;
}

static char *
load(size_t *size, const char *path)
{
    FILE *file = fopen(path, "rb");
    char *bytes = flint_calloc(1 << 16, 1);

    assert_non_null(file);
    *size = fread(bytes, 1, 1 << 16, file);
    assert_true(feof(file));
    fclose(file);
    return bytes;
}

static kb_status
audit_bytes(const char *bytes, size_t size)
{
    FILE *file = fopen("changed", "wb");
    kb_status status;
    kb_audit audit;

    assert_int_equal(fwrite(bytes, 1, size, file), size);
    fclose(file);
    status = kb_audit_open(&audit, "changed", NULL);
    if (status == KB_OK)
        status = kb_audit_visit(&audit, NULL, NULL, NULL);
    kb_audit_close(&audit);
    unlink("changed");
    return status;
}

/* Another format version is no fault, but a file that this release cannot read. */
static void
every_changed_digit_and_every_cut_is_noticed(void **state)
{
    (void) state;
    for (slong k = 0; k < COUNT(small_files) - 1; k++)
    {
        size_t size;
        char *bytes = load(&size, small_files[k]), *version = strstr(bytes, "format_version");

        version += strcspn(version, "1");
        assert_int_equal(audit_bytes(bytes, size), KB_OK);
        for (char *c = bytes; c < bytes + size; c++)
        {
            if (!isdigit((unsigned char) *c))
                continue;
            assert_int_not_equal(audit_bytes(bytes, c - bytes), KB_OK);
            *c ^= 1;
            assert_int_equal(audit_bytes(bytes, size), c == version ? KB_BAD_INPUT : KB_FAULT);
            *c ^= 1;
        }
        flint_free(bytes);
    }
}

static void
read_matrix(double *res, const char *path, hssize_t count)
{
    const kb_hdf5 *h5 = kb_hdf5_acquire(NULL);
    hid_t file = h5->H5Fopen("small.h5", KB_H5F_READ_ONLY, H5P_DEFAULT);
    hid_t dataset = h5->H5Dopen2(file, path, H5P_DEFAULT), space = h5->H5Dget_space(dataset);
    int read = h5->H5Sget_simple_extent_npoints(space) == count &&
               h5->H5Dread(dataset, h5->native_double, H5S_ALL, H5S_ALL, H5P_DEFAULT, res) >= 0;

    kb_hdf5_close(h5, space);
    kb_hdf5_close(h5, dataset);
    kb_hdf5_close(h5, file);
    kb_hdf5_release();
    assert_true(read);
}

static void
assert_flipped_bit_is_noticed(char *bytes, size_t size, const void *target, size_t length)
{
    size_t at = 0;

    while (at + length <= size && memcmp(bytes + at, target, length) != 0)
        at++;
    assert_true(at + length <= size);
    bytes[at] ^= 1;
    assert_int_equal(audit_bytes(bytes, size), KB_FAULT);
    bytes[at] ^= 1;
}

static void
hdf5_has_cooks_layout_and_guards_its_doubles(void **state)
{
    double values[2][5] = {{0}}, radii[2][2] = {{0}};
    size_t size;
    char *bytes = load(&size, "small.h5");
    json_t *mode = run_command(KB_OK, "mode -l 2 -m 2 -n 1 -a 0.7 --digits 30");
    acb_t stored, known;

    (void) state;
    read_matrix(values[0], "/n01/m+02/{2,2,1}", 10);
    read_matrix(radii[0], "/radii/n01/m+02/{2,2,1}", 4);
    assert_true(values[0][0] == 0 && values[1][0] == 0.7);
    acb_init(stored);
    acb_init(known);
    for (int i = 0; i < 2; i++)
    {
        ball_from_json(known, json_object_get(mode, i == 0 ? "omega" : "A"));
        acb_set_d_d(stored, values[1][2 * i + 1], values[1][2 * i + 2]);
        acb_sub(known, known, stored, 128);
        assert_true(hypot(arf_get_d(arb_midref(acb_realref(known)), ARF_RND_UP),
                          arf_get_d(arb_midref(acb_imagref(known)), ARF_RND_UP)) <= radii[1][i]);
        assert_true(radii[1][i] < 1e-12);
        assert_flipped_bit_is_noticed(bytes, size, &radii[1][i], sizeof(double));
    }
    for (int i = 0; i < 5; i++)
        assert_flipped_bit_is_noticed(bytes, size, &values[1][i], sizeof(double));
    assert_flipped_bit_is_noticed(bytes, size, "0.52116", strlen("0.52116"));
    assert_flipped_bit_is_noticed(bytes, size, "{2,2,1}", strlen("{2,2,1}"));
    assert_int_equal(audit_bytes(bytes, size - 1), KB_FAULT);
    acb_clear(stored);
    acb_clear(known);
    json_decref(mode);
    flint_free(bytes);
}

typedef void (*forgery)(kb_row *rows);

/* Writes the small table again with a change, and with checksums that match. */
static void
forge(const char *path, forgery change)
{
    kb_table_target target = {.path = path};
    kb_row rows[SMALL_ROWS] = {0};
    kb_table_tally tally = {0};
    kb_table_writer writer;
    kb_context ctx = {0};
    kb_audit audit;

    kb_table_format_of_path(&target.format, path);
    assert_ok(kb_audit_open(&audit, "small.csv", &ctx));
    for (int i = 0; i < SMALL_ROWS; i++)
        assert_ok(kb_audit_next(rows + i, &audit, &ctx));
    change(rows);
    assert_ok(kb_writer_open(&writer, &tally, &audit.plan, &target, &ctx));
    for (kb_row *row = rows; row < rows + SMALL_ROWS; row++)
    {
        kb_checksum(row->field[KB_COLUMN_CHECKSUM], (const char **) row->field, KB_COLUMN_CHECKSUM);
        assert_ok(kb_writer_add(row, &writer, &ctx));
        kb_row_clear(row);
    }
    assert_ok(kb_writer_close(&writer, KB_OK, &ctx));
    kb_audit_close(&audit);
}

static void
change_omega(kb_row *rows)
{
    rows[1].field[KB_COLUMN_OMEGA_RE][strlen("0.") + 11] ^= 1;
}

static void
change_first_digit(kb_row *rows)
{
    rows[1].field[KB_COLUMN_OMEGA_RE][0] = '7';
}

static void
change_separation_constant(kb_row *rows)
{
    rows[3].field[KB_COLUMN_A_IM][strlen("0.") + 10] ^= 1;
}

static void
shrink_radius(kb_row *rows)
{
    kb_row_set_text(rows + 1, KB_COLUMN_OMEGA_RAD, "1e-30");
}

static void
widen_radius(kb_row *rows)
{
    kb_row_set_text(rows + 1, KB_COLUMN_OMEGA_RAD, "1.1e-12");
}

static void
change_overtone(kb_row *rows)
{
    kb_row_set_text(rows + 1, KB_COLUMN_N, "1");
}

static void
swap_values(kb_row *rows)
{
    for (int i = KB_COLUMN_OMEGA_RE; i <= KB_COLUMN_A_RAD; i++)
    {
        char *kept = rows[1].field[i];

        rows[1].field[i] = rows[3].field[i];
        rows[3].field[i] = kept;
    }
}

static void
assert_fault(forgery change, const char *options, slong faults, const char *cause)
{
    json_t *result;

    forge("forged.csv", change);
    result = run_command(KB_FAULT, "verify forged.csv %s", options);
    unlink("forged.csv");
    if (strstr(field(result, "reason"), cause) == NULL)
        fail_msg("%s", field(result, "reason"));
    assert_int_equal(json_integer_value(json_object_get(result, "faults")), faults);
    assert_int_equal(json_integer_value(json_object_get(result, "proved")), SMALL_ROWS - faults);
    json_decref(result);
}

static void
the_proof_does_not_rest_on_checksums(void **state)
{
    (void) state;
    assert_fault(change_omega, "", 1, "its ω outside");
    assert_fault(change_first_digit, "", 1, "line 3 ");
    assert_fault(change_separation_constant, "", 1, "its A outside");
    assert_fault(shrink_radius, "", 1, "its ω outside");
    assert_fault(widen_radius, "", 1, "12 digits");
    assert_fault(change_overtone, "", 1, "no such row");
    assert_fault(swap_values, "--labels", 2, "the mode of this label");
}

#define AWKWARD_REASON "ω is \"hard\", for this; reason: # none"

static void
mark_a_label(kb_row *rows)
{
    kb_mode_id id;
    fmpq_t a;

    fmpq_init(a);
    for (int i = 0; i < 3; i++)
    {
        assert_int_equal(kb_row_get_label(&id, a, rows + i, NULL), KB_OK);
        kb_row_set_marked(rows + i, &id, a, AWKWARD_REASON);
    }
    fmpq_clear(a);
}

static void
marked_rows_keep_their_reason_in_every_format(void **state)
{
    static const char *const paths[] = {"marked.txt", "marked.csv", "marked.json", "marked.h5"};

    (void) state;
    for (slong i = 0; i < COUNT(paths); i++)
    {
        json_t *report, *table, *row;

        forge(paths[i], mark_a_label);
        report = run_command(KB_UNCERTIFIED, "verify %s", paths[i]);
        table = run_command(KB_UNCERTIFIED, "merge %s", paths[i]);
        unlink(paths[i]);
        row = json_array_get(json_object_get(table, "modes"), 2);
        assert_int_equal(json_integer_value(json_object_get(report, "marked")), 3);
        assert_int_equal(json_integer_value(json_object_get(report, "proved")), 1);
        assert_true(json_is_null(json_object_get(row, "omega")));
        assert_string_equal(field(row, "reason"), AWKWARD_REASON);
        json_decref(report);
        json_decref(table);
    }
}

static void
note_progress(void *user, long done, long total)
{
    (void) total;
    *(long *) user = done;
}

static int
two_rows_are_done(void *user)
{
    return *(long *) user >= 2;
}

static void
an_interrupted_run_resumes_where_it_stopped(void **state)
{
    const kb_table_request request = {"-2", "2", "2", "0:1", "0,0.7", .digits = 12};
    kb_table_target target = {.path = "resumed.csv", .format = KB_TABLE_CSV, .resume = 1};
    long done = 0;
    kb_context ctx = {.interrupted = two_rows_are_done, .progress = note_progress, .user = &done};
    size_t size, expected_size;
    char *bytes, *expected = load(&expected_size, "small.csv");
    kb_table_tally tally;
    kb_table_plan plan;

    (void) state;
    assert_ok(kb_table_plan_init(&plan, &request, &ctx));
    assert_int_equal(kb_table_compute(&tally, &plan, &target, 2, &ctx), KB_INTERRUPTED);
    assert_false(kb_file_exists(target.path));
    assert_int_equal(kb_table_compute(&tally, &plan, &target, 1, NULL), KB_OK);
    assert_int_equal(tally.resumed, done);
    bytes = load(&size, target.path);
    unlink(target.path);
    assert_string_equal(bytes, expected);
    kb_table_plan_clear(&plan);
    flint_free(bytes);
    flint_free(expected);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_changed_digit_and_every_cut_is_noticed),
        cmocka_unit_test(hdf5_has_cooks_layout_and_guards_its_doubles),
        cmocka_unit_test(the_proof_does_not_rest_on_checksums),
        cmocka_unit_test(marked_rows_keep_their_reason_in_every_format),
        cmocka_unit_test(an_interrupted_run_resumes_where_it_stopped)};
    int failures = cmocka_run_group_tests(tests, enter_folder, leave_folder);

    flint_cleanup();
    return failures;
}
