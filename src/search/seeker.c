#include "search/seeker.h"

#include <math.h>

#include "search/spheroidal.h"

#define SECANT_STEPS 20

static int
move_to(kb_seeker *k, double complex omega)
{
    acb_t c, A;
    int found;

    acb_init(c);
    acb_init(A);
    kb_rough_get_acb(c, k->point.a * omega);
    found = kb_spheroidal_guess(A, k->s, k->l, k->m, c);
    k->point.omega = omega;
    k->point.A = kb_rough_number(A);
    k->error = -1;
    acb_clear(c);
    acb_clear(A);
    return found;
}

static void
mirror(kb_point *p)
{
    p->omega = -conj(p->omega);
    p->A = conj(p->A);
}

/* Newton's method on the fractions, which it sees from Re ω > 0. */
static void
settle(kb_seeker *k)
{
    int left = creal(k->point.omega) < 0;
    kb_point p = k->point;

    if (left)
        mirror(&p);
    k->error = kb_correct_from_afar(&p, k->s, left ? -k->m : k->m, 0.05 * p.delta + 0.01);
    if (creal(p.omega) < -1e-9)
        k->error = -1;
    if (left)
        mirror(&p);
    if (k->error >= 0)
        k->point = p;
}

/* How far the angular eigenvalue is from the radial one; NaN if there is none. */
static double complex
mismatch(const kb_seeker *k)
{
    return k->radial_eigenvalue(&k->point, k->data) - k->point.A;
}

/* The secant method on the mismatch. It has none of the fractions' poles, and so a wider reach. */
static void
approach(kb_seeker *k)
{
    double complex gap = mismatch(k), step = 1e-3 * k->point.delta;

    for (int i = 0; i < SECANT_STEPS && cabs(step) > 1e-6; i++)
    {
        double complex last = gap;

        if (!isfinite(cabs(gap)) || !move_to(k, k->point.omega + step))
            return;
        gap = mismatch(k);
        step *= gap / (last - gap);
        step *= fmin(1, 0.1 / cabs(step));
    }
    if (isfinite(cabs(step)))
        settle(k);
}

static double
distance_to(const kb_seeker *k, double complex omega)
{
    return k->error < 0 ? INFINITY : cabs(k->point.omega - omega);
}

int
kb_seek(kb_seeker *k, double complex start)
{
    kb_seeker second;

    if (!move_to(k, start))
        return 0;
    second = *k;
    settle(k);
    if (distance_to(k, start) > 0.02 * k->point.delta)
        approach(&second);
    if (distance_to(&second, start) < distance_to(k, start))
        *k = second;
    return 1;
}
