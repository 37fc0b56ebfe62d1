/* Counts in a box, and proved labels. */
#include "support/support.h"

#include <string.h>

#include "core/kerr/constants.h"
#include "core/leaver/radial.h"
#include "core/leaver/radial_kernel.h"
#include "solve/chain.h"
#include "solve/count.h"

static json_int_t
integer(const json_t *object, const char *key)
{
    assert_true(json_is_integer(json_object_get(object, key)));
    return json_integer_value(json_object_get(object, key));
}

/* Asserts that a result has the values of (-2, 2, 2, n) at a = 0.7 in this file. */
static void
assert_is_reference(const json_t *mode, const char *file, const char *n)
{
    json_t *rows = read_reference(file), *row;
    int matches = 0;
    acb_t x, y;
    size_t i;

    acb_init(x);
    acb_init(y);
    json_array_foreach(rows, i, row)
    {
        if (integer_field(row, "s") != -2 || integer_field(row, "l") != 2 ||
            integer_field(row, "m") != 2 || strcmp(field(row, "n"), n) != 0 ||
            strcmp(field(row, "a"), "0.7") != 0)
            continue;
        matches++;
        for (int k = 0; k < 2; k++)
        {
            ball_from_json(x, json_object_get(mode, k ? "A" : "omega"));
            reference_ball(y, row, k ? "A" : "omega");
            assert_overlaps(x, y);
        }
    }
    assert_int_equal(matches, 1);
    acb_clear(x);
    acb_clear(y);
    json_decref(rows);
}

static void
finds_the_first_eight_overtones(void **state)
{
    json_t *result = run_command(KB_OK, "count -l 2 -m 2 -a 0.7 --box 0.9,0.2-1.4i --digits 30");

    (void) state;
    assert_int_equal(integer(result, "count"), 8);
    for (int n = 0; n < 8; n++)
    {
        json_t *mode = json_array_get(json_object_get(result, "modes"), n);

        assert_int_equal(integer(mode, "n"), n);
        assert_is_reference(mode, "modes.csv", (char[]){(char) ('0' + n), '\0'});
    }
    json_decref(result);
}

static void
finds_modes_that_no_plain_label_names(void **state)
{
    json_t *result = run_command(KB_OK, "count -l 2 -m 2 -a 0.7 --box 0.35-1.75i,0.5-1.4i");
    json_t *modes = json_object_get(result, "modes");

    (void) state;
    assert_int_equal(integer(result, "count"), 2);
    assert_is_reference(json_array_get(modes, 0), "hard-modes.csv", "8.0");
    assert_is_reference(json_array_get(modes, 1), "hard-modes.csv", "8.1");
    json_decref(result);
}

static void
counts_boxes_of_every_kind(void **state)
{
    static const struct
    {
        const char *options;
        json_int_t count;
    } cases[] = {
        /* The edge passes 2e-7 from 0.53260024 - 0.0808i, on one side and then the other. */
        {"-l 2 -m 2 -a 0.7 --box 0.5326-0.1i,0.6", 1},
        {"-l 2 -m 2 -a 0.7 --box 0.5326005-0.1i,0.6", 0},
        /* (3, 2, 0) is at 0.759 - 0.083i, and belongs to l = 3 alone. */
        {"-l 2 -m 2 -a 0.7 --box 0.7-0.15i,0.8", 0},
        {"-l 3 -m 2 -a 0.7 --box 0.7-0.15i,0.8", 1},
        /* The mirror mode is at -0.310 - 0.089i; reversing a exchanges the two. */
        {"-s 2 -l 2 -m 2 -a 0.7 --box -0.4-0.15i,-0.2", 1},
        {"-l 2 -m 2 -a -0.7 --box -0.4-0.15i,-0.2", 0},
        /* On the axis, across it, and above the real one. */
        {"-l 2 -m 0 -a 0 --box -1.8i,0.2-1.3i", 2},
        {"-s 0 -l 0 -m 0 -a 0.2 --box -0.2-0.7i,0.2-0.2i", 4},
        {"-s -1 -l 1 -m 1 -a 0.9 --box -0.5+0.2i,0.5+0.6i", 0},
        /* Overtone 1 of the zero-damped family, whose neighbours are 0.02 away. */
        {"-l 2 -m 2 -a 0.999 --box 0.95-0.04i,0.96-0.02i", 1}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(KB_OK, "count %s", cases[i].options);

        assert_int_equal(integer(result, "count"), cases[i].count);
        assert_int_equal(json_array_size(json_object_get(result, "modes")), cases[i].count);
        json_decref(result);
    }
}

static void
mirror_modes_are_those_of_mode(void **state)
{
    json_t *result = run_command(KB_OK, "count -s -1 -l 2 -m 1 -a 0.5 --box -0.6-0.15i,-0.3");
    json_t *single = run_command(KB_OK, "mode -s -1 -l 2 -m 1 -a 0.5 --mirror --size 0");
    json_t *mode = json_array_get(json_object_get(result, "modes"), 0);
    acb_t x, y;

    (void) state;
    acb_init(x);
    acb_init(y);
    assert_int_equal(integer(mode, "m"), 1);
    assert_true(json_is_true(json_object_get(mode, "mirror")));
    for (int k = 0; k < 2; k++)
    {
        ball_from_json(x, json_object_get(mode, k ? "A" : "omega"));
        ball_from_json(y, json_object_get(single, k ? "A" : "omega"));
        assert_overlaps(x, y);
    }
    acb_clear(x);
    acb_clear(y);
    json_decref(result);
    json_decref(single);
}

/* A disc across the axis encloses the tail at points to its right, as the plain lemma finds it. */
static void
closed_tail_agrees_with_the_open_one(void **state)
{
    kb_model_ptr C = kb_model_vec_init(KB_CONSTANTS + KB_RECURRENCE + 4, 10);
    kb_model_ptr recurrence = C + KB_CONSTANTS, line = recurrence + KB_RECURRENCE, w = line + 3;
    acb_ptr exact = _acb_vec_init(KB_CONSTANTS + 6 + KB_RECURRENCE), point = exact + KB_CONSTANTS;
    acb_ptr t = point + 3, value = point + 4, tail = point + 5;
    uint64_t seed = 2;
    mag_t error;

    (void) state;
    mag_init(error);
    for (int trial = 0; trial < 30; trial++)
    {
        kb_plan plan = {.depth = 400, .order = random_between(&seed, 8, 14), .prec = 192};
        slong s = random_between(&seed, -2, 2), m = random_between(&seed, -2, 2);

        acb_set_d(point + 0, random_real(&seed, -0.8, 0.8));
        acb_set_d_d(point + 1, 0, random_real(&seed, -1.5, -0.4));
        random_point(point + 2, &seed, 5);
        acb_set_d(value, 0.02);
        for (int i = 0; i < 3; i++)
            kb_model_set_terms(line + i, point + i, 1);
        kb_model_set_line(line + 1, point + 1, value);
        kb_kerr_constants_model(C, s, m, line, line + 1, plan.prec);
        kb_radial_recurrence_model(recurrence, C, line + 2, plan.prec);
        assert_false(kb_radial_tail_model(w, recurrence, C + 2, &plan));
        assert_true(kb_radial_tail_model_closed(w, recurrence, C + 2, &plan));

        acb_set_d_d(t, random_real(&seed, 0.01, 0.7), random_real(&seed, -0.7, 0.7));
        acb_addmul(point + 1, value, t, plan.prec);
        kb_kerr_constants(exact, s, m, point, point + 1, plan.prec);
        plan.order = 50;
        _kb_radial_recurrence(tail + 1, exact, point + 2, plan.prec);
        assert_true(kb_radial_tail(tail, error, tail + 1, exact + 2, &plan));
        kb_model_evaluate(value, w, t, plan.prec);
        assert_contains(value, tail);
    }
    kb_model_vec_clear(C, KB_CONSTANTS + KB_RECURRENCE + 4);
    _acb_vec_clear(exact, KB_CONSTANTS + 6 + KB_RECURRENCE);
    mag_clear(error);
}

static void
says_why_it_cannot(void **state)
{
    static const struct
    {
        kb_status status;
        const char *line, *reason;
    } cases[] = {
        {KB_BAD_INPUT, "count -l 2 -m 2 -a 0.7", "--box"},
        {KB_BAD_INPUT, "count -l 2 -m 2 -a 0.7 --box 1", "--box"},
        {KB_BAD_INPUT, "count -l 2 -m 2 -a 0.7 --box 0.3-1i,0.3", "opposite"},
        {KB_BAD_INPUT, "count -l 2 -m 2 -a 0 --box -2.1i,-1.9i", "opposite"},
        {KB_BAD_INPUT, "count -l 2 -m 2 -a 0.7 --box 0.3-1e9i,1", "limit"},
        {KB_BAD_INPUT, "count -l 1 -m 0 -a 0.7 --box 0.3-1i,1", "l"},
        {KB_UNCERTIFIED, "count -l 2 -m 2 -a 0.7 --box -1i,1", "ω = 0"},
        {KB_UNCERTIFIED, "count -l 2 -m 2 -a 0 --box -0.01-2.01i,0.01-1.99i", "imaginary axis"},
        /* The eigenvalues l = 0 and 2 of s = m = 0 meet at aω = 2.6017 - 1.8248i. */
        {KB_UNCERTIFIED, "count -s 0 -l 0 -m 0 -a 0.9 --box 2.5-2.4i,3.2-1.9i", "2.891"},
        {KB_BAD_INPUT, "mode -l 2 -m 2 -a 0.7 --guess 0.5-0.1i --prove-label", "--guess"},
        {KB_UNCERTIFIED, "mode -s 0 -l 0 -m 0 -n 7 -a 0.6 --prove-label", "near a = 0.51"},
        {KB_UNCERTIFIED, "mode -l 2 -m 2 -n 8.0 -a 0.7 --prove-label", "starts on the imaginary"},
        {KB_UNCERTIFIED, "mode -l 2 -m 2 -n 8 -a 0 --prove-label", "starts on the imaginary"}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *result = run_command(cases[i].status, "%s", cases[i].line);

        if (strstr(field(result, "reason"), cases[i].reason) == NULL)
            fail_msg("%s: %s", cases[i].line, field(result, "reason"));
        json_decref(result);
    }
}

static int
after_a_few(void *calls)
{
    return ++*(int *) calls > 5;
}

static void
stops_when_asked(void **state)
{
    int calls = 0;
    kb_context ctx = {.interrupted = after_a_few, .user = &calls};
    kb_census census = {0};
    kb_exact_t low, high;

    (void) state;
    kb_exact_init(low);
    kb_exact_init(high);
    assert_ok(kb_parse_complex(low, "0.1-1i", &ctx));
    fmpq_one(high->re);
    assert_int_equal(kb_count(&census, -2, 2, 2, high->im, low, high, 20, &ctx), KB_INTERRUPTED);
    assert_int_equal(census.count, 0);
    kb_exact_clear(low);
    kb_exact_clear(high);
}

static void
proves_labels(void **state)
{
    static const struct
    {
        const char *options, *nearest_edge, *edge;
        json_int_t count;
    } cases[] = {{"-l 2 -m 2 -n 0 -a 0", "re_min", "0.02", 1},
                 {"-s 1 -l 1 -m 1 -n 1 -a -0.4 --mirror", "re_max", "-0.02", 2},
                 {"-l 2 -m 2 -n 9 -a 0.001", "re_min", "0.02", 9},
                 {"-l 2 -m 2 -n 5 -a 0.9", "re_min", "0.02", 6}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        json_t *proved = run_command(KB_OK, "mode %s --size 0 --prove-label", cases[i].options);
        json_t *tracked = run_command(KB_OK, "mode %s --size 0", cases[i].options);
        json_t *proof = json_object_get(proved, "label_proof");

        assert_string_equal(field(proved, "label"), "proved");
        assert_true(
            json_equal(json_object_get(proved, "omega"), json_object_get(tracked, "omega")));
        assert_int_equal(integer(proof, "count"), cases[i].count);
        assert_string_equal(field(json_object_get(proof, "region"), cases[i].nearest_edge),
                            cases[i].edge);
        json_decref(proved);
        json_decref(tracked);
    }
}

/* Past the near-meeting, the path from overtone 6 ends at overtone 6 and not at 5. */
static void
keeps_overtones_five_and_six_apart(void **state)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = 2, .n = 6};
    kb_context ctx = {0};
    kb_chain chain;
    fmpq_t from, to;
    kb_mode_t mode;

    (void) state;
    fmpq_init(from);
    fmpq_init(to);
    kb_mode_init(mode);
    fmpq_set_si(from, 894, 1000);
    fmpq_set_si(to, 9, 10);
    assert_ok(kb_mode(mode, &id, from, 20, KB_METHOD_AUTO, &ctx));
    kb_chain_init_spins(&chain, -2, 2, from, to);
    assert_ok(kb_chain_follow(&chain, mode, 0, &ctx));
    for (id.n = 5; id.n <= 6; id.n++)
    {
        assert_ok(kb_mode(mode, &id, to, 20, KB_METHOD_AUTO, &ctx));
        assert_int_equal(kb_chain_ends_at(&chain, KB_MODE_BALLS(mode)), id.n == 6);
    }
    kb_chain_clear(&chain);
    kb_mode_clear(mode);
    fmpq_clear(from);
    fmpq_clear(to);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(finds_the_first_eight_overtones),
                                       cmocka_unit_test(finds_modes_that_no_plain_label_names),
                                       cmocka_unit_test(counts_boxes_of_every_kind),
                                       cmocka_unit_test(mirror_modes_are_those_of_mode),
                                       cmocka_unit_test(closed_tail_agrees_with_the_open_one),
                                       cmocka_unit_test(says_why_it_cannot),
                                       cmocka_unit_test(stops_when_asked),
                                       cmocka_unit_test(proves_labels),
                                       cmocka_unit_test(keeps_overtones_five_and_six_apart)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
