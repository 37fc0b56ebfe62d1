/* What the columns of a table hold, from their names. */
#ifndef KB_CHECK_COLUMNS_H
#define KB_CHECK_COLUMNS_H

#include "check/cells.h"

typedef enum
{
    KB_ROLE_SPIN,
    KB_ROLE_OMEGA_RE,
    KB_ROLE_OMEGA_IM,
    KB_ROLE_OMEGA_RAD,
    KB_ROLE_A_RE,
    KB_ROLE_A_IM,
    KB_ROLE_A_RAD,
    KB_ROLE_S,
    KB_ROLE_L,
    KB_ROLE_M,
    KB_ROLE_N,
    KB_ROLE_MIRROR,
    KB_ROLE_OMEGA, /* both parts in one cell */
    KB_ROLE_A,
    KB_ROLE_NONE
} kb_role;

/* The roles before this one are real values. */
#define KB_VALUE_ROLES KB_ROLE_S

/* Sets of roles are bit masks. */
#define KB_ROLE(name) (1U << KB_ROLE_##name)
#define KB_LABEL_ROLES (KB_ROLE(S) | KB_ROLE(L) | KB_ROLE(M) | KB_ROLE(N))
#define KB_OMEGA_ROLES (KB_ROLE(OMEGA_RE) | KB_ROLE(OMEGA_IM))
#define KB_A_ROLES (KB_ROLE(A_RE) | KB_ROLE(A_IM))

typedef struct
{
    kb_role role;
    int negated; /* as in -Im(omega) */
    int doubled; /* as in Re(2M omega) */
} kb_heading;

typedef struct
{
    kb_heading column[KB_MAX_CELLS];
    slong count;
} kb_columns;

const char *kb_role_name(kb_role role);

/* Understands omega_re, Re(Mω), wR, "imaginary part of A", chi and the like. */
kb_heading kb_heading_named(const char *name);

void kb_columns_named(kb_columns *columns, const kb_cells *names);

/* A list such as "a,omega_re,-omega_im,_,n", in which _ skips a column. */
kb_status kb_columns_parse(kb_columns *columns, const char *list, kb_context *ctx);

/* That list. Release with flint_free. */
char *kb_columns_get_str(const kb_columns *columns);

/* The roles that a column fills, or that all do. A complex column fills those of its parts. */
unsigned kb_heading_roles(kb_heading column);
unsigned kb_columns_roles(const kb_columns *columns);

/* Fails if two columns hold the same. */
kb_status kb_columns_distinct(const kb_columns *columns, kb_context *ctx);

#endif
