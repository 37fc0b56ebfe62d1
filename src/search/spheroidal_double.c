#include "search/spheroidal_ray.h"

#include <math.h>
#include <string.h>

#define TOLERANCE 1e-12

typedef struct
{
    double G, H;
    double complex matrix[KB_BAND], factor[KB_BAND];
    double complex v, trial, solution;
} row;

static void
start(kb_ray *ray, slong size)
{
    slong lowest = kb_lowest_l(ray->s, ray->m);
    double s = ray->s, m = ray->m;
    row *rows = flint_calloc(size + 1, sizeof(row));

    for (slong i = lowest == 0; i <= size; i++)
    {
        double l = lowest + i;

        rows[i].G = sqrt((l * l - m * m) * (l * l - s * s) / (4 * l * l - 1)) / l;
        rows[i].H = -m * s / (l * (l + 1));
    }
    rows[ray->l - lowest].v = 1;
    ray->vectors = rows;
}

static void
set_matrix(row *rows, const kb_ray *ray, double complex c, slong size)
{
    slong s = ray->s, l = kb_lowest_l(s, ray->m);

    for (row *r = rows; r < rows + size; r++, l++)
    {
        double complex w = c * r->H - s;

        r->matrix[0] = l * (l + 1) - s - w * w - c * c * (r->G * r->G + r[1].G * r[1].G);
        if (r > rows)
        {
            r->matrix[1] = -c * r->G * (w + c * r[-1].H - s);
            r->matrix[2] = -c * c * r->G * r[-1].G;
        }
    }
}

/* solution = (matrix - A)^-1 trial */
static void
solve(row *rows, double complex A, slong size)
{
    for (row *r = rows; r < rows + size; r++)
    {
        memcpy(r->factor, r->matrix, sizeof r->factor);
        r->factor[0] -= A;
        r->solution = r->trial;
    }
    for (slong i = size - 1; i >= 0; i--)
    {
        row *r = rows + i;
        double complex inverse = cabs(r->factor[0]) < 1e-30 ? 1e30 : 1 / r->factor[0];

        for (slong k = 1; k < KB_BAND && k <= i; k++)
        {
            double complex ratio = r->factor[k] * inverse;

            for (slong j = k; j < KB_BAND; j++)
                r[-k].factor[j - k] -= ratio * r->factor[j];
            r[-k].solution -= ratio * r->solution;
            r->factor[k] = ratio;
        }
        r->solution *= inverse;
    }
    for (slong i = 1; i < size; i++)
        for (slong k = 1; k < KB_BAND && k <= i; k++)
            rows[i].solution -= rows[i].factor[k] * rows[i - k].solution;
}

/* One Rayleigh quotient iteration; returns the correction to A. */
static double complex
iterate(row *rows, double complex A, slong size)
{
    double complex square = 0, overlap = 0, scale;

    solve(rows, A, size);
    for (row *r = rows; r < rows + size; r++)
    {
        square += r->solution * r->solution;
        overlap += r->solution * r->trial;
    }
    scale = 1 / csqrt(square);
    for (row *r = rows; r < rows + size; r++)
        r->trial = r->solution * scale;
    return overlap / square;
}

static double
step(kb_ray *ray, const acb_t c, slong size)
{
    row *rows = ray->vectors;
    double complex A = 0, cosine = 0;
    int converged = 0;
    double turn;

    set_matrix(rows, ray, kb_ray_get_double(c), size);
    for (slong i = 0; i < size; i++)
    {
        rows[i].trial = rows[i].v;
        for (slong k = 0; k < KB_BAND && k <= i; k++)
            A += (k == 0 ? 1 : 2) * rows[i].matrix[k] * rows[i].v * rows[i - k].v;
    }
    for (int i = 0; i < KB_RAY_ITERATIONS && !converged; i++)
    {
        double complex correction = iterate(rows, A, size);

        A += correction;
        converged = cabs(correction) < TOLERANCE * (1 + cabs(A));
    }
    for (slong i = 0; i < size; i++)
        cosine += rows[i].v * rows[i].trial;
    turn = converged ? sqrt(cabs(1 - cosine * cosine)) : INFINITY;
    if (turn <= KB_RAY_TURN)
    {
        for (slong i = 0; i < size; i++)
            rows[i].v = rows[i].trial;
        acb_set_d_d(ray->A, creal(A), cimag(A));
    }
    return turn;
}

static void
finish(kb_ray *ray)
{
    flint_free(ray->vectors);
}

const kb_ray_arithmetic kb_ray_in_doubles = {start, step, finish};
