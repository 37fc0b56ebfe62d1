#include "support/support.h"

#include <pthread.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "solve/mode_prover.h"
#include "solve/mode.h"

static void
assert_encloses(const json_t *result, const json_t *row, slong digits)
{
    acb_t value, reference;

    acb_init(value);
    acb_init(reference);
    for (int i = 0; i < 2; i++)
    {
        ball_from_json(value, json_object_get(result, i ? "A" : "omega"));
        reference_ball(reference, row, i ? "A" : "omega");
        assert_overlaps(value, reference);
        assert_true(kb_ball_has_digits(value, digits - 2));
    }
    acb_clear(value);
    acb_clear(reference);
}

static void
check_file(const char *file)
{
    json_t *rows = read_reference(file), *row;
    size_t i;

    json_array_foreach(rows, i, row)
    {
        json_t *result =
            run_command(KB_OK, "mode -s %s -l %s -m %s -n %s -a %s --digits 30", field(row, "s"),
                        field(row, "l"), field(row, "m"), field(row, "n"), field(row, "a"));

        assert_encloses(result, row, 30);
        assert_string_equal(field(result, "label"), "tracked");
        json_decref(result);
    }
    json_decref(rows);
}

static void
reference_modes_are_enclosed(void **state)
{
    (void) state;
    check_file("modes.csv");
}

static void
hard_modes_are_enclosed(void **state)
{
    (void) state;
    check_file("hard-modes.csv");
}

/* The first box fails for these, so Newton's method must steer by what the core left of its test. */
static void
a_failed_box_leads_to_a_better_one(void **state)
{
    static const char *const modes[] = {"-s 2 -l 9 -m 2 -n 6 -a 0.9995 --digits 10",
                                        "-s 2 -l 4 -m -1 -n 4 -a 0.9995 --digits 16",
                                        "-s 2 -l 3 -m 2 -n 0 -a 0.999999 --digits 16"};

    (void) state;
    for (slong i = 0; i < COUNT(modes); i++)
        json_decref(run_command(KB_OK, "mode %s --method leaver --size 0", modes[i]));
}

static void
guesses_lead_to_the_nearby_mode(void **state)
{
    static const char *const guesses[] = {"0.5-0.1i",  "0.56-0.22i", "0.4999-0.4123i", "0.44-0.6i",
                                          "0.4-0.74i", "0.45-0.9i",  "0.42-1.09i",     "0.38-1.3i"};
    json_t *rows = read_reference("modes.csv");

    (void) state;
    for (slong n = 0; n < COUNT(guesses); n++)
    {
        json_t *result = run_command(KB_OK, "mode -l 2 -m 2 -a 0.7 --guess %s", guesses[n]);

        assert_encloses(result, json_array_get(rows, n), 20);
        assert_string_equal(field(result, "label"), "none");
        json_decref(result);
    }
    json_decref(rows);
}

static void
random_mode(kb_mode_id *id, fmpq_t a, uint64_t *seed)
{
    *id = (kb_mode_id){.s = random_between(seed, -2, 2)};
    id->l = FLINT_ABS(id->s) + random_between(seed, 0, 5);
    id->m = random_between(seed, -id->l, id->l);
    id->n = random_between(seed, 0, 7);
    fmpq_set_si(a, random_between(seed, -980, 980), 1000);
}

static void
assert_mode(const kb_mode_t expected, const kb_mode_id *id, const fmpq_t a, slong digits)
{
    kb_context ctx = {0};
    kb_mode_t mode;

    kb_mode_init(mode);
    assert_ok(kb_mode(mode, id, a, digits, KB_METHOD_LEAVER, &ctx));
    assert_true(kb_ball_has_digits(mode->omega, digits) && kb_ball_has_digits(mode->A, digits));
    assert_overlaps(mode->omega, expected->omega);
    assert_overlaps(mode->A, expected->A);
    kb_mode_clear(mode);
}

/* Each image is certified from its own equations, at its own precision. */
static void
symmetries_hold_at_any_precision(void **state)
{
    kb_context ctx = {0};
    uint64_t seed = 7;
    kb_mode_t mode;
    kb_mode_id id;
    fmpq_t a;

    (void) state;
    kb_mode_init(mode);
    fmpq_init(a);
    for (int i = 0; i < 16; i++)
    {
        random_mode(&id, a, &seed);
        assert_ok(kb_mode(mode, &id, a, random_between(&seed, 25, 60), KB_METHOD_LEAVER, &ctx));
        assert_mode(mode, &id, a, random_between(&seed, 1, i == 0 ? 200 : 70));

        acb_add_si(mode->A, mode->A, 2 * id.s, 512);
        id.s = -id.s;
        assert_mode(mode, &id, a, random_between(&seed, 1, 40));

        fmpq_neg(a, a);
        id.m = -id.m;
        assert_mode(mode, &id, a, random_between(&seed, 1, 40));

        arb_neg(acb_realref(mode->omega), acb_realref(mode->omega));
        acb_conj(mode->A, mode->A);
        id.m = -id.m;
        id.mirror = 1;
        assert_mode(mode, &id, a, random_between(&seed, 1, 40));
    }
    kb_mode_clear(mode);
    fmpq_clear(a);
}

static int
box_is_certified(kb_mode_prover *prover, const kb_mode_t mode, slong unknown, double offset)
{
    kb_root_proof proof;
    kb_root_box box;
    acb_t shift;
    int proved;

    kb_root_proof_init(&proof);
    kb_root_box_init(&box);
    acb_init(shift);
    box.prec = 128;
    acb_get_mid(box.centre, mode->omega);
    acb_get_mid(box.centre + 1, mode->A);
    acb_set_d(shift, offset * 0x1p-50);
    acb_add(box.centre + unknown, box.centre + unknown, shift, ARF_PREC_EXACT);
    for (slong i = 0; i < 2; i++)
        mag_set_ui_2exp_si(box.radius + i, 1, -50);
    proved = kb_mode_prover_attempt(&proof, &box, (kb_aims){90, 30}, prover);
    assert_true(acb_rel_accuracy_bits(proof.jacobian) > 10);
    kb_root_proof_clear(&proof);
    kb_root_box_clear(&box);
    acb_clear(shift);
    return proved;
}

static void
a_box_beside_a_root_is_not_certified(void **state)
{
    acb_ptr guess = _acb_vec_init(2);
    kb_context ctx = {0};
    kb_mode_prover prover;
    uint64_t seed = 8;
    kb_mode_t mode;
    kb_mode_id id;
    fmpq_t a;

    (void) state;
    kb_mode_init(mode);
    fmpq_init(a);
    for (int i = 0; i < 12; i++)
    {
        random_mode(&id, a, &seed);
        id.n /= 2;
        assert_ok(kb_mode(mode, &id, a, 30, KB_METHOD_LEAVER, &ctx));
        acb_set(guess, mode->omega);
        acb_set(guess + 1, mode->A);
        assert_ok(kb_mode_prover_init(&prover, id.s, id.m, a, guess, &ctx));
        assert_true(box_is_certified(&prover, mode, i % 2, 0.9));
        assert_false(box_is_certified(&prover, mode, i % 2, 1.000001));
        kb_mode_prover_clear(&prover);
    }
    _acb_vec_clear(guess, 2);
    kb_mode_clear(mode);
    fmpq_clear(a);
}

/* Visits the spins downward, along one track. */
static void *
follow_track(void *modes)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = 2, .n = 5};
    kb_track *track = kb_track_new(&id);
    fmpq_t a;

    fmpq_init(a);
    for (slong i = 3; i >= 0; i--)
    {
        fmpq_set_si(a, 30 * i + 5, 100);
        kb_track_mode((kb_mode_struct *) modes + i, track, a, 20, KB_METHOD_AUTO, NULL);
    }
    fmpq_clear(a);
    kb_track_free(track);
    flint_cleanup();
    return NULL;
}

static void
threads_and_tracks_agree_bit_for_bit(void **state)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = 2, .n = 5};
    kb_mode_struct modes[9], *alone = modes + 8;
    kb_context ctx = {0};
    pthread_t threads[2];
    fmpq_t a;

    (void) state;
    fmpq_init(a);
    for (slong i = 0; i < COUNT(modes); i++)
        kb_mode_init(modes + i);
    for (slong t = 0; t < 2; t++)
        assert_int_equal(pthread_create(threads + t, NULL, follow_track, modes + 4 * t), 0);
    for (slong t = 0; t < 2; t++)
        pthread_join(threads[t], NULL);
    for (slong i = 0; i < 8; i++)
    {
        fmpq_set_si(a, 30 * (i % 4) + 5, 100);
        assert_ok(kb_mode(alone, &id, a, 20, KB_METHOD_AUTO, &ctx));
        assert_true(acb_equal(alone->omega, modes[i].omega) && acb_equal(alone->A, modes[i].A));
    }
    for (slong i = 0; i < COUNT(modes); i++)
        kb_mode_clear(modes + i);
    fmpq_clear(a);
}

static void
assert_starts_with(const json_t *ball, const char *digits)
{
    assert_memory_equal(field(ball, "re"), digits, strlen(digits));
}

/* For one solar mass, GM/c³ = 4.925490947641267 µs. */
static void
a_mass_gives_hertz_and_seconds(void **state)
{
    json_t *result = run_command(KB_OK, "mode -l 2 -m 2 -a 0 --mass 1");

    (void) state;
    assert_starts_with(json_object_get(result, "frequency_hz"), "12074.2675");
    assert_starts_with(json_object_get(result, "damping_time_s"), "0.000055366037");
    json_decref(result);
}

static void
the_matrix_is_close_but_not_equal(void **state)
{
    json_t *result = run_command(KB_OK, "mode -l 2 -m 2 -a 0.7 --digits 40");
    const char *distance = field(json_object_get(result, "matrix"), "distance");

    (void) state;
    assert_non_null(strstr(distance, "e-29"));
    json_decref(result);
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(reference_modes_are_enclosed),
                                       cmocka_unit_test(hard_modes_are_enclosed),
                                       cmocka_unit_test(a_failed_box_leads_to_a_better_one),
                                       cmocka_unit_test(guesses_lead_to_the_nearby_mode),
                                       cmocka_unit_test(symmetries_hold_at_any_precision),
                                       cmocka_unit_test(a_box_beside_a_root_is_not_certified),
                                       cmocka_unit_test(threads_and_tracks_agree_bit_for_bit),
                                       cmocka_unit_test(a_mass_gives_hertz_and_seconds),
                                       cmocka_unit_test(the_matrix_is_close_but_not_equal)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
