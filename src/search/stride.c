#include "search/stride.h"

#include <math.h>

#define FIRST_SPIN_STEP 0.04
#define FIRST_OMEGA_STEP 0.5

/* A chain gives up once its step is this small a part of the first. */
#define SHORTEST_STEP 0x1p-14

double complex
kb_exact_get_rough(const kb_exact_t z)
{
    return fmpq_get_d(z->re) + I * fmpq_get_d(z->im);
}

double
kb_exact_distance(const kb_exact_t from, const kb_exact_t to)
{
    double re, im;
    fmpq_t t;

    fmpq_init(t);
    fmpq_sub(t, to->re, from->re);
    re = fmpq_get_d(t);
    fmpq_sub(t, to->im, from->im);
    im = fmpq_get_d(t);
    fmpq_clear(t);
    return hypot(re, im);
}

double
kb_next_piece(fmpq_t end, const kb_segment *segment, double step)
{
    double length = kb_exact_distance(segment->from, segment->to), part = fmin(step / length, 1);
    fmpq_t piece;
    arf_t x;

    fmpq_init(piece);
    arf_init(x);
    arf_set_d(x, part);
    arf_get_fmpq(piece, x);
    fmpq_add(end, segment->done, piece);
    if (fmpq_get_d(end) + part / 16 >= 1)
        fmpq_one(end);
    fmpq_sub(piece, end, segment->done);
    length *= fmpq_get_d(piece);
    fmpq_clear(piece);
    arf_clear(x);
    return length;
}

/* A natural step at this point. In spin, the branch points a = ±1 limit it. */
static double
usual_step(const kb_chain *chain, const kb_exact_t point)
{
    if (chain->pencil.a != NULL)
        return FIRST_OMEGA_STEP;
    return fmin(FIRST_SPIN_STEP, (1 - fabs(fmpq_get_d(point->re))) / 8);
}

void
kb_stride_init(kb_stride *stride, const kb_chain *chain)
{
    *stride = (kb_stride){.step = usual_step(chain, chain->segment.from)};
}

void
kb_stride_next(fmpq_t end, kb_stride *stride, const kb_chain *chain)
{
    stride->step = kb_next_piece(end, &chain->segment, stride->step);
}

/* Where the best step is falling, it will go on falling. */
void
kb_stride_grow(kb_stride *stride, double growth)
{
    double trend = fmax(0.6, fmin(1, stride->step * growth / stride->best));

    stride->best = stride->step * growth;
    stride->step = stride->best * trend;
}

int
kb_stride_shrink(kb_stride *stride, const kb_chain *chain, const kb_exact_t point)
{
    double length = kb_exact_distance(chain->segment.from, chain->segment.to);

    stride->step /= 2;
    return stride->step > SHORTEST_STEP * fmin(length, usual_step(chain, point));
}

void
kb_spin_nearby(fmpq_t res, const fmpq_t a)
{
    fmpq_set_si(res, fmpq_sgn(a) > 0 ? -1 : 1, 1);
    fmpq_div_2exp(res, res, 12 - (slong) log2(1 - fabs(fmpq_get_d(a))));
    fmpq_add(res, res, a);
}
