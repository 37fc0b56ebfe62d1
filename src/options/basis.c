#include "options/basis.h"

#include "solve/spectrum.h"

const kb_option kb_basis_options[] = {
    {"size", "N", "number of natural polynomials, up to 1000 (default 24)", 0},
    {"route", "NAME", "to the recursion: auto (default), laguerre-freud, chebyshev or gram-schmidt",
     0},
    {0}};

kb_status
kb_option_basis(slong *size, kb_route *route, const kb_call *call)
{
    int choice = KB_ROUTE_AUTO;

    *size = KB_DEFAULT_SIZE;
    *route = KB_ROUTE_AUTO;
    if (kb_option_integer(size, call, "size", 1, KB_MAX_SIZE) != KB_OK ||
        kb_option_choice(&choice, call, "route", kb_route_names) != KB_OK)
        return KB_BAD_INPUT;
    *route = (kb_route) choice;
    return kb_option_blame(call, "size", kb_check_size(*size, *route, call->ctx));
}

kb_status
kb_option_positive(fmpq_t res, const kb_call *call, const char *name)
{
    if (kb_option_real(res, call, name) != KB_OK)
        return KB_BAD_INPUT;
    if (fmpq_sgn(res) > 0)
        return KB_OK;
    return kb_option_blame(call, name, kb_fail(call->ctx, KB_BAD_INPUT, "it must be positive"));
}
