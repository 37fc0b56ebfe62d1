#include "search/spheroidal_ray.h"

#include <math.h>

typedef struct
{
    slong capacity;
    slong condition_bits; /* log2 of the largest v_i², which measures how far M is from normal */
    acb_ptr matrix, factor, v, trial, solution;
} vectors;

#define ENTRIES_PER_ROW (2 * KB_BAND + 3)

static void
start(kb_ray *ray, slong size)
{
    vectors *x = flint_calloc(1, sizeof(vectors));

    x->capacity = size;
    x->matrix = _acb_vec_init(ENTRIES_PER_ROW * size);
    x->factor = x->matrix + KB_BAND * size;
    x->v = x->factor + KB_BAND * size;
    x->trial = x->v + size;
    x->solution = x->trial + size;
    acb_one(x->v + ray->l - kb_lowest_l(ray->s, ray->m));
    ray->vectors = x;
}

static void
drop_radii(acb_ptr z, slong len)
{
    for (slong i = 0; i < len; i++)
        acb_get_mid(z + i, z + i);
}

/* One Rayleigh quotient iteration. */
static void
iterate(acb_t correction, vectors *x, const acb_t A, slong size, slong prec)
{
    acb_t square;

    acb_init(square);
    kb_band_shift(x->factor, x->matrix, A, size, prec);
    _acb_vec_set(x->solution, x->trial, size);
    for (slong i = size - 1; i >= 0; i--)
    {
        acb_ptr pivot = x->factor + KB_BAND * i;

        drop_radii(pivot, KB_BAND);
        if (acb_is_zero(pivot))
            arf_set_si_2exp_si(arb_midref(acb_realref(pivot)), 1, -prec);
        kb_band_eliminate(x->factor, x->solution, i, prec);
    }
    kb_band_substitute(x->solution, x->factor, size, prec);
    drop_radii(x->solution, size);
    acb_approx_dot(square, NULL, 0, x->solution, 1, x->solution, 1, size, prec);
    acb_approx_dot(correction, NULL, 0, x->solution, 1, x->trial, 1, size, prec);
    acb_div(correction, correction, square, prec);
    acb_rsqrt(square, square, prec);
    _acb_vec_scalar_mul(x->trial, x->solution, size, square, prec);
    drop_radii(x->trial, size);
    drop_radii(correction, 1);
    acb_clear(square);
}

static void
rayleigh_quotient(acb_t A, const vectors *x, slong size, slong prec)
{
    acb_t sum;

    acb_init(sum);
    acb_zero(A);
    for (slong i = 0; i < size; i++)
    {
        acb_srcptr row = x->matrix + KB_BAND * i;

        /* Twice the row up to its diagonal, less the diagonal. */
        acb_approx_dot(sum, NULL, 0, row, 1, x->v + i, -1, FLINT_MIN(KB_BAND, i + 1), prec);
        acb_mul_2exp_si(sum, sum, 1);
        acb_submul(sum, row, x->v + i, prec);
        acb_addmul(A, sum, x->v + i, prec);
    }
    drop_radii(A, 1);
    acb_clear(sum);
}

static void
accept(kb_ray *ray, const acb_t A, slong size)
{
    vectors *x = ray->vectors;
    double largest = 0;

    _acb_vec_set(x->v, x->trial, size);
    for (slong i = 0; i < size; i++)
    {
        double modulus = cabs(kb_ray_get_double(x->v + i));

        if (modulus > largest)
        {
            largest = modulus;
            ray->peak = kb_lowest_l(ray->s, ray->m) + i;
        }
    }
    x->condition_bits = (slong) (2 * log2(fmax(largest, 1)));
    acb_set(ray->A, A);
}

static double
step(kb_ray *ray, const acb_t c, slong size)
{
    vectors *x = ray->vectors;
    /* Enough to tell apart the two members of a pair. */
    slong bits = 40 + (slong) (3 * fabs(creal(kb_ray_get_double(c))));
    slong prec = bits + 64 + 2 * x->condition_bits;
    double turn = INFINITY;
    acb_t A, z;

    acb_init(A);
    acb_init(z);
    kb_spheroidal_band(x->matrix, ray->s, ray->m, c, size, prec);
    drop_radii(x->matrix, KB_BAND * size);
    rayleigh_quotient(A, x, size, prec);
    _acb_vec_set(x->trial, x->v, size);
    for (slong i = 0; i < KB_RAY_ITERATIONS + bits / 100 && isinf(turn); i++)
    {
        iterate(z, x, A, size, prec);
        acb_add(A, A, z, prec);
        drop_radii(A, 1);
        acb_mul_2exp_si(z, z, bits);
        if (cabs(kb_ray_get_double(z)) < 1)
        {
            acb_approx_dot(z, NULL, 0, x->v, 1, x->trial, 1, size, prec);
            turn = sqrt(cabs(1 - cpow(kb_ray_get_double(z), 2)));
        }
    }
    if (turn <= KB_RAY_TURN)
        accept(ray, A, size);
    acb_clear(A);
    acb_clear(z);
    return turn;
}

static void
finish(kb_ray *ray)
{
    vectors *x = ray->vectors;

    _acb_vec_clear(x->matrix, ENTRIES_PER_ROW * x->capacity);
    flint_free(x);
}

const kb_ray_arithmetic kb_ray_in_multiprecision = {start, step, finish};
