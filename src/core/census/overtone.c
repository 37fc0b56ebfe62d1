#include "core/census/overtone.h"

#include "core/kerr/special.h"

/* From the real axis down, and from near the imaginary one to at least (l + 4)/√27. */
static int
is_region(const kb_box *box, slong l)
{
    int wide;
    fmpq_t x;

    fmpq_init(x);
    fmpq_mul_si(x, box->low->re, KB_REGION_NEARNESS);
    wide = fmpq_cmp_si(x, 1) <= 0;
    fmpq_mul(x, box->high->re, box->high->re);
    fmpq_mul_si(x, x, 27);
    wide = wide && fmpq_cmp_si(x, (l + 4) * (l + 4)) >= 0;
    fmpq_clear(x);
    return wide && fmpq_sgn(box->high->im) >= 0;
}

/* How many modes are proved to be less damped than omega, or if sign is negative, more. */
static slong
count_beyond(const kb_roster *roster, const acb_t omega, int sign)
{
    slong count = 0;

    for (slong i = 0; i < roster->length; i++)
        count += (sign > 0 ? arb_gt : arb_lt)(acb_imagref(roster->frequencies + i),
                                              acb_imagref(omega)) != 0;
    return count;
}

/* The special frequency is not in the roster, but has the number N. */
static slong
last_number(const kb_roster *roster)
{
    slong s = roster->branch.ray.pencil.s, l = roster->branch.l, length = roster->length;
    slong N = kb_special_overtone(s, l), before, after;
    acb_ptr special;

    if (N < 0)
        return length - 1;
    special = _acb_vec_init(2);
    kb_special_frequency(special, special + 1, s, l);
    before = count_beyond(roster, special, 1);
    after = count_beyond(roster, special, -1);
    _acb_vec_clear(special, 2);
    if (before == length)
        return length <= N ? length - 1 : -1;
    return before == N && before + after == length ? length : -1;
}

slong
kb_last_overtone(slong *index, const kb_roster *roster)
{
    const kb_branch *branch = &roster->branch;

    if (!kb_roster_is_complete(roster) || !fmpq_is_zero(branch->ray.pencil.a) ||
        !is_region(&branch->box, branch->l))
        return -1;
    for (*index = 0; *index < roster->length; ++*index)
        if (count_beyond(roster, roster->frequencies + *index, 1) == roster->length - 1)
            return last_number(roster);
    return -1;
}

int
kb_overtone_check(const kb_mode_id *id, const fmpq_t a, acb_srcptr mode, const kb_roster *roster,
                  acb_srcptr start, const kb_chain *chain)
{
    const kb_pencil *rest = &roster->branch.ray.pencil;
    slong last = 0;

    return kb_check_mode_id(id, NULL) == KB_OK && id->member <= 1 && rest->s == id->s &&
           roster->branch.l == id->l && roster->m == id->m && roster->mirror == (id->mirror != 0) &&
           kb_last_overtone(&last, roster) == id->n && kb_roster_find(roster, start) == last &&
           kb_chain_spans(chain, id->s, id->m, rest->a, a) && kb_chain_starts_at(chain, start) &&
           kb_chain_ends_at(chain, mode);
}
