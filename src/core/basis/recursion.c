#include "core/basis/recursion.h"

#include "core/basis/chebyshev.h"
#include "core/basis/gram_schmidt.h"
#include "core/basis/laguerre_freud.h"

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

static kb_status
by_gram_schmidt(acb_ptr a, acb_ptr b, acb_srcptr m, slong size, slong prec, kb_context *ctx)
{
    slong width = size + 1;
    acb_ptr P = _acb_vec_init(size * width), overlap = _acb_vec_init(size * width);
    kb_status status = KB_OK;

    for (slong q = 0; q < size && status == KB_OK; q++)
    {
        kb_gram_schmidt_row(P, overlap, m, width, q, prec);
        kb_gram_schmidt_recursion(a, b, P, overlap, width, q, prec);
        status = check_norm(b, q, ctx);
    }
    _acb_vec_clear(P, size * width);
    _acb_vec_clear(overlap, size * width);
    return status;
}

kb_status
kb_recursion(acb_ptr a, acb_ptr b, acb_srcptr C, acb_srcptr m, slong size, kb_route route,
             slong prec, kb_context *ctx)
{
    kb_status status;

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
