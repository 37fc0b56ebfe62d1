/* Verdicts, bounds and diagnoses. The values come from reference-data/modes.csv. */
#include "support/support.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/ball/decimal.h"
#include "io/libhdf5.h"

#define MODE "-l 2 -m 2 -n 0"
#define ROW_0 "0 0.3736716844 -0.0889623157\n"
#define ROW_7 "0.7 0.5326002436 -0.0807928732\n"
#define ROW_94 "0.94 0.7278752737 -0.0562312855\n"
#define DOUBLED "0.7 1.065200487 -0.161585746\n"

static char folder[] = "/tmp/kerrball-check-XXXXXX";
static json_t *report;

/* Checks the file and removes it. */
static void
check_file(kb_status expected, const char *name, const char *options)
{
    json_decref(report);
    report = NULL;
    report = run_command(expected, "check %s %s", name, options);
    assert_int_equal(unlink(name), 0);
}

static void
check_named(kb_status expected, const char *name, const char *options, const char *text)
{
    FILE *file = fopen(name, "w");

    assert_non_null(file);
    fputs(text, file);
    fclose(file);
    check_file(expected, name, options);
}

static void
check(kb_status expected, const char *options, const char *text)
{
    check_named(expected, "table.dat", options, text);
}

static const json_t *
row(size_t index)
{
    return json_array_get(json_object_get(report, "rows"), index);
}

static const json_t *
summary(const char *key)
{
    return json_object_get(json_object_get(report, "summary"), key);
}

/* The value, as compact JSON, holds the text. */
static void
assert_says(const json_t *value, const char *text)
{
    char *dump = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY);

    if (dump == NULL || strstr(dump, text) == NULL)
        fail_msg("%s is not in %s", text, dump != NULL ? dump : "nothing");
    free(dump);
}

static void
assert_close_bound(const char *bound, double truth)
{
    assert_true(strtod(bound, NULL) >= truth && strtod(bound, NULL) <= 1.3 * truth);
}

static void
reference_values_pass(void **state)
{
    (void) state;
    report = run_command(KB_OK, "check %s/modes.csv", REFERENCE_DATA);
    assert_true(json_integer_value(summary("pass")) == 36);
    for (size_t i = 0; i < 36; i++)
        assert_true(json_integer_value(json_object_get(row(i), "digits")) >= 38);
}

static void
errors_are_tight_upper_bounds(void **state)
{
    (void) state;
    /* Off by (3 + 4i) 1e-25 in ω. */
    check(KB_FAULT, MODE,
          "0.7 0.5326002435510180172081542794333463157 -0.0807928731550076601588807574390060853\n");
    assert_close_bound(field(row(0), "error"), 4.999e-25);
    assert_true(json_integer_value(json_object_get(row(0), "digits")) == 24);
    check(KB_FAULT, MODE, "0 0.3736716844 -0.0889623157 4.003 0.004\n");
    assert_close_bound(field(row(0), "error_A"), 0.005);
    assert_string_equal(field(row(0), "cause"), "A");
    check(KB_OK, MODE " --ignore-A", "0 0.3736716844 -0.0889623157 4.003 0.004\n");
}

/* The error of this row lies between the two tolerances. */
static void
verdicts_are_sharp(void **state)
{
    (void) state;
    check(KB_OK, MODE " --tolerance 7.13100530382755278924e-6", "0.7 0.5326 -0.0808\n");
    check(KB_FAULT, MODE " --tolerance 7.13100530382755278923e-6", "0.7 0.5326 -0.0808\n");
}

static void
tolerance_follows_the_digits(void **state)
{
    (void) state;
    check(KB_OK, MODE, "0.7 0.53 -0.08\n");
    check(KB_OK, MODE, ROW_0 "0.7 0.5326 -0.0808\n" ROW_94);
    check(KB_FAULT, MODE, "0.7 0.5328 -0.0808\n");
    check(KB_FAULT, MODE, "0.7 0.5326000000 -0.0808000000\n");
    check(KB_FAULT, MODE, "0.7 0.5326002456 -0.0807928732\n");
    check(KB_FAULT, MODE, ROW_0 "0.7 0.5 -0.1\n" ROW_94);
    for (int wrong = 0; wrong < 2; wrong++)
    {
        char *doubles = kb_format("0.7 %.20e %.20e\n", 0.532600243551018 + (wrong ? 1e-11 : 1e-14),
                                  -0.080792873155008);

        check(wrong ? KB_FAULT : KB_OK, MODE, doubles);
        flint_free(doubles);
    }
    check(KB_FAULT, MODE, "0.7 0.532600243551028017208 -0.080792873155007660159\n");
    check(KB_FAULT, MODE, "a,omega,omega_rad\n0.7,0.5326-0.0808i,7e-6\n");
    check(KB_OK, MODE, "a,omega,omega_rad\n0.7,0.5326000-0.0808000i,8e-6\n");
    check(KB_OK, MODE, "a,omega,A,A_rad\n0.7,0.5326-0.0808i,2.9032+0.1832i,6e-5\n");
    check(KB_FAULT, MODE, "a,omega,A,A_rad\n0.7,0.5326-0.0808i,2.9032+0.1832i,5e-5\n");
}

static void
spins_may_be_rounded(void **state)
{
    const char *third = "0.333333 0.425930621955 -0.087481361964\n";

    (void) state;
    check(KB_OK, MODE, third);
    assert_string_equal(field(row(0), "cause"), "rounded spin");
    assert_true(strtod(field(row(0), "error"), NULL) > 6e-8);
    check(KB_FAULT, MODE " --tolerance 1e-10", third);
    check(KB_FAULT, MODE, "0.333334 0.425930621955 -0.087481361964\n");
    check(KB_FAULT, MODE, "0.333333 0.425930621955 -0.087481371964\n");
    check(KB_FAULT, MODE, "0.33 0.425930621955 -0.087481361964\n");
}

static void
wrong_rows_are_diagnosed(void **state)
{
    static const char *const cases[][3] = {
        {"0.7 0.521160765 -0.244238316", "other mode", "(-2, 2, 2, 1)"},
        {"0.7 0.423853566 -1.095407526", "other mode", "(-2, 2, 2, 6)"},
        {"0.7 0.309808130 -0.088717191", "other mode", "(-2, 2, -2, 0)"},
        {"0.69 0.837206658 -0.083287358", "other mode", "(-2, 3, 3, 0)"},
        {"0.7 -0.532600244 -0.080792873", "mirror", "m = -2"},
        {"0.7 -0.309808130 -0.088717191", "mirror", "--mirror"},
        {"0.7 0.532600244 0.080792873", "conjugate", "Im ω"},
        {DOUBLED, "units", "--units 2M"},
        {"0.35 1.065200487 -0.161585746", "units", "--units leaver"},
        {"0.7 0.560631835 -0.085045130", "units", "1.05263"},
        {"0 0.3736716844 -0.0889623157 0.00 0.00", "A", "opposite s"},
        {"0.7 0.532600 -0.080793 2.903167 -0.183158", "A", "conjugate"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        check(KB_FAULT, MODE, cases[i][0]);
        assert_string_equal(field(row(0), "cause"), cases[i][1]);
        assert_says(json_object_get(row(0), "note"), cases[i][2]);
    }
    /* High overtones are almost multiples of one another. */
    check(KB_FAULT, "-l 2 -m 0 -n 150", "0 0.063170278 -37.107127185\n");
    assert_says(json_object_get(row(0), "note"), "(-2, 2, 0, 148)");
    /* The error is the distance from the labelled mode, not from the nearest. */
    check(KB_FAULT, MODE, cases[0][0]);
    assert_close_bound(field(row(0), "error"), 0.1638);
}

static void
conventions_are_settled(void **state)
{
    (void) state;
    check_named(KB_OK, "n1l2m2.dat", "", ROW_7);
    assert_says(row(0), "\"n\":0");
    assert_says(json_object_get(report, "assumed"), "counts n from 1");
    check_named(KB_OK, "n1l2m2.dat", "", "0.7 1.042321531 -0.488476632\n");
    assert_says(row(0), "\"n\":1");
    assert_says(json_object_get(report, "assumed"), "2M = 1");
    check_named(KB_OK, "n0l2mm2.dat", "", "0.7 -0.619616261 -0.177434382\n");
    assert_says(row(0), "\"m\":2,\"n\":0,\"a\":\"0.7\",\"mirror\":true");
    check_named(KB_FAULT, "n1l2m2.dat", "--layout london", ROW_7);
    check_named(KB_OK, "n5l3m3.dat", MODE, ROW_7);
    check_named(KB_OK, "s2l2.dat", "", "0.6934219938 0.5478297506 0.1E-12 1\n");
    assert_says(row(0), "\"s\":-2,\"l\":2,\"m\":0,\"n\":1,\"a\":\"0\"");
    check_named(KB_FAULT, "s2l2.dat", "", "0.6934219938 0.5478297506 0.1E-12 2\n");
    assert_says(json_object_get(row(0), "note"), "(-2, 2, 0, 1)\"");
    check(KB_OK, MODE, "a Re(2Mw) Im(2Mw)\n" DOUBLED);
    check(KB_OK, MODE " --units 2M", DOUBLED);
    check(KB_OK, MODE " --units leaver", "0.35 1.065200487 -0.161585746\n");
    check(KB_OK, MODE " --mirror", "0.7 -0.309808130 -0.088717191\n");
    check(KB_OK, MODE " -a 0.7 --columns _,-omega_im,omega_re", "7 0.080793 0.532600\n");
}

static void
multiplets_are_told_apart(void **state)
{
    const char *second = "0.7 0.4238608063 -1.6862636622\n";

    (void) state;
    check(KB_OK, "-l 2 -m 2 -n 8.1", second);
    check(KB_OK, "-l 2 -m 2 -n 8", second);
    assert_says(row(0), "\"n\":\"8.1\"");
    check(KB_FAULT, "-l 2 -m 2 -n 8.0", second);
    assert_says(json_object_get(row(0), "note"), "(-2, 2, 2, 8.1)");
}

static void
modes_are_identified(void **state)
{
    (void) state;
    check(KB_OK, "", "0.7 0.854453384 -0.630457954\n");
    assert_says(row(0), "\"s\":-2,\"l\":4,\"m\":1,\"n\":3");
    check(KB_OK, "", DOUBLED);
    assert_says(json_object_get(report, "assumed"), "2M = 1");
    check(KB_OK, "", "0 0.248263264 -0.092487718 0.0 0.0\n");
    assert_says(row(0), "\"s\":1,\"l\":1");
    check(KB_BAD_INPUT, "", "0.5 0.25 3.75\n");
    assert_says(json_object_get(report, "reason"), "give -s, -l, -m");
}

static void
statuses_and_summary(void **state)
{
    (void) state;
    check(KB_FAULT, MODE " --threads 2",
          "0.99 0.8708000000 -0.0293904242\n" ROW_94 "# comment\n" ROW_0 "0.95 * *\n" ROW_7);
    assert_says(summary("trusted"), "{\"from\":\"0\",\"to\":\"0.94\",\"rows\":3}");
    assert_says(json_array_get(summary("worst"), 0), "\"line\":1,");
    assert_says(row(3), "\"line\":5,");
    assert_says(row(3), "\"verdict\":\"undecided\",\"error\":\"inf\"");
    check(KB_BAD_INPUT, MODE, ROW_7 "0.95 * *\n");
    assert_says(json_object_get(report, "reason"), "line 2");
    check(KB_UNCERTIFIED, MODE, ROW_7 "1.0 1.0 0.0\n");
    assert_string_equal(field(row(1), "cause"), "out of range");
    check(KB_OK, "-n 1", "l,m,n,a,omega\n2,2,0,0.7,9.9-9.9i\n2,2,1.0,0.7,0.52116-0.24424i\n");
    assert_true(json_integer_value(summary("rows")) == 1);
    check(KB_BAD_INPUT, "-n 2", "l,m,n,a,omega\n2,2,0,0.7,0.53-0.08i\n");
    check(KB_BAD_INPUT, "--tolerance 0", ROW_7);
    check(KB_BAD_INPUT, "-l 2 -m 3", ROW_7);
    check(KB_BAD_INPUT, "--columns a,x,y", ROW_7);
    check(KB_OK, MODE " --method both", ROW_7);
}

static void
own_tables_pass(void **state)
{
    static const char *const names[] = {"own.txt", "own.csv", "own.json", "own.h5"};

    (void) state;
    for (slong i = 0; i < COUNT(names); i++)
    {
        json_decref(run_command(
            KB_OK, "table -s -1,2 -l 2 -m -1 -a 0,1/3 --digits 25 --output %s --mirror", names[i]));
        check_file(KB_OK, names[i], "");
        assert_true(json_integer_value(summary("pass")) == 4);
        assert_true(strtod(json_string_value(summary("largest_error")), NULL) < 1e-25);
    }
}

static void
write_cook_file(const char *name, const char *dataset_name, const double *values, hsize_t columns)
{
    const kb_hdf5 *h5 = kb_hdf5_acquire(NULL);
    const hsize_t size[2] = {2, columns};
    hid_t ids[4];

    assert_non_null(h5);
    ids[0] = h5->H5Fcreate(name, KB_H5F_TRUNCATE, H5P_DEFAULT, H5P_DEFAULT);
    ids[1] = h5->H5Pcreate(h5->link_create);
    h5->H5Pset_create_intermediate_group(ids[1], 1);
    ids[2] = h5->H5Screate_simple(2, size, NULL);
    ids[3] = h5->H5Dcreate2(ids[0], dataset_name, h5->native_double, ids[2], ids[1], H5P_DEFAULT,
                            H5P_DEFAULT);
    assert_true(h5->H5Dwrite(ids[3], h5->native_double, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) >=
                0);
    for (int i = 3; i >= 0; i--)
        kb_hdf5_close(h5, ids[i]);
    kb_hdf5_release();
}

static void
cooks_layout_is_read(void **state)
{
    const double values[] = {0,   0.34671099687916344, -0.27391487529123482, 4, 0, 77,
                             0.1, 0.34671099687916344, -0.27391487529123482, 4, 0, 77};

    (void) state;
    write_cook_file("cook.h5", "/n01/m-02/{2,-2,1}", values, 6);
    check_file(KB_FAULT, "cook.h5", "");
    assert_says(row(0), "\"l\":2,\"m\":-2,\"n\":1,\"a\":\"0\",\"verdict\":\"pass\"");
    assert_says(row(1), "\"a\":\"0.1\",\"verdict\":\"fail\"");
    write_cook_file("cook.h5", "/n01/m-02/{2,-2,1}", values, 3);
    check_file(KB_BAD_INPUT, "cook.h5", "");
    write_cook_file("cook.h5", "/other", values, 6);
    check_file(KB_BAD_INPUT, "cook.h5", "");
}

static int
enter_folder(void **state)
{
    (void) state;
    return mkdtemp(folder) == NULL || chdir(folder) != 0;
}

static int
leave_folder(void **state)
{
    (void) state;
    json_decref(report);
    return rmdir(folder);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reference_values_pass),   cmocka_unit_test(errors_are_tight_upper_bounds),
        cmocka_unit_test(verdicts_are_sharp),      cmocka_unit_test(tolerance_follows_the_digits),
        cmocka_unit_test(spins_may_be_rounded),    cmocka_unit_test(wrong_rows_are_diagnosed),
        cmocka_unit_test(conventions_are_settled), cmocka_unit_test(multiplets_are_told_apart),
        cmocka_unit_test(modes_are_identified),    cmocka_unit_test(statuses_and_summary),
        cmocka_unit_test(own_tables_pass),         cmocka_unit_test(cooks_layout_is_read)};

    return cmocka_run_group_tests(tests, enter_folder, leave_folder);
}
