#include "support/support.h"

#include "core/ball/exact.h"
#include "io/values.h"

static int
report_unless(int holds, const acb_t x, const acb_t y)
{
    if (holds && acb_is_finite(x) && acb_is_finite(y))
        return 1;
    acb_fprintd(stderr, x, 45);
    fputc('\n', stderr);
    acb_fprintd(stderr, y, 45);
    fputc('\n', stderr);
    return 0;
}

int
balls_overlap(const acb_t x, const acb_t y)
{
    return report_unless(acb_overlaps(x, y), x, y);
}

int
ball_contains(const acb_t x, const acb_t y)
{
    return report_unless(acb_contains(x, y), x, y);
}

/* The high bits of Knuth's linear congruential generator. */
static uint64_t
random_bits(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return *seed >> 24;
}

slong
random_between(uint64_t *seed, slong low, slong high)
{
    return low + (slong) ((random_bits(seed) >> 8) % (uint64_t) (high - low + 1));
}

double
random_real(uint64_t *seed, double low, double high)
{
    return low + (high - low) * (double) random_bits(seed) * 0x1p-40;
}

void
random_point(acb_t res, uint64_t *seed, double size)
{
    double re = random_real(seed, -size, size);

    acb_set_d_d(res, re, random_real(seed, -size, size));
}

void
ball_from_text(acb_t res, const char *text)
{
    kb_context ctx = {0};
    kb_exact_t z;

    kb_exact_init(z);
    assert_ok(kb_parse_complex(z, text, &ctx));
    kb_exact_get_acb(res, z, 1024);
    kb_exact_clear(z);
}

void
ball_from_json(acb_t res, const json_t *value)
{
    assert_true(kb_json_get_ball(res, value));
}

void
box_and_corner(acb_t box, acb_t point, slong bits, uint64_t *seed)
{
    acb_t shift;

    acb_init(shift);
    acb_set(box, point);
    mag_set_ui_2exp_si(arb_radref(acb_realref(box)), 1, -bits);
    mag_set_ui_2exp_si(arb_radref(acb_imagref(box)), 1, -bits);
    acb_set_si_si(shift, 2 * random_between(seed, 0, 1) - 1, 2 * random_between(seed, 0, 1) - 1);
    acb_mul_2exp_si(shift, shift, -bits);
    acb_add(point, point, shift, ARF_PREC_EXACT);
    acb_clear(shift);
}
