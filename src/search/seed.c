#include "search/seed.h"

#include <math.h>

#include "search/corrector.h"
#include "search/system.h"
#include "search/tube.h"

#define COLUMNS 6

/* Guesses are thought to be this near to their modes. */
#define GUESS_ERROR 1e-9

/* A lattice with as many different heights as points, since overtones lie in a column. */
static void
set_seed(kb_exact_t seed, const kb_box *box, slong index)
{
    kb_exact_t row;
    fmpq_t part;

    kb_exact_init(row);
    fmpq_init(part);
    fmpq_set_si(part, 2 * (index % COLUMNS) + 1, 2 * COLUMNS);
    kb_exact_between(seed, box->low, box->high, part);
    fmpq_set_si(part, 2 * index + 1, 2 * KB_SEEDS);
    kb_exact_between(row, box->low, box->high, part);
    fmpq_set(seed->im, row->im);
    kb_exact_clear(row);
    fmpq_clear(part);
}

int
kb_seed_guess(acb_ptr x, const kb_roster *roster, const kb_box *box, slong index)
{
    double reach = fmin(0.05, kb_exact_distance(box->low, box->high) / COLUMNS), error;
    const kb_pencil *p = &roster->branch.ray.pencil;
    kb_exact_t seed;
    kb_point point;

    kb_exact_init(seed);
    set_seed(seed, box, index);
    kb_tube_extrapolate(x, kb_branch_find(&roster->branch, seed), seed);
    point = (kb_point){.omega = kb_exact_get_rough(seed), .A = kb_rough_number(x)};
    kb_exact_clear(seed);
    kb_rough_spin(&point.a, &point.delta, p->a);
    error = kb_correct_from_afar(&point, p->s, p->m, reach);
    if (error < 0)
        return 0;
    kb_rough_get_acb(x, point.omega);
    kb_rough_get_acb(x + 1, point.A);
    mag_set_d(arb_radref(acb_realref(x)), error + 0x1p-50);
    if (roster->mirror)
        kb_mirror_mode(x);
    return 1;
}

int
kb_is_promising(const kb_roster *roster, const acb_t omega)
{
    double complex low = kb_exact_get_rough(roster->box.low), z = kb_rough_number(omega);
    double complex high = kb_exact_get_rough(roster->box.high);

    for (slong i = 0; i < roster->length; i++)
        if (cabs(z - kb_rough_number(roster->frequencies + i)) < GUESS_ERROR)
            return 0;
    return fmin(creal(z - low), cimag(z - low)) > -GUESS_ERROR &&
           fmin(creal(high - z), cimag(high - z)) > -GUESS_ERROR;
}

slong
kb_listed_inside(const kb_roster *roster, const kb_box *box)
{
    slong count = 0;
    kb_box part;

    kb_box_init(&part, box->low, box->high);
    if (roster->mirror)
        kb_box_mirror(&part);
    for (slong i = 0; i < roster->length; i++)
        count += kb_box_contains_ball(&part, roster->frequencies + i);
    kb_box_clear(&part);
    return count;
}
