#include "core/census/branch.h"

#include "core/kerr/label.h"

static void
push_gap(kb_branch *branch, const kb_box *box, const kb_exact_t anchor, slong first, slong level)
{
    kb_gap *gap = branch->gaps + branch->open++;

    *gap = (kb_gap){.first = first, .level = level};
    kb_box_init(&gap->box, box->low, box->high);
    kb_exact_init(gap->anchor);
    kb_exact_set(gap->anchor, anchor);
}

static void
clear_gap(kb_gap *gap)
{
    kb_box_clear(&gap->box);
    kb_exact_clear(gap->anchor);
}

void
kb_branch_init(kb_branch *branch, slong s, slong l, slong m, const fmpq_t a, const kb_box *box)
{
    kb_exact_t origin, centre;

    kb_exact_init(origin);
    kb_exact_init(centre);
    kb_exact_middle(centre, box->low, box->high);
    *branch = (kb_branch){.l = l};
    kb_box_init(&branch->box, box->low, box->high);
    kb_chain_init(&branch->ray, &(kb_pencil){s, m, a}, origin, centre);
    push_gap(branch, box, centre, 0, 0);
    kb_exact_clear(origin);
    kb_exact_clear(centre);
}

void
kb_branch_clear(kb_branch *branch)
{
    kb_patch *patches = (kb_patch *) branch->patches;

    for (slong i = 0; i < branch->length; i++)
    {
        kb_box_clear(&patches[i].box);
        kb_tube_clear(&patches[i].tube);
    }
    for (slong i = 0; i < branch->open; i++)
        clear_gap(branch->gaps + i);
    flint_free(patches);
    kb_chain_clear(&branch->ray);
    kb_box_clear(&branch->box);
}

static const kb_tube *
find_from(const kb_branch *branch, slong first, const kb_exact_t point)
{
    for (slong i = first; i < branch->length; i++)
        if (kb_box_contains(&branch->patches[i].box, point))
            return &branch->patches[i].tube;
    return NULL;
}

void
kb_branch_origin(acb_t A, const kb_branch *branch)
{
    slong s = branch->ray.pencil.s, l = branch->l;

    if (kb_check_harmonic(s, l, branch->ray.pencil.m, NULL) == KB_OK)
        acb_set_si(A, l * (l + 1) - s * (s + 1));
    else
        acb_indeterminate(A);
}

static int
ray_starts_at_l(const kb_branch *branch)
{
    int starts;
    acb_t A;

    acb_init(A);
    kb_branch_origin(A, branch);
    starts = kb_chain_starts_at(&branch->ray, A);
    acb_clear(A);
    return starts;
}

const kb_tube *
kb_branch_neighbour(const kb_branch *branch)
{
    const kb_gap *gap;

    if (branch->open == 0)
        return NULL;
    if (branch->length == 0)
        return ray_starts_at_l(branch) ? &branch->ray.links[branch->ray.length - 1].tube : NULL;
    gap = branch->gaps + branch->open - 1;
    return find_from(branch, gap->first, gap->anchor);
}

static int
covers_box(const kb_tube *tube, const kb_box *box)
{
    kb_exact_t corner;
    int inside = 1;

    kb_exact_init(corner);
    for (int i = 0; i < 4 && inside; i++)
    {
        kb_box_corner(corner, box, i);
        inside = kb_tube_covers(tube, corner);
    }
    kb_exact_clear(corner);
    return inside;
}

int
kb_branch_fill(kb_branch *branch, kb_tube *tube)
{
    const kb_tube *neighbour = kb_branch_neighbour(branch);
    kb_patch *patches;
    kb_gap *gap;

    if (neighbour == NULL || branch->length >= KB_MAX_TUBES)
        return 0;
    gap = branch->gaps + branch->open - 1;
    if (!covers_box(tube, &gap->box) || !kb_tubes_meet(neighbour, tube, gap->anchor))
        return 0;
    patches = flint_realloc((kb_patch *) branch->patches, (branch->length + 1) * sizeof(kb_patch));
    patches[branch->length++] = (kb_patch){gap->box, *tube};
    branch->patches = patches;
    kb_exact_clear(gap->anchor);
    branch->open--;
    kb_tube_init(tube);
    return 1;
}

/* The half with the anchor comes first. The other must agree with it at the middle of the cut. */
int
kb_branch_halve(kb_branch *branch)
{
    kb_box halves[2];
    kb_exact_t joint;
    kb_gap gap;
    int first;

    if (branch->open == 0 || branch->gaps[branch->open - 1].level >= KB_MAX_PATCH_LEVEL)
        return 0;
    gap = branch->gaps[--branch->open];
    kb_exact_init(joint);
    kb_box_cut(halves, &gap.box, 1, 2);
    kb_exact_middle(joint, halves[1].low, halves[0].high);
    first = !kb_box_contains(halves, gap.anchor);
    push_gap(branch, halves + !first, joint, branch->length, gap.level + 1);
    push_gap(branch, halves + first, gap.anchor, gap.first, gap.level + 1);
    kb_box_clear(halves + 0);
    kb_box_clear(halves + 1);
    kb_exact_clear(joint);
    clear_gap(&gap);
    return 1;
}

const kb_tube *
kb_branch_find(const kb_branch *branch, const kb_exact_t point)
{
    return branch->open == 0 ? find_from(branch, 0, point) : NULL;
}

int
kb_branch_holds(const kb_branch *branch, const acb_t omega, const acb_t A)
{
    if (branch->open > 0 || !kb_box_contains_ball(&branch->box, omega))
        return 0;
    for (slong i = 0; i < branch->length; i++)
        if (kb_tube_holds_over(&branch->patches[i].tube, omega, A))
            return 1;
    return 0;
}
