/* Lists and matrices of balls in a result. */
#ifndef KB_REPORT_BALLS_H
#define KB_REPORT_BALLS_H

#include <jansson.h>

#include "core/ball/ball.h"

/* Adds a list of balls, or a list of rows of balls, to an object. */
void kb_put_balls(json_t *object, const char *key, acb_srcptr z, slong len, slong digits);
void kb_put_matrix(json_t *object, const char *key, const acb_mat_t matrix, slong digits);

/* Likewise for polynomials of orders 0, 1, ..., of which row q lists q + 1 coefficients. */
void kb_put_triangle(json_t *object, const char *key, const acb_mat_t matrix, slong digits);

#endif
