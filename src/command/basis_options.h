/* Options that the commands on the natural basis share. */
#ifndef KB_COMMAND_BASIS_OPTIONS_H
#define KB_COMMAND_BASIS_OPTIONS_H

#include "core/basis/recursion.h"
#include "command/options.h"

#define KB_DEFAULT_SIZE 24

/* --size and --route */
extern const kb_option kb_basis_options[];

/* Reads both, with their defaults, and checks the size against the route's limit. */
kb_status kb_option_basis(slong *size, kb_route *route, const kb_call *call);

/* kb_option_real, for a number that must be positive. */
kb_status kb_option_positive(fmpq_t res, const kb_call *call, const char *name);

/* Adds a list of balls, or a list of rows of balls, to an object. */
void kb_put_balls(json_t *object, const char *key, acb_srcptr z, slong len, slong digits);
void kb_put_matrix(json_t *object, const char *key, const acb_mat_t matrix, slong digits);

/* Likewise for polynomials of orders 0, 1, ..., of which row q lists q + 1 coefficients. */
void kb_put_triangle(json_t *object, const char *key, const acb_mat_t matrix, slong digits);

#endif
