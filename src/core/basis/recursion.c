#include "core/basis/recursion.h"

#include "core/ball/sizes.h"
#include "core/basis/chebyshev.h"
#include "core/basis/gram_schmidt.h"
#include "core/basis/laguerre_freud.h"

/* It holds two squares of numbers. */
#define MAX_GRAM_SCHMIDT_SIZE 1000

const char *const kb_route_names[] = {"auto", "laguerre-freud", "chebyshev", "gram-schmidt", NULL};

static int
laguerre_freud_applies(acb_srcptr C, slong size)
{
    int applies = 1;
    fmpz_t integer;

    fmpz_init(integer);
    for (slong k = 0; k < 2 * size - 2 && applies && acb_contains_int(C + 4); k++)
    {
        fmpz_set_si(integer, -k);
        applies = !acb_contains_fmpz(C + 4, integer);
    }
    fmpz_clear(integer);
    return applies;
}

kb_route
kb_choose_route(kb_route route, acb_srcptr C, slong size)
{
    if (route != KB_ROUTE_AUTO)
        return route;
    return laguerre_freud_applies(C, size) ? KB_ROUTE_LAGUERRE_FREUD : KB_ROUTE_CHEBYSHEV;
}

slong
kb_route_loss(kb_route route, slong size)
{
    slong octaves = (slong) FLINT_BIT_COUNT(size);

    if (route == KB_ROUTE_AUTO || route == KB_ROUTE_LAGUERRE_FREUD)
        return size * (15 + octaves) / 2;
    return size * (2 + 2 * octaves);
}

/* What ends each step of every route. */
static kb_status
check_norm(acb_srcptr b, slong q, kb_context *ctx)
{
    if (acb_contains_zero(b + q))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "vanishing norm: ⟨P, P⟩ cannot be told from zero for the polynomial of "
                       "order %ld, so the basis may end before it",
                       (long) q);
    return kb_poll(ctx);
}

static kb_status
by_laguerre_freud(acb_ptr a, acb_ptr b, acb_srcptr C, slong size, slong prec, kb_context *ctx)
{
    kb_status status = KB_OK;
    acb_t S, t, inherited;

    if (!laguerre_freud_applies(C, size))
        return kb_fail(ctx, KB_UNCERTIFIED,
                       "the Laguerre-Freud recurrence divides by zero when C4 is 0 or a negative "
                       "integer; take another route");
    acb_init(S);
    acb_init(t);
    acb_init(inherited);
    for (slong q = 1; q < size && status == KB_OK; q++)
    {
        kb_laguerre_freud_step(a, b, S, t, inherited, C, q - 1, prec);
        status = check_norm(b, q, ctx);
    }
    acb_clear(S);
    acb_clear(t);
    acb_clear(inherited);
    return status;
}

static kb_status
by_chebyshev(acb_ptr a, acb_ptr b, acb_srcptr m, slong size, slong prec, kb_context *ctx)
{
    slong len = 2 * size;
    acb_ptr rows[2] = {_acb_vec_init(len), _acb_vec_init(len)};
    kb_status status = KB_OK;

    _acb_vec_set(rows[0], m, len);
    for (slong q = 1; q < size && status == KB_OK; q++)
    {
        kb_chebyshev_row(a, b, rows[q % 2], rows[1 - q % 2], len, q, prec);
        status = check_norm(b, q, ctx);
    }
    _acb_vec_clear(rows[0], len);
    _acb_vec_clear(rows[1], len);
    return status;
}

/* The rows of gram_schmidt.h, for size polynomials. */
typedef struct
{
    slong size, width;
    acb_ptr P, overlap;
} tableau;

static tableau
tableau_new(slong size)
{
    slong width = size + 1;

    return (tableau){size, width, _acb_vec_init(size * width), _acb_vec_init(size * width)};
}

static void
tableau_free(tableau T)
{
    _acb_vec_clear(T.P, T.size * T.width);
    _acb_vec_clear(T.overlap, T.size * T.width);
}

static kb_status
by_gram_schmidt(acb_ptr a, acb_ptr b, acb_srcptr m, slong size, slong prec, kb_context *ctx)
{
    tableau T = tableau_new(size);
    kb_status status = KB_OK;

    for (slong q = 0; q < size && status == KB_OK; q++)
    {
        kb_gram_schmidt_row(T.P, T.overlap, m, T.width, q, prec);
        kb_gram_schmidt_recursion(a, b, T.P, T.overlap, T.width, q, prec);
        status = check_norm(b, q, ctx);
    }
    tableau_free(T);
    return status;
}

kb_status
kb_gram_schmidt(acb_mat_t P, acb_ptr norms, acb_srcptr m, slong prec, kb_context *ctx)
{
    kb_status status = KB_OK;
    tableau T;

    if (kb_check_step(acb_mat_nrows(P), MAX_GRAM_SCHMIDT_SIZE, prec, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (!acb_mat_is_square(P))
        return kb_fail(ctx, KB_BAD_INPUT, "the matrix of the polynomials must be square");
    T = tableau_new(acb_mat_nrows(P));
    for (slong q = 0; q < T.size && status == KB_OK; q++)
    {
        kb_gram_schmidt_row(T.P, T.overlap, m, T.width, q, prec);
        _acb_vec_set(acb_mat_entry(P, q, 0), T.P + q * T.width, T.size);
        acb_set(norms + q, T.overlap + q * T.width + q);
        status = check_norm(norms, q, ctx);
    }
    tableau_free(T);
    return status;
}

kb_status
kb_recursion(acb_ptr a, acb_ptr b, acb_srcptr C, acb_srcptr m, slong size, kb_route route,
             slong prec, kb_context *ctx)
{
    slong limit = route == KB_ROUTE_GRAM_SCHMIDT ? MAX_GRAM_SCHMIDT_SIZE : KB_MAX_STEP_SIZE;
    kb_status status = kb_check_step(size, limit, prec, ctx);

    if (status != KB_OK)
        return status;
    if ((unsigned) route > KB_ROUTE_GRAM_SCHMIDT)
        return kb_fail(ctx, KB_BAD_INPUT, "there is no route %d", (int) route);
    acb_set(b, m);
    acb_div(a, m + 1, m, prec);
    status = check_norm(b, 0, ctx);
    if (status != KB_OK)
        return status;
    route = kb_choose_route(route, C, size);
    if (route == KB_ROUTE_LAGUERRE_FREUD)
        return by_laguerre_freud(a, b, C, size, prec, ctx);
    if (route == KB_ROUTE_CHEBYSHEV)
        return by_chebyshev(a, b, m, size, prec, ctx);
    return by_gram_schmidt(a, b, m, size, prec, ctx);
}
