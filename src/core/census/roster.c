#include "core/census/roster.h"

#include "core/census/ingoing.h"

int
kb_box_has_side(const kb_box *box, int mirror)
{
    return mirror ? fmpq_sgn(box->low->re) < 0 : fmpq_sgn(box->high->re) > 0;
}

void
kb_roster_init(kb_roster *roster, slong s, slong l, slong m, const fmpq_t a, const kb_box *whole,
               int mirror)
{
    int valid = kb_exact_is_valid(whole->low) && kb_exact_is_valid(whole->high);
    kb_box *box = &roster->box;
    kb_exact_t zero;

    *roster = (kb_roster){.m = m, .mirror = mirror != 0, .count = -1};
    kb_exact_init(zero);
    kb_box_init(box, valid ? whole->low : zero, valid ? whole->high : zero);
    kb_exact_clear(zero);
    if (mirror)
        kb_box_mirror(box);
    if (fmpq_sgn(box->low->re) < 0)
        fmpq_zero(box->low->re);
    if (fmpq_sgn(box->high->re) < 0)
        fmpq_zero(box->high->re);
    kb_branch_init(&roster->branch, s, l, mirror ? -m : m, a, box);
    kb_contour_init(&roster->contour, &roster->branch, box);
    if (mirror)
        kb_box_mirror(box);
}

void
kb_roster_clear(kb_roster *roster)
{
    _acb_vec_clear((acb_ptr) roster->frequencies, roster->length);
    kb_contour_clear(&roster->contour);
    kb_branch_clear(&roster->branch);
    kb_box_clear(&roster->box);
}

int
kb_roster_count(kb_roster *roster)
{
    roster->count = kb_contour_count(&roster->contour);
    return roster->count >= 0;
}

void
kb_mirror_mode(acb_ptr x)
{
    arb_neg(acb_realref(x), acb_realref(x));
    acb_conj(x + 1, x + 1);
}

/* Whether the mode is one of those that the contour counts. */
static int
is_counted(const kb_roster *roster, acb_srcptr x)
{
    acb_ptr y = _acb_vec_init(2);
    int counted;

    _acb_vec_set(y, x, 2);
    if (roster->mirror)
        kb_mirror_mode(y);
    counted = kb_branch_holds(&roster->branch, y, y + 1);
    _acb_vec_clear(y, 2);
    return counted;
}

static int
is_ingoing(const kb_roster *roster, const acb_t omega)
{
    const kb_pencil *pencil = &roster->branch.ray.pencil;
    slong prec = acb_bits(omega) + 2 * FLINT_BITS;
    int ingoing;
    acb_t a;

    acb_init(a);
    acb_set_fmpq(a, pencil->a, prec);
    ingoing = kb_is_ingoing_over(pencil->s, roster->m, a, omega, prec);
    acb_clear(a);
    return ingoing;
}

int
kb_roster_add(kb_roster *roster, acb_srcptr x)
{
    slong length = roster->length;
    acb_ptr list;

    for (slong i = 0; i < length; i++)
        if (acb_overlaps(x, roster->frequencies + i))
            return 0;
    if (length >= roster->count || !is_counted(roster, x) || !is_ingoing(roster, x))
        return 0;
    list = flint_realloc((acb_ptr) roster->frequencies, ++roster->length * sizeof(acb_struct));
    acb_init(list + length);
    acb_set(list + length, x);
    roster->frequencies = list;
    return 1;
}

int
kb_roster_is_complete(const kb_roster *roster)
{
    return roster->length == roster->count;
}

slong
kb_roster_find(const kb_roster *roster, acb_srcptr x)
{
    slong index = -1, overlaps = 0;

    for (slong i = 0; i < roster->length; i++)
        if (acb_overlaps(x, roster->frequencies + i))
        {
            index = i;
            overlaps++;
        }
    return kb_roster_is_complete(roster) && overlaps == 1 && is_counted(roster, x) ? index : -1;
}
