#include "search/walk.h"

#include <math.h>

#include "core/census/determinant.h"
#include "search/system.h"
#include "search/tube.h"

#define TERMS 12
#define LEAST_ORDER 12

/* log2 of the error in a piece's angle: the aim, and the most that may be due to the accuracy of the
   plan rather than the length of the piece. */
#define AIM (-KB_TURN_BITS - 4)
#define FLOOR (AIM - 4)

#define LEAST_BITS 28
#define MOST_BITS 400
#define FIRST_STEP 0.0625
#define SHORTEST_STEP 1e-18

void
kb_walk_init(kb_walk *walk, const kb_box *box)
{
    kb_exact_t corner;

    kb_exact_init(corner);
    kb_box_corner(corner, box, 1);
    *walk = (kb_walk){.bits = LEAST_BITS, .step = FIRST_STEP};
    walk->perimeter =
        2 * (kb_exact_distance(box->low, corner) + kb_exact_distance(corner, box->high));
    kb_exact_clear(corner);
}

void
kb_walk_next(kb_piece_witness *piece, kb_walk *walk, const kb_contour *contour)
{
    if (walk->edges != contour->edges)
        walk->step = FIRST_STEP;
    walk->edges = contour->edges;
    walk->step = kb_next_piece(piece->end, &contour->edge, walk->step);
}

slong
kb_walk_tube_bits(const kb_walk *walk)
{
    return walk->bits + 8;
}

int
kb_walk_plan(kb_piece_witness *piece, const kb_walk *walk, const kb_tube *tube)
{
    const kb_pencil *pencil = &tube->pencil;
    double complex omega = kb_exact_get_rough(tube->centre);
    kb_plan *plan = &piece->plan;
    double a, delta;
    kb_survey survey;
    kb_rough rough;

    /* The planner needs some damping, which the closed lemma does without. */
    omega = fmax(creal(omega), fmin(cabs(omega), 1) / 64) + I * cimag(omega);
    kb_rough_spin(&a, &delta, pencil->a);
    kb_rough_teukolsky(&rough, pencil->s, pencil->m, a, delta, omega,
                       kb_rough_number(tube->x->terms), 0);
    if (!kb_survey_set(&survey, &rough) || !kb_survey_plan(plan, &survey, walk->bits))
        return 0;
    plan->depth += plan->depth * walk->bits / 128;
    plan->order = FLINT_MAX(plan->order, LEAST_ORDER);
    plan->prec = tube->prec;
    piece->terms = TERMS;
    return plan->depth <= KB_MAX_WALK_DEPTH;
}

void
kb_walk_shrink(kb_walk *walk)
{
    walk->step /= 2;
}

/* log2 of the error that the plan would leave on a piece of no length, at the tube's centre. */
static double
error_of_plan(const kb_plan *plan, const kb_tube *tube)
{
    kb_model_ptr omega = kb_model_vec_init(2, 1), A = omega + 1;
    acb_ptr ends = _acb_vec_init(2);
    double error = INFINITY;
    arb_t turn;

    arb_init(turn);
    kb_model_set_disc(omega, tube->centre, 0, tube->prec);
    kb_model_set_terms(A, tube->x->terms, 1);
    mag_add(&A->error, &A->error, &tube->x->error);
    if (kb_determinant_turn(turn, &tube->pencil, omega, A, ends, plan))
        error = kb_mag_bits(arb_radref(turn));
    kb_model_vec_clear(omega, 2);
    _acb_vec_clear(ends, 2);
    arb_clear(turn);
    return error;
}

void
kb_walk_adapt(kb_walk *walk, const kb_piece_witness *piece, const kb_tube *tube, const mag_t error,
              double growth)
{
    double bits = kb_mag_bits(error);

    if (growth > 0)
        walk->walked += walk->step;
    if (bits > AIM && error_of_plan(&piece->plan, tube) > FLOOR)
        walk->bits += 12;
    else if (growth > 0)
    {
        walk->step *= fmin(growth, exp2((AIM - bits) / (TERMS + 4)));
        walk->bits -= walk->bits > LEAST_BITS;
    }
    else
        kb_walk_shrink(walk);
}

int
kb_walk_is_stuck(const kb_walk *walk)
{
    return walk->step < SHORTEST_STEP * fmin(1, walk->perimeter) || walk->bits > MOST_BITS;
}
