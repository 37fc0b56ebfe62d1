/* The conventions of well-known tables. */
#ifndef KB_CHECK_LAYOUT_H
#define KB_CHECK_LAYOUT_H

#include "core/kerr/label.h"

typedef enum
{
    KB_UNITS_UNKNOWN,
    KB_UNITS_M,     /* a/M and Mω */
    KB_UNITS_2M,    /* a/M and 2Mω */
    KB_UNITS_LEAVER /* a/2M and 2Mω */
} kb_units;

typedef struct
{
    const char *name;
    const char *columns; /* when the file has no header */
    kb_units units;
    slong first_overtone; /* the n that the file's name gives to the fundamental mode */
} kb_layout;

/* All layouts, up to a NULL name. A file with no header is tried against them in this order. */
extern const kb_layout kb_layouts[];

/* NULL if there is none. */
const kb_layout *kb_find_layout(const char *name);

/* Each reads labels into id, and returns the set of roles that it found. */

/* n1l2mm2.dat, s-2l2m2n0.dat, s2l2.dat, qnm_l2_m-2_n0.csv, w228table.dat */
unsigned kb_labels_in_name(kb_mode_id *id, const char *path);

/* "s = -2, l=2" */
unsigned kb_labels_in_text(kb_mode_id *id, const char *text);

/* The value in "a = 0.7", or NULL. Release with flint_free. */
char *kb_value_in_text(const char *text, const char *name);

#endif
