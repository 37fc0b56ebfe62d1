#include "core/census/contour.h"

#include "core/census/determinant.h"

/* The radial lemma that holds up to the imaginary axis needs this many terms. */
#define LEAST_ORDER 4

static void
start_edge(kb_contour *contour)
{
    kb_box_corner(contour->edge.from, &contour->box, contour->edges);
    kb_box_corner(contour->edge.to, &contour->box, (contour->edges + 1) % 4);
    fmpq_zero(contour->edge.done);
}

void
kb_contour_init(kb_contour *contour, const kb_branch *branch, const kb_box *box)
{
    *contour = (kb_contour){.branch = branch};
    kb_box_init(&contour->box, box->low, box->high);
    kb_segment_init(&contour->edge, box->low, box->low);
    arb_init(contour->angle);
    acb_init(contour->A);
    start_edge(contour);
}

void
kb_contour_clear(kb_contour *contour)
{
    kb_box_clear(&contour->box);
    kb_segment_clear(&contour->edge);
    arb_clear(contour->angle);
    acb_clear(contour->A);
}

int
kb_contour_is_closed(const kb_contour *contour)
{
    return contour->edges == 4;
}

static int
is_countable(const kb_box *box, const kb_branch *branch)
{
    const kb_exact_struct *low = box->low, *high = box->high;
    int clear_of_zero = fmpq_sgn(low->re) > 0 || fmpq_sgn(low->im) > 0 || fmpq_sgn(high->im) < 0;

    return fmpq_sgn(low->re) >= 0 && clear_of_zero && fmpq_cmp(low->re, high->re) < 0 &&
           fmpq_cmp(low->im, high->im) < 0 && kb_box_contains(&branch->box, low) &&
           kb_box_contains(&branch->box, high);
}

static int
is_valid(const kb_piece_witness *witness)
{
    return kb_model_plan_is_valid(&witness->plan, witness->terms) &&
           witness->plan.order >= LEAST_ORDER;
}

static int
joins_branch(const kb_branch *branch, const kb_tube *tube, const kb_exact_t from,
             const kb_exact_t to)
{
    const kb_tube *patch;
    kb_exact_t middle;
    int same;

    kb_exact_init(middle);
    kb_exact_middle(middle, from, to);
    patch = kb_branch_find(branch, middle);
    same = patch != NULL && kb_tubes_meet(patch, tube, middle);
    kb_exact_clear(middle);
    return same;
}

/* The proof moves the contour off the imaginary axis, by as little as it likes. So t is widened,
   and must still lie in the disc. */
static int
locate_nearby(acb_t t, const kb_tube *tube, const kb_exact_t point)
{
    int inside = kb_tube_locate(t, tube, point);
    mag_t size;

    mag_init(size);
    mag_set_ui_2exp_si(size, 1, -FLINT_BITS);
    acb_add_error_mag(t, size);
    acb_get_mag(size, t);
    inside = inside && mag_cmp_2exp_si(size, 0) < 0;
    mag_clear(size);
    return inside;
}

static int
enclose_turn(arb_t turn, const kb_tube *tube, const kb_exact_t from, const kb_exact_t to,
             const kb_piece_witness *witness)
{
    kb_model_ptr omega = kb_model_vec_init(2, witness->terms), A = omega + 1;
    acb_ptr ends = _acb_vec_init(2);
    int finite;

    kb_model_set_disc(omega, tube->centre, tube->radius, tube->prec);
    kb_tube_get_model(A, tube, 0);
    finite = locate_nearby(ends + 0, tube, from) && locate_nearby(ends + 1, tube, to) &&
             kb_determinant_turn(turn, &tube->pencil, omega, A, ends, &witness->plan);
    kb_model_vec_clear(omega, 2);
    _acb_vec_clear(ends, 2);
    return finite;
}

/* Adds what changing from the last plan's depth to that of next is worth at the vertex. */
static int
add_bridge(arb_t turn, const kb_contour *contour, const kb_exact_t vertex, const kb_plan *next)
{
    const kb_plan *last = &contour->last;
    int deeper = next->depth > last->depth, finite;
    const kb_plan *deep = deeper ? next : last, *shallow = deeper ? last : next;
    acb_t omega;
    arb_t angle;

    if (last->depth == 0 || last->depth == next->depth)
        return 1;
    acb_init(omega);
    arb_init(angle);
    kb_exact_get_acb(omega, vertex, deep->prec);
    finite = kb_determinant_bridge(angle, &contour->branch->ray.pencil, omega, contour->A,
                                   shallow->depth, deep);
    (deeper ? arb_add : arb_sub)(turn, turn, angle, FLINT_BITS);
    acb_clear(omega);
    arb_clear(angle);
    return finite;
}

static void
advance(kb_contour *contour, const arb_t turn, const kb_piece_witness *witness)
{
    arb_add(contour->angle, contour->angle, turn, FLINT_BITS);
    contour->last = witness->plan;
    if (contour->first.depth == 0)
        contour->first = witness->plan;
    fmpq_set(contour->edge.done, witness->end);
    if (fmpq_is_one(witness->end))
    {
        contour->edges++;
        start_edge(contour);
    }
}

int
kb_contour_append(mag_t error, kb_contour *contour, const kb_tube *tube,
                  const kb_piece_witness *witness)
{
    kb_exact_t from, to;
    int proved;
    arb_t turn;

    kb_exact_init(from);
    kb_exact_init(to);
    arb_init(turn);
    mag_inf(error);
    if (is_valid(witness) && !kb_contour_is_closed(contour) &&
        is_countable(&contour->box, contour->branch) &&
        kb_segment_piece(from, to, &contour->edge, witness->end) &&
        joins_branch(contour->branch, tube, from, to) &&
        enclose_turn(turn, tube, from, to, witness))
        mag_set(error, arb_radref(turn));
    proved = mag_cmp_2exp_si(error, -KB_TURN_BITS) <= 0 &&
             add_bridge(turn, contour, from, &witness->plan) &&
             kb_tube_evaluate(contour->A, tube, to);
    if (proved)
        advance(contour, turn, witness);
    kb_exact_clear(from);
    kb_exact_clear(to);
    arb_clear(turn);
    return proved;
}

slong
kb_contour_count(const kb_contour *contour)
{
    slong count = -1;
    arb_t turns, pi;
    fmpz_t n;

    arb_init(turns);
    arb_init(pi);
    fmpz_init(n);
    arb_set(turns, contour->angle);
    if (kb_contour_is_closed(contour) &&
        add_bridge(turns, contour, contour->box.low, &contour->first))
    {
        arb_const_pi(pi, FLINT_BITS);
        arb_div(turns, turns, pi, FLINT_BITS);
        arb_mul_2exp_si(turns, turns, -1);
        if (arb_get_unique_fmpz(n, turns))
            count = fmpz_get_si(n);
    }
    arb_clear(turns);
    arb_clear(pi);
    fmpz_clear(n);
    return count;
}
