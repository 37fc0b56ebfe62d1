#include "core/census/branch.h"

#include <math.h>

#include "search/tube.h"

/* Below this diameter a failure is put down to a branch point. */
#define SMALLEST_PATCH 0x1p-20
#define CLEAR_SIGHT 1e-3

void
kb_branch_clear(kb_branch *branch)
{
    for (slong i = 0; i < branch->length; i++)
    {
        kb_box_clear(&branch->patches[i].box);
        kb_tube_clear(&branch->patches[i].tube);
    }
    flint_free(branch->patches);
}

static const kb_tube *
find_from(const kb_branch *branch, slong first, const kb_exact_t point)
{
    for (slong i = first; i < branch->length; i++)
        if (kb_box_contains(&branch->patches[i].box, point))
            return &branch->patches[i].tube;
    return NULL;
}

const kb_tube *
kb_branch_find(const kb_branch *branch, const kb_exact_t point)
{
    return find_from(branch, 0, point);
}

/* Tries one tube for the whole box, which at the anchor must agree with known. */
static int
add_patch(kb_branch *branch, const kb_box *box, const kb_tube *known, const kb_exact_t anchor)
{
    kb_patch patch;

    kb_tube_init(&patch.tube, 1, box->low, box->high);
    if (!kb_tube_extend(&patch.tube, NULL, &branch->pencil, known, anchor, 0))
    {
        kb_tube_clear(&patch.tube);
        return 0;
    }
    kb_box_init(&patch.box, box->low, box->high);
    branch->patches = flint_realloc(branch->patches, (branch->length + 1) * sizeof patch);
    branch->patches[branch->length++] = patch;
    return 1;
}

/* Whether the last patch's series points clearly at a branch point inside the box. That saves
   closing in on it. */
static int
sees_branch_point(double complex *omega, const kb_branch *branch, const kb_box *box)
{
    double complex point = 0, low = kb_exact_get_rough(box->low);
    double complex high = kb_exact_get_rough(box->high);
    double error = branch->length == 0
                       ? INFINITY
                       : kb_tube_branch_point(&point, &branch->patches[branch->length - 1].tube);
    int inside = error < CLEAR_SIGHT && fmin(creal(point - low), cimag(point - low)) > 4 * error &&
                 fmin(creal(high - point), cimag(high - point)) > 4 * error;

    if (inside)
        *omega = point;
    return inside;
}

static kb_status
may_divide(const kb_branch *branch, const kb_box *whole, const kb_box *box, kb_context *ctx)
{
    double complex omega = kb_exact_get_rough(box->low);

    if (sees_branch_point(&omega, branch, whole) ||
        kb_exact_distance(box->low, box->high) < SMALLEST_PATCH)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the box is not free of branch points, as far as can be told: the angular "
                       "eigenvalue meets another near |Re ω| = %.3f, Im ω = %.3f, where l loses "
                       "its meaning; choose a box without that point",
                       creal(omega), cimag(omega));
    if (branch->length >= KB_MAX_TUBES)
        return kb_fail(ctx, KB_UNCERTIFIED, "the angular eigenvalue needs over %d patches",
                       KB_MAX_TUBES);
    return kb_poll(ctx);
}

/* Two halves that agree at one point of their cut agree all along it. */
static kb_status
cover(kb_branch *branch, const kb_box *whole, const kb_box *box, const kb_tube *known,
      const kb_exact_t anchor, kb_context *ctx)
{
    slong start = branch->length;
    kb_status status;
    kb_box halves[2];
    kb_exact_t joint;
    int first;

    if (add_patch(branch, box, known, anchor))
        return KB_OK;
    status = may_divide(branch, whole, box, ctx);
    if (status != KB_OK)
        return status;
    kb_exact_init(joint);
    kb_box_cut(halves, box, 1, 2);
    kb_exact_middle(joint, halves[1].low, halves[0].high);
    first = !kb_box_contains(halves, anchor);
    status = cover(branch, whole, halves + first, known, anchor, ctx);
    if (status == KB_OK)
    {
        /* A shallow copy, as the patches move when their list grows. */
        const kb_tube neighbour = *find_from(branch, start, joint);

        status = cover(branch, whole, halves + !first, &neighbour, joint, ctx);
    }
    kb_box_clear(halves + 0);
    kb_box_clear(halves + 1);
    kb_exact_clear(joint);
    return status;
}

kb_status
kb_branch_cover(kb_branch *branch, slong l, const kb_box *box, kb_context *ctx)
{
    acb_ptr zero = _acb_vec_init(2), A = zero + 1;
    slong s = branch->pencil.s;
    kb_exact_t origin, centre;
    kb_chain ray = {0};
    kb_status status;

    kb_exact_init(origin);
    kb_exact_init(centre);
    kb_exact_middle(centre, box->low, box->high);
    acb_set_si(A, l * (l + 1) - s * (s + 1));
    status = kb_chain_cover(&ray, &branch->pencil, origin, centre, A, 0, ctx);
    if (status == KB_OK && !kb_tube_holds(&ray.links->tube, zero, A))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the search lost the angular branch l at aω = 0");
    if (status == KB_OK)
        status = cover(branch, box, box, &ray.links[ray.length - 1].tube, centre, ctx);
    kb_chain_clear(&ray);
    kb_exact_clear(origin);
    kb_exact_clear(centre);
    _acb_vec_clear(zero, 2);
    return status;
}
