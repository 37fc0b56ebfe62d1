/* The route is the cheapest on a polar grid in x = ξ/(1 - ξ). Its cost is the WKB estimate of the
   e-foldings that rounding errors gain on the Wronskian, plus a charge for each Taylor step. */
#include "search/route.h"

#include <complex.h>
#include <math.h>

#include "core/wronskian/ode.h"
#include "core/wronskian/outgoing.h"
#include "search/rough.h"

#define PI 3.14159265358979323846

#define FIRST_RADIUS 0.2
#define RING_RATIO 1.69 /* two Taylor steps */
#define SPOKE_ANGLE (PI / 12)
#define LAST_SPOKE 10 /* either side of the positive axis; x = -1 is singular */
#define SPOKES (2 * LAST_SPOKE + 1)
#define MAX_TURN 5 /* spokes from one ring to the next */
#define STEP_CHARGE 0.5

#define NEAREST_END 3.0
#define FARTHEST_END 1e14
#define END_ATTEMPTS 25

typedef struct
{
    double complex C[KB_CONSTANTS], A;
    double step_growth;
} equation;

/* The first u, of ever smaller ones, at which the outgoing series reaches its aim; else the last. */
static double complex
find_end(acb_srcptr C, const acb_t A, int side, slong bits)
{
    double complex rate = side > 0 ? kb_rough_number(C + 2) : conj(kb_rough_number(C + 2));
    /* Halfway between the imaginary axis and the ray on which the solution is most recessive. */
    double complex direction = cexp(-I * side * (PI - carg(-I * rate)) / 2);
    double distance = fmin(fmax(NEAREST_END, (0.72 * bits + 4) / cabs(rate)), FARTHEST_END);
    acb_ptr u = _acb_vec_init(3), sums = u + 1;

    for (slong i = 1; i < END_ATTEMPTS && 1.25 * distance < FARTHEST_END; i++)
    {
        kb_rough_get_acb(u, direction / distance);
        if (kb_outgoing_series(sums, C, A, u, bits, kb_ode_precision(bits)))
            break;
        distance *= 1.25;
    }
    _acb_vec_clear(u, 3);
    return direction / distance;
}

static double complex
grid_point(double radius, slong spoke)
{
    double complex x = radius * cexp(I * SPOKE_ANGLE * (spoke - LAST_SPOKE));

    return x / (1 + x);
}

/* Half the logarithm of Abel's factor. */
static double
start_cost(const equation *eq, double complex xi)
{
    const double complex *C = eq->C;

    return creal((C[2] + C[3] + C[4]) * clog(xi) - (C[2] + C[3]) * clog(1 - xi) +
                 C[2] * xi / (1 - xi)) /
           2;
}

static double
norm(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

static double
edge_cost(const equation *eq, double complex from, double complex to)
{
    const double complex *C = eq->C;
    double complex xi = (from + to) / 2, u = 1 - xi, P2 = xi * u * u;
    double complex P1 = C[2] + u * (C[3] + u * C[4]), P0 = C[0] - eq->A + C[1] * u;
    double complex scale = (to - from) * conj(P2) / norm(P2);
    /* The square of the difference between the two solutions' exponents over the edge. */
    double complex square = (P1 * P1 - 4 * P0 * P2) * scale * scale;
    double size = sqrt(norm(square));
    double steps =
        fmax(4 * sqrt(norm(to - from) / fmin(norm(xi), norm(u))), sqrt(size) / eq->step_growth);

    return sqrt(fmax(0, size + creal(square)) / 8) + STEP_CHARGE * steps;
}

/* Moves cost and points out to the ring of this radius, and notes the best way to each point. */
static void
extend(double cost[SPOKES], double complex points[SPOKES], slong parent[SPOKES], const equation *eq,
       double radius)
{
    double complex outer[SPOKES];
    double best[SPOKES];

    for (slong j = 0; j < SPOKES; j++)
    {
        outer[j] = grid_point(radius, j);
        best[j] = INFINITY;
        parent[j] = j;
        for (slong i = FLINT_MAX(0, j - MAX_TURN); i <= j + MAX_TURN && i < SPOKES; i++)
        {
            double total = cost[i] + edge_cost(eq, points[i], outer[j]);

            if (total < best[j])
            {
                best[j] = total;
                parent[j] = i;
            }
        }
    }
    for (slong j = 0; j < SPOKES; j++)
    {
        cost[j] = best[j];
        points[j] = outer[j];
    }
}

static void
set_corner(kb_wronskian_route *route, slong i, double complex u)
{
    route->u[i].re = creal(u);
    route->u[i].im = cimag(u);
}

/* The cheapest way to the end u. */
static void
find_corners(kb_wronskian_route *res, const equation *eq, double complex u)
{
    double complex end = 1 / u - 1, points[SPOKES];
    slong last = (slong) ceil(log(cabs(end) / FIRST_RADIUS) / log(RING_RATIO));
    double ratio = pow(cabs(end) / FIRST_RADIUS, 1.0 / last), cost[SPOKES];
    slong parent[KB_MAX_CORNERS][SPOKES], spoke = LAST_SPOKE + lround(carg(end) / SPOKE_ANGLE);

    for (slong j = 0; j < SPOKES; j++)
    {
        points[j] = grid_point(FIRST_RADIUS, j);
        cost[j] = start_cost(eq, points[j]);
    }
    for (slong ring = 1; ring <= last; ring++)
        extend(cost, points, parent[ring], eq, FIRST_RADIUS * pow(ratio, ring));

    res->len = last + 1;
    set_corner(res, last, u);
    spoke = FLINT_MAX(0, FLINT_MIN(spoke, SPOKES - 1));
    for (slong ring = last - 1; ring >= 0; ring--)
    {
        spoke = parent[ring + 1][spoke];
        set_corner(res, ring, 1 - grid_point(FIRST_RADIUS * pow(ratio, ring), spoke));
    }
}

void
kb_find_route(kb_wronskian_route *res, acb_srcptr C, const acb_t A, kb_sheet sheet, slong bits)
{
    equation eq = {.A = kb_rough_number(A), .step_growth = kb_ode_step_growth(bits)};

    *res = (kb_wronskian_route){.bits = bits};
    for (slong i = 0; i < KB_CONSTANTS; i++)
        eq.C[i] = kb_rough_number(C + i);
    if (kb_ode_can_aim(bits) && isfinite(cabs(eq.C[2])))
        find_corners(res, &eq, find_end(C, A, sheet, bits));
}
