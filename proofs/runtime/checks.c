#include "checks.h"

#include <stdlib.h>
#include <string.h>

#define GUARD_BITS 128

struct allocation
{
    acb_ptr values;
    slong len;
    struct allocation *next;
};

struct memo
{
    memo_key key;
    number value;
    struct memo *next;
};

void
check_begin(check *c, const char *function, slong prec)
{
    *c = (check){.function = function, .least_prec = 2 * FLINT_MAX(prec, 0) + GUARD_BITS};
    c->prec = c->least_prec;
}

void
check_end(check *c)
{
    for (struct allocation *next; c->allocations != NULL; c->allocations = next)
    {
        next = c->allocations->next;
        _acb_vec_clear(c->allocations->values, c->allocations->len);
        flint_free(c->allocations);
    }
    for (slong i = 0; i < MEMO_BUCKETS; i++)
        for (struct memo *next; c->memos[i] != NULL; c->memos[i] = next)
        {
            next = c->memos[i]->next;
            flint_free(c->memos[i]);
        }
}

void
check_clause(const check *c, const char *clause, int holds)
{
    if (!holds)
    {
        fprintf(stderr, "contract of %s violated: %s\n", c->function, clause);
        abort();
    }
}

int
region_is_valid(region r)
{
    return r.start >= r.end || r.start != NULL;
}

int
regions_are_apart(region r, region s)
{
    return r.start >= r.end || s.start >= s.end || r.end <= s.start || s.end <= r.start;
}

static size_t
bucket(const memo_key *key)
{
    uint64_t hash = 0;

    for (slong i = 0; i < 2 + MEMO_ARGUMENTS; i++)
        hash = (hash + (uint64_t) key->words[i]) * 0x9e3779b97f4a7c15u;
    return (hash >> 32) % MEMO_BUCKETS;
}

number
recall(const check *c, memo_key key)
{
    for (const struct memo *memo = c->memos[bucket(&key)]; memo != NULL; memo = memo->next)
        if (memcmp(&memo->key, &key, sizeof(key)) == 0)
            return memo->value;
    return NULL;
}

number
remember(check *c, memo_key key, number value)
{
    struct memo *memo = flint_malloc(sizeof(*memo)), **first = c->memos + bucket(&key);

    *memo = (struct memo){key, value, *first};
    *first = memo;
    return value;
}

static acb_ptr
new_numbers(check *c, slong len)
{
    struct allocation *allocation = flint_malloc(sizeof(*allocation));

    *allocation = (struct allocation){_acb_vec_init(len), len, c->allocations};
    c->allocations = allocation;
    return allocation->values;
}

static acb_ptr
new_number(check *c)
{
    return new_numbers(c, 1);
}

static number
unknown(check *c)
{
    acb_ptr res = new_number(c);

    acb_indeterminate(res);
    return res;
}

vector
vector_of(check *c, const number *terms)
{
    acb_ptr res = new_numbers(c, VECTOR_TERMS);

    for (slong i = 0; i < VECTOR_TERMS; i++)
        acb_set(res + i, terms[i]);
    return res;
}

number
logic_term(check *c, vector v, slong i)
{
    return 0 <= i && i < VECTOR_TERMS ? v + i : unknown(c);
}

/* A rectangle may lose a bit at each level. */
number
descend(check *c, slong levels)
{
    if (levels > MAX_LEVELS)
        return unknown(c);
    c->prec = FLINT_MAX(c->prec, c->least_prec + levels);
    return NULL;
}

/* Half way to the edge, so that a result which ignores its input's radius is caught. */
static void
off_centre(arb_t res, const arf_t centre, const mag_t radius)
{
    arf_set_mag(arb_midref(res), radius);
    arf_mul_2exp_si(arb_midref(res), arb_midref(res), -1);
    arf_add(arb_midref(res), arb_midref(res), centre, ARF_PREC_EXACT, ARF_RND_DOWN);
}

static number
point(check *c, state when, const void *address, void (*choose)(acb_t res, const void *x))
{
    memo_key key = {{(intptr_t) address, when}};
    number known = recall(c, key);
    acb_ptr res;

    if (known != NULL)
        return known;
    res = new_number(c);
    choose(res, address);
    return remember(c, key, res);
}

static void
choose_in_acb(acb_t res, const void *address)
{
    acb_srcptr x = address;

    off_centre(acb_realref(res), arb_midref(acb_realref(x)), arb_radref(acb_realref(x)));
    off_centre(acb_imagref(res), arb_midref(acb_imagref(x)), arb_radref(acb_imagref(x)));
}

static void
choose_in_disc(acb_t res, const void *address)
{
    kb_disc_srcptr x = address;

    off_centre(acb_realref(res), &x->re, &x->rad);
    off_centre(acb_imagref(res), &x->im, &x->rad);
}

static void
choose_in_mag(acb_t res, const void *address)
{
    arf_set_mag(arb_midref(acb_realref(res)), address);
}

number
point_of_acb(check *c, state when, acb_srcptr x)
{
    return point(c, when, x, choose_in_acb);
}

number
point_of_disc(check *c, state when, kb_disc_srcptr x)
{
    return point(c, when, x, choose_in_disc);
}

number
point_of_mag(check *c, state when, mag_srcptr x)
{
    return point(c, when, x, choose_in_mag);
}

int
acb_encloses(acb_srcptr ball, number x)
{
    return !acb_is_finite(ball) || !acb_is_finite(x) || acb_overlaps(ball, x);
}

int
disc_encloses(kb_disc_srcptr disc, number x)
{
    acb_t offset;
    mag_t distance;
    int inside;

    acb_init(offset);
    mag_init(distance);
    arb_sub_arf(acb_realref(offset), acb_realref(x), &disc->re, GUARD_BITS);
    arb_sub_arf(acb_imagref(offset), acb_imagref(x), &disc->im, GUARD_BITS);
    acb_get_mag_lower(distance, offset);
    inside = !acb_is_finite(x) || mag_cmp(distance, &disc->rad) <= 0;
    acb_clear(offset);
    mag_clear(distance);
    return inside;
}

int
is_below(number x, number y, int or_equal)
{
    return !acb_is_finite(x) || !acb_is_finite(y) ||
           !(or_equal ? arb_gt : arb_ge)(acb_realref(x), acb_realref(y));
}

int
may_differ(number x, number y)
{
    return !acb_is_finite(x) || !acb_eq(x, y);
}

number
logic_real(check *c, double x)
{
    acb_ptr res = new_number(c);

    acb_set_d(res, x);
    return res;
}

#define OPERATION(name, call, ...)                                                                 \
    number logic_##name(check *c, __VA_ARGS__)                                                     \
    {                                                                                              \
        acb_ptr res = new_number(c);                                                               \
                                                                                                   \
        call;                                                                                      \
        return res;                                                                                \
    }

OPERATION(num, acb_set_si(res, n), slong n)
OPERATION(add, acb_add(res, x, y, c->prec), number x, number y)
OPERATION(sub, acb_sub(res, x, y, c->prec), number x, number y)
OPERATION(mul, acb_mul(res, x, y, c->prec), number x, number y)
OPERATION(div, acb_div(res, x, y, c->prec), number x, number y)
OPERATION(neg, acb_neg(res, x), number x)
OPERATION(times_i, acb_mul_onei(res, x), number x)
OPERATION(principal_sqrt, acb_sqrt(res, x, c->prec), number x)
OPERATION(ABS, acb_abs(acb_realref(res), x, c->prec), number x)
OPERATION(modulus, acb_abs(acb_realref(res), x, c->prec), number x)
OPERATION(real_part, acb_set_arb(res, acb_realref(x)), number x)
OPERATION(imaginary_part, acb_set_arb(res, acb_imagref(x)), number x)
OPERATION(of_real, acb_set(res, x), number x)
OPERATION(RATIONAL, acb_set_fmpq(res, x, c->prec), const fmpq_t x)

number
logic_Near(check *c, number x, number r, slong choice)
{
    acb_ptr direction = new_number(c);

    (void) choice;
    acb_set_d_d(direction, 0.625, 0.75);
    return logic_add(c, x, logic_mul(c, r, direction));
}
