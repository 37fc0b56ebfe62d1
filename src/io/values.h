/* Results as JSON values. Numbers that are not integers are strings, so that no digit is lost. */
#ifndef KB_IO_VALUES_H
#define KB_IO_VALUES_H

#include <jansson.h>

#include "core/ball/exact.h"
#include "solve/mode.h"

/* {"re", "im", "rad"}: a closed disc that contains z. null if z is not finite. */
json_t *kb_json_ball(const acb_t z, slong digits);
json_t *kb_json_real_ball(const arb_t x, slong digits);
json_t *kb_json_balls(acb_srcptr z, slong len, slong digits);

/* A list of rows. */
json_t *kb_json_matrix(const acb_mat_t matrix, slong digits);

/* An upper bound, rounded up. */
json_t *kb_json_bound(const mag_t x);

json_t *kb_json_real(const fmpq_t x);
json_t *kb_json_exact(const kb_exact_t z);

/* Any bytes as a string; those that are not UTF-8 become question marks. */
json_t *kb_json_text(const char *text);

/* s, l, m, n, a and, for a mirror mode, mirror. n is an integer, or a string such as "8.1". */
json_t *kb_json_mode_id(const kb_mode_id *id, const fmpq_t a);

/* Those keys, and omega, A, label and method. n is null if the mode has no label. */
json_t *kb_json_mode(const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode, slong digits);

int kb_json_is_ball(const json_t *value);

/* A ball that contains the disc. Returns 0 if the value is no disc. */
int kb_json_get_ball(acb_t res, const json_t *value);

#endif
