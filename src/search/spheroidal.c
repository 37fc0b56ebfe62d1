#include "search/spheroidal.h"

#include <math.h>

#include "search/spheroidal_ray.h"

/* Doubles resolve the pairs of eigenvalues up to this |Re c|. */
#define DOUBLES_REACH 6
#define MAX_STEPS 20000
#define SHORTEST_STEP 0x1p-46

/* Enough rows for an error far below the splitting of a pair. */
static slong
rows_for(const kb_ray *ray, double modulus)
{
    return ray->l - kb_lowest_l(ray->s, ray->m) + 14 + (slong) (1.6 * modulus);
}

/* t c, for 0 <= t <= 1 */
static void
path_point(acb_t res, const acb_t c, double t)
{
    double complex z = t * kb_ray_get_double(c);

    if (t < 1)
        acb_set_d_d(res, creal(z), cimag(z));
    else
        acb_get_mid(res, c);
}

static kb_status
follow(kb_ray *ray, const kb_ray_arithmetic *arithmetic, const acb_t c, kb_context *ctx)
{
    double modulus = cabs(kb_ray_get_double(c)), t = 0, length = 1 / fmax(1, 2 * modulus);
    kb_status status = KB_OK;
    acb_t point;

    acb_init(point);
    arithmetic->start(ray, rows_for(ray, modulus));
    for (slong i = 0; t < 1 && status == KB_OK; i++)
    {
        double next = fmin(1, t + length), turn;

        path_point(point, c, next);
        turn = arithmetic->step(ray, point, rows_for(ray, next * modulus));
        length = (next - t) * fmin(2, fmax(0.25, 0.7 * KB_RAY_TURN / (turn + 1e-9)));
        if (turn <= KB_RAY_TURN)
            t = next;
        if (t < 1 && (length < SHORTEST_STEP || i >= MAX_STEPS))
            status = kb_fail(ctx, KB_UNCERTIFIED,
                             "the eigenvalue l = %ld is degenerate with another near aω = "
                             "%.12g%+.12gi, on the ray from 0, so its label is ambiguous",
                             (long) ray->l, creal(kb_ray_get_double(point)),
                             cimag(kb_ray_get_double(point)));
        else
            status = kb_poll(ctx);
    }
    arithmetic->finish(ray);
    acb_clear(point);
    return status;
}

kb_status
kb_spheroidal_follow(acb_t A, slong s, slong l, slong m, const acb_t c, kb_context *ctx)
{
    double complex end = kb_ray_get_double(c);
    kb_status status = KB_UNCERTIFIED;
    kb_ray ray = {.s = s, .l = l, .m = m};

    if (kb_check_harmonic(s, l, m, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (!(cabs(end) <= KB_MAX_SPHEROIDICITY))
        return kb_fail(ctx, KB_BAD_INPUT, "|aω| is past the limit of %d", KB_MAX_SPHEROIDICITY);
    acb_init(ray.A);
    if (fabs(creal(end)) <= DOUBLES_REACH)
        status = follow(&ray, &kb_ray_in_doubles, c, ctx);
    if (status == KB_UNCERTIFIED)
        status = follow(&ray, &kb_ray_in_multiprecision, c, ctx);
    if (status == KB_OK)
        acb_swap(A, ray.A);
    acb_clear(ray.A);
    return status;
}

int
kb_spheroidal_guess(acb_t A, slong s, slong l, slong m, const acb_t c)
{
    return kb_spheroidal_follow(A, s, l, m, c, NULL) == KB_OK;
}
