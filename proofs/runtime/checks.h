/* What the checks that proofs/tools/to_checks.py writes need: the logic of spec/, evaluated at one
   point of each ball with far more precision than the call under test. For tests only. */
#ifndef KB_PROOFS_CHECKS_H
#define KB_PROOFS_CHECKS_H

#include <stdint.h>

#include "core/ball/disc.h"

#define MEMO_BUCKETS 1024
#define MEMO_ARGUMENTS 8
#define VECTOR_TERMS 8

/* A deeper recursion is not evaluated. */
#define MAX_LEVELS 1000

/* A complex or real number, in a tight ball that the check owns. */
typedef acb_srcptr number;

/* VECTOR_TERMS numbers in a row. */
typedef acb_srcptr vector;

typedef struct
{
    const char *start, *end;
} region;

/* The elements first to last of a vector. */
#define REGION(p, first, last)                                                                     \
    ((region){(const char *) ((p) + (first)), (const char *) ((p) + (last) + 1)})

/* A function, a state and the function's arguments. */
typedef struct
{
    intptr_t words[2 + MEMO_ARGUMENTS];
} memo_key;

typedef struct
{
    const char *function;
    slong least_prec, prec;
    struct allocation *allocations;
    struct memo *memos[MEMO_BUCKETS];
} check;

/* Whether a term is read before the call or after it. */
typedef enum
{
    BEFORE,
    AFTER
} state;

void check_begin(check *c, const char *function, slong prec);
void check_end(check *c);

/* Aborts, naming the function and the clause, unless the condition holds. */
void check_clause(const check *c, const char *clause, int holds);

int region_is_valid(region r);
int regions_are_apart(region r, region s);

/* Recall returns NULL if nothing was remembered. */
number recall(const check *c, memo_key key);
number remember(check *c, memo_key key, number value);

/* Prepares for a recursion, and returns NULL; or an unknown value, if it is too deep to check. */
number descend(check *c, slong levels);

/* The point that stands for a ball. The first reading in each state is kept, so a location that is
   read before the call can be read in the state BEFORE afterwards. */
number point_of_acb(check *c, state when, acb_srcptr x);
number point_of_disc(check *c, state when, kb_disc_srcptr x);
number point_of_mag(check *c, state when, mag_srcptr x);

/* Reads a region of balls of one kind before the call changes them. */
#define KEEP(c, kind, r)                                                                           \
    for (const char *p = (r).start; p < (r).end; p += sizeof(kind##_element))                      \
    point_of_##kind(c, BEFORE, (const void *) p)
typedef acb_struct acb_element;
typedef kb_disc_struct disc_element;
typedef mag_struct mag_element;

/* These return 0 only if the relation is certainly false. */
int acb_encloses(acb_srcptr ball, number x);
int disc_encloses(kb_disc_srcptr disc, number x);
int is_below(number x, number y, int or_equal);
int may_differ(number x, number y);

number logic_real(check *c, double x);
number logic_num(check *c, slong n);
number logic_add(check *c, number x, number y);
number logic_sub(check *c, number x, number y);
number logic_mul(check *c, number x, number y);
number logic_div(check *c, number x, number y);
number logic_neg(check *c, number x);
number logic_times_i(check *c, number x);
number logic_principal_sqrt(check *c, number x);
number logic_ABS(check *c, number x);
number logic_modulus(check *c, number x);
number logic_real_part(check *c, number x);
number logic_imaginary_part(check *c, number x);
number logic_of_real(check *c, number x);
number logic_RATIONAL(check *c, const fmpq_t x);

/* The same point whatever the choice: one within r of x, and well away from x. */
number logic_Near(check *c, number x, number r, slong choice);

#define logic_Vector(c, ...) vector_of(c, (number[VECTOR_TERMS]){__VA_ARGS__})
vector vector_of(check *c, const number *terms);

/* An unknown value if there is no such term. */
number logic_term(check *c, vector v, slong i);

#endif
