/* Options that the commands on the natural basis share. */
#ifndef KB_OPTIONS_BASIS_H
#define KB_OPTIONS_BASIS_H

#include "core/basis/recursion.h"
#include "options/options.h"

#define KB_DEFAULT_SIZE 24

/* --size and --route */
extern const kb_option kb_basis_options[];

/* Reads both, with their defaults, and checks the size against the route's limit. */
kb_status kb_option_basis(slong *size, kb_route *route, const kb_call *call);

/* kb_option_real, for a number that must be positive. */
kb_status kb_option_positive(fmpq_t res, const kb_call *call, const char *name);

#endif
