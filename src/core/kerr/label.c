#include "core/kerr/label.h"

#include <string.h>

#include "core/ball/exact.h"

#define MAX_MEMBER 99

kb_status
kb_parse_overtone(kb_mode_id *id, const char *text, kb_context *ctx)
{
    const char *point = strchr(text, '.');
    size_t length = point == NULL ? strlen(text) : (size_t) (point - text);
    char whole[KB_OVERTONE_SIZE];
    slong n = 0, member = -1;
    kb_status status;

    if (length >= sizeof whole)
        return kb_fail(ctx, KB_BAD_INPUT, "'%.60s' is too long for an overtone", text);
    snprintf(whole, sizeof whole, "%.*s", (int) length, text);
    status = kb_parse_integer(&n, whole, 0, KB_MAX_OVERTONE, ctx);
    if (status != KB_OK)
        return status;
    if (point != NULL && kb_parse_integer(&member, point + 1, 0, MAX_MEMBER, NULL) != KB_OK)
        return kb_fail(ctx, KB_BAD_INPUT, "'%.60s' is not an overtone like 3 or 8.1", text);
    id->n = n;
    id->member = member + 1;
    return KB_OK;
}

void
kb_overtone_get_str(char text[KB_OVERTONE_SIZE], const kb_mode_id *id)
{
    if (id->member == 0)
        snprintf(text, KB_OVERTONE_SIZE, "%ld", (long) id->n);
    else
        snprintf(text, KB_OVERTONE_SIZE, "%ld.%ld", (long) id->n, (long) id->member - 1);
}

slong
kb_lowest_l(slong s, slong m)
{
    return FLINT_MAX(FLINT_ABS(s), FLINT_ABS(m));
}

kb_status
kb_check_harmonic(slong s, slong l, slong m, kb_context *ctx)
{
    if (s < -KB_MAX_SPIN_WEIGHT || s > KB_MAX_SPIN_WEIGHT)
        return kb_fail(ctx, KB_BAD_INPUT, "|s| must be at most %d, but s = %ld", KB_MAX_SPIN_WEIGHT,
                       (long) s);
    if (l > KB_MAX_L)
        return kb_fail(ctx, KB_BAD_INPUT, "l = %ld is past the limit of %d", (long) l, KB_MAX_L);
    if (l < FLINT_ABS(s))
        return kb_fail(ctx, KB_BAD_INPUT, "l must be at least |s|, but l = %ld and s = %ld",
                       (long) l, (long) s);
    if (m < -l || m > l)
        return kb_fail(ctx, KB_BAD_INPUT, "|m| must be at most l, but m = %ld and l = %ld",
                       (long) m, (long) l);
    return KB_OK;
}

kb_status
kb_check_mode_id(const kb_mode_id *id, kb_context *ctx)
{
    if (id->n < 0 || id->n > KB_MAX_OVERTONE)
        return kb_fail(ctx, KB_BAD_INPUT, "n = %ld is outside the limits, 0 to %d", (long) id->n,
                       KB_MAX_OVERTONE);
    if (id->member < 0 || id->member > MAX_MEMBER + 1)
        return kb_fail(ctx, KB_BAD_INPUT, "no multiplet has a member %ld", (long) id->member);
    return kb_check_harmonic(id->s, id->l, id->m, ctx);
}

kb_status
kb_check_spin(const fmpq_t a, kb_context *ctx)
{
    kb_status status = KB_OK;
    fmpq_t gap, least;

    fmpq_init(gap);
    fmpq_init(least);
    fmpq_abs(gap, a);
    fmpq_sub_si(gap, gap, 1);
    fmpq_neg(gap, gap);
    kb_power_of_ten(least, -KB_MAX_SPIN_NINES);
    if (fmpq_sgn(gap) <= 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the spin must satisfy |a| < 1");
    else if (fmpq_cmp(gap, least) < 0)
        status = kb_fail(ctx, KB_BAD_INPUT, "the spin is past the limit |a| <= 1 - 1e-%d",
                         KB_MAX_SPIN_NINES);
    fmpq_clear(gap);
    fmpq_clear(least);
    return status;
}
