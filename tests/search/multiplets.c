/* Labels whose tracks start or end on the imaginary axis. */
#include "support/support.h"

#include <string.h>

#include "search/course.h"
#include "solve/mode.h"

static const char *
text(const json_t *document, const char *key)
{
    const char *value = json_string_value(json_object_get(document, key));

    assert_non_null(value);
    return value;
}

static void
omega_of(acb_t res, const char *options)
{
    json_t *result = run_command(KB_OK, "mode --size 0 -l 2 %s", options);

    ball_from_json(res, json_object_get(result, "omega"));
    json_decref(result);
}

static void
assert_refused(kb_status status, const char *options, const char *words)
{
    json_t *result = run_command(status, "mode --size 0 -l 2 %s", options);

    if (strstr(text(result, "reason"), words) == NULL)
        fail_msg("%s: %s", options, text(result, "reason"));
    json_decref(result);
}

static void
plain_overtone_lists_the_reference_pair(void **state)
{
    json_t *result = run_command(KB_OK, "mode -l 2 -m 2 -n 8 -a 0.7 --digits 30 --size 0");
    json_t *rows = read_reference("hard-modes.csv"), *members = json_object_get(result, "members");
    acb_ptr found = _acb_vec_init(2), reference = found + 1;

    (void) state;
    assert_int_equal(json_array_size(members), 2);
    for (size_t i = 0; i < 2; i++)
    {
        const json_t *member = json_array_get(members, i), *row = json_array_get(rows, i);

        assert_string_equal(text(member, "n"), field(row, "n"));
        ball_from_json(found, json_object_get(member, "omega"));
        reference_ball(reference, row, "omega");
        assert_overlaps(found, reference);
    }
    _acb_vec_clear(found, 2);
    json_decref(rows);
    json_decref(result);
}

static void
members_go_by_growing_damping(void **state)
{
    acb_ptr omega = _acb_vec_init(2);
    char options[64];

    (void) state;
    for (int m = 0; m <= 2; m++)
    {
        for (int i = 0; i < 2; i++)
        {
            snprintf(options, sizeof options, "-m %d -n 8.%d -a 0.7", m, i);
            omega_of(omega + i, options);
        }
        assert_true(arb_gt(acb_imagref(omega), acb_imagref(omega + 1)));
    }
    _acb_vec_clear(omega, 2);
}

static void
names_of_one_mode_agree(void **state)
{
    static const char *const pairs[][2] = {
        {"-m 2 -n 8.1 -a 0.7", "-m -2 -n 8.1 -a -0.7"},
        {"-m 1 -n 8.0 -a 0.5", "-s 2 -m 1 -n 8.0 -a 0.5"},
        {"-m -2 -n 8 -a 0.7", "-m 2 -n 8.0 -a -0.7"},
        {"-m 0 -n 9 -a 0.2", "-m 0 -n 9.0 -a 0.2"},
        {"-m 0 -n 9 -a 0.7", "-m 0 -n 9.1 -a -0.7"},
        {"-m -2 -n 14 -a 0.7", "-m -2 -n 14.1 -a 0.7 --method both"},
        {"-m 1 -n 35 -a 0.635", "-m 1 -n 35.2 -a 0.635"}};
    acb_ptr omega = _acb_vec_init(2);

    (void) state;
    for (slong i = 0; i < COUNT(pairs); i++)
    {
        omega_of(omega, pairs[i][0]);
        omega_of(omega + 1, pairs[i][1]);
        assert_overlaps(omega, omega + 1);
    }
    omega_of(omega, "-m 2 -n 8.0 -a 0.0035");
    omega_of(omega + 1, "-m -2 -n 8.0 -a 0.0035 --mirror");
    arb_neg(acb_realref(omega), acb_realref(omega));
    assert_overlaps(omega, omega + 1);
    _acb_vec_clear(omega, 2);
}

static void
absent_tracks_say_where_they_exist(void **state)
{
    (void) state;
    assert_refused(KB_UNCERTIFIED, "-m 2 -n 8.0 -a 0.003", "8.0 from 0.003482");
    assert_refused(KB_UNCERTIFIED, "-m 2 -n 8 -a 0.001", "no member");
    assert_refused(KB_UNCERTIFIED, "-m 0 -n 8.1 -a 0.3", "8.1 from 0.31594");
    assert_refused(KB_UNCERTIFIED, "-m -2 -n 8.1 -a 0.7", "does not exist");
    assert_refused(KB_UNCERTIFIED, "-m 0 -n 9 -a 0.35", "9.0 from 0 to 0.30566");
    assert_refused(KB_UNCERTIFIED, "-m 0 -n 9.0 -a 0.7", "9.1 from 0.40469");
    assert_refused(KB_UNCERTIFIED, "-m -2 -n 14 -a 0.62", "14.1 from 0.62959");
    assert_refused(KB_UNCERTIFIED, "-m -2 -n 15 -a 0.7", "15.0 from 0 to 0.57799");
    assert_refused(KB_BAD_INPUT, "-m 2 -n 8.2 -a 0.7", "8.0 and 8.1");
    assert_refused(KB_BAD_INPUT, "-m 2 -n 3.0 -a 0.7", "no multiplet");
}

/* The gap of (2, 0, 13) is shorter than a step of its path. The certificate confirms its end. */
static void
short_gap_is_found(void **state)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = 0, .n = 13, .member = 2};
    kb_point point = {.a = 0.6, .delta = 0.8};
    kb_context ctx = {0};
    const kb_piece *pieces;
    kb_course course;
    char options[64];
    double error;
    acb_t omega;

    (void) state;
    kb_course_init(&course, &id);
    assert_ok(kb_course_guess(&point, &error, &course, &ctx));
    assert_int_equal(course.strands[0].count, 2);
    pieces = course.strands[0].pieces;
    assert_true(pieces[0].to < pieces[1].from && pieces[1].from < pieces[0].to + 0.005);

    acb_init(omega);
    snprintf(options, sizeof options, "-m 0 -n 13.1 -a %.9f", pieces[1].from + 1e-6);
    omega_of(omega, options);
    assert_true(arb_is_positive(acb_realref(omega)));
    assert_true(arf_cmp_2exp_si(arb_midref(acb_realref(omega)), -18) < 0);
    acb_clear(omega);
    kb_course_clear(&course);
}

/* Re ω grows as a⁴ here, far below what the search resolves. The printed disc must still leave out
   the mirror mode, which has the same m. */
static void
certificate_decides_the_side(void **state)
{
    acb_t omega;

    (void) state;
    acb_init(omega);
    omega_of(omega, "-m 0 -n 8.0 -a 1e-16 --digits 3");
    assert_true(arb_is_positive(acb_realref(omega)));
    assert_true(arf_cmp_2exp_si(arb_midref(acb_realref(omega)), -199) < 0);
    acb_clear(omega);
}

static void
special_frequency_is_stated(void **state)
{
    static const char *const cases[][3] = {{"-l 2 -m 2 -n 8", "-2", "present"},
                                           {"-s 2 -l 2 -m -1 -n 8", "-2", "absent"},
                                           {"-l 2 -m 0 --guess 0.01-2i", "-2", "present"},
                                           {"-l 3 -m 3 -n 40", "-10", "present"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_OK, "mode -a 0 %s", cases[i][0]);
        const json_t *omega = json_object_get(result, "omega");

        assert_string_equal(text(omega, "re"), "0");
        assert_string_equal(text(omega, "im"), cases[i][1]);
        assert_string_equal(text(omega, "rad"), "0");
        assert_string_equal(text(json_object_get(result, "special"), "pole"), cases[i][2]);
        json_decref(result);
    }
    assert_refused(KB_UNCERTIFIED, "-m 2 -n 8 -a 0 --method leaver", "algebraically special");
}

/* The walk down the spectrum must arrive at the special frequency with the right count. */
static void
special_frequency_has_its_place(void **state)
{
    acb_ptr omega = _acb_vec_init(2);
    kb_context ctx = {0};
    fmpq_t a;

    (void) state;
    fmpq_init(a);
    for (slong l = 2; l <= 4; l++)
    {
        slong N = (l - 1) * l * (l + 1) * (l + 2) / 3;

        for (slong side = -1; side <= 1; side += 2)
        {
            kb_track *track = kb_track_new(&(kb_mode_id){.s = -2, .l = l, .n = N + side});
            double gap;

            assert_ok(kb_track_guess(omega, omega + 1, track, a, &ctx));
            gap = side * (-cimag(kb_rough_number(omega)) - N / 4.0);
            assert_true(gap > 0.25 && gap < 0.31);
            kb_track_free(track);
        }
    }
    _acb_vec_clear(omega, 2);
    fmpq_clear(a);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_overtone_lists_the_reference_pair),
        cmocka_unit_test(members_go_by_growing_damping),
        cmocka_unit_test(names_of_one_mode_agree),
        cmocka_unit_test(absent_tracks_say_where_they_exist),
        cmocka_unit_test(short_gap_is_found),
        cmocka_unit_test(certificate_decides_the_side),
        cmocka_unit_test(special_frequency_is_stated),
        cmocka_unit_test(special_frequency_has_its_place),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
