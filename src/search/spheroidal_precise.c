#include "search/spheroidal_ray.h"

#include <math.h>

#include "search/spheroidal.h"

typedef struct
{
    slong capacity;
    acb_ptr matrix, factor, v, trial, solution;
} vectors;

#define ENTRIES_PER_ROW (2 * KB_BAND + 3)

static vectors *
vectors_new(slong size)
{
    vectors *x = flint_malloc(sizeof(vectors));

    x->capacity = size;
    x->matrix = _acb_vec_init(ENTRIES_PER_ROW * size);
    x->factor = x->matrix + KB_BAND * size;
    x->v = x->factor + KB_BAND * size;
    x->trial = x->v + size;
    x->solution = x->trial + size;
    return x;
}

static void
vectors_free(vectors *x)
{
    _acb_vec_clear(x->matrix, ENTRIES_PER_ROW * x->capacity);
    flint_free(x);
}

static void
start(kb_ray *ray, slong size)
{
    vectors *x = vectors_new(size);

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

static slong
largest_component(acb_srcptr v, slong size)
{
    slong peak = 0;

    for (slong i = 1; i < size; i++)
        if (cabs(kb_ray_get_double(v + i)) > cabs(kb_ray_get_double(v + peak)))
            peak = i;
    return peak;
}

static int
is_negligible(const acb_t z, slong bits)
{
    return arf_cmpabs_2exp_si(arb_midref(acb_realref(z)), -bits) < 0 &&
           arf_cmpabs_2exp_si(arb_midref(acb_imagref(z)), -bits) < 0 && acb_is_finite(z);
}

/* Iterates on the trial vector and A until a correction is below 2^-bits. */
static int
converge(acb_t A, vectors *x, slong size, slong bits, slong prec)
{
    int converged = 0;
    acb_t correction;

    acb_init(correction);
    for (slong i = 0; i < KB_RAY_ITERATIONS + bits / 100 && !converged; i++)
    {
        iterate(correction, x, A, size, prec);
        acb_add(A, A, correction, prec);
        drop_radii(A, 1);
        converged = is_negligible(correction, bits);
    }
    acb_clear(correction);
    return converged;
}

static void
set_matrix(vectors *x, slong s, slong m, const acb_t c, slong size, slong prec)
{
    kb_spheroidal_band(x->matrix, s, m, c, size, prec);
    drop_radii(x->matrix, KB_BAND * size);
}

slong
kb_spheroidal_pair_bits(const acb_t c)
{
    return 40 + (slong) (3 * fabs(creal(kb_ray_get_double(c))));
}

static double
step(kb_ray *ray, const acb_t c, slong size)
{
    vectors *x = ray->vectors;
    /* The size of v, with v·v = 1, measures how far the matrix is from normal. */
    double norm = cabs(kb_ray_get_double(x->v + largest_component(x->v, size)));
    slong bits = kb_spheroidal_pair_bits(c), prec = bits + 64 + (slong) (4 * log2(fmax(norm, 1)));
    double turn = INFINITY;
    acb_t A, cosine;

    acb_init(A);
    acb_init(cosine);
    set_matrix(x, ray->s, ray->m, c, size, prec);
    rayleigh_quotient(A, x, size, prec);
    _acb_vec_set(x->trial, x->v, size);
    if (converge(A, x, size, bits, prec))
    {
        acb_approx_dot(cosine, NULL, 0, x->v, 1, x->trial, 1, size, prec);
        turn = sqrt(cabs(1 - kb_ray_get_double(cosine) * kb_ray_get_double(cosine)));
    }
    if (turn <= KB_RAY_TURN)
    {
        _acb_vec_set(x->v, x->trial, size);
        acb_swap(ray->A, A);
    }
    acb_clear(A);
    acb_clear(cosine);
    return turn;
}

static void
finish(kb_ray *ray)
{
    vectors_free(ray->vectors);
}

const kb_ray_arithmetic kb_ray_in_multiprecision = {start, step, finish};

/* Improves A to nearly prec bits, as an eigenvalue of the first size rows of the matrix. Returns
   the row of the eigenvector's largest component. */
static slong
polish(acb_t A, slong s, slong m, const acb_t c, slong size, slong prec)
{
    vectors *x = vectors_new(size);
    acb_t unused;
    slong peak;

    acb_init(unused);
    drop_radii(A, 1);
    set_matrix(x, s, m, c, size, prec);
    /* Inverse iteration finds the vector before A is allowed to move. */
    for (slong i = 0; i < size; i++)
        acb_set_d_d(x->trial + i, 1, 1.0 / (i + 1));
    for (int i = 0; i < 3; i++)
        iterate(unused, x, A, size, prec);
    converge(A, x, size, prec / 2, prec);
    peak = largest_component(x->trial, size);
    acb_clear(unused);
    vectors_free(x);
    return peak;
}

/* Past the rows where the diagonal takes over, C_j falls by about |c| / j a row. */
static slong
first_l_to_cut(slong l, double c, double A, slong bits)
{
    slong j = 4 + (slong) fmin(KB_MAX_HARMONIC_ROWS, fmax(l, sqrt(A + 2 * (c + 2) * (c + 2))));

    for (double gained = 0; gained < bits && j < KB_MAX_HARMONIC_ROWS; j++)
        gained += log2(j / fmax(0.75 * c, 0x1p-64));
    return j;
}

void
kb_spheroidal_witness(kb_harmonic_witness *res, slong s, slong l, slong m, const acb_t c,
                      const acb_t guess, slong prec)
{
    slong end = first_l_to_cut(l, cabs(kb_ray_get_double(c)), cabs(kb_ray_get_double(guess)), prec);

    res->prec = prec;
    res->size = end - kb_lowest_l(s, m);
    acb_set(res->centre, guess);
    res->pivot = polish(res->centre, s, m, c, res->size, prec);
    res->pivot = FLINT_MIN(res->pivot, res->size - 3);
}
