/* What the tests share: cmocka, assertions on balls, seeded random input and the reference data. */
#ifndef KB_TESTS_SUPPORT_H
#define KB_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <cmocka.h>
#include <jansson.h>

#include "core/ball/ball.h"
#include "core/ball/status.h"

#define COUNT(array) ((slong) (sizeof(array) / sizeof((array)[0])))

/* The options of the paper's fiducial point. */
#define FIDUCIAL "-s -2 -m 2 -a 0.7 --omega 0.4239-1.0954i"

/* Fails with the reason in ctx, a kb_context that must be in scope. */
#define assert_ok(call)                                                                            \
    do                                                                                             \
    {                                                                                              \
        if ((call) != KB_OK)                                                                       \
            fail_msg("%s: %s", #call, ctx.reason);                                                 \
    } while (0)

/* Both balls must be finite, so that neither assertion holds for want of information. */
#define assert_overlaps(x, y) assert_true(balls_overlap(x, y))
#define assert_contains(x, y) assert_true(ball_contains(x, y))
int balls_overlap(const acb_t x, const acb_t y);
int ball_contains(const acb_t x, const acb_t y);

/* The same sequence on every machine and with every FLINT. */
slong random_between(uint64_t *seed, slong low, slong high);
double random_real(uint64_t *seed, double low, double high);

/* An exact point with parts between -size and size. */
void random_point(acb_t res, uint64_t *seed, double size);

/* Widens the point to a box, and moves the point to one of its corners. */
void box_and_corner(acb_t box, acb_t point, slong bits, uint64_t *seed);

/* Text such as 0.42-1.09i, as a ball of 1024 bits. */
void ball_from_text(acb_t res, const char *text);

/* The rows of a file in reference-data/, as a list of objects of strings. */
json_t *read_reference(const char *file);
const char *field(const json_t *row, const char *name);
slong integer_field(const json_t *row, const char *name);

/* The columns NAME_re and NAME_im, each widened by one unit in its last place. */
void reference_ball(acb_t res, const json_t *row, const char *name);

/* Runs a command line such as "mode -l 2 -m 2 -a 0.7" in the library, asserts its status, and
   returns its document. After a failure the key "reason" holds the reason. */
json_t *run_command(kb_status expected, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Asserts that the value is a ball, and reads it. */
void ball_from_json(acb_t res, const json_t *value);

#endif
