#include "core/census/winding.h"

#include <math.h>

#include "core/census/determinant.h"
#include "search/tube.h"
#include "search/system.h"

#define TERMS 12
#define LEAST_ORDER 12

/* log2 of the error in a piece's angle: the most that is accepted, the aim, and the most that may
   be due to the accuracy of the plan rather than the length of the piece. */
#define TOLERANCE (-10)
#define AIM (-14)
#define FLOOR (-18)

#define LEAST_BITS 28
#define MOST_BITS 400
#define FIRST_STEP 0.0625
#define SHORTEST_STEP 1e-18

/* Limits on the depth of one fraction, and on the sum of all depths. */
#define MAX_DEPTH 300000
#define MAX_WORK 10000000

/* A walk around the box. */
typedef struct
{
    const kb_branch *branch;
    arb_t angle;
    acb_t A;             /* at the end of the last piece */
    kb_plan first, last; /* of depth 0 until a piece is done */
    slong bits, work;
    double step, walked, perimeter;
} walk;

static int
choose_plan(kb_plan *plan, const walk *w, const kb_tube *tube)
{
    const kb_pencil *pencil = &w->branch->pencil;
    double complex omega = kb_exact_get_rough(tube->centre);
    double a, delta;
    kb_survey survey;
    kb_rough rough;

    /* The planner needs some damping, which the closed lemma does without. */
    omega = fmax(creal(omega), fmin(cabs(omega), 1) / 64) + I * cimag(omega);
    kb_rough_spin(&a, &delta, pencil->a);
    kb_rough_teukolsky(&rough, pencil->s, pencil->m, a, delta, omega,
                       kb_rough_number(tube->x->terms), 0);
    if (!kb_survey_set(&survey, &rough) || !kb_survey_plan(plan, &survey, w->bits))
        return 0;
    plan->depth += plan->depth * w->bits / 128;
    plan->order = FLINT_MAX(plan->order, LEAST_ORDER);
    plan->prec = tube->prec;
    return plan->depth <= MAX_DEPTH;
}

/* The turn along the link, or with one term, a test of the plan at its centre.
   Returns log2 of the error. */
static double
measure_turn(arb_t turn, const walk *w, const kb_link *link, const kb_plan *plan, slong terms)
{
    kb_model_ptr omega = kb_model_vec_init(2, terms), A = omega + 1;
    const kb_tube *tube = &link->tube;
    acb_ptr ends = _acb_vec_init(2);
    int finite = 1;
    mag_t nearby;

    /* The proof moves the contour off the imaginary axis, by as little as it likes. */
    mag_init(nearby);
    mag_set_ui_2exp_si(nearby, 1, -FLINT_BITS);
    kb_tube_parameter(omega, tube, terms > 1 ? 0 : tube->prec);
    kb_model_set_terms(A, tube->x->terms, terms > 1 ? tube->x->len : 1);
    mag_add(&A->error, &A->error, &tube->x->error);
    for (int i = 0; i < 2; i++)
    {
        kb_exact_get_acb(ends + i, i ? link->to : link->from, tube->prec);
        finite = finite && kb_tube_locate(ends + i, tube, ends + i);
        acb_add_error_mag(ends + i, nearby);
    }
    finite = finite && kb_determinant_turn(turn, &w->branch->pencil, omega, A, ends, plan);
    kb_model_vec_clear(omega, 2);
    _acb_vec_clear(ends, 2);
    mag_clear(nearby);
    return finite ? kb_mag_bits(arb_radref(turn)) : INFINITY;
}

/* Adds what changing from the last plan's depth to that of next is worth at the vertex. */
static int
add_bridge(arb_t turn, const walk *w, const kb_exact_t vertex, const kb_plan *next)
{
    int deeper = next->depth > w->last.depth, finite;
    const kb_plan *deep = deeper ? next : &w->last, *shallow = deeper ? &w->last : next;
    acb_t omega;
    arb_t angle;

    if (w->last.depth == 0 || w->last.depth == next->depth)
        return 1;
    acb_init(omega);
    arb_init(angle);
    kb_exact_get_acb(omega, vertex, deep->prec);
    finite = kb_determinant_bridge(angle, &w->branch->pencil, omega, w->A, shallow->depth, deep);
    (deeper ? arb_add : arb_sub)(turn, turn, angle, FLINT_BITS);
    acb_clear(omega);
    arb_clear(angle);
    return finite;
}

static void
accept(walk *w, const kb_link *link, const kb_plan *plan, const arb_t turn)
{
    arb_add(w->angle, w->angle, turn, FLINT_BITS);
    kb_exact_get_acb(w->A, link->to, link->tube.prec);
    kb_tube_evaluate(w->A, &link->tube, w->A);
    w->last = *plan;
    if (w->first.depth == 0)
        w->first = *plan;
    w->walked += kb_exact_distance(link->from, link->to);
}

/* Tries one piece, and adapts the step and the accuracy. */
static kb_status
try_link(int *done, walk *w, kb_link *link, kb_context *ctx)
{
    kb_tube *tube = &link->tube;
    double error, growth;
    kb_plan plan;
    arb_t turn;

    *done = 0;
    w->step = kb_exact_distance(link->from, link->to);
    if (!kb_tube_extend(tube, &growth, &w->branch->pencil, kb_branch_find(w->branch, tube->centre),
                        tube->centre, w->bits + 8))
    {
        w->step /= 2;
        return KB_OK;
    }
    if (!choose_plan(&plan, w, tube))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the fraction would need over %d terms; the box comes too close to ω = 0, "
                       "or lies too far out, or the spin is too near 1",
                       MAX_DEPTH);
    arb_init(turn);
    w->work += plan.depth;
    error = measure_turn(turn, w, link, &plan, TERMS);
    *done = error <= TOLERANCE && add_bridge(turn, w, link->from, &plan);
    if (*done)
        accept(w, link, &plan, turn);
    if (error > AIM && measure_turn(turn, w, link, &plan, 1) > FLOOR)
        w->bits += 12;
    else if (*done)
    {
        w->step *= fmin(growth, exp2((AIM - error) / (TERMS + 4)));
        w->bits -= w->bits > LEAST_BITS;
    }
    else
        w->step /= 2;
    arb_clear(turn);
    return KB_OK;
}

static kb_status
check_progress(const walk *w, const kb_exact_t point, kb_context *ctx)
{
    double complex omega = kb_exact_get_rough(point);

    kb_progress(ctx, (long) (1000 * fmin(1, w->walked / w->perimeter)), 1000);
    if (w->step < SHORTEST_STEP * fmin(1, w->perimeter) || w->bits > MOST_BITS)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "a mode seems to lie on %s, at |Re ω| = %.12g, Im ω = %.12g; choose a box "
                       "that keeps clear of that point",
                       creal(omega) == 0 ? "the imaginary axis" : "the boundary of the box",
                       creal(omega), cimag(omega));
    if (w->work > MAX_WORK)
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the boundary needs over %d steps of the fraction; choose a smaller box",
                       MAX_WORK);
    return kb_poll(ctx);
}

static kb_status
walk_edge(walk *w, const kb_exact_t from, const kb_exact_t to, kb_context *ctx)
{
    double length = kb_exact_distance(from, to);
    kb_status status = KB_OK;
    fmpq_t start, end;

    fmpq_init(start);
    fmpq_init(end);
    w->step = FIRST_STEP;
    while (status == KB_OK && !fmpq_is_one(start))
    {
        kb_link link;
        int done;

        kb_advance(end, start, w->step / length);
        kb_link_init(&link, 1, from, to, start, end);
        status = try_link(&done, w, &link, ctx);
        if (done)
            fmpq_set(start, end);
        if (status == KB_OK && !fmpq_is_one(start))
            status = check_progress(w, link.from, ctx);
        kb_link_clear(&link);
    }
    fmpq_clear(start);
    fmpq_clear(end);
    return status;
}

static int
count_turns(slong *res, const arb_t angle)
{
    arb_t turns;
    fmpz_t n;
    int unique;

    arb_init(turns);
    fmpz_init(n);
    arb_const_pi(turns, FLINT_BITS);
    arb_mul_2exp_si(turns, turns, 1);
    arb_div(turns, angle, turns, FLINT_BITS);
    unique = arb_get_unique_fmpz(n, turns);
    *res = unique ? fmpz_get_si(n) : 0;
    arb_clear(turns);
    fmpz_clear(n);
    return unique;
}

kb_status
kb_winding_number(slong *res, const kb_branch *branch, const kb_box *box, kb_context *ctx)
{
    walk w = {.branch = branch, .bits = LEAST_BITS};
    kb_status status = KB_OK;
    kb_exact_t from, to;

    arb_init(w.angle);
    acb_init(w.A);
    kb_exact_init(from);
    kb_exact_init(to);
    kb_box_corner(to, box, 1);
    w.perimeter = 2 * (kb_exact_distance(box->low, to) + kb_exact_distance(to, box->high));
    for (int edge = 0; edge < 4 && status == KB_OK; edge++)
    {
        kb_box_corner(from, box, edge);
        kb_box_corner(to, box, edge + 1);
        status = walk_edge(&w, from, to, ctx);
    }
    if (status == KB_OK && !(add_bridge(w.angle, &w, to, &w.first) && count_turns(res, w.angle)))
        status = kb_fail(ctx, KB_UNCERTIFIED, "the winding number is not enclosed tightly enough");
    arb_clear(w.angle);
    acb_clear(w.A);
    kb_exact_clear(from);
    kb_exact_clear(to);
    return status;
}
